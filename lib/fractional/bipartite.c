#include "fractional/bipartite.h"

#include <string.h>

enum {
    NO_COLOUR = -1
};

/* Colours the component of `order[0]` breadth first. Returns false at the first odd cycle. */
static bool colour_component(const struct network *network, int8_t *colours, int32_t *order)
{
    colours[order[0]] = 0;
    for (int32_t i = 0, count = 1; i < count; i++) {
        int32_t v = order[i];
        for (int32_t a = network->first[v]; a < network->first[v + 1]; a++) {
            int32_t head = network->arcs[a].head;
            if (colours[head] == colours[v])
                return false;
            if (colours[head] == NO_COLOUR)
                order[count++] = head;
            colours[head] = (int8_t)!colours[v];
        }
    }
    return true;
}

capstab_status bipartite_colour(struct job *job, struct pool *pool, const struct network *network,
                                const int8_t **colours)
{
    int8_t *found = POOL_ARRAY(pool, int8_t, network->vertex_count);
    int32_t *order = POOL_ARRAY(pool, int32_t, network->vertex_count);
    TRY(pool_status(pool, job));
    memset(found, NO_COLOUR, (size_t)network->vertex_count);
    *colours = NULL;
    for (int32_t v = 0; v < network->vertex_count; v++) {
        order[0] = v;
        if (found[v] == NO_COLOUR && !colour_component(network, found, order))
            return CAPSTAB_OK;
    }
    *colours = found;
    return job_tick(job, network->arc_count);
}

void bipartite_halve(struct network *network, const int8_t *colours)
{
    for (int32_t v = 0; v < network->vertex_count; v++) {
        network->room[!colours[v]][v] = 0;
        network->price[!colours[v]][v] = network->max_weight;
        for (int32_t a = network->first[v]; a < network->first[v + 1]; a++)
            network->held[a] &= colours[v] ? HELD_BACKWARD : HELD_FORWARD;
    }
}

void bipartite_mirror(struct network *network, const int8_t *colours)
{
    for (int32_t v = 0; v < network->vertex_count; v++) {
        int side = colours[v] != 0;
        network->room[!side][v] = network->room[side][v];
        network->price[!side][v] = network->price[side][v];
    }
    for (int32_t a = 0; a < network->arc_count; a++)
        network->held[a] = network->held[a] ? HELD_BOTH : HELD_NONE;
}
