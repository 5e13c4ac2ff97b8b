#include "incremental/journal.h"

static int copies(uint8_t held)
{
    return (held & 1) + (held >> 1);
}

static struct vertex_state read_vertex(const struct network *network, int32_t v)
{
    return (struct vertex_state){{network->price[0][v], network->price[1][v]},
                                 {network->room[0][v], network->room[1][v]},
                                 network->cycle_arc[v],
                                 v};
}

static void restore_vertex(struct journal *journal, struct vertex_state state)
{
    struct network *network = journal->network;
    journal->vertices[state.vertex] = state;
    for (int side = 0; side < 2; side++) {
        network->price[side][state.vertex] = state.price[side];
        network->room[side][state.vertex] = state.room[side];
    }
    network->cycle_arc[state.vertex] = state.cycle_arc;
    network_log_vertex(network, state.vertex);
}

/* The twin of an arc holds the same copies, with the sides exchanged. */
static void restore_arc(struct journal *journal, struct arc_state state)
{
    struct network *network = journal->network;
    int32_t twin = network->arcs[state.arc].twin;
    network->arcs[state.arc].weight = network->arcs[twin].weight = state.weight;
    network->held[state.arc] = journal->held[state.arc] = state.held;
    network->held[twin] = journal->held[twin] = (uint8_t)(state.held >> 1 | (state.held & 1) << 1);
}

static struct arc_state recorded_arc(const struct journal *journal, int32_t arc)
{
    return (struct arc_state){journal->network->arcs[arc].weight, arc, journal->held[arc]};
}

capstab_status journal_create(struct job *job, struct pool *pool, struct network *network,
                              struct journal *journal)
{
    *journal = (struct journal){.job = job, .pool = pool, .network = network};
    journal->log.vertices = queue_create(pool, network->vertex_count);
    journal->log.arcs = queue_create(pool, network->arc_count);
    journal->vertices = POOL_ARRAY(pool, struct vertex_state, network->vertex_count);
    journal->held = pool_copy(pool, network->held, (size_t)network->arc_count, 1);
    TRY(pool_status(pool, job));
    network->log = &journal->log;
    journal->now.odd_cycle_count = network->odd_cycle_count;
    for (int32_t v = 0; v < network->vertex_count; v++)
        journal->vertices[v] = read_vertex(network, v);
    for (int32_t a = 0; a < network->arc_count; a++)
        if (network_holds(network, 0, a))
            journal->now.value_2x += network->arcs[a].weight;
    return CAPSTAB_OK;
}

static capstab_status reserve(struct journal *journal, int32_t vertices, int32_t arcs)
{
    void *stack =
        pool_reserve(journal->pool, journal->vertex_stack, &journal->vertex_room,
                     journal->now.vertex_count + (size_t)vertices + 1, sizeof(struct vertex_state));
    if (!stack)
        return job_out_of_memory(journal->job);
    journal->vertex_stack = stack;
    stack = pool_reserve(journal->pool, journal->arc_stack, &journal->arc_room,
                         journal->now.arc_count + (size_t)arcs + 1, sizeof(struct arc_state));
    if (!stack)
        return job_out_of_memory(journal->job);
    journal->arc_stack = stack;
    return CAPSTAB_OK;
}

capstab_status journal_record(struct journal *journal)
{
    const struct network *network = journal->network;
    struct journal_mark *now = &journal->now;
    TRY(reserve(journal, journal->log.vertices.count, journal->log.arcs.count));
    while (journal->log.vertices.count > 0) {
        int32_t v = queue_pop(&journal->log.vertices);
        journal->vertex_stack[now->vertex_count++] = journal->vertices[v];
        journal->vertices[v] = read_vertex(network, v);
    }
    while (journal->log.arcs.count > 0) {
        struct arc_state old = recorded_arc(journal, queue_pop(&journal->log.arcs));
        int32_t twin = network->arcs[old.arc].twin;
        if (old.held == network->held[old.arc])
            continue;
        journal->arc_stack[now->arc_count++] = old;
        now->value_2x += (wide)old.weight * (copies(network->held[old.arc]) - copies(old.held));
        journal->held[old.arc] = network->held[old.arc];
        journal->held[twin] = network->held[twin];
    }
    now->odd_cycle_count = network->odd_cycle_count;
    return CAPSTAB_OK;
}

capstab_status journal_set_weight(struct journal *journal, int32_t arc, int64_t weight)
{
    TRY(reserve(journal, 0, 1));
    struct arc_state old = recorded_arc(journal, arc);
    journal->arc_stack[journal->now.arc_count++] = old;
    journal->now.value_2x += (wide)(weight - old.weight) * copies(old.held);
    restore_arc(journal, (struct arc_state){weight, arc, old.held});
    return CAPSTAB_OK;
}

void journal_undo(struct journal *journal, struct journal_mark mark)
{
    struct journal_mark *now = &journal->now;
    while (journal->log.arcs.count > 0)
        restore_arc(journal, recorded_arc(journal, queue_pop(&journal->log.arcs)));
    for (int32_t i = 0; i < journal->log.vertices.count; i++)
        restore_vertex(journal, journal->vertices[*queue_at(&journal->log.vertices, i)]);
    while (now->arc_count > mark.arc_count)
        restore_arc(journal, journal->arc_stack[--now->arc_count]);
    while (now->vertex_count > mark.vertex_count)
        restore_vertex(journal, journal->vertex_stack[--now->vertex_count]);
    *now = mark;
    journal->network->odd_cycle_count = mark.odd_cycle_count;
}
