/*
 * Reads a market, keeps its best deals, and finds the fewest players to remove so that they last.
 *
 *     cc stabilize.c $(pkg-config --cflags --libs capstab) -o stabilize
 *     ./stabilize [EDGES [CAPACITIES]]
 */
#include <stdio.h>

#include <capstab/capstab.h>

static void print_walk(const capstab_walk *walk, const char *const *names)
{
    int32_t count = 0;
    const int32_t *vertices = capstab_walk_vertices(walk, &count);
    for (int32_t i = 0; i < count; i++)
        printf("%s%s", names[vertices[i]], i + 1 < count ? ", " : "\n");
}

static void print_answer(const capstab_stabilizer *stabilizer, const char *const *names)
{
    if (capstab_stabilizer_verdict(stabilizer) == CAPSTAB_VERDICT_INFEASIBLE) {
        printf("No removal helps, because of the walk ");
        print_walk(capstab_stabilizer_walk(stabilizer), names);
        return;
    }
    int32_t count = 0;
    const int32_t *removed = capstab_stabilizer_vertices(stabilizer, &count);
    for (int32_t i = 0; i < count; i++) {
        printf("Remove %s, because of the walk ", names[removed[i]]);
        print_walk(capstab_stabilizer_reason(stabilizer, i), names);
    }
    char value[CAPSTAB_NUMBER_TEXT_SIZE];
    capstab_numbers_text(capstab_stabilizer_value(stabilizer), 0, value, sizeof value);
    printf("The best deals, worth %s, are stable in what remains.\n", value);
}

int main(int argc, char **argv)
{
    const char *edges = argc > 1 ? argv[1] : "market.edges.csv";
    const char *capacities = argc > 1 ? argv[2] : "market.capacities.csv"; /* May be NULL. */
    capstab_context *context = NULL;
    capstab_market *market = NULL;
    capstab_stabilizer *stabilizer = NULL;

    capstab_status status = capstab_context_create(&context);
    if (status == CAPSTAB_OK)
        status = capstab_market_read(context, edges, capacities, NULL, &market);
    const capstab_graph *graph = capstab_market_graph(market);
    if (status == CAPSTAB_OK)
        status = capstab_stabilizer_solve_keeping(context, graph, CAPSTAB_MAXIMUM_MATCHING, NULL,
                                                  CAPSTAB_STABILIZER_EXPLAIN, 0, &stabilizer);
    if (status == CAPSTAB_OK) /* The checker shares no logic with the solver. */
        status = capstab_stabilizer_verify(context, graph, stabilizer);

    if (status == CAPSTAB_OK)
        print_answer(stabilizer, capstab_market_names(market));
    else
        fprintf(stderr, "%s: %s\n", capstab_status_text(status), capstab_context_message(context));

    capstab_stabilizer_free(stabilizer);
    capstab_market_free(market);
    capstab_context_free(context);
    return status != CAPSTAB_OK;
}
