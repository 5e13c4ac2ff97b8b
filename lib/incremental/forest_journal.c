#include "incremental/forest_journal.h"

#include "base/invariant.h"

enum {
    LOOKAHEAD = 16 /* Nodes between a prefetch and its use. */
};

static struct node_state read_node(const struct forest *forest, int32_t id)
{
    struct node_state state = {forest->nodes[id], forest->family[id], id};
    if (!forest_is_blossom(forest, id))
        state.family.resume = 0; /* It is only a hint, and the row may be shorter by then. */
    return state;
}

static void restore_node(struct forest_journal *journal, struct node_state state)
{
    journal->states[state.id] = state;
    journal->forest->nodes[state.id] = state.node;
    journal->forest->family[state.id] = state.family;
}

capstab_status forest_journal_create(struct pool *pool, struct forest *forest,
                                     struct forest_journal *journal)
{
    int32_t id_count = 2 * forest->network->vertex_count;
    *journal = (struct forest_journal){.pool = pool, .forest = forest};
    journal->now = (struct forest_mark){0, forest->node_count, forest->spare_id};
    journal->log = queue_create(pool, id_count);
    journal->states = POOL_ARRAY(pool, struct node_state, id_count);
    TRY(pool_status(pool, forest->job));
    for (int32_t id = 0; id < forest->node_count; id++)
        journal->states[id] = read_node(forest, id);
    forest->log = &journal->log;
    return CAPSTAB_OK;
}

/* The copy of a blossom that has never been used is all zeros, and so lacks its id. */
static struct node_state recorded_node(const struct forest_journal *journal, int32_t id)
{
    struct node_state state = journal->states[id];
    state.id = id;
    return state;
}

static void prefetch_node(const struct forest_journal *journal, int32_t id)
{
    memory_prefetch(&journal->states[id]);
    memory_prefetch(&journal->states[id].id);
    memory_prefetch(&journal->forest->nodes[id]);
    memory_prefetch(&journal->forest->family[id]);
}

capstab_status forest_journal_record(struct forest_journal *journal)
{
    const struct forest *forest = journal->forest;
    size_t count = journal->now.state_count;
    struct node_state *stack = pool_reserve(journal->pool, journal->stack, &journal->room,
                                            count + (size_t)journal->log.count, sizeof *stack);
    if (!stack)
        return job_out_of_memory(forest->job);
    journal->stack = stack;
    while (journal->log.count > 0) {
        int32_t id = queue_pop(&journal->log);
        if (journal->log.count > LOOKAHEAD)
            prefetch_node(journal, *queue_at(&journal->log, LOOKAHEAD));
        stack[count++] = recorded_node(journal, id);
        journal->states[id] = read_node(forest, id);
    }
    journal->now = (struct forest_mark){count, forest->node_count, forest->spare_id};
    return CAPSTAB_OK;
}

void forest_journal_undo(struct forest_journal *journal, struct forest_mark mark)
{
    while (journal->log.count > 0)
        restore_node(journal, recorded_node(journal, queue_pop(&journal->log)));
    while (journal->now.state_count > mark.state_count)
        restore_node(journal, journal->stack[--journal->now.state_count]);
    journal->now = mark;
    journal->forest->node_count = mark.node_count;
    journal->forest->spare_id = mark.spare_id;
}

capstab_status forest_journal_check(const struct forest_journal *journal)
{
    struct job *job = journal->forest->job;
    for (int32_t id = 0; id < journal->forest->node_count; id++) {
        struct node_state is = read_node(journal->forest, id);
        const struct node *node = &journal->states[id].node;
        const struct family *family = &journal->states[id].family;
        INVARIANT(job, is.node.price == node->price && is.node.z_offset == node->z_offset);
        INVARIANT(job, is.node.leader == node->leader && is.node.base == node->base);
        INVARIANT(job, is.family.parent == family->parent && is.family.size == family->size);
        INVARIANT(job, is.family.next == family->next && is.family.previous == family->previous);
        INVARIANT(job, is.family.link == family->link);
        INVARIANT(job, is.family.first_child == family->first_child);
    }
    return CAPSTAB_OK;
}
