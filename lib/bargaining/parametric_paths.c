/*
 * A pivot moves the lines of a whole subtree, so doing each one exactly would be quadratic on deep
 * trees, in two ways. Both are avoided by leaving lines too low, as the header's invariant allows.
 *
 * - Players settle one by one from the top of a tree, which flattens all lines below. The flatter
 *   lines go down a few generations only, and the rest are stale. An event climbs the tree to renew
 *   those that it rests on. Each step up lets lines go two generations further down, so a long
 *   climb is not soon repeated.
 * - A path grows at its top, which steepens all lines below. The pivot therefore makes the subtree
 *   steeper than it needs to be, by a part of its height, and detaches it. The path can then grow
 * by that part before it overtakes the subtree, as an array that doubles is seldom copied.
 *
 * The method ends: a pivot lowers or steepens a line, lines go stale only after players settle, and
 * no node is detached twice.
 */
#include "bargaining/parametric_paths.h"

enum {
    /* Fewer generations cost more climbs, and more cost more at each settling. */
    LEAST_GENERATIONS = 16,
    /* The part of a subtree's height that its slope gains. A larger part gives more false events,
     * and a smaller one more moves. Tried on paths with weights on a sine curve and a parabola. */
    HEIGHT_PER_EXTRA_SLOPE = 4,
    LEAST_EXTRA_SLOPE = 4,        /* A lower subtree is cheaper to move than to detach. */
    MOST_DETACHED_SLOPE = 1 << 24 /* Keeps slopes within 32 bits, and lines within 128. */
};

capstab_status paths_create(struct job *job, struct pool *pool, int32_t player_count,
                            int32_t link_count, wide unit, struct paths *paths)
{
    int32_t node_count = 2 * player_count;
    *paths = (struct paths){.unit = unit};
    paths->first = POOL_ARRAY(pool, int32_t, node_count + 1);
    paths->links = POOL_ARRAY(pool, struct link, link_count);
    paths->lines = POOL_ARRAY(pool, struct line, node_count);
    paths->settled = POOL_ARRAY(pool, bool, player_count);
    paths->moved = POOL_ARRAY(pool, int32_t, node_count);
    paths->checked = POOL_ARRAY(pool, int64_t, node_count);
    paths->was_detached = POOL_ARRAY(pool, bool, node_count);
    paths->in_subtree = POOL_ARRAY(pool, bool, node_count);
    return tournament_create(job, pool, node_count + 1, &paths->events);
}

/* The line that `tail` offers over an arc of this cost. */
static struct line offer(const struct paths *paths, int32_t tail, int64_t cost)
{
    const struct line *from = &paths->lines[tail];
    return (struct line){from->base + cost * paths->unit, cost, from->slope + !is_lower(tail),
                         tail};
}

/* When a gap of base - slope × σ closes, in the form of an event's time. */
static wide closing_time(const struct paths *paths, wide base, int32_t slope)
{
    wide gap = base - slope * paths->level;
    if (gap < 0)
        return gap;
    if (slope <= 0)
        return NEVER;
    return paths->level + (slope == 1 ? gap : (gap + slope - 1) / slope);
}

static wide overtaking_time(const struct paths *paths, const struct line *line, int32_t x)
{
    const struct line *now = &paths->lines[x];
    return closing_time(paths, line->base - now->base, line->slope - now->slope);
}

/* Never negative, since a meeting has to wait until every violated arc is mended. */
static wide meeting_time(const struct paths *paths, int32_t x)
{
    const struct line *one = &paths->lines[x];
    const struct line *other = &paths->lines[x ^ 1];
    wide time = closing_time(paths, one->base + other->base, one->slope + other->slope);
    return time < 0 ? paths->level : time;
}

