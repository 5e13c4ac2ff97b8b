/* The tables and the picture of a stabilizer. */
#include <stdlib.h>

#include "answer.h"

/* A cut has a column for its units only where a player loses more than one. */
static void save_changes(struct session *session, const struct answer *answer)
{
    const char *path = given(session, OPTION_SAVE);
    const capstab_numbers *amounts = capstab_stabilizer_amounts(answer->stabilizer);
    bool has_amounts = answer->kind.action == CAPSTAB_ACTION_SUBSIDIZE;
    for (int32_t i = 0; i < answer->changes.count; i++)
        has_amounts |= capstab_numbers_double(amounts, i) != 1;
    const char *heading = changes_players(answer->kind) ? "cut" : "subsidy";
    if (path)
        wrote(session, OPTION_SAVE,
              (changes_players(answer->kind) ? capstab_market_write_vertices
                                             : capstab_market_write_edges)(
                  session->context, session->market, path, answer->changes.count,
                  answer->changes.items, has_amounts, &heading, has_amounts ? amounts : NULL));
}

static capstab_graph *without_deals(struct session *session, struct ids deals)
{
    const capstab_graph *graph = session->graph;
    int32_t scale = 0;
    int32_t count = 0;
    const int64_t *all_weights = capstab_graph_scaled_weights(graph, &scale);
    int32_t *ends = allocate(session, 2 * (size_t)capstab_graph_edge_count(graph), sizeof *ends);
    int64_t *weights = allocate(session, (size_t)capstab_graph_edge_count(graph), sizeof *weights);
    for (int32_t e = 0; e < capstab_graph_edge_count(graph); e++) {
        if (e - count < deals.count && deals.items[e - count] == e)
            continue;
        ends[2 * (size_t)count] = end_of(session, e, 0);
        ends[2 * (size_t)count + 1] = end_of(session, e, 1);
        weights[count++] = all_weights[e];
    }
    capstab_graph *rest = NULL;
    must(session, capstab_graph_create(session->context, capstab_graph_vertex_count(graph), count,
                                       ends, weights, scale, capstab_graph_capacities(graph),
                                       CAPSTAB_ROUNDING_REFUSE, &rest));
    free(ends);
    free(weights);
    return rest;
}

static void save_stabilized(struct session *session, const struct answer *answer)
{
    capstab_graph *allowed = NULL;
    capstab_market *market = NULL;
    if (!given(session, OPTION_WRITE))
        return;
    if (answer->kind.action == CAPSTAB_ACTION_FORBID)
        allowed = without_deals(session, answer->changes);
    must(session, capstab_market_create(session->context, allowed ? allowed : answer->stabilized,
                                        session->names, session->input, &market));
    save_market(session, market);
    capstab_market_free(market);
    capstab_graph_free(allowed);
}

static void draw_answer(struct session *session, const struct answer *answer)
{
    static const unsigned marks[] = {CAPSTAB_MARK_REMOVED, CAPSTAB_MARK_CUT, CAPSTAB_MARK_FORBIDDEN,
                                     CAPSTAB_MARK_SUBSIDIZED};
    mark_edges(session, answer->deals, CAPSTAB_MARK_KEPT);
    (changes_players(answer->kind) ? mark_vertices : mark_edges)(session, answer->changes,
                                                                 marks[answer->kind.action]);
    mark_walk(session, capstab_stabilizer_walk(answer->stabilizer), CAPSTAB_MARK_WALK);
    for (int32_t i = 0; i < answer->changes.count; i++)
        mark_walk(session, capstab_stabilizer_reason(answer->stabilizer, i), CAPSTAB_MARK_WALK);
    draw_changes(session, capstab_stabilizer_amounts(answer->stabilizer),
                 capstab_outcome_payoffs(answer->outcome), "payoff");
}

void answer_write_files(struct session *session, const struct answer *answer)
{
    if (answer->has_set) {
        save_changes(session, answer);
        save_stabilized(session, answer);
    } else {
        save_nothing(session, OPTION_SAVE,
                     changes_players(answer->kind) ? "set of players" : "subsidies");
        save_nothing(session, OPTION_WRITE, "stabilized market");
    }
    if (answer->has_set || answer->kind.keeps_deals)
        save_deals(session, OPTION_SAVE_MATCHING, answer->deals);
    else
        save_nothing(session, OPTION_SAVE_MATCHING, "deals");
    save_amounts(session, OPTION_SAVE_PAYOFFS, "payoff", capstab_outcome_payoffs(answer->outcome));
    draw_answer(session, answer);
}
