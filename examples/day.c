/* Follows one market through a day of changes, and then asks what its players are worth. */
#include <stdio.h>
#include <stdlib.h>

#include <capstab/capstab.h>

static capstab_context *context;

static void must(capstab_status status)
{
    if (status == CAPSTAB_OK)
        return;
    fprintf(stderr, "%s\n", capstab_context_message(context));
    exit(EXIT_FAILURE);
}

static double value_of(const capstab_live *live)
{
    return capstab_numbers_double(capstab_live_value(live), 0);
}

static void show(const char *event, const capstab_live *live)
{
    printf("%-36s %6g  %s\n", event, value_of(live),
           capstab_live_is_stable(live) ? "stable" : "unstable");
}

/* What if this player left? The undo brings back the same deals and prices. */
static double loss_without(capstab_live *live, int32_t player)
{
    double before = value_of(live);
    must(capstab_live_checkpoint(context, live));
    must(capstab_live_remove_vertex(context, live, player));
    double loss = before - value_of(live);
    must(capstab_live_undo(context, live));
    return loss;
}

/* The margins of the evening's graph answer that question for everybody at once. */
static bool show_margins(capstab_live *live, const capstab_edits *edits)
{
    capstab_graph *graph = NULL;
    capstab_margins *margins = NULL;
    must(capstab_live_to_graph(context, live, NULL, &graph));
    must(capstab_margins_solve(context, graph, CAPSTAB_SUBJECT_PLAYERS,
                               capstab_graph_vertex_count(graph), NULL, &margins));
    bool agree = true;
    for (int32_t v = 0, place = 0; v < capstab_live_vertex_count(live); v++) {
        if (capstab_live_capacity(live, v) < 0)
            continue; /* The graph leaves out those who have gone. */
        double margin = capstab_numbers_double(capstab_margins_amounts(margins), place++);
        printf("%s adds %g\n", capstab_edits_vertex_name(edits, v), margin);
        agree &= margin == loss_without(live, v);
    }
    capstab_margins_free(margins);
    capstab_graph_free(graph);
    return agree;
}

int main(void)
{
    capstab_market *market = NULL;
    capstab_edits *edits = NULL;
    capstab_live *live = NULL;
    must(capstab_context_create(&context));
    must(capstab_market_read(context, "market.edges.csv", "market.capacities.csv", NULL, &market));
    must(capstab_edits_read(context, market, "day.csv", NULL, &edits));
    must(capstab_live_create(context, capstab_market_graph(market), CAPSTAB_ROUNDING_ALLOW, &live));

    show("morning", live);
    for (int32_t i = 0; i < capstab_edits_count(edits); i++) {
        must(capstab_edits_apply(context, live, edits, i));
        show(capstab_edits_text(edits, i), live);
    }
    bool agree = show_margins(live, edits);

    capstab_live_free(live);
    capstab_edits_free(edits);
    capstab_market_free(market);
    capstab_context_free(context);
    return agree ? EXIT_SUCCESS : EXIT_FAILURE;
}
