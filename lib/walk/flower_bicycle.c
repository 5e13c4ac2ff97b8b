/*
 * Blossoms, flowers and bi-cycles: Definitions 3 to 5 of the paper. This picks an augmenting one
 * from a walk that even_cycles.c has simplified, which is the second half of Lemma 2(b).
 *
 * Cut the walk each time it returns to a vertex passed since the last cut. That gives
 * P_0 C_1 P_1 … C_k P_k, where each C_i is a blossom and each P_i a path that meets its neighbours
 * only at their bases. Twice the walk's gain is the sum of those of the flower (P_0, C_1), the
 * bi-cycles (C_i, P_i, C_i+1) and the flower (C_k, P_k), so one of them is augmenting. With k = 0
 * the walk is a path. A closed even walk is a cycle, or has bi-cycles all the way round.
 */
#include "walk/structure.h"

#include "walk/augmentation.h"
#include "walk/splice.h"

/* An end of the walk stands in for a blossom, as a subwalk without edges. */
struct decomposition {
    struct job *job;
    const capstab_graph *graph;
    const struct deals *deals;
    capstab_walk walk;
    int32_t *seen; /* The last position scanned at each vertex, or -1. */
    capstab_structure *structure;
};

/* The first closed subwalk that starts at `from` or later, or else the walk's end. */
static struct subwalk next_loop(struct decomposition *d, int32_t from)
{
    d->seen[d->walk.vertices[from]] = from;
    for (int32_t at = from + 1; at <= d->walk.length; at++) {
        int32_t *seen = &d->seen[d->walk.vertices[at]];
        if (*seen >= from)
            return (struct subwalk){*seen, at};
        *seen = at;
    }
    return (struct subwalk){d->walk.length, d->walk.length};
}

static wide gain_of(const struct decomposition *d, struct subwalk subwalk)
{
    return deals_gain(d->deals, d->graph, subwalk_length(subwalk), d->walk.edges + subwalk.from);
}

static capstab_status set_part(struct decomposition *d, struct subwalk subwalk, capstab_walk *part)
{
    return walk_splice(d->job, &d->structure->pool, &d->walk, 1, &subwalk, part);
}

static capstab_status make_simple(struct decomposition *d, capstab_shape shape,
                                  struct subwalk whole)
{
    d->structure->shape = shape;
    TRY(set_part(d, whole, &d->structure->walk));
    if (shape == CAPSTAB_SHAPE_PATH)
        d->structure->path = d->structure->walk;
    return CAPSTAB_OK;
}

/* Makes a bi-cycle, or a flower if `near` is a root. `path` leads from `near` to `far`. */
static capstab_status make_joined(struct decomposition *d, struct subwalk near, struct subwalk path,
                                  struct subwalk far)
{
    capstab_structure *structure = d->structure;
    bool flower = subwalk_length(near) == 0;
    structure->shape = flower ? CAPSTAB_SHAPE_FLOWER : CAPSTAB_SHAPE_BICYCLE;
    TRY(set_part(d, path, &structure->path));
    TRY(set_part(d, far, &structure->blossoms[flower ? 0 : 1]));
    if (!flower)
        TRY(set_part(d, near, &structure->blossoms[0]));
    const struct subwalk subwalks[] = {path, far, subwalk_reversed(path), near};
    return walk_splice(d->job, &structure->pool, &d->walk, 4, subwalks, &structure->walk);
}

/* Takes the first augmenting pair of neighbouring blossoms, from `near` on. */
static capstab_status pick_pair(struct decomposition *d, struct subwalk near)
{
    for (;;) {
        struct subwalk far = next_loop(d, near.to);
        struct subwalk path = {near.to, far.from};
        if (subwalk_length(far) == 0 && subwalk_length(near) == 0)
            return make_simple(d, CAPSTAB_SHAPE_PATH, path);
        /* If no pair before the walk's end is augmenting, the last one is. */
        if (subwalk_length(far) == 0)
            return make_joined(d, far, subwalk_reversed(path), near);
        if (gain_of(d, near) + 2 * gain_of(d, path) + gain_of(d, far) > 0)
            return make_joined(d, near, path, far);
        near = far;
    }
}

