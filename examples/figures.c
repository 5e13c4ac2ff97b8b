/* Reproduces the three figures of "Stabilization of Capacitated Matching Games". */
#include <stdio.h>
#include <stdlib.h>

#include <capstab/capstab.h>

static capstab_context *context;

static void must(capstab_status status)
{
    if (status != CAPSTAB_OK) {
        fprintf(stderr, "%s: %s\n", capstab_status_text(status), capstab_context_message(context));
        exit(EXIT_FAILURE);
    }
}

static void print_size(const char *label, const capstab_graph *graph)
{
    printf("  %s: %d vertices, %d edges\n", label, capstab_graph_vertex_count(graph),
           capstab_graph_edge_count(graph));
}

/* Prints vertices by their one-letter names. */
static void print_names(const char *label, const char *names, int32_t count, const int32_t *ids)
{
    printf("  %s:", label);
    for (int32_t i = 0; i < count; i++)
        printf(" %c", names[ids[i]]);
    printf("\n");
}

static double maximum_weight(const capstab_graph *graph)
{
    capstab_matching *matching;
    must(capstab_matching_solve(context, graph, &matching));
    double value = capstab_numbers_double(capstab_matching_value(matching), 0);
    capstab_matching_free(matching);
    return value;
}

/* M has the maximum weight 5 in G, but M′ does not in G′. Algorithm 1 removes t, and not b. */
static void figure_1(void)
{
    const char *names = "tuvxyzabc";
    const int32_t ends[] = {0, 1, 1, 2, 2, 3, 3, 4, 3, 5, 4, 5, 6, 7, 7, 8, 8, 2};
    const double weights[] = {1, 1, 1, 1, 1, 1, 1, 0.5, 1};
    const int64_t capacities[] = {1, 1, 2, 2, 1, 1, 1, 2, 1};
    const int32_t bold[] = {1, 3, 4, 6, 8};
    capstab_graph *graph;
    capstab_auxiliary *auxiliary;
    capstab_stabilizer *stabilizer;
    must(capstab_graph_create_doubles(context, 9, 9, ends, weights, capacities,
                                      CAPSTAB_ROUNDING_REFUSE, &graph));
    must(capstab_auxiliary_create(context, graph, 5, bold, &auxiliary));
    must(capstab_stabilizer_solve_paper(context, graph, 5, bold, CAPSTAB_STABILIZER_EXPLAIN,
                                        &stabilizer));
    must(capstab_stabilizer_verify(context, graph, stabilizer));

    printf("Figure 1\n");
    print_size("auxiliary graph", capstab_auxiliary_graph(auxiliary));
    printf("  maximum weight: %g in G, %g in G'\n", maximum_weight(graph),
           maximum_weight(capstab_auxiliary_graph(auxiliary)));
    int32_t count;
    const int32_t *vertices = capstab_stabilizer_vertices(stabilizer, &count);
    print_names("Algorithm 1 removes", names, count, vertices);
    vertices = capstab_walk_vertices(capstab_stabilizer_reason(stabilizer, 0), &count);
    print_names("because of the walk", names, count, vertices);
    capstab_stabilizer_free(stabilizer);
    capstab_auxiliary_free(auxiliary);
    capstab_graph_free(graph);
}

/* The gadgets of the single edge uv. Removing u, which dominates it, stabilizes them all. */
static void figure_2(void)
{
    const int32_t ends[] = {0, 1};
    const int32_t dominating[] = {0};
    capstab_graph *graph;
    capstab_reduction *reduction;
    capstab_stabilizer *stabilizer;
    must(capstab_graph_create(context, 2, 1, ends, NULL, 0, NULL, CAPSTAB_ROUNDING_REFUSE, &graph));
    must(capstab_reduction_create(context, graph, &reduction));
    must(capstab_reduction_to_stabilizer(context, reduction, 1, dominating, &stabilizer));
    must(capstab_stabilizer_verify(context, capstab_reduction_graph(reduction), stabilizer));

    printf("Figure 2\n");
    print_size("gadgets of the edge uv", capstab_reduction_graph(reduction));
    int32_t count;
    const int32_t *vertices = capstab_stabilizer_vertices(stabilizer, &count);
    print_names("stable without", "uv", count, vertices);
    capstab_stabilizer_free(stabilizer);
    capstab_reduction_free(reduction);
    capstab_graph_free(graph);
}

/* The graph is unstable, and yet its core is not empty. */
static void figure_3(void)
{
    const int32_t ends[] = {0, 1, 0, 2, 1, 2, 1, 3, 2, 3};
    const int64_t capacities[] = {2, 2, 2, 1};
    const int64_t payoffs[] = {1, 1, 1, 0};
    capstab_graph *graph;
    capstab_fractional *fractional;
    capstab_numbers *allocation;
    capstab_membership *membership;
    must(capstab_graph_create(context, 4, 5, ends, NULL, 0, capacities, CAPSTAB_ROUNDING_REFUSE,
                              &graph));
    must(capstab_fractional_solve(context, graph, CAPSTAB_ENGINE_AUTO, &fractional));
    must(capstab_numbers_create(context, 4, payoffs, 0, &allocation));
    must(capstab_membership_solve(context, graph, allocation, &membership));

    printf("Figure 3\n");
    printf("  maximum weight: %g, or %g with fractions\n", maximum_weight(graph),
           capstab_numbers_double(capstab_fractional_value(fractional), 0));
    printf("  (1, 1, 1, 0) is in the core: %s\n",
           capstab_membership_is_member(membership) ? "yes" : "no");
    capstab_membership_free(membership);
    capstab_numbers_free(allocation);
    capstab_fractional_free(fractional);
    capstab_graph_free(graph);
}

int main(void)
{
    must(capstab_context_create(&context));
    figure_1();
    figure_2();
    figure_3();
    capstab_context_free(context);
    return EXIT_SUCCESS;
}
