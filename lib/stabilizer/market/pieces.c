#include "stabilizer/market/pieces.h"

struct pieces pieces_create(struct pool *pool, const struct tracker *tracker)
{
    int32_t n = tracker->network->vertex_count;
    struct pieces pieces = {.tracker = tracker};
    pieces.forbidden = POOL_ARRAY(pool, bool, n);
    pieces.list = POOL_ARRAY(pool, struct piece, n / 3);
    pieces.members = queue_create(pool, n);
    pieces.visited = queue_create(pool, n);
    pieces.claimed = queue_create(pool, n);
    pieces.leverages = POOL_ARRAY(pool, struct keyed, n);
    return pieces;
}

static bool is_free(const struct tracker *tracker, int32_t vertex)
{
    return tracker->capacity[vertex] >= tracker->degree[vertex];
}

static bool is_shared(const struct tracker *tracker, int32_t vertex)
{
    return is_free(tracker, vertex) && tracker->degree[vertex] > 1;
}

static capstab_status explore(struct pieces *pieces, int32_t root)
{
    const struct tracker *tracker = pieces->tracker;
    const struct network *network = tracker->network;
    queue_clear(&pieces->members);
    queue_push(&pieces->members, root);
    for (int32_t i = 0; i < pieces->members.count; i++) {
        int32_t v = pieces->members.ids[i];
        if (is_free(tracker, v))
            continue;
        for (int32_t a = network->first[v]; a < network->first[v + 1]; a++)
            if (!tracker->removed[network->arcs[a].head])
                queue_push(&pieces->members, network->arcs[a].head);
        TRY(job_tick(tracker->job, network_degree(network, v)));
    }
    return CAPSTAB_OK;
}

/* The fewest of `count` candidates, whose keys are negated leverages, that cover `deficiency`. */
static int32_t fewest_to_cover(struct keyed *items, int32_t count, int64_t deficiency)
{
    int32_t taken = 0;
    while (count > 1) {
        int32_t half = count / 2;
        int64_t covered = 0;
        select_rank(items + taken, count, half);
        for (int32_t i = 0; i < half; i++)
            covered -= items[taken + i].key;
        if (covered >= deficiency) {
            count = half;
            continue;
        }
        deficiency -= covered;
        taken += half;
        count -= half;
    }
    return count == 1 && -items[taken].key >= deficiency ? taken + 1 : INT32_MAX;
}

/* Describes the piece that has just been explored. */
static struct piece measure(struct pieces *pieces, int32_t root)
{
    const struct tracker *tracker = pieces->tracker;
    struct piece piece = {.root = root};
    bool overlaps = false;
    for (int32_t i = 0; i < pieces->members.count; i++) {
        int32_t v = pieces->members.ids[i];
        queue_push(&pieces->visited, v);
        piece.deficiency += tracker->roots.holds[v];
        if (pieces->forbidden[v])
            continue;
        pieces->leverages[piece.candidate_count++].key = -tracker_leverage(tracker, v);
        piece.shared_count += is_shared(tracker, v);
        overlaps |= pieces->claimed.holds[v];
    }
    if (overlaps)
        return piece;
    piece.need = fewest_to_cover(pieces->leverages, piece.candidate_count, piece.deficiency);
    for (int32_t i = 0; i < pieces->members.count; i++)
        queue_push(&pieces->claimed, pieces->members.ids[i]);
    return piece;
}

capstab_status pieces_find(struct pieces *pieces)
{
    const struct queue *roots = &pieces->tracker->roots;
    pieces->count = 0;
    queue_clear(&pieces->visited);
    queue_clear(&pieces->claimed);
    for (int32_t i = 0; i < roots->count; i++) {
        int32_t root = *queue_at(roots, i);
        if (pieces->visited.holds[root])
            continue;
        TRY(explore(pieces, root));
        pieces->list[pieces->count++] = measure(pieces, root);
    }
    return CAPSTAB_OK;
}

capstab_status pieces_list_candidates(struct pieces *pieces, const struct piece *piece,
                                      struct pool *pool, struct id_list *list)
{
    TRY(explore(pieces, piece->root));
    for (int shared = 1; shared >= 0; shared--) {
        for (int32_t i = 0; i < pieces->members.count; i++) {
            int32_t v = pieces->members.ids[i];
            if (!pieces->forbidden[v] && is_shared(pieces->tracker, v) == shared)
                TRY(id_list_push(pieces->tracker->job, pool, list, v));
        }
    }
    return CAPSTAB_OK;
}
