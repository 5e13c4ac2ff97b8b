/*
 * Finds a balanced outcome by raising the least surplus, after Kleinberg and Tardos (2008).
 *
 * A player's surplus is its ask a_v less its outside option α_v. Each round solves this LP for the
 * players that are not settled yet, given the asks and options of those that are:
 *
 *     maximise σ  subject to  a_v ≥ σ,  a_u + a_v ≥ w + σ off M,  a_u + a_v ≤ w on M,
 *                             a_v ≤ w - α_u - σ on M where u is settled.
 *
 * Give each player an upper node for +a_v and a lower node for -a_v. Then the constraints are arcs,
 * and the most and the least that v can ask are shortest distances. The dual optimum is a cycle of
 * cost 0, or the two tree paths of a player whose least and most meet. No player on it can get a
 * surplus above σ, so all of them are settled at once, and the next round goes on from that σ.
 *
 * The players of a cycle settle in the middle of their range, which leaves other arcs violated.
 * These are mended worst first, which is Dijkstra's order; the first tree is grown in the same way.
 *
 * Levels are rounded up, which costs O(n) in the last of BALANCE_DIGITS places, and nothing at 0.
 */
#include "bargaining/balance.h"

#include "bargaining/parametric_paths.h"

/* The lines of a settled player offer a_v ≥ w + σ - ask off M, and a_v ≤ w - option - σ on M. */
static void settle(struct paths *paths, int32_t player, wide ask, wide option)
{
    struct line *upper = &paths->lines[2 * (size_t)player];
    upper[0] = (struct line){.base = ask, .slope = 0, .parent = upper[0].parent};
    upper[1] = (struct line){.base = -option, .slope = 1, .parent = upper[1].parent};
    paths->settled[player] = true;
}

/* Settles the players on the tree path from `x` up to `last`, or up to the root. */
static void settle_path(struct paths *paths, int32_t x, int32_t last)
{
    for (; x != ROOT; x = x == last ? ROOT : paths->lines[x].parent) {
        if (paths->settled[x / 2])
            continue;
        const struct line *upper = &paths->lines[x & ~1];
        wide ask =
            divide_to_even(paths_distance(paths, upper) - paths_distance(paths, upper + 1), 2);
        settle(paths, x / 2, ask, ask - paths->level);
        paths->moved[paths->moved_count++] = x;
        paths->moved[paths->moved_count++] = x ^ 1;
    }
}

/*
 * Settles the cycle that the arc `cause` → x closes, or the two paths of a MEETING, and returns how
 * many players that is. If the event rests on lines that are too low, it corrects those instead.
 */
static int32_t settle_event(struct paths *paths, int32_t x, int32_t cause)
{
    if (paths_correct(paths, cause) || paths_correct(paths, x) || paths_correct(paths, x ^ 1))
        return 0;
    paths->moved_count = 0;
    if (cause == MEETING) {
        settle_path(paths, x, ROOT);
        settle_path(paths, x ^ 1, ROOT);
    } else {
        settle_path(paths, cause, x);
    }
    int32_t count = paths->moved_count / 2;
    paths_make_roots(paths, cause == MEETING);
    return count;
}

/* A player's bounds meet by σ = w/2 at the latest, so some event is due until all are settled. */
static capstab_status raise_level(struct job *job, struct paths *paths, int32_t player_count)
{
    int32_t settled_count = 0;
    for (int32_t v = 0; v < player_count; v++)
        settled_count += paths->settled[v];
    while (settled_count < player_count) {
        int32_t x = tournament_winner(&paths->events);
        wide due = paths->events.time[x];
        if (due > paths->level)
            paths->level = due;
        struct event event = paths_next_event(paths, x);
        if (event.time > due)
            tournament_set(&paths->events, x, event.time);
        else if (!paths_pivot(paths, x, event))
            settled_count += settle_event(paths, x, event.line.parent);
        job_progress(job, "balanced outcome", settled_count, player_count);
        TRY(job_tick(job, paths->work + 1));
        paths->work = 0;
    }
    return CAPSTAB_OK;
}

