/* The choice, for each component, of the argument that certifies the most of its bound. */
#include "stabilizer/market/bounds.h"

static void sum_exhibits(struct bounds *bounds, const struct evidence *evidence,
                         enum argument argument)
{
    for (int32_t i = 0; i < evidence->count; i++)
        bounds->accounts[evidence->exhibits[i].home].certified[argument] +=
            evidence->exhibits[i].bound;
}

/* Of equal arguments, regions are the shortest to write down. */
static enum argument best_argument(const struct component_account *account)
{
    enum argument best = BY_REGIONS;
    for (enum argument argument = BY_REGIONS; argument < ARGUMENT_COUNT; argument++)
        best = account->certified[argument] > account->certified[best] ? argument : best;
    return best;
}

wide bounds_sum_certificates(struct bounds *bounds)
{
    wide total = 0;
    struct component_account *end = bounds->accounts + bounds->deficiencies.count;
    for (struct component_account *account = bounds->accounts; account < end; account++)
        memset(account->certified, 0, sizeof account->certified);
    sum_exhibits(bounds, &bounds->regions, BY_REGIONS);
    sum_exhibits(bounds, &bounds->deficiencies, BY_DEFICIENCY);
    sum_exhibits(bounds, &bounds->released, BY_REMAINDER);
    sum_exhibits(bounds, &bounds->remainders, BY_REMAINDER);
    for (struct component_account *account = bounds->accounts; account < end; account++) {
        wide certified = account->certified[best_argument(account)];
        account->bound = certified > account->bound ? certified : account->bound;
        total += total < NO_SOLUTION ? certified : 0;
    }
    bounds_add_up(bounds);
    return total;
}

capstab_status bounds_certify(struct bounds *bounds)
{
    const struct task *task = bounds->task;
    if (bounds->bound >= NO_SOLUTION)
        return CAPSTAB_OK;
    TRY(evidence_pack(task->job, &bounds->regions, task->graph, task->result));
    bounds_sum_certificates(bounds);
    return CAPSTAB_OK;
}

/* An exhibit without any element that may change is the whole proof, if there is one. */
static capstab_status export_refutation(struct bounds *bounds, capstab_stabilizer *result)
{
    struct evidence *all[] = {&bounds->regions, &bounds->deficiencies, &bounds->remainders};
    result->is_refuted = true;
    for (int kind = 0; kind < 3; kind++) {
        for (int32_t i = 0; i < all[kind]->count; i++) {
            struct exhibit *exhibit = &all[kind]->exhibits[i];
            exhibit->obstruction.multiplier =
                kind == 0 ? exhibit->element_count == 0 : exhibit->bound >= NO_SOLUTION;
        }
        TRY(evidence_submit(bounds->task->job, all[kind], bounds->task->graph, result));
    }
    return CAPSTAB_OK;
}

static capstab_status export_where_best(const struct bounds *bounds, struct evidence *evidence,
                                        enum argument argument, capstab_stabilizer *result)
{
    for (int32_t i = 0; i < evidence->count; i++)
        if (best_argument(&bounds->accounts[evidence->exhibits[i].home]) != argument)
            evidence->exhibits[i].obstruction.multiplier = 0;
    return evidence_submit(bounds->task->job, evidence, bounds->task->graph, result);
}

capstab_status bounds_export(struct bounds *bounds, capstab_stabilizer *result)
{
    if (bounds->bound >= NO_SOLUTION)
        return export_refutation(bounds, result);
    wide certified = bounds_sum_certificates(bounds);
    stabilizer_set_bound(result, bounds->bound, certified);
    TRY(export_where_best(bounds, &bounds->regions, BY_REGIONS, result));
    TRY(export_where_best(bounds, &bounds->deficiencies, BY_DEFICIENCY, result));
    TRY(export_where_best(bounds, &bounds->released, BY_REMAINDER, result));
    return export_where_best(bounds, &bounds->remainders, BY_REMAINDER, result);
}
