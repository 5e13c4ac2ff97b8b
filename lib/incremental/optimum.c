#include "incremental/optimum.h"

#include "base/invariant.h"

/* Marks the vertices of the odd cycle through `vertex`. Returns whether there was a new one. */
static bool see_cycle(struct optimum *optimum, int32_t vertex)
{
    if (optimum->network->cycle_arc[vertex] < 0 || optimum->seen.holds[vertex])
        return false;
    for (; !optimum->seen.holds[vertex]; vertex = cycle_next(optimum->network, vertex))
        queue_push(&optimum->seen, vertex);
    return true;
}

/* Adds a root for each odd cycle among `count` vertices. NULL stands for the first `count`. */
static capstab_status add_roots(struct optimum *optimum, int32_t count, const int32_t *vertices)
{
    queue_clear(&optimum->seen);
    for (int32_t i = 0; i < count; i++) {
        int32_t vertex = vertices ? vertices[i] : i;
        if (see_cycle(optimum, vertex))
            TRY(id_list_push(optimum->job, optimum->pool, &optimum->roots, vertex));
    }
    return CAPSTAB_OK;
}

capstab_status optimum_create(struct job *job, struct pool *pool, struct network *network,
                              struct optimum *optimum)
{
    int32_t n = network->vertex_count;
    *optimum = (struct optimum){.job = job, .pool = pool, .network = network};
    optimum->capacity = pool_copy(pool, network->room[0], (size_t)n, sizeof *network->room[0]);
    optimum->seen = queue_create(pool, n);
    optimum->rounding = rounding_create(pool, network);
    TRY(repair_create(job, pool, network, &optimum->repair));
    TRY(forest_create(job, pool, pool, network, &optimum->forest));
    TRY(journal_create(job, pool, network, &optimum->journal));
    for (int32_t v = 0; v < n; v++)
        for (int32_t a = network->first[v]; a < network->first[v + 1]; a++)
            optimum->capacity[v] += network_holds(network, 0, a);
    return add_roots(optimum, n, NULL);
}

/* The forest has its own copy of the prices, and its failures hold only until something changes. */
static void update_forest(struct optimum *optimum)
{
    const struct queue *changed = &optimum->journal.log.vertices;
    for (int32_t i = 0; i < changed->count; i++) {
        int32_t vertex = *queue_at(changed, i);
        optimum->forest.nodes[vertex].price = network_price_2x(optimum->network, vertex);
    }
    forest_forget_failures(&optimum->forest);
}

/* A repair may have broken the odd cycle through a changed vertex, so all of it is redone. */
static void forget_cycle(struct network *network, int32_t vertex)
{
    network->odd_cycle_count -= network->cycle_arc[vertex] >= 0;
    while (network->cycle_arc[vertex] >= 0) {
        int32_t next = cycle_next(network, vertex);
        network->cycle_arc[vertex] = -1;
        network_log_vertex(network, next);
        vertex = next;
    }
}

static capstab_status make_content(struct optimum *optimum, int32_t vertex)
{
    network_log_vertex(optimum->network, vertex);
    for (int side = 0; side < 2; side++)
        while (!network_is_content(optimum->network, side, vertex))
            TRY(repair_step(&optimum->repair, side, vertex));
    return CAPSTAB_OK;
}

/* Rounds the flow where it has changed, and records that. */
static capstab_status finish_edit(struct optimum *optimum)
{
    const struct queue *changed = &optimum->journal.log.vertices;
    for (int32_t i = 0; i < changed->count; i++) {
        forget_cycle(optimum->network, changed->ids[i]);
        optimum->work += VERTEX_WORK + network_degree(optimum->network, changed->ids[i]);
    }
    cycles_round(&optimum->rounding, changed->count, changed->ids);
    update_forest(optimum);
    TRY(add_roots(optimum, changed->count, changed->ids));
    return journal_record(&optimum->journal);
}

static capstab_status change_capacity(struct optimum *optimum, int32_t vertex, int32_t capacity)
{
    struct network *network = optimum->network;
    struct capacity_change *changes =
        pool_reserve(optimum->pool, optimum->changes, &optimum->change_room,
                     optimum->change_count + 1, sizeof *changes);
    if (!changes)
        return job_out_of_memory(optimum->job);
    int32_t old = optimum->capacity[vertex];
    optimum->changes = changes;
    changes[optimum->change_count++] = (struct capacity_change){vertex, old};
    optimum->capacity[vertex] = capacity;
    /* An odd cycle gives up one unit at any of its vertices, and no price has to move. */
    if (capacity < old)
        cycle_open(network, vertex, false);
    for (int side = 0; side < 2; side++)
        network->room[side][vertex] += capacity - old;
    network_log_vertex(network, vertex);
    return CAPSTAB_OK;
}

capstab_status optimum_set_capacity(struct optimum *optimum, int32_t vertex, int32_t capacity)
{
    TRY(change_capacity(optimum, vertex, capacity));
    TRY(make_content(optimum, vertex));
    return finish_edit(optimum);
}

