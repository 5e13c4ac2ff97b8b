/*
 * Balances a stable outcome by raising the least surplus, after Kleinberg and Tardos (2008).
 *
 * At level σ, every player that is still open asks at least σ more than its outside option. With
 * asks a, and the outside options α of the players that are settled, that is
 *
 *     a_v ≥ σ,   a_u + a_v ≥ w + σ off M,   a_u + a_v ≤ w on M,   a_v ≤ w - α_u - σ on M.
 *
 * The most and the least that v can ask are shortest distances to an upper node (+a_v) and a lower
 * node (-a_v). They are linear in σ while the shortest-path tree stands, so σ moves from event to
 * event, as in the parametric method of Young, Tarjan and Orlin (1991):
 *
 *   - An arc overtakes a tree arc, and takes its place.
 *   - That arc would close a cycle, or the two bounds of a player meet. Then no player on
 *     the cycle, or on the two tree paths, can get more than σ. They are settled, and become roots.
 *
 * A chain of any length is settled in one event, which is why long paths cost little. The players
 * of a cycle settle in the middle of their range, which leaves other arcs violated. These are due
 * at once, the worst first, which is Dijkstra's order; the first tree is grown in the same way.
 *
 * Settling flattens the lines below it. Where players settle one by one from the top of a deep
 * tree, handing that all the way down would be quadratic, so it stops early. The stale lines below
 * are too low but satisfy every arc, so they can raise a false event and cannot hide a true one. An
 * event first climbs the tree to refresh the lines that it rests on, and is then judged anew. Each
 * step up lets lines go two generations further down, so that a long climb is not soon repeated.
 *
 * Levels are rounded up, so each pivot lowers a distance or steepens it, and the method ends. That
 * costs O(n) in the last of BALANCE_DIGITS places, and nothing at level 0.
 */
#include "bargaining/balance.h"

#include "bargaining/tournament_tree.h"

enum {
    ROOT = -1,    /* As a parent: none. As a cause: the bound a_v ≥ σ. */
    MEETING = -2, /* As a cause: the player's two bounds meet. */
    REACH = 16    /* The fewest generations that get a flatter line at once. */
};

/* Player v has the upper node 2v, which the edges off M leave, and the lower node 2v + 1. */
struct node {
    wide base;     /* The distance at level σ is base - slope × σ. */
    int64_t cost;  /* Of the arc from the parent, in units of weight. */
    int32_t slope; /* One more than the parent's at a lower node, and equal at an upper one. */
    int32_t parent;
};

/* Each arc x → y has a mirror y^1 → x^1 of the same cost, so one list serves both directions. */
struct link {
    int64_t cost;
    int32_t head;
};

struct balance {
    struct job *job;
    wide unit;
    wide level;
    int32_t *first; /* The links out of x are links[first[x]] up to links[first[x + 1]]. */
    struct link *links;
    struct node *nodes;
    bool *settled; /* For each player. */
    int32_t open_count;
    struct tournament events; /* For each node, a time no later than its next event. */
    int32_t *moved;           /* The nodes that the current event moves, parents first. */
    int32_t moved_count;
    int64_t epoch;    /* How often lines were left stale. */
    int64_t credit;   /* Generations beyond REACH that the climbing has earned. */
    int64_t *checked; /* For each node, the last epoch in which its line was seen to be fresh. */
    int64_t work;     /* Since the last job_tick(). */
};

struct event {
    wide time;        /* A level, or if negative, by how much an arc is violated now. */
    struct node line; /* What the node becomes. Its parent is the cause. */
};

static bool is_lower(int32_t x)
{
    return x & 1;
}

static wide distance(const struct balance *balance, const struct node *node)
{
    return node->base - node->slope * balance->level;
}

/* The line that `tail` offers over an arc of this cost. */
static struct node offer(const struct balance *balance, int32_t tail, int64_t cost)
{
    const struct node *from = &balance->nodes[tail];
    return (struct node){from->base + cost * balance->unit, cost, from->slope + !is_lower(tail),
                         tail};
}

/* When a gap of base - slope × σ closes, in the form of an event's time. */
static wide closing_time(const struct balance *balance, wide base, int32_t slope)
{
    wide gap = base - slope * balance->level;
    if (gap < 0)
        return gap;
    if (slope <= 0)
        return NEVER;
    return balance->level + (slope == 1 ? gap : (gap + slope - 1) / slope);
}

static wide overtaking_time(const struct balance *balance, const struct node *line, int32_t x)
{
    const struct node *now = &balance->nodes[x];
    return closing_time(balance, line->base - now->base, line->slope - now->slope);
}

/* Never negative, since a meeting has to wait until every violated arc is mended. */
static wide meeting_time(const struct balance *balance, int32_t x)
{
    const struct node *one = &balance->nodes[x];
    const struct node *other = &balance->nodes[x ^ 1];
    wide time = closing_time(balance, one->base + other->base, one->slope + other->slope);
    return time < 0 ? balance->level : time;
}

