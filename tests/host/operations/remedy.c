/* The calls of <capstab/remedy.h>. */
#include "host/vocabulary.h"

static void ignore_gap(void *data, double cost, double bound)
{
    (void)data;
    EXPECT(bound <= cost);
}

static capstab_status set_options(struct trial *trial, capstab_remedy *remedy)
{
    const struct scene *s = trial->scene;
    const capstab_numbers *weights = capstab_graph_weights(s->graph);
    TRY(capstab_remedy_set_matching(C, NEED(remedy), LIST(s->best)));
    TRY(capstab_remedy_set_costs(C, NEED(remedy), MAY(weights)));
    TRY(capstab_remedy_set_protected(C, NEED(remedy), 1, NEED(&s->exposed)));
    TRY(capstab_remedy_set_search_seconds(C, NEED(remedy), 1));
    TRY(capstab_remedy_set_explain(C, NEED(remedy), true));
    return capstab_remedy_set_gap_callback(C, NEED(remedy), ignore_gap, NULL);
}

static capstab_status use_options(struct trial *trial)
{
    capstab_remedy *remedy = NULL;
    capstab_status status = capstab_remedy_create(C, CAPSTAB_ACTION_REMOVE, NEED(&remedy));
    if (status == CAPSTAB_OK)
        status = set_options(trial, remedy);
    capstab_remedy_free(remedy);
    return status;
}

DOES(remedy_options, STEEP | BRIEF, use_options(trial))

/* One remedy for each action, and then those that keep deals. */
enum {
    KEEPS_AND_FORBIDS = 4,
    KEEPS_AND_REMOVES = 5,
    REMEDY_COUNT = 6
};

struct remedies {
    capstab_remedy *of[REMEDY_COUNT];
    capstab_stabilizer *removal, *subsidy;
};

static void prepare(const struct scene *scene, struct remedies *own)
{
    for (int i = 0; i < REMEDY_COUNT; i++) {
        capstab_action action = (capstab_action)(int[]){0, 1, 2, 3, 2, 0}[i];
        EXPECT_OK(capstab_remedy_create(context, action, &own->of[i]));
        EXPECT_OK(capstab_remedy_set_search_seconds(context, own->of[i], scene->search_seconds));
        EXPECT_OK(capstab_remedy_set_explain(context, own->of[i], scene->is_small));
    }
    EXPECT_OK(capstab_remedy_set_matching(context, own->of[KEEPS_AND_FORBIDS], MAXIMUM));
    EXPECT_OK(capstab_remedy_set_matching(context, own->of[KEEPS_AND_REMOVES], scene->kept.count,
                                          scene->kept.items));
    EXPECT_OK(
        capstab_remedy_set_protected(context, own->of[KEEPS_AND_REMOVES], 1, &scene->exposed));
    EXPECT_OK(capstab_remedy_solve(context, scene->graph, own->of[CAPSTAB_ACTION_SUBSIDIZE],
                                   &own->subsidy));
    if (scene->is_small)
        EXPECT_OK(capstab_remedy_solve(context, scene->graph, own->of[CAPSTAB_ACTION_REMOVE],
                                       &own->removal));
}

static void release(struct remedies *own)
{
    for (int i = 0; i < REMEDY_COUNT; i++)
        capstab_remedy_free(own->of[i]);
    capstab_stabilizer_free(own->removal);
    capstab_stabilizer_free(own->subsidy);
}

FIXTURE(struct remedies, prepare, release)

#define REMEDY(index) NEED(OWN(struct remedies)->of[index])

MAKES(removing, STEEP | SEARCHES, stabilizer,
      capstab_remedy_solve(C, G, REMEDY(CAPSTAB_ACTION_REMOVE), OUT))
MAKES(cutting, SEARCHES, stabilizer, capstab_remedy_solve(C, G, REMEDY(CAPSTAB_ACTION_CUT), OUT))
MAKES(forbidding, STEEP | SEARCHES, stabilizer,
      capstab_remedy_solve(C, G, REMEDY(CAPSTAB_ACTION_FORBID), OUT))
MAKES(subsidizing, SEARCHES, stabilizer,
      capstab_remedy_solve(C, G, REMEDY(CAPSTAB_ACTION_SUBSIDIZE), OUT))
MAKES(forbidding_others, SEARCHES, stabilizer,
      capstab_remedy_solve(C, G, REMEDY(KEEPS_AND_FORBIDS), OUT))
MAKES(sparing_a_player, SEARCHES, stabilizer,
      capstab_remedy_solve(C, CALM, REMEDY(KEEPS_AND_REMOVES), OUT))
MAKES(subsidized_graph, 0, graph,
      capstab_stabilizer_apply(C, G, NEED(OWN(struct remedies)->subsidy), OUT))
DOES(subsidy_check, 0, capstab_stabilizer_verify(C, G, NEED(OWN(struct remedies)->subsidy)))
DOES(region_check, STEEP, capstab_stabilizer_verify(C, G, NEED(OWN(struct remedies)->removal)))
