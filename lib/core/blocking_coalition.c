/*
 * Branch and bound for a coalition S with a positive excess ν(S) - x(S).
 *
 * Split the weight of every edge between its ends, in any way. Then ν(S) is at most the sum, over
 * the players v of S, of the c_v largest shares of v. So with
 *
 *     gain(v) = (the c_v largest shares of v) - x_v,
 *
 * no coalition has more excess than the gains of the players that it must hold, plus the positive
 * gains of those that it may hold. The best split gives the LP bound. Each node gets close to it by
 * splitting one edge at a time anew, from its parent's split. Since any split is a valid bound and
 * all of this is in integers, the verdict is exact however close that is. Only a coalition that no
 * bound rules out costs a c-matching.
 */
#include "core/coalition.h"

#include "graph/components.h"

enum {
    /* Shares are this much finer than payoffs. More gives a tighter bound, but spends digits. */
    SHARE_SCALE = 1024,
    HEADROOM = 16, /* Sums of MAX_PLAYERS² numbers below WIDE_LIMIT / HEADROOM fit. */
    /* At one node. More sweeps give a tighter bound and so fewer nodes, each of them slower. */
    MAX_SWEEPS = 30,
    /* Searched once some coalition blocks. A larger excess saves pivots of the core's LP. */
    EXTRA_NODES = 50
};

struct player {
    wide share[MAX_PLAYERS];  /* By neighbour; 0 where there is none, or it is excluded. */
    wide ranked[MAX_PLAYERS]; /* The same in decreasing order. */
    wide gain;
};

/* The coalitions that hold all `included` players, and any of the `open` ones. */
struct branch {
    uint32_t included;
    uint32_t open;
    struct player players[MAX_PLAYERS];
};

struct search {
    struct job *job;
    const capstab_graph *graph;
    wide weight_factor; /* This and the next three are SHARE_SCALE times as fine as the payoffs. */
    wide payoff[MAX_PLAYERS];
    wide excess_step; /* Every excess is a multiple of this. */
    wide wanted;      /* The least excess that is of interest. */
    int32_t capacity[MAX_PLAYERS];
    struct coalition best;
    int32_t depth; /* Branching decides one player, and leaves one branch waiting. */
    struct branch stack[MAX_PLAYERS + 1];
};

static wide positive_part(wide value)
{
    return value > 0 ? value : 0;
}

/* The c_v-th largest of v's other shares. The one for `neighbour` counts only above that. */
static wide threshold_share(const struct search *search, const struct branch *branch, int32_t v,
                            int32_t neighbour)
{
    const struct player *player = &branch->players[v];
    const wide *last = &player->ranked[search->capacity[v] - 1];
    return last[player->share[neighbour] >= last[0]];
}

static void set_share(const struct search *search, struct branch *branch, int32_t v,
                      int32_t neighbour, wide share)
{
    struct player *player = &branch->players[v];
    if (player->share[neighbour] == share)
        return;
    wide threshold = threshold_share(search, branch, v, neighbour);
    player->gain +=
        positive_part(share - threshold) - positive_part(player->share[neighbour] - threshold);
    int32_t i = 0;
    while (player->ranked[i] != player->share[neighbour])
        i++;
    for (; i > 0 && player->ranked[i - 1] < share; i--)
        player->ranked[i] = player->ranked[i - 1];
    for (; i + 1 < MAX_PLAYERS && player->ranked[i + 1] > share; i++)
        player->ranked[i] = player->ranked[i + 1];
    player->ranked[i] = player->share[neighbour] = share;
}

/* The largest share of the edge to `neighbour` that adds nothing to the bound at v. */
static wide free_share(const struct search *search, const struct branch *branch, int32_t v,
                       int32_t neighbour)
{
    const struct player *player = &branch->players[v];
    wide threshold = threshold_share(search, branch, v, neighbour);
    wide gain_without = player->gain - positive_part(player->share[neighbour] - threshold);
    return threshold + (coalition_has(branch->open, v) ? positive_part(-gain_without) : 0);
}

