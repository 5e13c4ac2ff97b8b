/*
 * Admits an exposed vertex by repairing the prices, or finds the augmenting walk that keeps it out.
 *
 * The constraints of stability/prices.h have two variables each, with coefficients ±1. This is the
 * usual incremental test for such a system (Cotton and Maler 2006, for difference constraints):
 * Dijkstra's search from the new constraint, with the old solution as potentials.
 *
 * Invariant between repairs: every step a → b has level(b) ≥ level(a) + 2 × gain, the levels of
 * twins add up to 0, and no level is above its limit. A repair raises nodes and leaves their twins
 * alone, so the sum of the two levels is the node's rise. It fails if
 *
 * - both nodes of a vertex have to rise, which is a flower rooted at the new vertex; or
 * - a node has to pass its limit, as the floor node of an admitted vertex does when it rises.
 *
 * Until a vertex is dismissed, a repair leaves each price that it changes at a bound. In a random
 * order of k admissions, a price is therefore expected to change O(log k) times. A failed repair is
 * undone, so three other things keep failures cheap:
 *
 * - The search alternates between breadth-first order and Dijkstra's, with a budget that doubles.
 *   It so finds a short augmenting walk without following a long path that rises more.
 * - A failure lowers the limits along its walk, and later searches stop where they meet them.
 * - A failure leaves shortcuts along its walk, as in a skip list (Pugh 1990): each vertex has a
 *   random rank, and each node points to the next one of a higher rank. Searches from the two ends
 *   of any stretch of that walk then meet at its highest rank, after O(log n) shortcuts each.
 */
#include "stabilizer/kept/admission.h"

enum {
    NO_FAILURE = -1,
    SHORTCUT = -1, /* The edge of a step that stands for a walk among covered vertices. */
    /* Fewer cost more queue operations, and more delay the search beyond a hub. */
    STEPS_PER_TURN = 8,
    /* Steps. Enough to climb the shortcuts of a path of 10^5 edges; more would rescan more. */
    FIRST_BUDGET = 1024,
    /* Nodes raised before a waiting rival will do. It may be forced out, and then pairing with it
     * weakens the lower bound, so only a long search takes one. */
    LONG_SEARCH = 128
};

/* What the search knows about a node. */
struct admission_node {
    const struct step *step; /* From the parent. */
    int32_t parent;
    bool in_tree;
    int32_t unscanned;
    int32_t cursor; /* The next step to scan. It goes round, and is kept between searches. */
};

void admission_reset_limits(struct admission *admission, const int64_t *gain)
{
    for (int32_t node = 0; node < admission->residual->node_count; node++)
        admission->limit[node] = -2 * gain[node_twin(node)];
    for (int32_t v = 0; v < admission->residual->graph->vertex_count; v++)
        if (admission->residual->deals->degree[v] == 0)
            admission->limit[floor_node(v)] = 0;
    admission->for_good = false;
}

static void set_price_2x(struct admission *admission, int32_t vertex, int64_t price_2x)
{
    admission->level[floor_node(vertex)] = price_2x;
    admission->level[ceiling_node(vertex)] = -price_2x;
}

capstab_status admission_create(struct job *job, struct pool *pool, const struct residual *residual,
                                const int64_t *gain, struct admission *admission)
{
    int32_t count = residual->node_count;
    *admission = (struct admission){.residual = residual};
    admission->level = POOL_ARRAY(pool, int64_t, count);
    admission->limit = POOL_ARRAY(pool, int64_t, count);
    admission->shortcuts = POOL_ARRAY(pool, struct step, count);
    admission->nodes = POOL_ARRAY(pool, struct admission_node, count);
    admission->raised = POOL_ARRAY(pool, int32_t, count);
    admission->queue = queue_create(pool, count);
    admission->heap = heap_create(pool, count);
    admission->walk = POOL_ARRAY(pool, struct step, count);
    admission->next_higher = POOL_ARRAY(pool, struct step, count);
    TRY(pool_status(pool, job));
    for (int32_t v = 0; v < residual->graph->vertex_count; v++)
        set_price_2x(admission, v, bounds_price_2x(gain, v));
    admission_reset_limits(admission, gain);
    return CAPSTAB_OK;
}

