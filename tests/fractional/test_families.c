/*
 * Every path of the solvers, on small markets of every family. The reference is a textbook method
 * that shares no code with them: augment along a Bellman-Ford path in the double cover.
 */
#include <stdlib.h>

#include "fractional/filter.h"
#include "fractional/flow.h"
#include "fractional/fractional.h"
#include "fractional/opening.h"
#include "fractional/primal_dual.h"
#include "fractional/push_relabel.h"
#include "fractional/refinement.h"
#include "fractional/scaling.h"
#include "fractional/sieve.h"
#include "support/sample.h"

enum {
    MOST_VERTICES = 1600,
    MOST_EDGES = 40000
};

enum shape {
    SPARSE,
    HUBS,
    GRID,
    COMPLETE,
    TWO_SIDED,
    EMPLOYERS,
    SHAPE_COUNT
};

enum worth {
    INDEPENDENT,
    EQUAL,
    SUM,
    PRODUCT,
    NEAR,
    FAR,
    GRAVITY,
    TOURNAMENT,
    SCORES,
    LONG,
    WORTH_COUNT
};

static int32_t ends[2 * MOST_EDGES];
static int64_t weights[MOST_EDGES];
static int64_t capacities[MOST_VERTICES];
static int64_t quality[MOST_VERTICES];
static int64_t place[MOST_VERTICES];

static int64_t worth_of(enum worth worth, uint64_t *seed, int32_t u, int32_t v)
{
    int64_t p = quality[u], q = quality[v], distance = llabs(place[u] - place[v]);
    int64_t all[WORTH_COUNT] = {
        [INDEPENDENT] = random_between(seed, 0, 1000),
        [EQUAL] = 7,
        [SUM] = p + q,
        [PRODUCT] = p * q,
        [NEAR] = 1000 - distance,
        [FAR] = distance,
        [GRAVITY] = p * p * q * q / (20 + distance),
        [TOURNAMENT] = 10000000 - 100000 * (p / 125 - q / 125) * (p / 125 - q / 125) - distance,
        [SCORES] = 3 * max64(p, q) / 100 + min64(p, q) / 100,
        [LONG] = WEIGHT_LIMIT - 1 - p * q * 90000000000 - distance,
    };
    return all[worth];
}

static bool joins(enum shape shape, uint64_t *seed, int32_t n, int32_t u, int32_t v)
{
    if (shape == SPARSE || shape == HUBS)
        return random_between(seed, 0, shape == HUBS && u < 3 ? 1 : n / 6) == 0;
    if (shape == GRID)
        return v == u + 10 || (v == u + 1 && v % 10 != 0);
    if (shape == EMPLOYERS)
        return u < n / 16 && v >= n / 16;
    return shape == COMPLETE || (u < n / 3 && v >= n / 3);
}

/*
 * Half of the markets have unit capacities. The others have a few that are 0 or never bind, and in
 * some of the dense ones they are large enough for a sample to halve them.
 */
static capstab_graph *market(enum shape shape, enum worth worth, int32_t n, uint64_t *seed)
{
    bool is_unit = random_between(seed, 0, 1);
    int64_t most = n > 100 && shape >= COMPLETE && worth % 2 ? 9 : 3;
    for (int32_t v = 0; v < n; v++) {
        quality[v] = random_between(seed, 1, 1000);
        place[v] = random_between(seed, 0, 1000);
        capacities[v] = is_unit ? 1 : random_between(seed, 1, most);
        if (shape == EMPLOYERS)
            capacities[v] = v < n / 16 ? random_between(seed, 4, 30) : 1;
    }
    if (!is_unit) {
        capacities[random_between(seed, 0, n - 1)] = 0;
        capacities[random_between(seed, 0, n - 1)] = n;
    }
    size_t m = 0;
    for (int32_t u = 0; u < n; u++) {
        for (int32_t v = u + 1; v < n && m < MOST_EDGES; v++) {
            if (!joins(shape, seed, n, u, v))
                continue;
            ends[2 * m] = u;
            ends[2 * m + 1] = v;
            weights[m++] = worth_of(worth, seed, u, v);
        }
    }
    return sample_graph(n, (int32_t)m, ends, weights, capacities);
}