/* Players are the vertices in breadth-first order, so that a long chain lies together in memory. */
struct numbering {
    int32_t *vertex; /* Of each player. */
    int32_t *player; /* Of each vertex. */
};

static void number_players(const capstab_graph *graph, struct numbering numbering)
{
    int32_t count = 0;
    for (int32_t p = 0, start = 0; p < graph->vertex_count; p++) {
        if (p == count) {
            while (numbering.player[start] >= 0)
                start++;
            numbering.player[start] = count;
            numbering.vertex[count++] = start;
        }
        int32_t v = numbering.vertex[p];
        for (int32_t i = graph->first[v]; i < graph->first[v + 1]; i++) {
            int32_t head = graph->arcs[i].head;
            if (numbering.player[head] < 0) {
                numbering.player[head] = count;
                numbering.vertex[count++] = head;
            }
        }
    }
}

/* Edges off M leave the upper node, and edges of M the lower one. */
static void link_nodes(struct paths *paths, const capstab_graph *graph, const struct deals *deals,
                       struct numbering numbering)
{
    int32_t count = 0;
    for (int32_t x = 0; x < 2 * graph->vertex_count; x++) {
        int32_t v = numbering.vertex[x / 2];
        for (int32_t i = graph->first[v]; i < graph->first[v + 1] && graph->capacity[v] > 0; i++) {
            struct arc arc = graph->arcs[i];
            if (deals->holds[arc.edge] != is_lower(x) || graph->capacity[arc.head] == 0)
                continue;
            int64_t weight = graph->weight[arc.edge];
            int32_t upper = 2 * numbering.player[arc.head];
            paths->links[count++] =
                is_lower(x) ? (struct link){weight, upper} : (struct link){-weight, upper + 1};
        }
        paths->first[x + 1] = count;
        /* Ties in a random order keep any numbering of the input from being a slow one. */
        paths->events.tie_breaker[x] = scramble(2 * (uint64_t)v + is_lower(x));
    }
}

/* Each node starts far above its price, so only the arcs from the roots are violated. */
static capstab_status start_lines(struct job *job, struct paths *paths, const capstab_graph *graph,
                                  const struct deals *deals, const int32_t *player,
                                  const wide *prices)
{
    wide far = (2 * graph->max_weight + 1) * paths->unit;
    for (int32_t v = 0; v < graph->vertex_count; v++) {
        struct line *upper = &paths->lines[2 * (size_t)player[v]];
        upper[0] = (struct line){.base = far + prices[v], .parent = ROOT};
        upper[1] = (struct line){.base = far - prices[v], .parent = ROOT};
        if (deals->degree[v] == 0 || !deals_saturate(deals, graph, v))
            settle(paths, player[v], 0, 0);
    }
    for (int32_t x = 0; x < 2 * graph->vertex_count; x++) {
        tournament_lower(&paths->events, x, paths_next_event(paths, x).time);
        TRY(job_tick(job, 8));
    }
    return CAPSTAB_OK;
}

static capstab_status balance(struct job *job, struct pool *pool, const capstab_graph *graph,
                              const struct deals *deals, wide unit, wide *values)
{
    int32_t n = graph->vertex_count;
    struct paths paths;
    struct numbering numbering = {POOL_ARRAY(pool, int32_t, n), pool_unset_ids(pool, (size_t)n)};
    TRY(paths_create(job, pool, n, 2 * graph->edge_count, unit, &paths));
    number_players(graph, numbering);
    link_nodes(&paths, graph, deals, numbering);
    TRY(start_lines(job, &paths, graph, deals, numbering.player, values));
    TRY(raise_level(job, &paths, n));
    for (int32_t v = 0; v < n; v++)
        values[v] = -paths.lines[2 * numbering.player[v] + 1].base;
    return CAPSTAB_OK;
}

capstab_status balance_options(struct job *job, const capstab_graph *graph,
                               const struct deals *deals, wide unit, wide *values)
{
    struct pool pool = {0};
    capstab_status status = balance(job, &pool, graph, deals, unit, values);
    pool_release(&pool);
    return status;
}
