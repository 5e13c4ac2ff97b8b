/* A host that solves the triangle with lp_solve, and has names that libcapstab uses inside. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <capstab/capstab.h>

#define HOST_FUNCTION(name)                                                                        \
    void name(void);                                                                               \
    void name(void)                                                                                \
    {                                                                                              \
        abort();                                                                                   \
    }

HOST_FUNCTION(solve)
HOST_FUNCTION(gcd)
HOST_FUNCTION(graph_create)
HOST_FUNCTION(memory_allocate)

int main(void)
{
    char version[32];
    snprintf(version, sizeof version, "%d.%d.%d", CAPSTAB_VERSION_MAJOR, CAPSTAB_VERSION_MINOR,
             CAPSTAB_VERSION_PATCH);
    if (strcmp(version, CAPSTAB_VERSION) != 0 || strcmp(version, capstab_version()) != 0)
        return EXIT_FAILURE;

    const int32_t ends[] = {0, 1, 1, 2, 2, 0};
    capstab_graph *graph = NULL;
    capstab_matching *matching = NULL;
    capstab_fractional *fractional = NULL;
    if (capstab_graph_create(NULL, 3, 3, ends, NULL, 0, NULL, CAPSTAB_ROUNDING_REFUSE, &graph) ||
        capstab_matching_solve(NULL, graph, &matching) ||
        capstab_fractional_solve(NULL, graph, CAPSTAB_ENGINE_LP_SOLVE, &fractional) ||
        capstab_fractional_engine(fractional) != CAPSTAB_ENGINE_LP_SOLVE)
        return EXIT_FAILURE;
    printf("capstab %s: matching %g, fractional %g\n", version,
           capstab_numbers_double(capstab_matching_value(matching), 0),
           capstab_numbers_double(capstab_fractional_value(fractional), 0));
    capstab_fractional_free(fractional);
    capstab_matching_free(matching);
    capstab_graph_free(graph);
    return EXIT_SUCCESS;
}