/* Copy i joins ends[i] on the left to ends[i ^ 1] on the right. */
struct reference {
    const capstab_graph *graph;
    bool held[2 * MOST_EDGES];
    int64_t used[2][MOST_VERTICES];
    wide gain[2][MOST_VERTICES];
    int32_t via[2][MOST_VERTICES];
};

static const wide UNREACHED = -WIDE_LIMIT;

static void find_longest_paths(struct reference *flow)
{
    const capstab_graph *graph = flow->graph;
    for (int32_t v = 0; v < graph->vertex_count; v++) {
        flow->gain[0][v] = flow->used[0][v] < graph->capacity[v] ? 0 : UNREACHED;
        flow->gain[1][v] = UNREACHED;
        flow->via[0][v] = -1;
    }
    for (bool changed = true; changed;) {
        changed = false;
        for (int32_t i = 0; i < 2 * graph->edge_count; i++) {
            int from = flow->held[i];
            wide start = flow->gain[from][graph->ends[i ^ from]];
            wide gain = start + (from ? -graph->weight[i / 2] : graph->weight[i / 2]);
            int32_t to = graph->ends[i ^ !from];
            if (start == UNREACHED || gain <= flow->gain[!from][to])
                continue;
            flow->gain[!from][to] = gain;
            flow->via[!from][to] = i;
            changed = true;
        }
    }
}

static wide reference_value_2x(const capstab_graph *graph)
{
    static struct reference flow;
    memset(&flow, 0, sizeof flow);
    flow.graph = graph;
    for (wide total = 0;;) {
        find_longest_paths(&flow);
        int32_t v = -1;
        for (int32_t u = 0; u < graph->vertex_count; u++)
            if (flow.used[1][u] < graph->capacity[u] &&
                flow.gain[1][u] > (v < 0 ? 0 : flow.gain[1][v]))
                v = u;
        if (v < 0)
            return total;
        total += flow.gain[1][v];
        flow.used[1][v]++;
        for (int side = 1; flow.via[side][v] >= 0; side = !side) {
            int32_t i = flow.via[side][v];
            flow.held[i] = side;
            v = graph->ends[i ^ !side];
        }
        flow.used[0][v]++;
    }
}

enum path {
    PATHS_ALONE,
    PUSH_RELABEL,
    FINE_SCALING,
    COARSE_SCALING,
    SIEVE,
    WHOLE,
    PATH_COUNT
};

static void solve_by(enum path path, struct job *job, const capstab_graph *graph,
                     struct network *network)
{
    if (path >= SIEVE) {
        EXPECT_OK((path == SIEVE ? sieve_solve_once : flow_solve)(job, graph, network));
        return;
    }
    EXPECT_OK(network_create(job, graph, network));
    if (path != PATHS_ALONE)
        EXPECT_OK(opening_guess_prices(job, network));
    EXPECT_OK(network_follow_prices(job, network, 1, 0));
    if (path == PUSH_RELABEL)
        EXPECT_OK(push_relabel_run(job, network));
    if (path >= FINE_SCALING)
        EXPECT_OK(scaling_run(job, network, path == FINE_SCALING ? 1 : network->max_weight, true,
                              &(int64_t){0}));
    EXPECT_OK(flow_repair(job, network));
}

static wide value_2x_by(enum path path, const capstab_graph *graph)
{
    struct job job = job_begin(context);
    struct network network = {0};
    solve_by(path, &job, graph, &network);
    EXPECT_OK(network_check_optimal(&job, &network));
    wide total = 0;
    for (int32_t a = 0; a < network.arc_count; a++)
        total += network_holds(&network, 0, a) ? graph->weight[network.edge[a]] : 0;
    pool_release(&network.pool);
    return total;
}

START_TEST(every_path_agrees_with_the_reference)
{
    uint64_t seed = (uint64_t)_i;
    for (enum worth worth = 0; worth < WORTH_COUNT; worth++) {
        capstab_graph *graph = market((enum shape)_i, worth, _i == COMPLETE ? 70 : 90, &seed);
        wide expected = reference_value_2x(graph);
        for (enum path path = 0; path < PATH_COUNT; path++)
            EXPECT(value_2x_by(path, graph) == expected);
        capstab_graph_free(graph);
    }
}

