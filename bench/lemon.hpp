// LEMON's solvers, each behind the reduction that a user would write.
#ifndef CAPSTAB_BENCH_LEMON_HPP
#define CAPSTAB_BENCH_LEMON_HPP

#include <chrono>
#include <cstdint>
#include <vector>

__extension__ using Wide = __int128;

struct Instance {
    std::vector<int32_t> ends;
    std::vector<int64_t> weights;
    std::vector<int64_t> capacities;
};

struct Answer {
    double seconds; // In the solver alone: building the reduction is not counted.
    Wide value_2x;
};

// Starts when it is made. With a limit, SIGALRM ends the process after that many seconds.
class Stopwatch
{
  public:
    explicit Stopwatch(double limit = 0);
    double seconds() const;

  private:
    std::chrono::steady_clock::time_point start;
};

// MaxWeightedMatching, on Tutte's gadget where capacities need it.
Answer lemon_matching(const Instance &instance, double limit);

// The least cost of a perfect matching, by MaxWeightedPerfectMatching. Capacities are all 1.
Answer lemon_perfect_matching(const Instance &instance, double limit);

// The fractional optimum, as a minimum-cost flow in the bipartite double cover.
Answer lemon_network_simplex(const Instance &instance, double limit);
Answer lemon_cost_scaling(const Instance &instance, double limit);

#endif
