#include "fractional/opening.h"

#include <stdlib.h>
#include <string.h>

#include "base/select.h"

enum {
    /* The fit goes on while a sweep moves it by more than one part in this many of its misfit.
     * That is 2 sweeps on `random`, where it cannot help, and about 15 on `additive`. */
    LEAST_PROGRESS = 5,
    /* A mean misfit of one unit in this many is small enough to be rounded away. */
    EXACT_ENOUGH = 32,
    ADJUSTING_SWEEPS = 4, /* They save a tenth on the dense families. More cost what they save. */
    MOST_SWEEPS = 48      /* Enough to gain 17 digits at the rate of `additive`. */
};

struct opening {
    struct job *job;
    struct network *network;
    int64_t zoom;
    int64_t *fit; /* The a_v, which borrow the prices of side 1. */
};

/* Most sums fit in 64 bits, where division is several times as fast. */
static inline int64_t mean_of(wide sum, int32_t count)
{
    return sum == (int64_t)sum ? (int64_t)sum / count : (int64_t)(sum / count);
}

/* The fit starts at half of each vertex's mean weight. */
static void start_fit(const struct opening *opening)
{
    const struct network *network = opening->network;
    for (int32_t v = 0; v < network->vertex_count; v++) {
        wide sum = 0;
        for (int32_t a = network->first[v]; a < network->first[v + 1]; a++)
            sum += network->arcs[a].weight;
        opening->fit[v] = mean_of(sum * opening->zoom, network_degree(network, v)) / 2;
    }
}

static inline int64_t residual(const struct opening *opening, int32_t tail, int32_t arc)
{
    const struct link *link = &opening->network->arcs[arc];
    return opening->zoom * link->weight - opening->fit[tail] - opening->fit[link->head];
}

/* Moves each a_v in turn to its best value of 0 or more. Returns whether to do so again. */
static bool improve_fit(const struct opening *opening)
{
    const struct network *network = opening->network;
    wide moves = 0;
    wide misfit = 0;
    for (int32_t v = 0; v < network->vertex_count; v++) {
        wide sum = 0;
        for (int32_t a = network->first[v]; a < network->first[v + 1]; a++) {
            sum += residual(opening, v, a);
            misfit += llabs(residual(opening, v, a));
        }
        int64_t move = max64(-opening->fit[v], mean_of(sum, network_degree(network, v)));
        opening->fit[v] += move;
        moves += (wide)llabs(move) * network_degree(network, v);
    }
    return moves * LEAST_PROGRESS >= misfit &&
           misfit * EXACT_ENOUGH >= (wide)opening->zoom * network->arc_count;
}

/* A vertex's fit, plus half the residual of the best edge that it has no room for. */
static int64_t price_of(const struct opening *opening, int32_t vertex, struct keyed *edges)
{
    const struct network *network = opening->network;
    int32_t degree = network_degree(network, vertex);
    int32_t capacity = network->room[0][vertex];
    if (capacity >= degree)
        return 0;
    for (int32_t i = 0; i < degree; i++)
        edges[i].key = -residual(opening, vertex, network->first[vertex] + i);
    select_least(edges, degree, capacity + 1);
    return max64(0, opening->fit[vertex] - edges[capacity].key / 2);
}

static capstab_status guess(const struct opening *opening, struct keyed *edges)
{
    struct network *network = opening->network;
    start_fit(opening);
    for (int sweep = 0; sweep < MOST_SWEEPS && improve_fit(opening); sweep++)
        TRY(job_tick(opening->job, network->arc_count));
    for (int32_t v = 0; v < network->vertex_count; v++)
        network->price[0][v] = price_of(opening, v, edges);
    memcpy(network->price[1], network->price[0], (size_t)network->vertex_count * sizeof(int64_t));
    network_round_prices(network, opening->zoom);
    return job_tick(opening->job, network->arc_count);
}

/* Here the fit is 2y, so the zoom is 2. Each new price takes effect at once. */
static capstab_status adjust(const struct opening *opening, struct keyed *edges)
{
    struct network *network = opening->network;
    for (int32_t v = 0; v < network->vertex_count; v++)
        opening->fit[v] = network_price_2x(network, v);
    for (int sweep = 0; sweep < ADJUSTING_SWEEPS; sweep++) {
        for (int32_t v = 0; v < network->vertex_count; v++)
            opening->fit[v] = price_of(opening, v, edges);
        TRY(job_tick(opening->job, network->arc_count));
    }
    for (int32_t v = 0; v < network->vertex_count; v++) {
        network->price[0][v] = opening->fit[v] / 2;
        network->price[1][v] = opening->fit[v] - network->price[0][v];
    }
    return CAPSTAB_OK;
}

static capstab_status run(struct opening opening,
                          capstab_status (*method)(const struct opening *, struct keyed *))
{
    struct pool pool = {0};
    struct keyed *edges = POOL_ARRAY(&pool, struct keyed, network_max_degree(opening.network));
    capstab_status status = edges ? method(&opening, edges) : job_out_of_memory(opening.job);
    pool_release(&pool);
    return status;
}

capstab_status opening_guess_prices(struct job *job, struct network *network)
{
    int64_t zoom = network_zoom(network->max_weight);
    return run((struct opening){job, network, zoom, network->price[1]}, guess);
}

capstab_status opening_adjust_prices(struct job *job, struct network *network)
{
    return run((struct opening){job, network, 2, network->price[1]}, adjust);
}
