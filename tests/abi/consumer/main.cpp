// A C++ host, which owns the handles through std::unique_ptr.
#include <cstdio>
#include <memory>

#include <capstab/capstab.h>

template <typename Handle> using Owner = std::unique_ptr<Handle, void (*)(Handle *)>;

int main()
{
    const int32_t ends[] = {0, 1, 1, 2, 2, 0};
    const double weights[] = {0.1, 0.2, 0.3};
    capstab_graph *graph = nullptr;
    if (capstab_graph_create_doubles(nullptr, 3, 3, ends, weights, nullptr, CAPSTAB_ROUNDING_REFUSE,
                                     &graph) != CAPSTAB_OK)
        return 1;
    const Owner<capstab_graph> graph_owner(graph, capstab_graph_free);

    capstab_matching *matching = nullptr;
    if (capstab_matching_solve(nullptr, graph, &matching) != CAPSTAB_OK)
        return 1;
    const Owner<capstab_matching> matching_owner(matching, capstab_matching_free);

    char value[CAPSTAB_NUMBER_TEXT_SIZE];
    capstab_numbers_text(capstab_matching_value(matching), 0, value, sizeof value);
    std::printf("matching %s\n", value);
}
