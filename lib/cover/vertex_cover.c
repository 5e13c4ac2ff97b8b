/*
 * Branch and reduce. A component of the reduced graph branches on a vertex of the highest degree:
 * either it is in the cover or all its neighbours are. Each branch is reduced again, and what is
 * left falls into components that are solved one after another, on an explicit stack.
 */
#include "cover/vertex_cover.h"

#include <string.h>

#include "base/heap.h"
#include "cover/kernel.h"

/* The search for a cover of the component order[begin..end) with fewer than `limit` vertices. */
struct frame {
    int32_t begin;
    int32_t end;
    int32_t limit;
    int32_t pivot;
    int32_t branches; /* How many have been started. */
    int32_t trail_count;
    int32_t best;    /* In `chosen`, the best cover so far runs from here to `attempt`, */
    int32_t attempt; /* and the present branch's from here to the top. */

    int32_t next; /* The branch's unsolved components are order[next..open_end). */
    int32_t open_end;
    int32_t slack; /* `limit` less the least that the branch can still come to. */
};

struct search {
    struct pool pool;
    struct cover_kernel kernel;
    int32_t *order;
    int32_t *component_end; /* At the index in `order` where a component begins. */
    int32_t *sorted;        /* Room to rearrange `order`. */
    bool *seen;             /* False between calls to split(). */
    struct id_list chosen;
    struct frame *frames;
    size_t frame_room;
    int32_t depth;
};

static int32_t least_cover(int32_t begin, int32_t end)
{
    return (end - begin + 1) / 2;
}

/* Appends the component of `root` to sorted[..at), and returns where it ends. */
static int32_t gather(struct search *search, int32_t root, int32_t at)
{
    const capstab_graph *graph = search->kernel.graph;
    int32_t end = at;
    search->sorted[end++] = root;
    search->seen[root] = true;
    for (; at < end; at++) {
        int32_t tail = search->sorted[at];
        for (int32_t a = graph->first[tail]; a < graph->first[tail + 1]; a++) {
            int32_t head = graph->arcs[a].head;
            if (search->kernel.state[head] == COVER_OPEN && !search->seen[head]) {
                search->seen[head] = true;
                search->sorted[end++] = head;
            }
        }
    }
    return end;
}

/*
 * Rearranges order[begin..end) into the components of its open vertices, and then the closed ones.
 * Returns where those start, and adds the components' bounds to `*bound`.
 */
static int32_t split(struct search *search, int32_t begin, int32_t end, int32_t *bound)
{
    int32_t open_end = begin;
    for (int32_t i = begin, closed = end; i < end; i++) {
        int32_t vertex = search->order[i];
        if (search->kernel.state[vertex] != COVER_OPEN) {
            search->sorted[--closed] = vertex;
        } else if (!search->seen[vertex]) {
            int32_t start = open_end;
            open_end = search->component_end[start] = gather(search, vertex, start);
            *bound += least_cover(start, open_end);
        }
    }
    for (int32_t i = begin; i < end; i++) {
        search->order[i] = search->sorted[i];
        search->seen[search->sorted[i]] = false;
    }
    return open_end;
}

static capstab_status push_frame(struct job *job, struct search *search, int32_t begin, int32_t end,
                                 int32_t limit)
{
    struct frame *frames = pool_reserve(&search->pool, search->frames, &search->frame_room,
                                        (size_t)search->depth + 1, sizeof *frames);
    if (!frames)
        return job_out_of_memory(job);
    int32_t pivot = search->order[begin];
    for (int32_t i = begin; i < end; i++)
        if (search->kernel.degree[search->order[i]] > search->kernel.degree[pivot])
            pivot = search->order[i];
    search->frames = frames;
    frames[search->depth++] = (struct frame){.begin = begin,
                                             .end = end,
                                             .limit = limit,
                                             .pivot = pivot,
                                             .trail_count = search->kernel.trail_count,
                                             .best = search->chosen.count,
                                             .attempt = search->chosen.count};
    return CAPSTAB_OK;
}

static capstab_status start_branch(struct job *job, struct search *search, struct frame *frame)
{
    struct cover_kernel *kernel = &search->kernel;
    if (frame->branches++ == 0)
        cover_kernel_take(kernel, frame->pivot);
    else
        cover_kernel_take_neighbours(kernel, frame->pivot);
    TRY(cover_kernel_reduce(job, kernel, true));
    for (int32_t i = frame->trail_count; i < kernel->trail_count; i++)
        if (kernel->state[kernel->trail[i]] == COVER_TAKEN)
            TRY(id_list_push(job, &search->pool, &search->chosen, kernel->trail[i]));
    int32_t bound = search->chosen.count - frame->attempt;
    frame->next = frame->begin;
    frame->open_end = split(search, frame->begin, frame->end, &bound);
    frame->slack = frame->limit - bound;
    return job_tick(job, frame->end - frame->begin);
}

/* With slack left, the branch has found a better cover, which replaces the frame's best. */
static void end_branch(struct search *search, struct frame *frame)
{
    if (frame->slack > 0) {
        int32_t *chosen = search->chosen.items;
        frame->limit = search->chosen.count - frame->attempt;
        memmove(chosen + frame->best, chosen + frame->attempt,
                (size_t)frame->limit * sizeof *chosen);
        frame->attempt = frame->best + frame->limit;
    }
    search->chosen.count = frame->attempt;
    cover_kernel_undo(&search->kernel, frame->trail_count);
}

