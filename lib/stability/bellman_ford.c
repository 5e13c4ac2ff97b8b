/*
 * Solves the constraints of prices.h as longest walks in the residual graph, by Bellman–Ford with
 * subtree disassembly (Tarjan 1981). A vertex's floor and ceiling are the bounds on its price.
 *
 * A feasible walk starts with a matched edge anywhere, or with an unmatched one at an unsaturated
 * vertex; those nodes begin with the gain 0. There are two ways to find that M is not stable:
 *
 * - A vertex's floor passes its ceiling. The walks to its two nodes, joined, are augmenting.
 * - A node improves one of its own ancestors. That closes an augmenting cycle.
 *
 * Until then every floor is at most its ceiling, so no gain is larger in size than a weight.
 *
 * Invariant: the forest holds only nodes whose gain is exactly that of their tree path.
 * When a node improves, its descendants leave the forest and are not scanned until the improvement
 * reaches them, so a gain that is already out of date does not travel on.
 */
#include "stability/bellman_ford.h"

#include "base/memory.h"
#include "base/queue.h"

enum {
    DETACHED = -1, /* The depth of a node outside the forest. */
    NO_EDGE = -1,
    LOOKAHEAD = 4 /* Nodes between stages of prefetching. More waste cache; fewer come late. */
};

struct place {
    int32_t next; /* The forest is one circular list in preorder, through a sentinel. */
    int32_t previous;
    int32_t depth;
    int32_t edge; /* From the parent. A detached node keeps it, as the witness of its gain. */
};

struct search {
    const struct residual *residual;
    int64_t *gain;
    struct place *places;
    struct queue queue;
    int32_t failure; /* The node at which the search failed, or -1. */
};

static void attach(struct search *search, int32_t node, int32_t parent)
{
    struct place *places = search->places;
    places[node].next = places[parent].next;
    places[node].previous = parent;
    places[node].depth = places[parent].depth + 1;
    places[places[parent].next].previous = node;
    places[parent].next = node;
    queue_push(&search->queue, node);
}

/* Takes a node and its descendants out of the forest. This costs O(1) for each attach(). */
static void detach(struct place *places, int32_t node)
{
    int32_t depth = places[node].depth;
    if (depth == DETACHED)
        return;
    int32_t after = node;
    do {
        places[after].depth = DETACHED;
        after = places[after].next;
    } while (places[after].depth > depth);
    places[places[node].previous].next = after;
    places[after].previous = places[node].previous;
}

static void scan(struct search *search, int32_t node)
{
    int64_t *gain = search->gain;
    const int64_t here = gain[node];
    const struct step *end = steps_end(search->residual, node);
    for (const struct step *step = steps_begin(search->residual, node); step < end; step++) {
        int32_t head = step->head;
        if (here + step->gain <= gain[head])
            continue;
        gain[head] = here + step->gain;
        search->places[head].edge = step->edge;
        detach(search->places, head);
        if (search->places[node].depth == DETACHED || gain[head] + gain[node_twin(head)] > 0) {
            search->failure = head;
            return;
        }
        attach(search, head, node);
    }
}

/*
 * The time goes to cache misses, so a node's data is fetched in stages as its turn nears. The first
 * `done` of the queue have had theirs.
 */
static inline void look_ahead(const struct search *search, int32_t done)
{
    const struct residual *residual = search->residual;
    if (search->queue.count <= done + 3 * LOOKAHEAD)
        return;
    int32_t far = *queue_at(&search->queue, done + 3 * LOOKAHEAD);
    memory_prefetch(&residual->first[far]);
    memory_prefetch(&search->places[far]);
    memory_prefetch(&search->gain[far]);
    memory_prefetch(steps_begin(residual, *queue_at(&search->queue, done + 2 * LOOKAHEAD)));
    int32_t near = *queue_at(&search->queue, done + LOOKAHEAD);
    const struct step *steps = steps_begin(residual, near);
    for (int32_t i = (int32_t)min64(steps_count(residual, near), LOOKAHEAD); i-- > 0;) {
        memory_prefetch(&search->gain[steps[i].head]);
        memory_prefetch(&search->places[steps[i].head]);
    }
}

/*
 * Queues, in topological order, the nodes that no cycle leads to. Each of them is then scanned only
 * once, which makes paths and trees linear. `depth` counts the steps into a node that are left.
 */
static capstab_status queue_acyclic_part(struct job *job, struct search *search)
{
    const struct residual *residual = search->residual;
    for (int32_t node = 0; node < residual->node_count; node++) {
        search->places[node].depth = steps_count(residual, node_twin(node));
        if (search->places[node].depth == 0 && steps_count(residual, node) > 0)
            queue_push(&search->queue, node);
    }
    for (int32_t i = 0; i < search->queue.count; i++) {
        look_ahead(search, i);
        int32_t node = *queue_at(&search->queue, i);
        const struct step *end = steps_end(residual, node);
        for (const struct step *step = steps_begin(residual, node); step < end; step++)
            if (--search->places[step->head].depth == 0)
                queue_push(&search->queue, step->head);
        TRY(job_tick(job, 1 + steps_count(residual, node)));
    }
    return CAPSTAB_OK;
}