static struct event next_event(struct balance *balance, int32_t x)
{
    struct event best = {.time = NEVER, .line = {.slope = 1, .parent = ROOT}};
    if (balance->settled[x / 2])
        return best;
    if (is_lower(x))
        best.time = overtaking_time(balance, &best.line, x);
    else
        best = (struct event){meeting_time(balance, x), {.slope = INT32_MAX, .parent = MEETING}};
    int32_t mirror = x ^ 1;
    for (int32_t i = balance->first[mirror]; i < balance->first[mirror + 1]; i++) {
        struct node line = offer(balance, balance->links[i].head ^ 1, balance->links[i].cost);
        wide time = overtaking_time(balance, &line, x);
        if (time < best.time || (time == best.time && line.slope > best.line.slope))
            best = (struct event){time, line};
    }
    balance->work += balance->first[mirror + 1] - balance->first[mirror];
    return best;
}

/* Whether new lines go on to this generation. If not, the lines from there down are stale. */
static bool descend(struct balance *balance, int32_t depth)
{
    if (depth <= REACH)
        return true;
    if (balance->credit == 0) {
        balance->epoch++;
        return false;
    }
    balance->credit--;
    return true;
}

/* Adds their descendants to the moved nodes. Returns whether `sought` is one of those. */
static bool gather_descendants(struct balance *balance, int32_t sought, bool lazily)
{
    int32_t depth = 0;
    for (int32_t k = 0, generation_end = 0; k < balance->moved_count; k++) {
        if (lazily && k == generation_end) {
            generation_end = balance->moved_count;
            if (!descend(balance, ++depth))
                break;
        }
        int32_t x = balance->moved[k];
        if (x == sought)
            return true;
        for (int32_t i = balance->first[x]; i < balance->first[x + 1]; i++)
            if (balance->nodes[balance->links[i].head].parent == x)
                balance->moved[balance->moved_count++] = balance->links[i].head;
    }
    return false;
}

/* Brings forward the events that a new line at `x` can cause at other nodes. */
static void announce(struct balance *balance, int32_t x)
{
    for (int32_t i = balance->first[x]; i < balance->first[x + 1]; i++) {
        struct link link = balance->links[i];
        if (balance->settled[link.head / 2])
            continue;
        struct node line = offer(balance, x, link.cost);
        tournament_lower(&balance->events, link.head, overtaking_time(balance, &line, link.head));
    }
    if (!balance->settled[x / 2])
        tournament_lower(&balance->events, x & ~1, meeting_time(balance, x));
    balance->work += 1 + balance->first[x + 1] - balance->first[x];
}

/* Hands the new lines down the tree. Only if they `flatten` can a node's own event come sooner. */
static void move_lines(struct balance *balance, bool flatten)
{
    for (int32_t k = 0; k < balance->moved_count; k++) {
        struct node *node = &balance->nodes[balance->moved[k]];
        if (node->parent == ROOT)
            continue;
        struct node line = offer(balance, node->parent, node->cost);
        flatten = flatten || line.slope < node->slope ||
                  distance(balance, &line) > distance(balance, node);
        *node = line;
    }
    for (int32_t k = 0; k < balance->moved_count; k++) {
        int32_t x = balance->moved[k];
        if (flatten)
            tournament_set(&balance->events, x, next_event(balance, x).time);
        announce(balance, x);
    }
}

/* The lines of a settled player offer a_v ≥ w + σ - ask off M, and a_v ≤ w - option - σ on M. */
static void settle(struct balance *balance, int32_t player, wide ask, wide option)
{
    struct node *upper = &balance->nodes[2 * (size_t)player];
    upper[0] = (struct node){.base = ask, .slope = 0, .parent = upper[0].parent};
    upper[1] = (struct node){.base = -option, .slope = 1, .parent = upper[1].parent};
    balance->settled[player] = true;
    balance->open_count--;
}

/* Settles the players on the tree path from `x` up to `last`, or up to the root. */
static void settle_path(struct balance *balance, int32_t x, int32_t last)
{
    for (; x != ROOT; x = x == last ? ROOT : balance->nodes[x].parent) {
        if (balance->settled[x / 2])
            continue;
        const struct node *upper = &balance->nodes[x & ~1];
        wide ask = divide_to_even(distance(balance, upper) - distance(balance, upper + 1), 2);
        settle(balance, x / 2, ask, ask - balance->level);
        balance->moved[balance->moved_count++] = x;
        balance->moved[balance->moved_count++] = x ^ 1;
    }
}

/* Settles the cycle that the arc `cause` → x closes, or the two paths of a MEETING. */
static void settle_chain(struct balance *balance, int32_t x, int32_t cause)
{
    balance->moved_count = 0;
    if (cause == MEETING) {
        settle_path(balance, x, ROOT);
        settle_path(balance, x ^ 1, ROOT);
    } else {
        settle_path(balance, cause, x);
    }
    for (int32_t k = 0; k < balance->moved_count; k++)
        balance->nodes[balance->moved[k]].parent = ROOT;
    gather_descendants(balance, ROOT, cause == MEETING);
    move_lines(balance, true);
}

