/*
 * Finds a feasible augmenting walk of bounded length, for Lemma 2(a) of the paper. It is
 * Bellman–Ford by rounds, over the states (vertex, parity of the length).
 *
 * A walk from an exposed vertex takes an edge outside M at every odd step and one of M at every
 * even step. After round k, each state's label is the best gain of such a walk of at most k edges.
 * A round reads labels of one parity and writes those of the other, and extends only the walks that
 * the round before it improved.
 *
 * The best walks may repeat states, so a parent for each state cannot rebuild them; that takes a
 * step for each improvement. A first run therefore keeps two rounds only, and the steps are kept in
 * a second run, once a walk is known to exist.
 */
#include "walk/bounded_search.h"

#include <string.h>

/* The last step of a walk. */
struct step {
    int32_t vertex;
    int32_t edge;
    size_t previous;
};

struct label {
    wide gain;
    int64_t round; /* When it last improved. Rounds are numbered on from one run to the next. */
    size_t step;   /* Valid during that round. */
};

struct bounded_search {
    struct job *job;
    struct pool *pool;
    const capstab_graph *graph;
    const struct deals *deals;
    bool *gone;
    struct label *labels; /* Two for each vertex. */
    struct step *steps;
    size_t step_count;
    size_t step_room;
    int64_t first_round; /* Labels from before this one are void. */
    int32_t length;      /* Of the walks that this round makes. */
    bool found;          /* Whether the last step ends a feasible augmenting walk. */
};

capstab_status bounded_search_create(struct job *job, struct pool *pool, const capstab_graph *graph,
                                     const struct deals *deals, struct bounded_search **out)
{
    struct bounded_search search = {.job = job, .pool = pool, .graph = graph, .deals = deals};
    search.gone = POOL_ARRAY(pool, bool, graph->vertex_count);
    search.labels = POOL_ARRAY(pool, struct label, 2 * (size_t)graph->vertex_count);
    *out = pool_copy(pool, &search, 1, sizeof search);
    return pool_status(pool, job);
}

void bounded_search_remove(struct bounded_search *search, int32_t vertex)
{
    search->gone[vertex] = true;
}

static struct label *label_of(const struct bounded_search *search, int32_t vertex, int32_t length)
{
    return &search->labels[2 * (size_t)vertex + (size_t)(length % 2)];
}

/* Records the walk that ends with `step`, unless one that is no longer gains as much. */
static capstab_status offer(struct bounded_search *search, struct step step, wide gain)
{
    struct label *label = label_of(search, step.vertex, search->length);
    int64_t round = search->first_round + search->length;
    if (label->round >= search->first_round && label->gain >= gain)
        return CAPSTAB_OK;
    search->found = gain > 0 && (search->length % 2 == 0 ||
                                 !deals_saturate(search->deals, search->graph, step.vertex));
    if (label->round != round || search->found) {
        struct step *steps = pool_reserve(search->pool, search->steps, &search->step_room,
                                          search->step_count + 1, sizeof step);
        if (!steps)
            return job_out_of_memory(search->job);
        search->steps = steps;
        label->step = search->step_count++;
    }
    label->gain = gain;
    label->round = round;
    search->steps[label->step] = step;
    return CAPSTAB_OK;
}

static capstab_status extend(struct bounded_search *search, size_t previous)
{
    const capstab_graph *graph = search->graph;
    int32_t vertex = search->steps[previous].vertex;
    wide gain = label_of(search, vertex, search->length - 1)->gain;
    bool matched = search->length % 2 == 0;
    for (int32_t a = graph->first[vertex]; a < graph->first[vertex + 1] && !search->found; a++) {
        struct arc arc = graph->arcs[a];
        if (search->deals->holds[arc.edge] != matched || search->gone[arc.head])
            continue;
        int64_t weight = graph->weight[arc.edge];
        TRY(offer(search, (struct step){arc.head, arc.edge, previous},
                  gain + (matched ? -weight : weight)));
    }
    return job_tick(search->job, 1 + graph_degree(graph, vertex));
}

static capstab_status explore(struct bounded_search *search, int32_t start, int32_t max_length,
                              bool keep_steps)
{
    search->first_round += (int64_t)search->length + 1;
    search->length = 0;
    search->step_count = 0;
    TRY(offer(search, (struct step){start, -1, 0}, 0));
    size_t next = 0;
    while (!search->found && next < search->step_count && search->length < max_length) {
        search->length++;
        for (size_t last = search->step_count; next < last && !search->found; next++)
            TRY(extend(search, next));
        if (!keep_steps) {
            search->step_count -= next;
            memmove(search->steps, search->steps + next, search->step_count * sizeof(struct step));
            next = 0;
        }
    }
    return CAPSTAB_OK;
}

capstab_status bounded_search_run(struct bounded_search *search, int32_t start, int32_t max_length,
                                  struct pool *pool, capstab_walk *walk)
{
    *walk = (capstab_walk){0};
    if (search->graph->capacity[start] == 0)
        return CAPSTAB_OK;
    TRY(explore(search, start, max_length, false));
    if (!search->found)
        return CAPSTAB_OK;
    TRY(explore(search, start, search->length, true));

    TRY(walk_allocate(search->job, pool, search->length, walk));
    walk->vertices[0] = start;
    struct step step = search->steps[search->step_count - 1];
    for (int32_t i = walk->length; i > 0; i--) {
        walk->vertices[i] = step.vertex;
        walk->edges[i - 1] = step.edge;
        step = search->steps[step.previous];
    }
    return CAPSTAB_OK;
}

static capstab_status search_once(struct job *job, struct pool *scratch, const capstab_graph *graph,
                                  const struct deals *deals, int32_t start, int32_t max_length,
                                  capstab_walk **out)
{
    if (start < 0 || start >= graph->vertex_count)
        return JOB_FAIL(job, CAPSTAB_ERROR_ARGUMENT,
                        "`start` is vertex %d, but the graph has %d vertices", start,
                        graph->vertex_count);
    if (deals->degree[start] > 0)
        return JOB_FAIL(job, CAPSTAB_ERROR_INPUT,
                        "the search starts at an exposed vertex, but vertex %d is covered", start);
    if (max_length < 0)
        return JOB_FAIL(job, CAPSTAB_ERROR_ARGUMENT, "`max_length`, %d, is negative", max_length);
    struct bounded_search *search = NULL;
    capstab_walk walk = {0};
    job_progress(job, "searching for a walk", 0, 1);
    TRY(bounded_search_create(job, scratch, graph, deals, &search));
    TRY(bounded_search_run(search, start, max_length, scratch, &walk));
    return walk.vertices ? walk_copy(job, &walk, out) : CAPSTAB_OK;
}

capstab_status capstab_walk_search(capstab_context *context, const capstab_graph *graph,
                                   int32_t matching_count, const int32_t *matching, int32_t start,
                                   int32_t max_length, capstab_walk **out)
{
    struct job job = job_begin(context);
    REQUIRE_OUT(&job, out);
    REQUIRE(&job, graph);
    struct pool scratch = {0};
    struct deals deals = {0};
    capstab_status status = deals_create(&job, &scratch, graph, matching_count, matching, &deals);
    if (status == CAPSTAB_OK)
        status = search_once(&job, &scratch, graph, &deals, start, max_length, out);
    pool_release(&scratch);
    return status;
}
