#include "support/walks.h"

#include <stdio.h>
#include <stdlib.h>

#include "support/sample.h"

capstab_walk *sample_walk(const capstab_graph *graph, int32_t count, const int32_t *vertices)
{
    capstab_walk *walk = NULL;
    EXPECT_OK(capstab_walk_create(context, graph, count, vertices, &walk));
    return walk;
}

struct instance instance_of(capstab_graph *graph, int32_t count, const int32_t *edges)
{
    struct job job = job_begin(context);
    struct instance instance = {.graph = graph};
    EXPECT_OK(deals_create(&job, &instance.pool, graph, count, edges, &instance.deals));
    return instance;
}

struct instance instance_random(uint64_t *seed, capstab_graph *graph)
{
    int32_t *edges = calloc((size_t)graph->edge_count + 1, sizeof *edges);
    EXPECT(edges);
    struct instance instance = instance_of(graph, sample_matching(seed, graph, edges), edges);
    free(edges);
    return instance;
}

struct instance instance_maze(uint64_t *seed)
{
    enum {
        MAX_VERTICES = 16
    };
    int32_t n = (int32_t)random_between(seed, 3, MAX_VERTICES);
    int32_t pairs = (n - (int32_t)random_between(seed, 0, 2)) / 2;
    int64_t reach = random_between(seed, 2, 5);
    int32_t ends[MAX_VERTICES * MAX_VERTICES];
    int64_t weights[MAX_VERTICES * MAX_VERTICES / 2];
    int32_t matching[MAX_VERTICES / 2];
    int32_t m = 0;
    for (int32_t u = 0; u < n; u++) {
        for (int32_t v = u + 1; v < n && v <= u + reach; v++) {
            bool matched = u % 2 == 0 && v == u + 1 && u / 2 < pairs;
            if (matched)
                matching[u / 2] = m;
            else if (random_between(seed, 0, reach) > 1)
                continue;
            ends[2 * m] = u;
            ends[2 * m + 1] = v;
            weights[m++] = random_between(seed, 0, 9);
        }
    }
    return instance_of(sample_graph(n, m, ends, weights, NULL), pairs, matching);
}

void instance_release(struct instance *instance)
{
    capstab_graph_free(instance->graph);
    pool_release(&instance->pool);
}

/* A random neighbour across an edge of the given kind, or -1. */
static int32_t random_step(uint64_t *seed, const struct instance *instance, int32_t vertex,
                           bool matched)
{
    const capstab_graph *graph = instance->graph;
    int32_t next = -1;
    int32_t choices = 0;
    for (int32_t a = graph->first[vertex]; a < graph->first[vertex + 1]; a++)
        if (instance->deals.holds[graph->arcs[a].edge] == matched &&
            random_between(seed, 0, choices++) == 0)
            next = graph->arcs[a].head;
    return next;
}

capstab_walk *sample_alternating_walk(uint64_t *seed, const struct instance *instance,
                                      int32_t max_length)
{
    int32_t vertices[256] = {(int32_t)random_between(seed, 0, instance->graph->vertex_count - 1)};
    int64_t parity = random_between(seed, 0, 1);
    int64_t wanted = random_between(seed, 0, max_length);
    int32_t length = 0;
    for (; length < wanted; length++) {
        vertices[length + 1] = random_step(seed, instance, vertices[length], length % 2 == parity);
        if (vertices[length + 1] < 0)
            break;
    }
    return sample_walk(instance->graph, length + 1, vertices);
}

const char *walk_text(const capstab_walk *walk)
{
    static char text[256];
    EXPECT(walk);
    size_t used = 0;
    for (int32_t i = 0; i <= walk->length && used < sizeof text; i++)
        used += (size_t)snprintf(text + used, sizeof text - used, " %d", walk->vertices[i]);
    return text + 1;
}

/* Marks the vertices from position `from` up to `to`, none of which may be marked already. */
static void expect_new_vertices(bool *met, const capstab_walk *part, int32_t from, int32_t to)
{
    for (int32_t i = from; i < to; i++) {
        EXPECT(!met[part->vertices[i]]);
        met[part->vertices[i]] = true;
    }
}

/* Expects `whole` to follow `part` from position `at` on. Returns the position after it. */
static int32_t expect_follows(const capstab_walk *whole, int32_t at, const capstab_walk *part,
                              bool backwards)
{
    EXPECT(at + part->length <= whole->length);
    for (int32_t i = 0; i <= part->length; i++)
        EXPECT(whole->vertices[at + i] == part->vertices[backwards ? part->length - i : i]);
    return at + part->length;
}

static void expect_blossom(const struct deals *deals, bool *met, const capstab_walk *blossom,
                           int32_t base)
{
    EXPECT(blossom->length % 2 == 1 && blossom->length >= 3);
    EXPECT(blossom->vertices[0] == base && blossom->vertices[blossom->length] == base);
    for (int32_t i = 0; i < blossom->length; i++)
        EXPECT(deals->holds[blossom->edges[i]] == (i % 2 == 1));
    expect_new_vertices(met, blossom, 1, blossom->length);
}

static void expect_parts(const struct deals *deals, bool *met, const capstab_structure *structure)
{
    capstab_shape shape = capstab_structure_shape(structure);
    const capstab_walk *whole = capstab_structure_walk(structure);
    const capstab_walk *path = capstab_structure_path(structure);
    const capstab_walk *first = capstab_structure_blossom(structure, 0);
    const capstab_walk *second = capstab_structure_blossom(structure, 1);
    EXPECT(!path == (shape == CAPSTAB_SHAPE_CYCLE));
    EXPECT(!first == (shape == CAPSTAB_SHAPE_CYCLE || shape == CAPSTAB_SHAPE_PATH));
    EXPECT(!second == (shape != CAPSTAB_SHAPE_BICYCLE));
    if (!path) {
        EXPECT(whole->length % 2 == 0 && whole->vertices[0] == whole->vertices[whole->length]);
        expect_new_vertices(met, whole, 0, whole->length);
        return;
    }
    expect_new_vertices(met, path, 0, path->length + 1);
    int32_t at = expect_follows(whole, 0, path, false);
    if (first) {
        const capstab_walk *far = second ? second : first;
        expect_blossom(deals, met, far, path->vertices[path->length]);
        at = expect_follows(whole, expect_follows(whole, at, far, false), path, true);
    }
    if (first && second) {
        expect_blossom(deals, met, first, path->vertices[0]);
        at = expect_follows(whole, at, first, false);
    }
    EXPECT(at == whole->length);
}

/* A feasible path has distinct ends, so it is proper by Remark 1. */
void expect_structure(const capstab_graph *graph, const struct deals *deals,
                      const capstab_structure *structure)
{
    const capstab_walk *whole = capstab_structure_walk(structure);
    EXPECT_OK(capstab_walk_verify(context, graph, deals->count, deals->edges, whole));
    bool flower = capstab_structure_shape(structure) == CAPSTAB_SHAPE_FLOWER;
    EXPECT(capstab_structure_root(structure) == (flower ? whole->vertices[0] : -1));
    bool *met = calloc((size_t)graph->vertex_count, sizeof *met);
    EXPECT(met);
    expect_parts(deals, met, structure);
    free(met);
}
