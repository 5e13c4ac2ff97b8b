// peer SOLVER EDGES CAPACITIES LIMIT: times one peer on an instance that instances.py wrote, and
// prints its seconds and its value as JSON.
#include <cstdio>
#include <fstream>
#include <map>
#include <stdexcept>
#include <string>

#include <igraph.h>

#include "lemon.hpp"

namespace
{

std::ifstream open_after_header(const char *path)
{
    std::ifstream file(path);
    std::string header;
    if (!std::getline(file, header))
        throw std::runtime_error(std::string("cannot read ") + path);
    return file;
}

Instance read_instance(const char *edges_path, const char *capacities_path)
{
    Instance instance;
    int32_t u = 0;
    int32_t v = 0;
    int64_t number = 0;
    char comma = 0;
    for (auto file = open_after_header(edges_path); file >> u >> comma >> v >> comma >> number;) {
        instance.ends.insert(instance.ends.end(), {u, v});
        instance.weights.push_back(number);
    }
    for (auto file = open_after_header(capacities_path); file >> v >> comma >> number;)
        instance.capacities.push_back(number); // The rows are in the order of the vertices.
    return instance;
}

// The yardstick for reading a file. Its value is the number of edges.
Answer create_igraph(const Instance &instance, double limit)
{
    igraph_vector_int_t ends;
    igraph_vector_int_init(&ends, static_cast<igraph_integer_t>(instance.ends.size()));
    std::copy(instance.ends.begin(), instance.ends.end(), VECTOR(ends));
    igraph_t graph;
    const Stopwatch watch(limit);
    igraph_create(&graph, &ends, static_cast<igraph_integer_t>(instance.capacities.size()), false);
    const Answer answer = {watch.seconds(), 2 * Wide{igraph_ecount(&graph)}};
    igraph_destroy(&graph);
    igraph_vector_int_destroy(&ends);
    return answer;
}

std::string text_of_half(Wide twice)
{
    std::string text = twice % 2 ? ".5" : ".0";
    Wide whole = twice / 2;
    do {
        text.insert(text.begin(), static_cast<char>('0' + whole % 10));
        whole /= 10;
    } while (whole > 0);
    return text;
}

} // namespace

int main(int argc, char **argv)
try {
    const std::map<std::string, Answer (*)(const Instance &, double)> solvers = {
        {"MaxWeightedMatching", lemon_matching},
        {"MaxWeightedPerfectMatching", lemon_perfect_matching},
        {"NetworkSimplex", lemon_network_simplex},
        {"CostScaling", lemon_cost_scaling},
        {"igraph_create", create_igraph}};
    if (argc != 5 || solvers.count(argv[1]) == 0)
        throw std::runtime_error("usage: peer SOLVER EDGES CAPACITIES LIMIT");
    const Answer answer = solvers.at(argv[1])(read_instance(argv[2], argv[3]), std::stod(argv[4]));
    std::printf("{\"seconds\": {\"solve\": %.9f}, \"value\": %s}\n", answer.seconds,
                text_of_half(answer.value_2x).c_str());
    return 0;
} catch (const std::exception &error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
}