/* Renews the stale lines on the tree path to `x`. Returns whether there were any. */
static bool refresh(struct balance *balance, int32_t x)
{
    int32_t highest = ROOT;
    while (x >= 0 && balance->checked[x] != balance->epoch) {
        const struct node *node = &balance->nodes[x];
        balance->checked[x] = balance->epoch;
        balance->credit += 2;
        balance->work++;
        if (node->parent == ROOT)
            break;
        struct node line = offer(balance, node->parent, node->cost);
        if (line.base != node->base || line.slope != node->slope)
            highest = x;
        x = node->parent;
    }
    if (highest == ROOT)
        return false;
    balance->moved[0] = highest;
    balance->moved_count = 1;
    gather_descendants(balance, ROOT, true);
    move_lines(balance, true);
    return true;
}

static void carry_out(struct balance *balance, int32_t x, struct node line)
{
    balance->moved[0] = x;
    balance->moved_count = 1;
    if (line.parent == MEETING || gather_descendants(balance, line.parent, false)) {
        if (!refresh(balance, x) && !refresh(balance, x ^ 1))
            settle_chain(balance, x, line.parent);
        return;
    }
    bool flatten = line.slope < balance->nodes[x].slope;
    balance->nodes[x] = line;
    move_lines(balance, flatten);
}

/* An open player's bounds meet by σ = w/2 at the latest, so some event is always due. */
static capstab_status raise_level(struct balance *balance)
{
    int32_t total = balance->open_count;
    while (balance->open_count > 0) {
        int32_t x = tournament_winner(&balance->events);
        wide due = balance->events.time[x];
        if (due > balance->level)
            balance->level = due;
        struct event event = next_event(balance, x);
        if (event.time > due)
            tournament_set(&balance->events, x, event.time);
        else if (!refresh(balance, event.line.parent))
            carry_out(balance, x, event.line);
        job_progress(balance->job, "balanced outcome", total - balance->open_count, total);
        TRY(job_tick(balance->job, balance->work + 1));
        balance->work = 0;
    }
    return CAPSTAB_OK;
}

static void link_nodes(struct balance *balance, const capstab_graph *graph,
                       const struct deals *deals)
{
    int32_t count = 0;
    for (int32_t x = 0; x < 2 * graph->vertex_count; x++) {
        int32_t v = x / 2;
        for (int32_t i = graph->first[v]; i < graph->first[v + 1] && graph->capacity[v] > 0; i++) {
            struct arc arc = graph->arcs[i];
            if (deals->holds[arc.edge] != is_lower(x) || graph->capacity[arc.head] == 0)
                continue;
            int64_t weight = graph->weight[arc.edge];
            balance->links[count++] = is_lower(x) ? (struct link){weight, 2 * arc.head}
                                                  : (struct link){-weight, 2 * arc.head + 1};
        }
        balance->first[x + 1] = count;
    }
}

/* Each open node starts far above its price, so only the arcs from the roots are violated. */
static capstab_status plant_roots(struct balance *balance, const capstab_graph *graph,
                                  const struct deals *deals, const wide *prices)
{
    wide far = (2 * graph->max_weight + 1) * balance->unit;
    for (int32_t v = 0; v < graph->vertex_count; v++) {
        struct node *upper = &balance->nodes[2 * (size_t)v];
        upper[0] = (struct node){.base = far + prices[v], .parent = ROOT};
        upper[1] = (struct node){.base = far - prices[v], .parent = ROOT};
        if (deals->degree[v] == 0 || !deals_saturate(deals, graph, v))
            settle(balance, v, 0, 0);
    }
    for (int32_t x = 0; x < 2 * graph->vertex_count; x++) {
        tournament_lower(&balance->events, x, next_event(balance, x).time);
        TRY(job_tick(balance->job, 8));
    }
    return CAPSTAB_OK;
}

static capstab_status run(struct balance *balance, struct pool *pool, const capstab_graph *graph,
                          const struct deals *deals, wide *values)
{
    int32_t node_count = 2 * graph->vertex_count;
    balance->first = POOL_ARRAY(pool, int32_t, node_count + 1);
    balance->links = POOL_ARRAY(pool, struct link, 2 * graph->edge_count);
    balance->nodes = POOL_ARRAY(pool, struct node, node_count);
    balance->settled = POOL_ARRAY(pool, bool, graph->vertex_count);
    balance->moved = POOL_ARRAY(pool, int32_t, node_count);
    balance->checked = POOL_ARRAY(pool, int64_t, node_count);
    TRY(pool_status(pool, balance->job));
    TRY(tournament_create(balance->job, pool, node_count + 1, &balance->events));
    link_nodes(balance, graph, deals);
    TRY(plant_roots(balance, graph, deals, values));
    TRY(raise_level(balance));
    for (int32_t v = 0; v < graph->vertex_count; v++)
        values[v] = -balance->nodes[2 * v + 1].base;
    return CAPSTAB_OK;
}

capstab_status balance_options(struct job *job, const capstab_graph *graph,
                               const struct deals *deals, wide unit, wide *values)
{
    struct pool pool = {0};
    struct balance balance = {.job = job, .unit = unit, .open_count = graph->vertex_count};
    capstab_status status = run(&balance, &pool, graph, deals, values);
    pool_release(&pool);
    return status;
}