struct event paths_next_event(struct paths *paths, int32_t x)
{
    struct event best = {.time = NEVER, .line = {.slope = 1, .parent = ROOT}};
    if (paths->settled[x / 2])
        return best;
    if (is_lower(x))
        best.time = overtaking_time(paths, &best.line, x);
    else
        best = (struct event){meeting_time(paths, x), {.slope = INT32_MAX, .parent = MEETING}};
    int32_t mirror = x ^ 1;
    for (int32_t i = paths->first[mirror]; i < paths->first[mirror + 1]; i++) {
        struct line line = offer(paths, paths->links[i].head ^ 1, paths->links[i].cost);
        wide time = overtaking_time(paths, &line, x);
        if (time < best.time || (time == best.time && line.slope > best.line.slope))
            best = (struct event){time, line};
    }
    paths->work += paths->first[mirror + 1] - paths->first[mirror];
    return best;
}

/* Whether new lines go on to this generation. If not, the lines from there down are stale. */
static bool descend(struct paths *paths, int32_t depth)
{
    if (depth <= LEAST_GENERATIONS)
        return true;
    if (paths->credit == 0) {
        paths->epoch++;
        return false;
    }
    paths->credit--;
    return true;
}

/* Adds their descendants to the moved nodes. Returns whether `sought` is one of those. */
static bool gather_descendants(struct paths *paths, int32_t sought, bool lazily)
{
    int32_t depth = 0;
    for (int32_t k = 0, generation_end = 0; k < paths->moved_count; k++) {
        if (lazily && k == generation_end) {
            generation_end = paths->moved_count;
            if (!descend(paths, ++depth))
                break;
        }
        int32_t x = paths->moved[k];
        if (x == sought)
            return true;
        for (int32_t i = paths->first[x]; i < paths->first[x + 1]; i++)
            if (paths->lines[paths->links[i].head].parent == x)
                paths->moved[paths->moved_count++] = paths->links[i].head;
    }
    return false;
}

/* Makes `x` and its descendants the moved nodes. Returns whether `sought` is one of them. */
static bool gather_subtree(struct paths *paths, int32_t x, int32_t sought, bool lazily)
{
    paths->moved[0] = x;
    paths->moved_count = 1;
    return gather_descendants(paths, sought, lazily);
}

/* Brings forward the events that a new line at `x` can cause at other nodes. */
static void schedule_neighbours(struct paths *paths, int32_t x)
{
    for (int32_t i = paths->first[x]; i < paths->first[x + 1]; i++) {
        struct link link = paths->links[i];
        if (paths->settled[link.head / 2])
            continue;
        struct line line = offer(paths, x, link.cost);
        tournament_lower(&paths->events, link.head, overtaking_time(paths, &line, link.head));
    }
    if (!paths->settled[x / 2])
        tournament_lower(&paths->events, x & ~1, meeting_time(paths, x));
    paths->work += 1 + paths->first[x + 1] - paths->first[x];
}

/* Hands the new lines down the tree. Only if they `flatten` can a node's own event come sooner. */
static void move_lines(struct paths *paths, bool flatten)
{
    for (int32_t k = 0; k < paths->moved_count; k++) {
        struct line *node = &paths->lines[paths->moved[k]];
        if (node->parent < 0)
            continue;
        struct line line = offer(paths, node->parent, node->cost);
        flatten = flatten || line.slope < node->slope ||
                  paths_distance(paths, &line) > paths_distance(paths, node);
        *node = line;
    }
    for (int32_t k = 0; k < paths->moved_count; k++) {
        int32_t x = paths->moved[k];
        if (flatten)
            tournament_set(&paths->events, x, paths_next_event(paths, x).time);
        schedule_neighbours(paths, x);
    }
}

/* Hangs the moved subtree from a new line, which may be a stale one. */
static void move_subtree(struct paths *paths, struct line line, bool flatten)
{
    struct line *top = &paths->lines[paths->moved[0]];
    paths->detached_count += (line.parent == DETACHED) - (top->parent == DETACHED);
    *top = line;
    for (int32_t k = 0; k < paths->moved_count; k++)
        paths->checked[paths->moved[k]] = -1;
    move_lines(paths, flatten);
}