/* These are large enough for the solvers to choose the bulk methods and the sieve by themselves. */
START_TEST(larger_markets_get_proofs_that_hold)
{
    uint64_t seed = 100 + (uint64_t)_i;
    for (enum worth worth = 0; worth < WORTH_COUNT; worth++) {
        int32_t n = _i == COMPLETE ? 199 : _i == TWO_SIDED ? 299 : _i == EMPLOYERS ? 800 : 1200;
        capstab_graph *graph = market((enum shape)_i, worth, n, &seed);
        capstab_fractional *fractional = NULL;
        capstab_matching *matching = NULL;
        EXPECT_OK(capstab_fractional_solve(context, graph, CAPSTAB_ENGINE_FLOW, &fractional));
        struct job job = job_begin(context);
        EXPECT_OK(fractional_verify(&job, graph, fractional->halves, &fractional->prices));
        EXPECT(value_2x_by(WHOLE, graph) == fractional->value.broad[0]);
        EXPECT_OK(capstab_matching_solve(context, graph, &matching));
        EXPECT_OK(capstab_matching_verify(context, graph, matching));
        capstab_matching_free(matching);
        capstab_fractional_free(fractional);
        capstab_graph_free(graph);
    }
}

START_TEST(the_sieve_keeps_every_edge_without_slack)
{
    uint64_t seed = 5;
    capstab_graph *graph = market(COMPLETE, SUM, 150, &seed);
    struct job job = job_begin(context);
    struct network network = {0};
    EXPECT_OK(sieve_solve_once(&job, graph, &network));
    static int64_t prices_2x[MOST_VERTICES];
    static bool is_kept[MOST_EDGES];
    network_export_prices(&network, graph, prices_2x);
    for (int32_t a = 0; a < network.arc_count; a++)
        is_kept[network.edge[a]] = true;
    for (int32_t e = 0; e < graph->edge_count; e++) {
        int64_t cover = prices_2x[graph_end(graph, e, 0)] + prices_2x[graph_end(graph, e, 1)];
        EXPECT(is_kept[e] || cover > 2 * graph->weight[e] || !network_needs_edge(graph, e));
    }
    pool_release(&network.pool);
    capstab_graph_free(graph);
}

/* Refinement recovers exact prices for an optimal flow, and finds none for any other. */
START_TEST(refinement_succeeds_exactly_on_optimal_flows)
{
    uint64_t seed = 7;
    for (int round = 0; round < 2 * WORTH_COUNT; round++) {
        capstab_graph *graph = market(SPARSE, (enum worth)(round / 2), 60, &seed);
        struct job job = job_begin(context);
        struct network network;
        struct auction auction;
        EXPECT_OK(flow_solve(&job, graph, &network));
        EXPECT_OK(auction_create(&job, &network.pool, &network, &auction));
        bool is_optimal = round % 2 == 0;
        if (!is_optimal)
            network_set(&network, network_next_held(&network, 0, 0, network.arc_count), HELD_NONE);
        for (int32_t node = 0; node < 2 * network.vertex_count; node++)
            network.price[node & 1][node >> 1] = network.room[node & 1][node >> 1] > 0
                                                     ? 0
                                                     : random_between(&seed, 0, auction.ceiling);
        bool succeeded = false;
        EXPECT_OK(refinement_try(&auction, INT64_MAX, &succeeded));
        EXPECT(succeeded == is_optimal);
        if (succeeded)
            EXPECT_OK(network_check_optimal(&job, &network));
        pool_release(&network.pool);
        capstab_graph_free(graph);
    }
}

/* One overfull node with many units, which a search for each unit would take quadratic time on. */
START_TEST(a_hub_with_many_units_takes_little_work)
{
    uint64_t seed = 8;
    int32_t leaves = MOST_VERTICES - 1;
    for (size_t v = 0; v < (size_t)leaves; v++) {
        ends[2 * v] = leaves;
        ends[2 * v + 1] = (int32_t)v;
        weights[v] = random_between(&seed, 1, 1000000);
        capacities[v] = 1;
    }
    capacities[leaves] = leaves / 2;
    capstab_graph *graph = sample_graph(leaves + 1, leaves, ends, weights, capacities);
    struct job job = job_begin(context);
    job.fuel = INT64_MAX;
    struct network network;
    EXPECT_OK(flow_solve(&job, graph, &network));
    EXPECT(INT64_MAX - job.fuel < 100 * (int64_t)network.arc_count);
    pool_release(&network.pool);
    capstab_graph_free(graph);
}

