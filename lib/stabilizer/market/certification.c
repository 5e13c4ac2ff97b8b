/* The choice, for each component, of the obstructions that certify the most of its bound. */
#include "stabilizer/market/bounds.h"

/* Sets each account's sum of the regions, and raises its bound to that. */
static void sum_regions(struct bounds *bounds)
{
    for (int32_t i = 0; i < bounds->deficiencies.count; i++)
        bounds->accounts[i].certified = 0;
    for (int32_t i = 0; i < bounds->regions.count; i++)
        bounds->accounts[bounds->homes.items[i]].certified += bounds->regions.exhibits[i].bound;
    for (struct component_account *account = bounds->accounts;
         account < bounds->accounts + bounds->deficiencies.count; account++)
        account->bound = account->certified > account->bound ? account->certified : account->bound;
    bounds_add_up(bounds);
}

capstab_status bounds_certify(struct bounds *bounds)
{
    if (bounds->bound >= NO_SOLUTION || bounds->regions.packed_count == bounds->regions.count)
        return CAPSTAB_OK;
    TRY(evidence_pack(bounds->task->job, &bounds->regions, bounds->task->graph,
                      bounds->task->result));
    sum_regions(bounds);
    return CAPSTAB_OK;
}

/* An exhibit without any element that may change is the whole proof, if there is one. */
static capstab_status export_refutation(struct bounds *bounds, capstab_stabilizer *result)
{
    result->is_refuted = true;
    for (int32_t i = 0; i < bounds->deficiencies.count; i++) {
        struct exhibit *exhibit = &bounds->deficiencies.exhibits[i];
        exhibit->obstruction.multiplier = exhibit->bound >= NO_SOLUTION;
    }
    for (int32_t i = 0; i < bounds->regions.count; i++) {
        struct exhibit *exhibit = &bounds->regions.exhibits[i];
        exhibit->obstruction.multiplier = exhibit->element_count == 0;
    }
    TRY(evidence_submit(bounds->task->job, &bounds->deficiencies, bounds->task->graph, result));
    return evidence_submit(bounds->task->job, &bounds->regions, bounds->task->graph, result);
}

capstab_status bounds_export(struct bounds *bounds, capstab_stabilizer *result)
{
    if (bounds->bound >= NO_SOLUTION)
        return export_refutation(bounds, result);
    wide certified = 0;
    for (int32_t i = 0; i < bounds->deficiencies.count; i++) {
        struct exhibit *deficiency = &bounds->deficiencies.exhibits[i];
        bool is_beaten = bounds->accounts[i].certified >= deficiency->bound;
        certified += is_beaten ? bounds->accounts[i].certified : deficiency->bound;
        if (is_beaten)
            deficiency->obstruction.multiplier = 0;
    }
    stabilizer_set_bound(result, bounds->bound, certified);
    for (int32_t i = 0; i < bounds->regions.count; i++)
        if (bounds->deficiencies.exhibits[bounds->homes.items[i]].obstruction.multiplier > 0)
            bounds->regions.exhibits[i].obstruction.multiplier = 0;
    TRY(evidence_submit(bounds->task->job, &bounds->regions, bounds->task->graph, result));
    return evidence_submit(bounds->task->job, &bounds->deficiencies, bounds->task->graph, result);
}