/* The frame's cover, if it found one, stays in `chosen` as part of its parent's branch. */
static void pop_frame(struct search *search)
{
    const struct frame *frame = &search->frames[--search->depth];
    if (search->depth == 0)
        return;
    struct frame *parent = &search->frames[search->depth - 1];
    parent->slack -= frame->limit - least_cover(frame->begin, frame->end);
    parent->next = frame->end;
}

static capstab_status advance(struct job *job, struct search *search)
{
    struct frame *frame = &search->frames[search->depth - 1];
    if (frame->slack > 0 && frame->next < frame->open_end) {
        int32_t end = search->component_end[frame->next];
        int32_t limit = least_cover(frame->next, end) + frame->slack;
        return push_frame(job, search, frame->next, end, limit);
    }
    end_branch(search, frame);
    if (frame->branches < 2 && frame->limit > least_cover(frame->begin, frame->end))
        return start_branch(job, search, frame);
    pop_frame(search);
    return CAPSTAB_OK;
}

static int32_t count_cover(const struct search *search, int32_t begin, int32_t end,
                           const bool *cover)
{
    int32_t count = 0;
    for (int32_t i = begin; i < end; i++)
        count += cover[search->order[i]];
    return count;
}

/* Makes `cover` minimum on one component. If the job stops, a finished branch still counts. */
static capstab_status solve_component(struct job *job, struct search *search, int32_t begin,
                                      int32_t end, bool *cover)
{
    search->chosen.count = 0;
    TRY(push_frame(job, search, begin, end, count_cover(search, begin, end, cover)));
    capstab_status status = CAPSTAB_OK;
    while (search->depth > 0 && status == CAPSTAB_OK)
        status = advance(job, search);
    int32_t found = search->frames[0].attempt;
    for (int32_t i = begin; i < end && found > 0; i++)
        cover[search->order[i]] = false;
    for (int32_t i = 0; i < found; i++)
        cover[search->chosen.items[i]] = true;
    return status;
}

/* Closes every open vertex by taking one of the highest degree and reducing, over and over. */
static capstab_status dive(struct job *job, struct search *search, int32_t open_end)
{
    struct cover_kernel *kernel = &search->kernel;
    struct heap heap = heap_create(&search->pool, kernel->graph->vertex_count);
    TRY(pool_status(&search->pool, job));
    for (int32_t i = 0; i < open_end; i++)
        heap_set(&heap, search->order[i], -kernel->degree[search->order[i]]);
    while (heap.count > 0) {
        struct heap_entry top = heap_pop(&heap);
        if (kernel->state[top.id] != COVER_OPEN)
            continue;
        if (top.key == -kernel->degree[top.id])
            cover_kernel_take(kernel, top.id);
        else
            heap_set(&heap, top.id, -kernel->degree[top.id]);
        TRY(cover_kernel_reduce(job, kernel, false));
    }
    return CAPSTAB_OK;
}

/* Uses the kernel's choices on order[begin..end) instead of the cover's, if they are fewer. */
static void prefer_kernel(const struct search *search, int32_t begin, int32_t end, bool *cover)
{
    int32_t taken = 0;
    for (int32_t i = begin; i < end; i++)
        taken += search->kernel.state[search->order[i]] == COVER_TAKEN;
    if (taken < count_cover(search, begin, end, cover))
        for (int32_t i = begin; i < end; i++)
            cover[search->order[i]] = search->kernel.state[search->order[i]] == COVER_TAKEN;
}

static capstab_status minimize(struct job *job, struct search *search, bool *cover, int32_t *bound)
{
    struct cover_kernel *kernel = &search->kernel;
    int32_t n = kernel->graph->vertex_count;
    TRY(cover_kernel_reduce(job, kernel, true));
    for (int32_t v = 0; v < n; v++) {
        search->order[v] = v;
        if (kernel->state[v] != COVER_OPEN)
            cover[v] = kernel->state[v] == COVER_TAKEN;
        *bound += kernel->state[v] == COVER_TAKEN;
    }
    int32_t open_end = split(search, 0, n, bound);
    int32_t trail_count = kernel->trail_count;
    TRY(dive(job, search, open_end));
    for (int32_t begin = 0; begin < open_end; begin = search->component_end[begin])
        prefer_kernel(search, begin, search->component_end[begin], cover);
    cover_kernel_undo(kernel, trail_count);

    for (int32_t begin = 0, end = 0; begin < open_end; begin = end) {
        job_progress(job, "searching for the minimum", begin, open_end);
        end = search->component_end[begin];
        TRY(solve_component(job, search, begin, end, cover));
        *bound += count_cover(search, begin, end, cover) - least_cover(begin, end);
    }
    return CAPSTAB_OK;
}

capstab_status cover_minimize(struct job *job, const capstab_graph *graph, bool *cover,
                              int32_t *lower_bound)
{
    struct search search = {0};
    *lower_bound = 0;
    job_progress(job, "searching for the minimum", 0, 1);
    search.order = POOL_ARRAY(&search.pool, int32_t, graph->vertex_count);
    search.component_end = POOL_ARRAY(&search.pool, int32_t, graph->vertex_count);
    search.sorted = POOL_ARRAY(&search.pool, int32_t, graph->vertex_count);
    search.seen = POOL_ARRAY(&search.pool, bool, graph->vertex_count);
    capstab_status status = cover_kernel_create(job, &search.pool, graph, &search.kernel);
    if (status == CAPSTAB_OK)
        status = minimize(job, &search, cover, lower_bound);
    pool_release(&search.pool);
    return status;
}
