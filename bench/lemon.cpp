#include "lemon.hpp"

#include <algorithm>
#include <stdexcept>
#include <sys/time.h>

// GCC misjudges the way LEMON's graphs grow their vectors.
#pragma GCC diagnostic ignored "-Wmaybe-uninitialized"
#include <lemon/cost_scaling.h>
#include <lemon/matching.h>
#include <lemon/network_simplex.h>
#include <lemon/smart_graph.h>

using lemon::SmartDigraph;
using lemon::SmartGraph;

Stopwatch::Stopwatch(double limit)
{
    if (limit > 0) {
        const auto microseconds = static_cast<long>(limit * 1e6) + 1;
        const itimerval timer = {{0, 0}, {microseconds / 1000000, microseconds % 1000000}};
        setitimer(ITIMER_REAL, &timer, nullptr);
    }
    start = std::chrono::steady_clock::now();
}

double Stopwatch::seconds() const
{
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

namespace
{

// No vertex can use more capacity than its degree.
std::vector<int> usable_capacities(const Instance &instance)
{
    std::vector<int> usable(instance.capacities.size());
    for (const int32_t end : instance.ends)
        usable[end] += usable[end] < instance.capacities[end];
    return usable;
}

// Each vertex has a copy for each unit of capacity. An edge becomes a path of three edges of its
// weight, which a matching uses once if the edge is left out and twice if it is taken. An edge with
// an end of capacity 1 cannot be taken twice, so it joins the copies directly.
struct Gadget {
    SmartGraph graph;
    SmartGraph::EdgeMap<int64_t> weights{graph};
    Wide offset = 0; // The weight of the matching that leaves every edge out.
    std::vector<int> first_copy{0};

    explicit Gadget(const Instance &instance)
    {
        for (const int capacity : usable_capacities(instance))
            first_copy.push_back(first_copy.back() + capacity);
        for (int copy = 0; copy < first_copy.back(); copy++)
            graph.addNode();
        for (size_t e = 0; e < instance.weights.size(); e++)
            add_edge(instance.ends[2 * e], instance.ends[2 * e + 1], instance.weights[e]);
    }

    int copies(int vertex) const
    {
        return first_copy[vertex + 1] - first_copy[vertex];
    }

    void join_to_copies(SmartGraph::Node node, int vertex, int64_t weight)
    {
        for (int copy = first_copy[vertex]; copy < first_copy[vertex + 1]; copy++)
            weights.set(graph.addEdge(node, SmartGraph::nodeFromId(copy)), weight);
    }

    void add_edge(int u, int v, int64_t weight)
    {
        if (copies(v) == 1)
            std::swap(u, v);
        if (copies(u) == 1) {
            join_to_copies(SmartGraph::nodeFromId(first_copy[u]), v, weight);
            return;
        }
        const SmartGraph::Node near_u = graph.addNode();
        const SmartGraph::Node near_v = graph.addNode();
        weights.set(graph.addEdge(near_u, near_v), weight);
        join_to_copies(near_u, u, weight);
        join_to_copies(near_v, v, weight);
        offset += weight;
    }
};

// Vertex v has the nodes v and n + v, and an edge has an arc from each end to the other's second
// node. There are two ways to say the capacities, and each solver gets the one it is faster on.
enum class Form {
    TRANSPORTATION, // v supplies c_v and n + v demands it. What is unused goes straight across.
    CIRCULATION     // One more node sends up to c_v to v, and takes as much from n + v.
};

struct DoubleCover {
    SmartDigraph graph;
    SmartDigraph::ArcMap<int> bounds{graph};
    SmartDigraph::ArcMap<int64_t> costs{graph};
    SmartDigraph::NodeMap<int> supplies{graph};

    DoubleCover(const Instance &instance, Form form)
    {
        const std::vector<int> capacities = usable_capacities(instance);
        const int n = static_cast<int>(capacities.size());
        for (int node = 0; node < 2 * n + (form == Form::CIRCULATION); node++)
            supplies.set(graph.addNode(), 0);
        for (int v = 0; v < n; v++) {
            if (form == Form::CIRCULATION) {
                add_arc(2 * n, v, capacities[v], 0);
                add_arc(n + v, 2 * n, capacities[v], 0);
            } else {
                supplies.set(SmartDigraph::nodeFromId(v), capacities[v]);
                supplies.set(SmartDigraph::nodeFromId(n + v), -capacities[v]);
                add_arc(v, n + v, capacities[v], 0);
            }
        }
        for (size_t end = 0; end < instance.ends.size(); end++)
            add_arc(instance.ends[end], n + instance.ends[end ^ 1], 1, -instance.weights[end / 2]);
    }

    void add_arc(int tail, int head, int bound, int64_t cost)
    {
        const SmartDigraph::Arc arc =
            graph.addArc(SmartDigraph::nodeFromId(tail), SmartDigraph::nodeFromId(head));
        bounds.set(arc, bound);
        costs.set(arc, cost);
    }
};

template <typename Solver> Answer solve_flow(const Instance &instance, Form form, double limit)
{
    const DoubleCover cover(instance, form);
    const Stopwatch watch(limit);
    Solver solver(cover.graph);
    solver.upperMap(cover.bounds).costMap(cover.costs).supplyMap(cover.supplies);
    if (solver.run() != Solver::OPTIMAL)
        throw std::runtime_error("LEMON found no optimal flow");
    return {watch.seconds(), -solver.template totalCost<Wide>()};
}

} // namespace

Answer lemon_matching(const Instance &instance, double limit)
{
    const Gadget gadget(instance);
    const Stopwatch watch(limit);
    lemon::MaxWeightedMatching<SmartGraph, SmartGraph::EdgeMap<int64_t>> solver(gadget.graph,
                                                                                gadget.weights);
    solver.run();
    Answer answer = {watch.seconds(), -2 * gadget.offset};
    for (SmartGraph::EdgeIt edge(gadget.graph); edge != lemon::INVALID; ++edge)
        if (solver.matching(edge))
            answer.value_2x += 2 * Wide{gadget.weights[edge]};
    return answer;
}

Answer lemon_perfect_matching(const Instance &instance, double limit)
{
    Instance negated = instance;
    for (int64_t &weight : negated.weights)
        weight = -weight;
    const Gadget gadget(negated);
    const Stopwatch watch(limit);
    lemon::MaxWeightedPerfectMatching<SmartGraph, SmartGraph::EdgeMap<int64_t>> solver(
        gadget.graph, gadget.weights);
    if (!solver.run())
        throw std::runtime_error("there is no perfect matching");
    return {watch.seconds(), -2 * Wide{solver.matchingWeight()}};
}

Answer lemon_network_simplex(const Instance &instance, double limit)
{
    return solve_flow<lemon::NetworkSimplex<SmartDigraph, int, int64_t>>(
        instance, Form::TRANSPORTATION, limit);
}

Answer lemon_cost_scaling(const Instance &instance, double limit)
{
    return solve_flow<lemon::CostScaling<SmartDigraph, int, int64_t>>(instance, Form::CIRCULATION,
                                                                      limit);
}