void admission_dismiss(struct admission *admission, int32_t vertex)
{
    set_price_2x(admission, vertex, 2 * ABSENT_PRICE);
}

static bool closes_flower(const struct admission *admission, int32_t node)
{
    return admission->nodes[node_twin(node)].in_tree;
}

/* A node whose twin has risen is really lower than its level says. */
static bool has_to_rise(const struct admission *admission, int32_t node, int64_t level)
{
    return level + admission->level[node_twin(node)] > 0 &&
           (level > admission->level[node] || closes_flower(admission, node));
}

/* Under a maximum M every vertex that is out is forced out, and none may be used up as a rival. */
static bool is_waiting_rival(const struct admission *admission, int32_t node, int64_t level)
{
    return admission->waiting && admission->not_maximum && admission->raised_count > LONG_SEARCH &&
           level > 0 && admission->waiting[node_vertex(node)];
}

static void enqueue(struct admission *admission, int32_t node)
{
    int64_t rise = admission->level[node] + admission->level[node_twin(node)];
    if (rise >= admission->least_rise)
        queue_push(&admission->queue, node);
    else
        heap_set(&admission->heap, node, -rise);
}

/* Raises the head of a step as far as the step requires. A head that fails keeps its level. */
static void relax(struct admission *admission, int32_t tail, const struct step *step)
{
    int64_t level = admission->level[tail] + 2 * step->gain;
    if (!has_to_rise(admission, step->head, level) &&
        !is_waiting_rival(admission, step->head, level))
        return;
    struct admission_node *head = &admission->nodes[step->head];
    if (!head->in_tree)
        admission->raised[admission->raised_count++] = step->head;
    head->in_tree = true;
    head->step = step;
    head->parent = tail;
    head->unscanned = steps_count(admission->residual, step->head);
    if (closes_flower(admission, step->head) || level > admission->limit[step->head]) {
        admission->failure = step->head;
        return;
    }
    admission->level[step->head] = level;
    enqueue(admission, step->head);
}

/*
 * Scans up to `most` steps of a node, and returns how many. Each search goes on from where the last
 * one stopped, so many searches that fail just beyond a hub share one pass over its steps.
 */
static int32_t scan(struct admission *admission, int32_t node, int32_t most)
{
    struct admission_node *state = &admission->nodes[node];
    const struct step *steps = steps_begin(admission->residual, node);
    const int32_t count = steps_count(admission->residual, node);
    if (admission->shortcuts && admission->shortcuts[node].edge == SHORTCUT)
        relax(admission, node, &admission->shortcuts[node]);
    int32_t done = 0;
    for (; done < most && state->unscanned > 0 && admission->failure == NO_FAILURE; done++) {
        relax(admission, node, &steps[state->cursor]);
        if (admission->failure == NO_FAILURE)
            state->cursor = state->cursor + 1 < count ? state->cursor + 1 : 0;
        state->unscanned--;
    }
    return done;
}

/* Moves the nodes that rise by at least so much from the heap to the queue. */
static void release_from_heap(struct admission *admission, int64_t least_rise)
{
    admission->least_rise = least_rise;
    while (admission->heap.count > 0 && -admission->heap.entries[0].key >= least_rise)
        queue_push(&admission->queue, heap_pop(&admission->heap).id);
}

static bool is_searching(const struct admission *admission)
{
    return admission->failure == NO_FAILURE && admission->queue.count + admission->heap.count > 0;
}

/* Scans the queue, and refills it with the nodes that rise most, for about `budget` steps. */
static capstab_status search(struct job *job, struct admission *admission, int64_t budget)
{
    while (budget > 0 && is_searching(admission)) {
        if (admission->queue.count == 0)
            release_from_heap(admission, -admission->heap.entries[0].key);
        int32_t node = queue_pop(&admission->queue);
        int32_t work = 1 + scan(admission, node, STEPS_PER_TURN);
        if (admission->nodes[node].unscanned > 0)
            queue_push(&admission->queue, node);
        budget -= work;
        TRY(job_tick(job, work));
    }
    return CAPSTAB_OK;
}