capstab_status optimum_remove_together(struct optimum *optimum, int32_t count,
                                       const int32_t *vertices)
{
    struct network *network = optimum->network;
    for (int32_t i = 0; i < count; i++)
        TRY(change_capacity(optimum, vertices[i], 0));
    for (int32_t i = 0; i < count; i++) {
        int32_t v = vertices[i];
        network->price[0][v] = network->price[1][v] = network->max_weight;
        for (int32_t a = network->first[v]; a < network->first[v + 1]; a++)
            network_set(network, a, HELD_NONE);
    }
    return finish_edit(optimum);
}

capstab_status optimum_set_weight(struct optimum *optimum, int32_t arc, int64_t weight)
{
    struct network *network = optimum->network;
    int32_t tail = network_tail(network, arc);
    int32_t head = network->arcs[arc].head;
    TRY(journal_set_weight(&optimum->journal, arc, weight));
    for (int side = 0; side < 2; side++) {
        int64_t gain = weight - network->price[side][tail] - network->price[!side][head];
        if (network_holds(network, side, arc) ? gain < 0 : gain > 0)
            network_flip(network, side, tail, arc);
    }
    TRY(make_content(optimum, tail));
    TRY(make_content(optimum, head));
    return finish_edit(optimum);
}

capstab_status optimum_try(struct optimum *optimum, int32_t vertex)
{
    if (optimum->network->cycle_arc[vertex] < 0 || forest_has_failed(&optimum->forest, vertex))
        return CAPSTAB_OK;
    TRY(forest_try_cycle(&optimum->forest, vertex));
    return journal_record(&optimum->journal);
}

capstab_status optimum_try_from(struct optimum *optimum, int32_t first)
{
    for (int32_t i = first; i < optimum->roots.count; i++)
        TRY(optimum_try(optimum, optimum->roots.items[i]));
    return CAPSTAB_OK;
}

capstab_status optimum_decide(struct optimum *optimum)
{
    for (int32_t i = optimum->roots.count - 1; i >= 0 && !optimum_is_whole(optimum); i--) {
        TRY(optimum_try(optimum, optimum->roots.items[i]));
        if (optimum->network->cycle_arc[optimum->roots.items[i]] >= 0)
            break;
    }
    return CAPSTAB_OK;
}

void optimum_undo(struct optimum *optimum, struct checkpoint checkpoint)
{
    journal_undo(&optimum->journal, checkpoint.mark);
    update_forest(optimum);
    queue_clear(&optimum->journal.log.vertices);
    optimum->roots.count = checkpoint.root_count;
    while (optimum->change_count > checkpoint.change_count) {
        struct capacity_change change = optimum->changes[--optimum->change_count];
        optimum->capacity[change.vertex] = change.old_capacity;
    }
}

void optimum_commit(struct optimum *optimum)
{
    journal_commit(&optimum->journal);
    optimum->change_count = 0;
}

void optimum_tidy_roots(struct optimum *optimum)
{
    struct id_list *roots = &optimum->roots;
    int32_t count = 0;
    queue_clear(&optimum->seen);
    for (int32_t i = 0; i < roots->count; i++)
        if (see_cycle(optimum, roots->items[i]))
            roots->items[count++] = roots->items[i];
    optimum->work += roots->count + optimum->seen.count;
    roots->count = count;
}

static capstab_status check_vertex(const struct optimum *optimum, int32_t v, wide *value_2x)
{
    struct job *job = optimum->job;
    const struct network *network = optimum->network;
    int32_t halves = 0;
    for (int side = 0; side < 2; side++) {
        int32_t load = 0;
        for (int32_t a = network->first[v]; a < network->first[v + 1]; a++) {
            const struct link *link = &network->arcs[a];
            bool held = network_holds(network, side, a);
            int64_t gain =
                link->weight - network->price[side][v] - network->price[!side][link->head];
            INVARIANT(job, held ? gain >= 0 : gain <= 0);
            INVARIANT(job, optimum->journal.held[a] == network->held[a]);
            load += held;
            halves += held && !network_holds(network, !side, a);
            *value_2x += held && side == 0 ? link->weight : 0;
        }
        INVARIANT(job, network->room[side][v] == optimum->capacity[v] - load);
        INVARIANT(job, network_is_content(network, side, v));
        INVARIANT(job, optimum->journal.vertices[v].price[side] == network->price[side][v]);
    }
    INVARIANT(job, halves == (network->cycle_arc[v] >= 0 ? 2 : 0));
    INVARIANT(job, optimum->seen.holds[v] == (network->cycle_arc[v] >= 0));
    INVARIANT(job, forest_price(&optimum->forest, v) == network_price_2x(network, v));
    return CAPSTAB_OK;
}

capstab_status optimum_check(struct optimum *optimum)
{
    int32_t cycle_count = 0;
    wide value_2x = 0;
    queue_clear(&optimum->seen);
    for (int32_t i = 0; i < optimum->roots.count; i++)
        cycle_count += see_cycle(optimum, optimum->roots.items[i]);
    INVARIANT(optimum->job, cycle_count == optimum->network->odd_cycle_count);
    for (int32_t v = 0; v < optimum->network->vertex_count; v++)
        TRY(check_vertex(optimum, v, &value_2x));
    INVARIANT(optimum->job, value_2x == optimum_value_2x(optimum));
    return CAPSTAB_OK;
}
