#include "stabilizer/evidence.h"

#include "cover/hitting_set.h"

_Static_assert(MULTIPLIER_ONE == INT64_C(1) << MULTIPLIER_BITS, "a packing is a certificate");

capstab_status evidence_share(struct job *job, struct evidence *evidence, struct exhibit exhibit)
{
    struct exhibit *exhibits = pool_reserve(&evidence->pool, evidence->exhibits, &evidence->room,
                                            (size_t)evidence->count + 1, sizeof *exhibits);
    TRY(pool_status(&evidence->pool, job));
    exhibit.obstruction.multiplier = exhibit.bound = 0;
    evidence->exhibits = exhibits;
    exhibits[evidence->count++] = exhibit;
    return CAPSTAB_OK;
}

capstab_status evidence_add(struct job *job, struct evidence *evidence,
                            struct obstruction obstruction, const struct id_list *elements)
{
    struct exhibit exhibit = {.obstruction = obstruction, .element_count = elements->count};
    exhibit.elements =
        pool_copy(&evidence->pool, elements->items, (size_t)elements->count, sizeof(int32_t));
    TRY(pool_status(&evidence->pool, job));
    return evidence_share(job, evidence, exhibit);
}

static wide cost_of_element(const void *costs, int32_t element)
{
    return costs_of(costs, element);
}

static capstab_status pack(struct evidence *evidence, struct hitting_set *set)
{
    struct id_list literals = {0};
    TRY(pool_status(set->pool, set->job));
    for (int32_t i = 0; i < evidence->count; i++) {
        const struct exhibit *exhibit = &evidence->exhibits[i];
        literals.count = 0;
        for (int32_t j = 0; j < exhibit->element_count; j++)
            TRY(id_list_push(set->job, set->pool, &literals,
                             literal_of(exhibit->elements[j], false)));
        TRY(hitting_set_add(set, literals.items, literals.count));
    }
    TRY(hitting_set_pack(set));
    for (int32_t i = 0; i < evidence->count; i++) {
        evidence->exhibits[i].obstruction.multiplier = set->clauses[i].multiplier;
        evidence->exhibits[i].bound = set->clauses[i].bound;
    }
    evidence->packed_count = evidence->count;
    return CAPSTAB_OK;
}

capstab_status evidence_pack(struct job *job, struct evidence *evidence, const capstab_graph *graph,
                             const capstab_stabilizer *stabilizer)
{
    if (evidence->packed_count == evidence->count)
        return CAPSTAB_OK;
    struct pool scratch = {0};
    bool players = action_changes_players(stabilizer->action);
    struct hitting_set set =
        hitting_set_create(job, &scratch, players ? graph->vertex_count : graph->edge_count,
                           cost_of_element, &stabilizer->costs);
    capstab_status status = pack(evidence, &set);
    pool_release(&scratch);
    return status;
}

static capstab_status copy_obstruction(struct job *job, struct pool *pool,
                                       const capstab_graph *graph, const struct obstruction *from,
                                       struct obstruction *to)
{
    *to = *from;
    if (from->walk.vertices)
        return walk_from_edges(job, pool, graph, from->walk.vertices[0], from->walk.length,
                               from->walk.edges, &to->walk);
    to->ranges = pool_copy(pool, from->ranges, (size_t)from->range_count, sizeof *from->ranges);
    to->offers = pool_copy(pool, from->offers, (size_t)from->offer_count, sizeof *from->offers);
    return pool_status(pool, job);
}

capstab_status evidence_submit(struct job *job, const struct evidence *evidence,
                               const capstab_graph *graph, capstab_stabilizer *stabilizer)
{
    struct certificate *certificate = &stabilizer->certificate;
    int32_t count = certificate->obstruction_count;
    for (int32_t i = 0; i < evidence->count; i++)
        count += evidence->exhibits[i].obstruction.multiplier > 0;
    struct obstruction *all = POOL_ARRAY(&stabilizer->pool, struct obstruction, count);
    TRY(pool_status(&stabilizer->pool, job));
    for (int32_t i = 0; i < certificate->obstruction_count; i++)
        all[i] = certificate->obstructions[i];
    certificate->obstructions = all;
    for (int32_t i = 0; i < evidence->count; i++)
        if (evidence->exhibits[i].obstruction.multiplier > 0)
            TRY(copy_obstruction(job, &stabilizer->pool, graph, &evidence->exhibits[i].obstruction,
                                 &all[certificate->obstruction_count++]));
    return CAPSTAB_OK;
}
