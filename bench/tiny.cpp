// tiny COUNT MAX_CAPACITY: decides the stability of that many random graphs of 10 vertices, with
// libcapstab and with LEMON, and prints the total seconds as JSON. It fails if a verdict differs.
#include <algorithm>
#include <cstdio>
#include <random>
#include <stdexcept>
#include <string>

#include <capstab/capstab.h>

#include "lemon.hpp"

namespace
{

constexpr int32_t VERTICES = 10;

// Each pair is an edge with probability 1/2, and weighs from 1 to 100.
Instance random_instance(std::mt19937 &random, unsigned long max_capacity)
{
    Instance instance;
    for (int32_t v = 0; v < VERTICES; v++) {
        instance.capacities.push_back(static_cast<int64_t>(1 + random() % max_capacity));
        for (int32_t u = 0; u < v; u++)
            if (random() % 2) {
                instance.ends.insert(instance.ends.end(), {u, v});
                instance.weights.push_back(static_cast<int64_t>(1 + random() % 100));
            }
    }
    return instance;
}

bool is_stable(const Instance &instance)
{
    capstab_graph *graph = nullptr;
    capstab_stability *stability = nullptr;
    capstab_status status = capstab_graph_create(
        nullptr, VERTICES, static_cast<int32_t>(instance.weights.size()), instance.ends.data(),
        instance.weights.data(), 0, instance.capacities.data(), CAPSTAB_ROUNDING_REFUSE, &graph);
    if (status == CAPSTAB_OK)
        status =
            capstab_stability_solve(nullptr, graph, CAPSTAB_MAXIMUM_MATCHING, nullptr, &stability);
    const bool stable = capstab_stability_is_stable(stability);
    capstab_stability_free(stability);
    capstab_graph_free(graph);
    if (status != CAPSTAB_OK)
        throw std::runtime_error(capstab_status_text(status));
    return stable;
}

void compare(const std::vector<Instance> &instances)
{
    std::vector<bool> verdicts(instances.size());
    const Stopwatch watch;
    std::transform(instances.begin(), instances.end(), verdicts.begin(), is_stable);
    const double ours = watch.seconds();

    double lemon = 0;
    for (size_t i = 0; i < instances.size(); i++) {
        const Answer matching = lemon_matching(instances[i], 0);
        const Answer flow = lemon_network_simplex(instances[i], 0);
        lemon += matching.seconds + flow.seconds;
        if (verdicts[i] != (matching.value_2x == flow.value_2x))
            throw std::runtime_error("the verdicts differ on graph " + std::to_string(i));
    }
    std::printf("{\"seconds\": {\"solve\": %.9f, \"lemon\": %.9f}, \"stable\": %td}\n", ours, lemon,
                std::count(verdicts.begin(), verdicts.end(), true));
}

} // namespace

int main(int argc, char **argv)
try {
    if (argc != 3)
        throw std::runtime_error("usage: tiny COUNT MAX_CAPACITY");
    std::mt19937 random(1); // NOLINT(cert-msc32-c,cert-msc51-cpp): every run gets the same graphs.
    std::vector<Instance> instances(std::stoul(argv[1]));
    for (Instance &instance : instances)
        instance = random_instance(random, std::stoul(argv[2]));
    compare(instances);
    return 0;
} catch (const std::exception &error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
}
