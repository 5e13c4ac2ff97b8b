#include "stabilizer/market/compass.h"

struct compass compass_create(struct pool *pool, const struct tracker *tracker)
{
    int32_t n = tracker->network->vertex_count;
    struct compass compass = {.tracker = tracker};
    compass.reached = queue_create(pool, n);
    compass.steps = POOL_ARRAY(pool, int32_t, n);
    return compass;
}

static void reach(struct compass *compass, int32_t vertex, int32_t steps)
{
    if (compass->reached.holds[vertex] || compass->tracker->removed[vertex])
        return;
    compass->steps[vertex] = steps;
    queue_push(&compass->reached, vertex);
}

/* Starts a breadth-first search from a vertex, and from the rest of any odd cycle through it. */
static void begin(struct compass *compass, int32_t vertex)
{
    const struct network *network = compass->tracker->network;
    queue_clear(&compass->reached);
    reach(compass, vertex, 0);
    if (network->cycle_arc[vertex] >= 0)
        for (int32_t v = cycle_next(network, vertex); v != vertex; v = cycle_next(network, v))
            reach(compass, v, 0);
}

static capstab_status scan(struct compass *compass, int32_t vertex)
{
    const struct network *network = compass->tracker->network;
    for (int32_t a = network->first[vertex]; a < network->first[vertex + 1]; a++)
        reach(compass, network->arcs[a].head, compass->steps[vertex] + 1);
    compass->work += network_degree(network, vertex);
    return job_tick(compass->tracker->job, network_degree(network, vertex));
}

static bool is_outlet(const struct tracker *tracker, int32_t vertex)
{
    return tracker->network->cycle_arc[vertex] >= 0 ||
           network_price_2x(tracker->network, vertex) == 0 || tracker->capacity[vertex] % 2 == 1;
}

capstab_status compass_aim(struct compass *compass, int32_t root)
{
    const struct queue *reached = &compass->reached;
    int32_t outlet = root;
    begin(compass, root);
    for (int32_t i = 0; i < reached->count && outlet == root; i++) {
        int32_t v = reached->ids[i];
        if (compass->steps[v] > 0 && is_outlet(compass->tracker, v))
            outlet = v;
        else
            TRY(scan(compass, v));
    }
    compass->distance = compass->steps[outlet];
    begin(compass, outlet);
    for (int32_t i = 0; i < reached->count && compass->steps[reached->ids[i]] <= compass->distance;
         i++)
        TRY(scan(compass, reached->ids[i]));
    return CAPSTAB_OK;
}