static capstab_status decompose(struct decomposition *d, struct pool *scratch,
                                const capstab_walk *given)
{
    capstab_walk once = {0};
    TRY(walk_remove_even_cycles(d->job, scratch, d->graph, d->deals, given, &once));
    d->seen = pool_unset_ids(scratch, (size_t)d->graph->vertex_count);
    TRY(pool_status(scratch, d->job));
    d->walk = once;
    if (once.length % 2 == 1 || once.vertices[0] != once.vertices[once.length])
        return pick_pair(d, (struct subwalk){0, 0});

    /* Two laps of a closed walk show every pair of neighbouring blossoms before they end. */
    const struct subwalk laps[] = {{0, once.length}, {0, once.length}};
    TRY(walk_splice(d->job, scratch, &once, 2, laps, &d->walk));
    struct subwalk first = next_loop(d, 0);
    return subwalk_length(first) == once.length ? make_simple(d, CAPSTAB_SHAPE_CYCLE, first)
                                                : pick_pair(d, first);
}

capstab_status structure_create(struct job *job, const capstab_graph *graph,
                                const struct deals *deals, const capstab_walk *walk,
                                capstab_structure **out)
{
    struct decomposition d = {.job = job, .graph = graph, .deals = deals};
    d.structure = pool_owner_create(sizeof *d.structure);
    if (!d.structure)
        return job_out_of_memory(job);
    struct pool scratch = {0};
    capstab_status status = decompose(&d, &scratch, walk);
    pool_release(&scratch);
    if (status == CAPSTAB_OK)
        *out = d.structure;
    else
        capstab_structure_free(d.structure);
    return status;
}

static capstab_status check_decomposable(struct job *job, const capstab_graph *graph,
                                         const struct deals *deals, const capstab_walk *walk)
{
    for (int32_t i = 0; i <= walk->length; i++)
        if (graph->capacity[walk->vertices[i]] > 1)
            return JOB_FAIL(
                job, CAPSTAB_ERROR_INPUT,
                "vertex %d has a capacity above 1; lift the walk to the auxiliary graph",
                walk->vertices[i]);
    uint32_t flags = walk_classify(graph, deals, walk);
    if (!(flags & CAPSTAB_WALK_ALTERNATING))
        return JOB_FAIL(job, CAPSTAB_ERROR_INPUT, "the walk does not alternate");
    if (!(flags & CAPSTAB_WALK_AUGMENTING))
        return JOB_FAIL(job, CAPSTAB_ERROR_INPUT, "the walk is not augmenting");
    if (!(flags & CAPSTAB_WALK_FEASIBLE))
        return JOB_FAIL(job, CAPSTAB_ERROR_INPUT, "the walk is not feasible");
    return CAPSTAB_OK;
}

capstab_status capstab_structure_create(capstab_context *context, const capstab_graph *graph,
                                        int32_t matching_count, const int32_t *matching,
                                        const capstab_walk *walk, capstab_structure **out)
{
    struct job job = job_begin(context);
    REQUIRE_OUT(&job, out);
    job_progress(&job, "decomposing the walk", 0, 1);
    struct pool scratch = {0};
    struct deals deals = {0};
    capstab_status status =
        walk_check_arguments(&job, &scratch, graph, matching_count, matching, walk, &deals);
    if (status == CAPSTAB_OK)
        status = check_decomposable(&job, graph, &deals, walk);
    if (status == CAPSTAB_OK)
        status = structure_create(&job, graph, &deals, walk, out);
    pool_release(&scratch);
    return status;
}

void capstab_structure_free(capstab_structure *structure)
{
    pool_owner_free(structure);
}

capstab_shape capstab_structure_shape(const capstab_structure *structure)
{
    return structure ? structure->shape : CAPSTAB_SHAPE_PATH;
}

const capstab_walk *capstab_structure_walk(const capstab_structure *structure)
{
    return structure ? &structure->walk : NULL;
}

const capstab_walk *capstab_structure_path(const capstab_structure *structure)
{
    return structure && structure->path.vertices ? &structure->path : NULL;
}

const capstab_walk *capstab_structure_blossom(const capstab_structure *structure, int32_t index)
{
    if (!structure || index < 0 || index > 1 || !structure->blossoms[index].vertices)
        return NULL;
    return &structure->blossoms[index];
}

int32_t capstab_structure_root(const capstab_structure *structure)
{
    return structure && structure->shape == CAPSTAB_SHAPE_FLOWER ? structure->path.vertices[0] : -1;
}