/* Floors go first, so that every ceiling has a value by the time it is scanned. */
static void start_forest(struct search *search, enum among among)
{
    const capstab_graph *graph = search->residual->graph;
    const struct deals *deals = search->residual->deals;
    int32_t sentinel = search->residual->node_count;
    for (int32_t node = 0; node < sentinel; node++)
        search->places[node] = (struct place){.depth = DETACHED, .edge = NO_EDGE};
    search->places[sentinel] = (struct place){sentinel, sentinel, 0, NO_EDGE};

    for (int32_t v = 0; v < graph->vertex_count; v++) {
        bool present = among == AMONG_ALL ? graph->capacity[v] > 0 : deals->degree[v] > 0;
        search->gain[floor_node(v)] = present ? 0 : ABSENT_PRICE;
        search->gain[ceiling_node(v)] =
            present && !deals_saturate(deals, graph, v) ? 0 : -ABSENT_PRICE;
        if (deals->degree[v] > 0)
            attach(search, floor_node(v), sentinel);
    }
    for (int32_t v = 0; v < graph->vertex_count; v++)
        if (search->gain[ceiling_node(v)] == 0)
            attach(search, ceiling_node(v), sentinel);
}

static capstab_status propagate(struct job *job, struct search *search)
{
    const struct residual *residual = search->residual;
    while (search->queue.count > 0 && search->failure < 0) {
        job_progress(job, "finding prices", residual->node_count - search->queue.count,
                     residual->node_count);
        look_ahead(search, 0);
        int32_t node = queue_pop(&search->queue);
        if (search->places[node].depth == DETACHED)
            continue;
        scan(search, node);
        TRY(job_tick(job, 1 + steps_count(residual, node)));
    }
    return CAPSTAB_OK;
}

/* The witness edges back from a node, as far as a start or once around a cycle. */
struct chain {
    int32_t from;
    int32_t to;
    int32_t length;
    bool closed;
};

static int32_t parent_of(const struct search *search, int32_t node)
{
    return residual_tail(search->residual, node, search->places[node].edge);
}

/*
 * Gains only grow, so a chain gains at least what its node claims, and a cycle of witnesses is
 * augmenting. Brent's method finds the cycle: the mark moves up at each power of two.
 */
static struct chain follow(const struct search *search, int32_t from)
{
    struct chain chain = {.from = from, .to = from};
    int32_t mark = from;
    int32_t since_mark = 0;
    for (int64_t length = 1; search->places[chain.to].edge != NO_EDGE; length++) {
        chain.to = parent_of(search, chain.to);
        chain.length = (int32_t)length;
        since_mark++;
        if (chain.to == mark)
            return (struct chain){mark, mark, since_mark, true};
        if ((length & (length - 1)) == 0) {
            mark = chain.to;
            since_mark = 0;
        }
    }
    return chain;
}

/* Writes a chain into the walk, from position `at` forwards (1) or backwards (-1). */
static void write_chain(const struct search *search, struct chain chain, int32_t at, int direction,
                        capstab_walk *walk)
{
    int32_t node = chain.from;
    walk->vertices[at] = node_vertex(node);
    for (int32_t i = 0; i < chain.length; i++) {
        walk->edges[direction > 0 ? at : at - 1] = search->places[node].edge;
        node = parent_of(search, node);
        at += direction;
        walk->vertices[at] = node_vertex(node);
    }
}

static capstab_status read_walk(struct job *job, struct pool *pool, const struct search *search,
                                capstab_walk *walk)
{
    struct chain there = follow(search, search->failure);
    struct chain back = there.closed ? there : follow(search, node_twin(search->failure));
    if (back.closed)
        there = (struct chain){.from = back.from};
    TRY(walk_allocate(job, pool, there.length + back.length, walk));
    write_chain(search, there, there.length, -1, walk);
    write_chain(search, back, there.length, 1, walk);
    return CAPSTAB_OK;
}

capstab_status bounds_solve(struct job *job, struct pool *pool, const struct residual *residual,
                            enum among among, int64_t *gain, capstab_walk *walk)
{
    struct pool scratch = {0};
    struct search search = {.residual = residual, .failure = -1};
    search.gain = gain;
    search.places = POOL_ARRAY(&scratch, struct place, residual->node_count + 1);
    search.queue = queue_create(&scratch, residual->node_count);
    walk->vertices = NULL;
    capstab_status status = pool_status(&scratch, job);
    if (status == CAPSTAB_OK)
        status = queue_acyclic_part(job, &search);
    if (status == CAPSTAB_OK) {
        start_forest(&search, among);
        status = propagate(job, &search);
    }
    if (status == CAPSTAB_OK && search.failure >= 0)
        status = read_walk(job, pool, &search, walk);
    pool_release(&scratch);
    return status;
}
