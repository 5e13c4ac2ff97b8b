/*
 * The repair is Dijkstra's search from the new vertex, by largest rise first: across a step, the
 * rise shrinks by the step's slack. It raises one node of a vertex and leaves the twin as it was,
 * so the sum of their levels is the rise, and committing or undoing is one negation. It fails if
 *
 * - both nodes of a vertex have to rise, which is a flower rooted at the new vertex; or
 * - a node has to pass its limit. If that is an admitted vertex's, the tree path is an augmenting
 *   path, so a maximum M never fails in this way.
 *
 * Until a vertex is dismissed, a repair leaves each price that it changes at a bound. In a random
 * order of k admissions, a price is therefore expected to change O(log k) times. A failure
 * tightens the limits along its path, so that later searches stop where they meet it.
 */
#include "stabilizer/kept/admission.h"

enum {
    NO_FAILURE = -1,
    STEPS_PER_TURN = 8
};

struct admission_link {
    int32_t edge;  /* From the parent. */
    int32_t depth; /* 1 at the root, and 0 outside the tree. */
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
    admission->links = POOL_ARRAY(pool, struct admission_link, count);
    admission->raised = POOL_ARRAY(pool, int32_t, count);
    admission->tight = queue_create(pool, count);
    admission->others = heap_create(pool, count);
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

static int64_t rise_of(const struct admission *admission, int32_t node)
{
    return admission->level[node] + admission->level[node_twin(node)];
}

static int32_t parent_of(const struct admission *admission, int32_t node)
{
    return residual_tail(admission->residual, node, admission->links[node].edge);
}

static bool closes_flower(const struct admission *admission, int32_t node)
{
    return admission->links[node_twin(node)].depth > 0;
}

/* A node whose twin has risen is really lower than its level says. */
static bool has_to_rise(const struct admission *admission, int32_t node, int64_t level)
{
    return level + admission->level[node_twin(node)] > 0 &&
           (level > admission->level[node] || closes_flower(admission, node));
}

static void link_node(struct admission *admission, int32_t node, int32_t edge, int32_t depth)
{
    struct admission_link *link = &admission->links[node];
    if (link->depth == 0)
        admission->raised[admission->raised_count++] = node;
    link->edge = edge;
    link->depth = depth;
    link->unscanned = steps_count(admission->residual, node);
}

/* A node that fails is linked, but keeps its level. */
static void raise_node(struct admission *admission, int32_t tail, const struct step *step,
                       int64_t level)
{
    int32_t head = step->head;
    link_node(admission, head, step->edge, admission->links[tail].depth + 1);
    if (closes_flower(admission, head) || level > admission->limit[head]) {
        admission->failure = head;
        admission->demand = level;
        return;
    }
    admission->level[head] = level;
    if (rise_of(admission, head) == admission->rise)
        queue_push(&admission->tight, head);
    else
        heap_set(&admission->others, head, -rise_of(admission, head));
}

/*
 * A hub is scanned in turns, each search going on from where the last one stopped. Many searches
 * that fail just beyond it then share one pass over its steps.
 */
static int32_t scan_turn(struct admission *admission, int32_t node)
{
    struct admission_link *link = &admission->links[node];
    const struct step *steps = steps_begin(admission->residual, node);
    const int32_t count = steps_count(admission->residual, node);
    int32_t done = 0;
    for (; done < STEPS_PER_TURN && link->unscanned > 0; done++, link->unscanned--) {
        const struct step *step = &steps[link->cursor];
        int64_t level = admission->level[node] + 2 * step->gain;
        if (has_to_rise(admission, step->head, level))
            raise_node(admission, node, step, level);
        if (admission->failure != NO_FAILURE)
            return done;
        link->cursor = link->cursor + 1 < count ? link->cursor + 1 : 0;
    }
    if (link->unscanned > 0)
        queue_push(&admission->tight, node);
    return done;
}

/* Nodes that rise alike are scanned breadth first, which finds the nearest failure. */
static void take_next_rise(struct admission *admission)
{
    struct heap *others = &admission->others;
    admission->rise = -others->entries[0].key;
    while (others->count > 0 && others->entries[0].key == -admission->rise) {
        int32_t node = heap_pop(others).id;
        if (rise_of(admission, node) == admission->rise) /* Or it has been scanned already. */
            queue_push(&admission->tight, node);
    }
}

static capstab_status repair(struct job *job, struct admission *admission, int32_t vertex)
{
    set_price_2x(admission, vertex, 0);
    link_node(admission, ceiling_node(vertex), 0, 1);
    queue_push(&admission->tight, ceiling_node(vertex));
    admission->rise = INT64_MAX;
    admission->failure = NO_FAILURE;
    while (admission->failure == NO_FAILURE && admission->tight.count + admission->others.count) {
        if (admission->tight.count == 0)
            take_next_rise(admission);
        else
            TRY(job_tick(job, 1 + scan_turn(admission, queue_pop(&admission->tight))));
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
        admission->links[node].depth = 0;
    }
    admission->raised_count = 0;
    queue_clear(&admission->tight);
    heap_clear(&admission->others);
    if (failed)
        admission_dismiss(admission, vertex);
}

static int32_t common_ancestor(const struct admission *admission, int32_t a, int32_t b)
{
    while (a != b) {
        if (admission->links[a].depth > admission->links[b].depth)
            a = parent_of(admission, a);
        else
            b = parent_of(admission, b);
    }
    return a;
}

/*
 * Each node on the way to the failure rose too far by the failure's excess. In a flower that holds
 * for the stem only, and by half the gain, since the stem raises both sides of the blossom.
 */
static void tighten_limits(struct admission *admission)
{
    int32_t failure = admission->failure;
    int32_t node = parent_of(admission, failure);
    int64_t excess = admission->demand - admission->limit[failure];
    if (closes_flower(admission, failure)) {
        node = common_ancestor(admission, node, node_twin(failure));
        excess = (admission->demand + admission->level[node_twin(failure)]) / 2;
    }
    for (; admission->links[node].depth > 1; node = parent_of(admission, node))
        admission->limit[node] = admission->level[node] - excess;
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
    if (*outcome == FORCED_OUT || (*outcome != ADMITTED && admission->for_good))
        tighten_limits(admission);
    conclude(admission, vertex);
    return CAPSTAB_OK;
}

/* The tree path to the failure and, if that closes a flower, the one back from its twin. */
static capstab_status read_walk(struct job *job, struct pool *pool,
                                const struct admission *admission, int32_t vertex,
                                capstab_walk *walk)
{
    if (admission->failure == NO_FAILURE)
        return JOB_FAIL(job, CAPSTAB_ERROR_INTERNAL, "vertex %d was removed needlessly", vertex);
    int32_t node = admission->failure;
    int32_t there = admission->links[node].depth - 1;
    int32_t back = (int32_t)max64(admission->links[node_twin(node)].depth - 1, 0);
    TRY(walk_allocate(job, pool, there + back, walk));
    for (int32_t i = there; i-- > 0; node = parent_of(admission, node))
        walk->edges[i] = admission->links[node].edge;
    node = node_twin(admission->failure);
    for (int32_t i = there; i < walk->length; i++, node = parent_of(admission, node))
        walk->edges[i] = admission->links[node].edge;
    walk->vertices[0] = vertex;
    for (int32_t i = 0; i < walk->length; i++)
        walk->vertices[i + 1] =
            graph_other_end(admission->residual->graph, walk->edges[i], walk->vertices[i]);
    return CAPSTAB_OK;
}

capstab_status admission_explain(struct job *job, struct pool *pool, struct admission *admission,
                                 int32_t count, const int32_t *vertices, capstab_walk *reasons)
{
    /* Only the limits at which a feasible walk can end are left, so each search sees a whole one.
     */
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
