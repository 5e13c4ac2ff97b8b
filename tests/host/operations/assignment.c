/* The calls of <capstab/assignment.h>. */
#include "host/vocabulary.h"

static void digest_assignment(uint64_t *digest, const capstab_assignment *assignment)
{
    digest_integer(digest, capstab_assignment_cause(assignment));
    digest_text(digest, capstab_assignment_reason(assignment));
    DIGEST_ARRAY(capstab_assignment_edges, assignment);
    DIGEST_ARRAY(capstab_assignment_players, assignment);
    DIGEST_ARRAY(capstab_assignment_shortfalls, assignment);
    DIGEST_ARRAY(capstab_assignment_barrier, assignment);
    DIGEST_ARRAY(capstab_assignment_vertex_blossoms, assignment);
    DIGEST_ARRAY(capstab_assignment_blossom_parents, assignment);
    DIGEST_ARRAY(capstab_assignment_blossom_bases, assignment);
    digest_numbers(digest, capstab_assignment_value(assignment));
    digest_numbers(digest, capstab_assignment_prices(assignment));
    digest_numbers(digest, capstab_assignment_size_price(assignment));
    digest_numbers(digest, capstab_assignment_blossom_prices(assignment));
}

/* As many deals as the best have, at least cost; and everybody full, which is rarely possible. */
struct questions {
    capstab_rules *exact, *full;
    capstab_assignment *answer;
};

static void prepare(const struct scene *scene, struct questions *own)
{
    EXPECT_OK(capstab_rules_create(NULL, &own->exact));
    EXPECT_OK(capstab_rules_set_sense(NULL, own->exact, CAPSTAB_SENSE_MINIMIZE));
    EXPECT_OK(capstab_rules_set_size(NULL, own->exact, CAPSTAB_SIZE_EXACT, scene->best.count));
    EXPECT_OK(capstab_rules_set_required(NULL, own->exact, 1, scene->best.items));
    EXPECT_OK(capstab_rules_create(NULL, &own->full));
    EXPECT_OK(capstab_rules_set_size(NULL, own->full, CAPSTAB_SIZE_FULL, 0));
    EXPECT_OK(capstab_assignment_solve(NULL, scene->graph, own->exact, &own->answer));
}

static void release(struct questions *own)
{
    capstab_rules_free(own->exact);
    capstab_rules_free(own->full);
    capstab_assignment_free(own->answer);
}

FIXTURE(struct questions, prepare, release)
#define QUESTION(name) NEED(OWN(struct questions)->name)

static capstab_status set_rules(struct trial *trial, capstab_rules *rules)
{
    const struct scene *s = trial->scene;
    TRY(capstab_rules_set_sense(C, NEED(rules), CAPSTAB_SENSE_MINIMIZE));
    TRY(capstab_rules_set_size(C, NEED(rules), CAPSTAB_SIZE_MAX, 0));
    TRY(capstab_rules_set_minimums(C, NEED(rules), s->n, NEED(s->capacities)));
    TRY(capstab_rules_set_required(C, NEED(rules), LIST(s->best)));
    return capstab_rules_set_forbidden(C, NEED(rules), LIST(s->best));
}

static capstab_status use_rules(struct trial *trial)
{
    capstab_rules *rules = NULL;
    TRY(capstab_rules_create(C, NEED(&rules)));
    capstab_status status = set_rules(trial, rules);
    capstab_rules_free(rules);
    return status;
}

DOES(rules, STEEP | BRIEF, use_rules(trial))
MAKES(assignment, STEEP, assignment, capstab_assignment_solve(C, G, QUESTION(exact), OUT))
MAKES(assignment_full, 0, assignment, capstab_assignment_solve(C, G, QUESTION(full), OUT))
DOES(assignment_check, 0, capstab_assignment_verify(C, G, QUESTION(exact), QUESTION(answer)))
DOES(pairs_matrix, 0,
     capstab_pairs_solve_matrix(C, 2, s->m / 2, NEED(s->doubles), CAPSTAB_SENSE_MINIMIZE,
                                NEED(IDS(0))))
DOES(pairs_edges, 0,
     capstab_pairs_solve_edges(C, s->n, s->m, NEED(s->ends), NEED(s->doubles), MAY(s->doubles),
                               CAPSTAB_SENSE_MINIMIZE, CAPSTAB_SIZE_MAX, NEED(IDS(0))))