/* Both ends get their threat and half of the rest, as far as the weight allows. */
static void split_edge(const struct search *search, struct branch *branch, int32_t edge, wide lead)
{
    int32_t u = graph_end(search->graph, edge, 0);
    int32_t v = graph_end(search->graph, edge, 1);
    wide weight = search->graph->weight[edge] * search->weight_factor;
    wide share = lead > weight ? weight : positive_part(weight + lead) / 2;
    set_share(search, branch, u, v, share);
    set_share(search, branch, v, u, weight - share);
}

static void sweep(const struct search *search, struct branch *branch)
{
    const capstab_graph *graph = search->graph;
    uint32_t present = branch->included | branch->open;
    for (int32_t e = 0; e < graph->edge_count; e++) {
        int32_t u = graph_end(graph, e, 0);
        int32_t v = graph_end(graph, e, 1);
        if (coalition_has(present, u) && coalition_has(present, v))
            split_edge(search, branch, e,
                       free_share(search, branch, u, v) - free_share(search, branch, v, u));
    }
}

static wide bound(const struct search *search, const struct branch *branch)
{
    wide total = 0;
    for (int32_t v = 0; v < search->graph->vertex_count; v++) {
        if (coalition_has(branch->included, v))
            total += branch->players[v].gain;
        else if (coalition_has(branch->open, v))
            total += positive_part(branch->players[v].gain);
    }
    return total;
}

/*
 * Lowers the bound, and returns whether the branch can hold no excess of interest. Sweeping stops
 * when it closes under a quarter of the gap, or a sixteenth where a c-matching would come next.
 */
static bool rule_out(const struct search *search, struct branch *branch)
{
    wide gap = bound(search, branch) - search->wanted;
    int32_t part = branch->open ? 4 : 16;
    for (int32_t i = 0; i < MAX_SWEEPS && gap >= 0; i++) {
        sweep(search, branch);
        wide before = gap;
        gap = bound(search, branch) - search->wanted;
        if (before - gap <= before / part)
            break;
    }
    return gap < 0;
}

static void exclude(const struct search *search, struct branch *branch, int32_t player)
{
    for (int32_t v = 0; v < search->graph->vertex_count; v++)
        set_share(search, branch, v, player, 0);
}

/* The open player with the largest gain. */
static int32_t choose_player(const struct search *search, const struct branch *branch)
{
    int32_t chosen = __builtin_ctz(branch->open);
    for (int32_t v = chosen + 1; v < search->graph->vertex_count; v++)
        if (coalition_has(branch->open, v) &&
            branch->players[v].gain > branch->players[chosen].gain)
            chosen = v;
    return chosen;
}

/* Replaces the top branch by its two halves, with the more promising one on top. */
static void divide_branch(struct search *search)
{
    struct branch *halves = &search->stack[search->depth++ - 1];
    int32_t v = choose_player(search, halves);
    bool promising = halves->players[v].gain > 0;
    halves[0].open &= ~(1U << v);
    halves[1] = halves[0];
    halves[promising].included |= 1U << v;
    exclude(search, &halves[!promising], v);
}

static capstab_status evaluate(struct search *search, uint32_t players)
{
    capstab_matching *matching = NULL;
    TRY(coalition_match(search->job, search->graph, players, &matching));
    struct coalition covered = {.worth = matching_worth(matching)};
    for (int32_t k = 0; k < 2 * matching->count; k++)
        covered.players |= 1U << graph_end(search->graph, matching->edges[k / 2], k % 2);
    capstab_matching_free(matching);

    wide excess = covered.worth * search->weight_factor;
    for (int32_t v = 0; v < search->graph->vertex_count; v++)
        excess -= coalition_has(covered.players, v) ? search->payoff[v] : 0;
    if (excess >= search->wanted) {
        search->best = covered;
        search->wanted = excess + search->excess_step;
    }
    return CAPSTAB_OK;
}