/* The vector code and the portable code each answer to the definition. */
START_TEST(the_filter_marks_the_edges_that_clear_a_bar)
{
    uint64_t seed = 9;
    capstab_graph *graph = market(COMPLETE, _i ? LONG : SCORES, 60, &seed);
    struct bar bars[60];
    for (int32_t v = 0; v < graph->vertex_count; v++) {
        int64_t gains[] = {
            INT64_MIN, INT64_MAX, 0, 2, -graph->max_weight / 2, graph->max_weight / 2};
        bars[v] = (struct bar){random_between(&seed, 0, 2 * graph->max_weight),
                               gains[random_between(&seed, 0, 5)]};
    }
    struct filter filter = {graph, bars, {0}, NULL};
    for (int32_t start = 0; start < graph->edge_count; start += 37) {
        int32_t count = (int32_t)min64(FILTER_WIDTH, graph->edge_count - start);
        uint64_t expected = 0;
        for (int32_t i = 0; i < count; i++) {
            struct bar u = bars[graph_end(graph, start + i, 0)];
            struct bar v = bars[graph_end(graph, start + i, 1)];
            int64_t gain = 2 * graph->weight[start + i] - u.price_2x - v.price_2x;
            expected |= (uint64_t)(gain >= u.gain_2x || gain >= v.gain_2x) << i;
        }
        EXPECT(filter_mark(&filter, start, count) == expected);
        EXPECT(filter_mark_portably(&filter, start, count) == expected);
    }
    capstab_graph_free(graph);
}

/* However wrong the first ε is, one run of scaling ends with nearly all nodes content. */
START_TEST(scaling_finds_its_own_epsilon)
{
    uint64_t seed = 10;
    capstab_graph *graph = market(SPARSE, _i ? LONG : PRODUCT, 1200, &seed);
    struct job job = job_begin(context);
    struct network network;
    EXPECT_OK(network_create(&job, graph, &network));
    int64_t work = 0;
    EXPECT_OK(scaling_run(&job, &network, 1, true, &work));
    int32_t discontent = 0;
    for (int32_t node = 0; node < 2 * network.vertex_count; node++)
        discontent += !network_is_content(&network, node & 1, node >> 1);
    EXPECT(discontent < network.vertex_count / 10 && work < 300 * (int64_t)network.arc_count);
    pool_release(&network.pool);
    capstab_graph_free(graph);
}

START_TEST(the_check_notices_a_broken_network)
{
    uint64_t seed = 6;
    capstab_graph *graph = market(SPARSE, PRODUCT, 40, &seed);
    struct job job = job_begin(context);
    struct network network;
    EXPECT_OK(flow_solve(&job, graph, &network));
    network.room[0][0] = -1;
    EXPECT_ERROR(network_check_optimal(&job, &network), CAPSTAB_ERROR_INTERNAL, "is_content");
    for (int32_t v = 0; v < network.vertex_count; v++)
        network.price[0][v] += network.max_weight;
    EXPECT_ERROR(network_check(&job, &network, 1, 0), CAPSTAB_ERROR_INTERNAL, "tolerance");
    pool_release(&network.pool);
    capstab_graph_free(graph);
}

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, every_path_agrees_with_the_reference, 0, SHAPE_COUNT);
    tcase_add_loop_test(tests, larger_markets_get_proofs_that_hold, 0, SHAPE_COUNT);
    tcase_add_test(tests, the_sieve_keeps_every_edge_without_slack);
    tcase_add_test(tests, refinement_succeeds_exactly_on_optimal_flows);
    tcase_add_test(tests, a_hub_with_many_units_takes_little_work);
    tcase_add_loop_test(tests, the_filter_marks_the_edges_that_clear_a_bar, 0, 2);
    tcase_add_loop_test(tests, scaling_finds_its_own_epsilon, 0, 2);
    tcase_add_test(tests, the_check_notices_a_broken_network);
}