/* The new line for the top of the moved subtree: detached and steeper, if the subtree is high. */
static struct line steepen(struct paths *paths, struct line line)
{
    int32_t top = paths->moved[0];
    int32_t bottom = paths->moved[paths->moved_count - 1];
    int32_t extra = (paths->lines[bottom].slope - paths->lines[top].slope) / HEIGHT_PER_EXTRA_SLOPE;
    /* Only a lower node can always be reattached, if need be to its own bound. */
    if (extra < LEAST_EXTRA_SLOPE || extra > MOST_DETACHED_SLOPE - line.slope || !is_lower(top) ||
        paths->was_detached[top] || paths->level == paths->reattached_level)
        return line;
    paths->was_detached[top] = true;
    return (struct line){line.base + extra * paths->level, 0, line.slope + extra, DETACHED};
}

bool paths_pivot(struct paths *paths, int32_t x, struct event event)
{
    if (event.line.parent == MEETING || gather_subtree(paths, x, event.line.parent, false))
        return false;
    bool flatten = event.line.slope < paths->lines[x].slope;
    bool mends = event.time < 0;
    move_subtree(paths, flatten || mends ? event.line : steepen(paths, event.line), flatten);
    return true;
}

/* Renews the stale lines on the tree path to `x`. Returns whether there were any. */
static bool renew_stale(struct paths *paths, int32_t x)
{
    int32_t highest = ROOT;
    while (x >= 0 && paths->checked[x] != paths->epoch) {
        const struct line *node = &paths->lines[x];
        paths->checked[x] = paths->epoch;
        paths->credit += 2;
        paths->work++;
        if (node->parent < 0)
            break;
        struct line line = offer(paths, node->parent, node->cost);
        if (line.base != node->base || line.slope != node->slope)
            highest = x;
        x = node->parent;
    }
    if (highest == ROOT)
        return false;
    gather_subtree(paths, highest, ROOT, true);
    move_lines(paths, true);
    return true;
}

/* The lowest line that the lower node `x` is offered from outside the moved subtree. */
static struct line best_outside_offer(struct paths *paths, int32_t x)
{
    for (int32_t k = 0; k < paths->moved_count; k++)
        paths->in_subtree[paths->moved[k]] = true;
    struct line best = {.slope = 1, .parent = ROOT};
    for (int32_t i = paths->first[x ^ 1]; i < paths->first[(x ^ 1) + 1]; i++) {
        struct line line = offer(paths, paths->links[i].head ^ 1, paths->links[i].cost);
        if (!paths->in_subtree[line.parent] &&
            paths_distance(paths, &line) < paths_distance(paths, &best))
            best = line;
    }
    for (int32_t k = 0; k < paths->moved_count; k++)
        paths->in_subtree[paths->moved[k]] = false;
    return best;
}

/* Reattaches the tree that holds `x`, and returns true, if it is detached. */
static bool reattach(struct paths *paths, int32_t x)
{
    for (; paths->detached_count > 0 && paths->lines[x].parent >= 0; paths->work++)
        x = paths->lines[x].parent;
    if (paths->lines[x].parent != DETACHED)
        return false;
    gather_subtree(paths, x, ROOT, false);
    move_subtree(paths, best_outside_offer(paths, x), true);
    paths->reattached_level = paths->level;
    return true;
}

bool paths_correct(struct paths *paths, int32_t x)
{
    return x >= 0 && (renew_stale(paths, x) || reattach(paths, x));
}

void paths_make_roots(struct paths *paths, bool lazily)
{
    for (int32_t k = 0; k < paths->moved_count; k++) {
        struct line *line = &paths->lines[paths->moved[k]];
        paths->detached_count -= line->parent == DETACHED;
        line->parent = ROOT;
    }
    gather_descendants(paths, ROOT, lazily);
    move_lines(paths, true);
}