/* A node that rises most has its final level, so this takes a few times Dijkstra's steps. */
static capstab_status repair(struct job *job, struct admission *admission, int32_t vertex)
{
    int32_t root = ceiling_node(vertex);
    set_price_2x(admission, vertex, 0);
    admission->failure = NO_FAILURE;
    admission->least_rise = 0;
    admission->raised[admission->raised_count++] = root;
    admission->nodes[root] = (struct admission_node){
        .in_tree = true, .unscanned = steps_count(admission->residual, root)};
    TRY(job_tick(job, scan(admission, root, INT32_MAX)));
    for (int64_t budget = FIRST_BUDGET; is_searching(admission); budget *= 2) {
        release_from_heap(admission, 0);
        TRY(search(job, admission, budget));
        admission->least_rise = INT64_MAX;
        while (admission->queue.count > 0 && admission->failure == NO_FAILURE)
            enqueue(admission, queue_pop(&admission->queue));
        TRY(search(job, admission, budget));
    }
    return CAPSTAB_OK;
}

/* Commits or undoes the repair, and clears the tree. */
static void conclude(struct admission *admission, int32_t vertex)
{
    bool failed = admission->failure != NO_FAILURE;
    /* In order of discovery, the twin that a flower raised comes before the node that failed. */
    for (int32_t i = 0; i < admission->raised_count; i++) {
        int32_t node = admission->raised[i];
        int32_t kept = failed ? node_twin(node) : node;
        admission->level[node_twin(kept)] = -admission->level[kept];
        admission->nodes[node].in_tree = false;
    }
    admission->raised_count = 0;
    queue_clear(&admission->queue);
    heap_clear(&admission->heap);
    if (failed)
        admission_dismiss(admission, vertex);
}

/* Replaces a walk from the node `start` by its mirror image, which ends at the twin of `start`. */
static void mirror_walk(struct step *walk, int32_t length, int32_t start)
{
    for (int32_t i = length; i-- > 0;)
        walk[i].head = node_twin(i > 0 ? walk[i - 1].head : start);
    for (int32_t i = 0, j = length - 1; i < j; i++, j--) {
        struct step step = walk[i];
        walk[i] = walk[j];
        walk[j] = step;
    }
}

/* Writes the mirror image of the tree path to `node`, which leads to the root's twin. */
static int32_t trace_to_root(const struct admission *admission, int32_t node, struct step *walk)
{
    int32_t length = 0;
    for (; admission->nodes[node].step; node = admission->nodes[node].parent) {
        walk[length] = *admission->nodes[node].step;
        walk[length++].head = node_twin(admission->nodes[node].parent);
    }
    return length;
}

/* Writes the steps from the root to the failure and, in a flower, on to the root's twin. */
static int32_t trace_walk(struct admission *admission)
{
    int32_t twin = node_twin(admission->failure);
    int32_t length = trace_to_root(admission, admission->failure, admission->walk);
    mirror_walk(admission->walk, length, twin);
    if (closes_flower(admission, admission->failure))
        length += trace_to_root(admission, twin, admission->walk + length);
    return length;
}

/*
 * A limit at the end of a walk limits every node before it. In a flower, the blossom limits its
 * base: from there to its twin the level grows by twice the gain, and the two must add up to 0.
 */
static void lower_limits(struct admission *admission, int32_t length)
{
    const struct step *walk = admission->walk;
    int32_t stem = length;
    int64_t limit = admission->limit[admission->failure];
    if (closes_flower(admission, admission->failure)) {
        stem = 0;
        while (2 * stem + 2 < length && walk[stem].head == node_twin(walk[length - 2 - stem].head))
            stem++;
        limit = 0;
        for (int32_t i = stem; i < length - stem; i++)
            limit -= walk[i].gain;
    }
    for (int32_t i = stem; i-- > 0; limit -= 2 * walk[i].gain)
        admission->limit[walk[i].head] = min64(admission->limit[walk[i].head], limit);
}

static uint64_t rank_of(int32_t node)
{
    return scramble((uint64_t)node_vertex(node));
}

