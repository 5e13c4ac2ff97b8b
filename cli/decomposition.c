#include "decomposition.h"

#include <stdlib.h>

#include "commands.h"

static const char *const SHAPES[] = {
    [CAPSTAB_SHAPE_PATH] = "path",
    [CAPSTAB_SHAPE_CYCLE] = "cycle",
    [CAPSTAB_SHAPE_FLOWER] = "flower",
    [CAPSTAB_SHAPE_BICYCLE] = "bi-cycle",
};

static struct ids copied_deals(const struct decomposition *decomposition)
{
    struct ids deals = {0};
    deals.items = capstab_auxiliary_matching(decomposition->auxiliary, &deals.count);
    return deals;
}

void decomposition_find(struct session *session, struct ids deals, const capstab_walk *walk,
                        struct decomposition *decomposition)
{
    capstab_context *context = session->context;
    if (capstab_walk_verify(context, session->graph, deals.count, deals.items, walk) ==
        CAPSTAB_ERROR_REJECTED)
        fail(session, "--decompose needs a feasible augmenting walk: %s",
             message_with_names(session));
    must_solve(session, capstab_auxiliary_create(context, session->graph, deals.count, deals.items,
                                                 &decomposition->auxiliary));
    must_solve(session, capstab_auxiliary_lift(context, decomposition->auxiliary, walk,
                                               &decomposition->lifted));
    decomposition->copies = auxiliary_market(session, decomposition->auxiliary);
    deals = copied_deals(decomposition);
    must(session,
         capstab_structure_create(context, capstab_market_graph(decomposition->copies), deals.count,
                                  deals.items, decomposition->lifted, &decomposition->structure));
}

/* The structure's walk, taken back to the input through η. */
static capstab_walk *project(struct session *session, const struct decomposition *decomposition)
{
    capstab_walk *walk = NULL;
    must(session,
         capstab_auxiliary_project(session->context, decomposition->auxiliary,
                                   capstab_structure_walk(decomposition->structure), &walk));
    return walk;
}

static void json_ties(struct session *session, const struct decomposition *decomposition)
{
    int32_t length = 0;
    capstab_walk_edges(decomposition->lifted, &length);
    int32_t *ties = allocate(session, (size_t)length, sizeof *ties);
    must(session, capstab_auxiliary_find_ties(session->context, decomposition->auxiliary,
                                              decomposition->lifted, ties));
    json_open(session, "ties", '[');
    for (int32_t step = 0; step < length; step++) {
        if (ties[step] < 0)
            continue;
        json_open(session, NULL, '[');
        json_integer(session, NULL, ties[step]);
        json_integer(session, NULL, step);
        json_close(session, ']');
    }
    json_close(session, ']');
    free(ties);
}

static void json_structure(struct session *session, const capstab_structure *structure)
{
    json_open(session, "structure", '{');
    json_string(session, "shape", SHAPES[capstab_structure_shape(structure)]);
    json_walk(session, "walk", capstab_structure_walk(structure));
    if (capstab_structure_root(structure) >= 0)
        json_string(session, "root", session->names[capstab_structure_root(structure)]);
    if (capstab_structure_path(structure))
        json_walk(session, "path", capstab_structure_path(structure));
    json_open(session, "blossoms", '[');
    for (int32_t i = 0; capstab_structure_blossom(structure, i); i++)
        json_walk(session, NULL, capstab_structure_blossom(structure, i));
    json_close(session, ']');
    json_close(session, '}');
}

void decomposition_json(struct session *session, const struct decomposition *decomposition)
{
    session_use(session, decomposition->copies);
    json_walk(session, "lifted", decomposition->lifted);
    json_ties(session, decomposition);
    json_structure(session, decomposition->structure);
    session_use(session, session->input);
    capstab_walk *projected = project(session, decomposition);
    json_walk(session, "projected", projected);
    capstab_walk_free(projected);
}

void decomposition_report(struct session *session, const struct decomposition *decomposition,
                          struct ids deals)
{
    const capstab_structure *structure = decomposition->structure;
    capstab_shape shape = capstab_structure_shape(structure);
    struct ids copied = copied_deals(decomposition);
    report_paragraph("In the auxiliary graph the walk holds an augmenting %s (== is a kept deal, "
                     "and v#1 a copy of v):",
                     SHAPES[shape]);
    session_use(session, decomposition->copies);
    if (shape == CAPSTAB_SHAPE_CYCLE)
        report_route(session, "cycle", capstab_structure_walk(structure), copied);
    else
        report_route(session, shape == CAPSTAB_SHAPE_FLOWER ? "stem" : "path",
                     capstab_structure_path(structure), copied);
    for (int32_t i = 0; capstab_structure_blossom(structure, i); i++)
        report_route(session, "blossom", capstab_structure_blossom(structure, i), copied);
    session_use(session, session->input);
    capstab_walk *projected = project(session, decomposition);
    report_route(session, "back in the market", projected, deals);
    capstab_walk_free(projected);
}

void decomposition_release(struct decomposition *decomposition)
{
    capstab_structure_free(decomposition->structure);
    capstab_walk_free(decomposition->lifted);
    capstab_market_free(decomposition->copies);
    capstab_auxiliary_free(decomposition->auxiliary);
}