static capstab_status explore(struct search *search)
{
    int64_t total = INT64_C(1) << search->graph->vertex_count;
    int64_t done = 0;
    for (int32_t nodes_left = EXTRA_NODES; search->depth > 0 && nodes_left > 0;) {
        struct branch *branch = &search->stack[search->depth - 1];
        bool hopeless = rule_out(search, branch);
        if (!hopeless && branch->open) {
            divide_branch(search);
        } else {
            if (!hopeless)
                TRY(evaluate(search, branch->included));
            done += INT64_C(1) << __builtin_popcount(branch->open);
            search->depth--;
        }
        nodes_left -= search->best.players != 0;
        job_progress(search->job, "blocking coalition", done, total);
        TRY(job_tick(search->job, 16 * (int64_t)search->graph->edge_count));
    }
    return CAPSTAB_OK;
}

static bool refine(wide *value)
{
    wide roomy = *value;
    return wide_multiply(&roomy, (wide)SHARE_SCALE * HEADROOM) && wide_multiply(value, SHARE_SCALE);
}

static capstab_status set_units(struct search *search, const struct common_unit *payoffs)
{
    wide heaviest = search->graph->max_weight * payoffs->weight_factor;
    bool fits = refine(&heaviest);
    for (int32_t v = 0; v < search->graph->vertex_count; v++) {
        search->payoff[v] = payoffs->values[v];
        fits = fits && refine(&search->payoff[v]);
    }
    if (!fits)
        return JOB_FAIL(search->job, CAPSTAB_ERROR_LIMIT,
                        "the payoffs and the weights need more than 31 digits at one scale");
    search->weight_factor = payoffs->weight_factor * SHARE_SCALE;
    for (int32_t v = 0; v < search->graph->vertex_count; v++)
        search->excess_step = wide_gcd(search->payoff[v], search->excess_step);
    for (int32_t e = 0; e < search->graph->edge_count; e++)
        search->excess_step =
            wide_gcd(search->graph->weight[e] * search->weight_factor, search->excess_step);
    search->wanted = search->excess_step;
    return CAPSTAB_OK;
}

/* The first threats are the payoffs per deal. If they cover every edge, no branch is needed. */
static void create_root(struct search *search)
{
    const capstab_graph *graph = search->graph;
    struct branch *root = &search->stack[search->depth++];
    for (int32_t v = 0; v < graph->vertex_count; v++) {
        search->capacity[v] = usable_capacity(graph, v);
        root->players[v].gain = -search->payoff[v];
        root->open |= 1U << v;
    }
    for (int32_t e = 0; e < graph->edge_count; e++) {
        int32_t u = graph_end(graph, e, 0);
        int32_t v = graph_end(graph, e, 1);
        split_edge(search, root, e,
                   search->payoff[u] / search->capacity[u] -
                       search->payoff[v] / search->capacity[v]);
    }
}

capstab_status coalition_find_blocking(struct job *job, const capstab_graph *graph,
                                       const struct common_unit *payoffs, struct coalition *found)
{
    struct pool pool = {0};
    struct search *search = POOL_ARRAY(&pool, struct search, 1);
    TRY(pool_status(&pool, job));
    search->job = job;
    search->graph = graph;
    capstab_status status = set_units(search, payoffs);
    if (status == CAPSTAB_OK) {
        create_root(search);
        status = explore(search);
    }
    *found = search->best;
    pool_release(&pool);
    return status;
}

capstab_status coalition_match(struct job *job, const capstab_graph *graph, uint32_t players,
                               capstab_matching **out)
{
    int64_t capacities[MAX_PLAYERS];
    for (int32_t v = 0; v < graph->vertex_count; v++)
        capacities[v] = coalition_has(players, v) ? graph->capacity[v] : 0;
    capstab_graph view = *graph; /* Shares every array but one, and is never freed. */
    view.capacity = capacities;
    return matching_solve(job, &view, out);
}
