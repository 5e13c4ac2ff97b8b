#include "stabilizer/market/barrier.h"

/* The place of a blossom's vertex until it has its component. */
enum {
    UNNUMBERED = INT32_MAX
};

struct barrier barrier_create(struct pool *pool, struct optimum *optimum)
{
    int32_t n = optimum->network->vertex_count;
    struct barrier barrier = {.optimum = optimum};
    barrier.members = queue_create(pool, n);
    barrier.component = queue_create(pool, n);
    barrier.places = POOL_ARRAY(pool, int32_t, n);
    optimum->forest.failed_labels = POOL_ARRAY(pool, int8_t, n);
    return barrier;
}

void barrier_clear(struct barrier *barrier)
{
    queue_clear(&barrier->members);
    barrier->component_count = 0;
}

static void add_member(struct barrier *barrier, int32_t vertex)
{
    const struct forest *forest = &barrier->optimum->forest;
    if (barrier->members.holds[vertex] || !forest_has_failed(forest, vertex) ||
        barrier->optimum->capacity[vertex] == 0)
        return;
    int8_t label = forest->failed_labels[vertex];
    barrier->places[vertex] = label == OUTER   ? BARRIER_OUTER
                              : label == INNER ? BARRIER_INNER
                                               : UNNUMBERED;
    queue_push(&barrier->members, vertex);
}

/* Blossoms that a tight edge joins are one odd component. */
static void number_component(struct barrier *barrier, int32_t start)
{
    const struct network *network = barrier->optimum->network;
    queue_push(&barrier->component, start);
    while (barrier->component.count > 0) {
        int32_t v = queue_pop(&barrier->component);
        barrier->places[v] = barrier->component_count;
        for (int32_t a = network->first[v]; a < network->first[v + 1]; a++)
            if (barrier_place(barrier, network->arcs[a].head) == UNNUMBERED &&
                arc_slack_2x(network, v, a) == 0)
                queue_push(&barrier->component, network->arcs[a].head);
    }
    barrier->component_count++;
}

void barrier_add(struct barrier *barrier, int32_t root)
{
    const struct network *network = barrier->optimum->network;
    const struct queue *members = &barrier->members;
    int32_t first = members->count;
    add_member(barrier, root);
    for (int32_t i = first; i < members->count; i++) {
        int32_t v = members->ids[i];
        for (int32_t a = network->first[v]; a < network->first[v + 1]; a++)
            if (arc_slack_2x(network, v, a) == 0)
                add_member(barrier, network->arcs[a].head);
        barrier->optimum->work += VERTEX_WORK + 2 * network_degree(network, v);
    }
    for (int32_t i = first; i < members->count; i++)
        if (barrier->places[members->ids[i]] == UNNUMBERED)
            number_component(barrier, members->ids[i]);
}