/*
 * Points each inner node of the walk to the next one of a higher rank. With `to_end`, one that has
 * none points to the last, where the next search is likely to find another admitted vertex.
 */
static void add_shortcuts(struct admission *admission, int32_t length, bool to_end)
{
    const struct step *walk = admission->walk;
    struct step *next = admission->next_higher; /* Each `head` is a position in the walk. */
    const int32_t last = length - 2;
    for (int32_t i = last; i-- > 0;) {
        struct step jump = {walk[i + 1].gain, i + 1, SHORTCUT};
        uint64_t rank = rank_of(walk[i].head);
        for (; jump.head < last && rank_of(walk[jump.head].head) <= rank;
             jump.head = next[jump.head].head)
            jump.gain += next[jump.head].gain;
        next[i] = jump;
        if (to_end || rank_of(walk[jump.head].head) > rank)
            admission->shortcuts[walk[i].head] =
                (struct step){jump.gain, walk[jump.head].head, SHORTCUT};
    }
}

static void learn_from_failure(struct admission *admission, int32_t vertex, int32_t outcome)
{
    int32_t length = trace_walk(admission);
    int32_t edges = 0;
    while (edges < length && admission->walk[edges].edge != SHORTCUT)
        edges++;
    admission->not_maximum |= outcome != FORCED_OUT && edges == length;
    if (outcome == FORCED_OUT || admission->for_good)
        lower_limits(admission, length);
    if (!admission->shortcuts)
        return;
    add_shortcuts(admission, length, outcome != FORCED_OUT);
    mirror_walk(admission->walk, length, ceiling_node(vertex));
    add_shortcuts(admission, length, outcome != FORCED_OUT);
}

static int32_t outcome_of(const struct admission *admission)
{
    if (admission->failure == NO_FAILURE)
        return ADMITTED;
    int32_t vertex = node_vertex(admission->failure);
    bool rival = admission->residual->deals->degree[vertex] == 0 &&
                 !closes_flower(admission, admission->failure);
    return rival ? vertex : FORCED_OUT;
}

capstab_status admission_try(struct job *job, struct admission *admission, int32_t vertex,
                             int32_t *outcome)
{
    TRY(repair(job, admission, vertex));
    *outcome = outcome_of(admission);
    if (*outcome != ADMITTED)
        learn_from_failure(admission, vertex, *outcome);
    conclude(admission, vertex);
    return CAPSTAB_OK;
}

static capstab_status read_walk(struct job *job, struct pool *pool, struct admission *admission,
                                int32_t vertex, capstab_walk *walk)
{
    if (admission->failure == NO_FAILURE)
        return JOB_FAIL(job, CAPSTAB_ERROR_INTERNAL, "vertex %d was removed needlessly", vertex);
    TRY(walk_allocate(job, pool, trace_walk(admission), walk));
    walk->vertices[0] = vertex;
    for (int32_t i = 0; i < walk->length; i++) {
        walk->edges[i] = admission->walk[i].edge;
        walk->vertices[i + 1] = node_vertex(admission->walk[i].head);
    }
    return CAPSTAB_OK;
}

capstab_status admission_explain(struct job *job, struct pool *pool, struct admission *admission,
                                 int32_t count, const int32_t *vertices, capstab_walk *reasons)
{
    /* Drops the shortcuts and all limits but those at which a feasible walk can end. */
    admission->shortcuts = NULL;
    const struct residual *residual = admission->residual;
    for (int32_t v = 0; v < residual->graph->vertex_count; v++) {
        bool saturated = deals_saturate(residual->deals, residual->graph, v);
        admission->limit[floor_node(v)] = saturated ? 2 * ABSENT_PRICE : 0;
        admission->limit[ceiling_node(v)] = 0;
    }
    for (int32_t i = 0; i < count; i++) {
        job_progress(job, "explaining the removals", i, count);
        TRY(repair(job, admission, vertices[i]));
        TRY(read_walk(job, pool, admission, vertices[i], &reasons[i]));
        conclude(admission, vertices[i]);
    }
    return CAPSTAB_OK;
}
