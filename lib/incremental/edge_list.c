#include "incremental/edge_list.h"

capstab_status edge_list_push(struct job *job, struct pool *pool, struct edge_list *list,
                              struct listed_edge edge)
{
    if ((size_t)list->count == list->room) {
        struct listed_edge *items =
            pool_reserve(pool, list->items, &list->room, list->room + 1, sizeof *items);
        if (!items)
            return job_out_of_memory(job);
        list->items = items;
    }
    list->items[list->count++] = edge;
    return CAPSTAB_OK;
}

capstab_status network_from_list(struct job *job, int32_t vertex_count, struct edge_list *list,
                                 struct network *network)
{
    *network =
        (struct network){.vertex_count = vertex_count, .arc_count = 2 * list->count, .unit = 1};
    TRY(network_allocate(job, vertex_count, network));
    int32_t *first = network->first;
    for (int32_t i = 0; i < list->count; i++)
        for (int end = 0; end < 2; end++)
            first[list->items[i].ends[end] + 2]++;
    for (int32_t v = 0; v < vertex_count; v++) {
        network->vertex[v] = v;
        first[v + 2] += first[v + 1];
    }
    /* Each arc moves first[v + 1] on, from where the arcs of v start to where they end. */
    for (int32_t i = 0; i < list->count; i++) {
        struct listed_edge *edge = &list->items[i];
        int32_t out = edge->arc = first[edge->ends[0] + 1]++;
        int32_t back = first[edge->ends[1] + 1]++;
        network->arcs[out] = (struct link){edge->weight, edge->ends[1], back};
        network->arcs[back] = (struct link){edge->weight, edge->ends[0], out};
        network->edge[out] = network->edge[back] = edge->id;
        network->max_weight = max64(network->max_weight, edge->weight);
        for (int side = 0; side < 2; side++)
            if (edge->held >> side & 1)
                network_flip(network, side, edge->ends[0], out);
        TRY(job_tick(job, 1));
    }
    return CAPSTAB_OK;
}
