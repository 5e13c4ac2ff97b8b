#include "stabilizer/kept/walk_hitting.h"

#include "cover/hitting_set.h"
#include "incremental/optimum.h"
#include "stability/prices.h"
#include "stabilizer/evidence.h"
#include "stabilizer/kept/price_system.h"

enum {
    /* An element that fails is tried again this often, with the rest of each walk lifted. Walks
     * that share little raise the bound fastest; on the real networks, more tries gain nothing. */
    RETRIES = 2,
    /* A round branches for this much work at first, and for more whenever that is too little. */
    FIRST_BRANCHING_EFFORT = 1 << 20,
    /* For each arc. The real networks need less than 5. */
    CERTIFYING_EFFORT = 200
};

struct search {
    struct pool pool;
    const struct task *task;
    const struct costs *costs;
    struct price_system *system;
    bool removes; /* Vertices, rather than edges. */

    struct queue lifted;   /* It may also list elements that have been put back, */
    bool *is_lifted;       /* which this tells apart. */
    struct id_list second; /* What was lifted for a retry, and has yet to be put back. */
    struct id_list elements, literals; /* Of the last walk. */
    struct hitting_set walks;
    struct evidence evidence;

    bool *best;
    struct id_list best_list;
    wide best_cost;
    wide bound;
};

static wide cost_of_element(const void *costs, int32_t element)
{
    return costs_of(costs, element);
}

static void lift(struct search *search, int32_t element)
{
    if (search->removes)
        price_system_remove(search->system, element);
    else
        price_system_forbid(search->system, element);
    search->is_lifted[element] = true;
    queue_push(&search->lifted, element);
}

static capstab_status put_back(struct search *search, int32_t element)
{
    bool fits = false;
    capstab_status status = search->removes
                                ? price_system_restore_vertex(search->system, element, &fits)
                                : price_system_restore_edge(search->system, element, &fits);
    search->is_lifted[element] = !fits;
    return status;
}

/* Lists the elements of a walk that may change, each once. */
static capstab_status list_elements(struct search *search, const capstab_walk *walk)
{
    const struct deals *deals = search->system->deals;
    struct id_list *elements = &search->elements;
    elements->count = 0;
    for (int32_t i = 0; i < walk->length + search->removes; i++) {
        int32_t id = search->removes ? walk->vertices[i] : walk->edges[i];
        if (search->removes ? deals->degree[id] == 0 && costs_allow(search->costs, id)
                            : !deals->holds[id])
            TRY(id_list_push(search->task->job, &search->pool, elements, id));
    }
    id_list_make_set(elements);
    return CAPSTAB_OK;
}

/* Keeps the walk that the last element failed on. If nothing on it may change, that is the answer.
 */
static capstab_status learn(struct search *search)
{
    struct job *job = search->task->job;
    capstab_stabilizer *result = search->task->result;
    struct obstruction obstruction = {0};
    TRY(price_system_walk(search->system, &search->evidence.pool, &obstruction.walk));
    TRY(list_elements(search, &obstruction.walk));
    if (search->elements.count == 0)
        return price_system_walk(search->system, &result->pool, &result->walk);
    search->literals.count = 0;
    for (int32_t i = 0; i < search->elements.count; i++)
        TRY(id_list_push(job, &search->pool, &search->literals,
                         literal_of(search->elements.items[i], false)));
    TRY(hitting_set_add(&search->walks, search->literals.items, search->literals.count));
    return evidence_add(job, &search->evidence, obstruction, &search->elements);
}

/* A protected vertex is tried until it fits, or a walk shows that it cannot. */
static capstab_status put_back_or_learn(struct search *search, int32_t element, int retries)
{
    for (;; retries--) {
        TRY(put_back(search, element));
        if (!search->is_lifted[element])
            return CAPSTAB_OK;
        TRY(learn(search));
        if (retries <= 0 && costs_allow(search->costs, element))
            return CAPSTAB_OK;
        int32_t before = search->second.count;
        for (int32_t i = 0; i < search->elements.count; i++) {
            int32_t other = search->elements.items[i];
            if (other == element)
                continue;
            lift(search, other);
            TRY(id_list_push(search->task->job, &search->pool, &search->second, other));
        }
        if (search->second.count == before)
            return CAPSTAB_OK;
    }
}

/* Takes the lifted elements as the best set, if they may all change and cost less than that. */
static capstab_status offer(struct search *search)
{
    struct queue *lifted = &search->lifted;
    wide cost = 0;
    for (int32_t left = lifted->count; left > 0; left--) {
        int32_t element = queue_pop(lifted);
        if (!search->is_lifted[element])
            continue;
        queue_push(lifted, element);
        cost = costs_allow(search->costs, element) ? cost + costs_of(search->costs, element)
                                                   : NO_SOLUTION;
    }
    if (cost >= search->best_cost)
        return CAPSTAB_OK;
    while (search->best_list.count > 0)
        search->best[search->best_list.items[--search->best_list.count]] = false;
    for (int32_t i = 0; i < lifted->count; i++) {
        search->best[*queue_at(lifted, i)] = true;
        TRY(id_list_push(search->task->job, &search->pool, &search->best_list,
                         *queue_at(lifted, i)));
    }
    for (int32_t v = 0; v < search->task->graph->vertex_count; v++)
        search->task->result->prices.narrow[v] = network_price_2x(&search->system->network, v);
    search->best_cost = cost;
    task_report(search->task, cost, search->bound);
    return CAPSTAB_OK;
}

static bool is_over(const struct search *search)
{
    return search->bound >= search->best_cost || search->task->result->walk.vertices;
}

static int64_t work_done(const struct search *search)
{
    return repair_effort(&search->system->repair) + search->walks.work;
}

/* If the set is known to be the best, its walks only serve the certificate. They can be long. */
static bool should_go_on(const struct search *search)
{
    int64_t affordable = CERTIFYING_EFFORT * (search->system->network.arc_count + INT64_C(100000));
    return !search->task->result->walk.vertices &&
           (!is_over(search) || work_done(search) < affordable);
}

static capstab_status run_round(struct search *search)
{
    const struct hitting_set *walks = &search->walks;
    int32_t count = search->lifted.count;
    for (int32_t i = 0; i < walks->elements.count; i++)
        if (walks->chosen[walks->elements.items[i]] && !search->is_lifted[walks->elements.items[i]])
            lift(search, walks->elements.items[i]);
    search->second.count = 0;
    for (int32_t i = 0; i < count && should_go_on(search); i++) {
        int32_t element = *queue_at(&search->lifted, i);
        job_progress(search->task->job, "finding augmenting walks", i, count);
        if (search->is_lifted[element] && !walks->chosen[element])
            TRY(put_back_or_learn(search, element, RETRIES));
    }
    for (int32_t i = 0; i < search->second.count && should_go_on(search); i++)
        if (search->is_lifted[search->second.items[i]])
            TRY(put_back_or_learn(search, search->second.items[i], 0));
    /* What has failed to come back can make some of the hitting set needless. */
    for (int32_t i = 0; i < search->lifted.count; i++) {
        int32_t element = *queue_at(&search->lifted, i);
        if (walks->chosen[element] && !search->best[element] && search->is_lifted[element])
            TRY(put_back(search, element));
    }
    return offer(search);
}

static capstab_status close_gap(struct search *search)
{
    int64_t effort = task_effort(search->task);
    int64_t branching = FIRST_BRANCHING_EFFORT;
    while (!is_over(search) && work_done(search) < effort) {
        bool is_best = false;
        int32_t known = search->walks.clause_count;
        TRY(hitting_set_solve(&search->walks, search->best, branching, &is_best));
        if (search->walks.bound > search->bound) {
            search->bound = search->walks.bound;
            task_report(search->task, search->best_cost, search->bound);
        }
        if (!is_over(search))
            TRY(run_round(search));
        if (search->walks.clause_count == known)
            branching = min64(2 * branching, effort / 4);
    }
    return CAPSTAB_OK;
}

/* Once there is a set, running out of time only ends the search. */
static capstab_status search_for_set(struct search *search, double deadline)
{
    struct job *job = search->task->job;
    job->deadline = deadline;
    TRY(offer(search));
    capstab_status status = run_round(search);
    if (status == CAPSTAB_OK) {
        task_begin_search(search->task);
        status = close_gap(search);
    }
    TRY(job_end_search(job, INFINITY, status));
    return offer(search);
}

static capstab_status export_result(struct search *search)
{
    const struct task *task = search->task;
    wide certified = 0;
    TRY(evidence_pack(task->job, &search->evidence, task->graph, task->result));
    TRY(evidence_submit(task->job, &search->evidence, task->graph, task->result));
    for (int32_t i = 0; i < search->evidence.count; i++)
        certified += search->evidence.exhibits[i].bound;
    stabilizer_set_bound(task->result, certified > search->bound ? certified : search->bound,
                         certified);
    if (search->best_cost == NO_SOLUTION)
        return CAPSTAB_OK;
    prices_cover_idle(task->graph, task->result->prices.narrow);
    return stabilizer_set_changes(task->job, task->graph, search->best, NULL, task->result);
}

static capstab_status solve(struct search *search, const struct deals *deals,
                            const struct id_list *lifted)
{
    const struct task *task = search->task;
    double deadline = job_hold_clock(task->job);
    TRY(price_system_create(task->job, task->graph, deals, task->result->prices.narrow, 1,
                            search->system));
    int32_t count = search->removes ? task->graph->vertex_count : task->graph->edge_count;
    search->lifted = queue_create(&search->pool, count);
    search->is_lifted = POOL_ARRAY(&search->pool, bool, count);
    search->best = POOL_ARRAY(&search->pool, bool, count);
    search->walks =
        hitting_set_create(task->job, &search->pool, count, cost_of_element, search->costs);
    TRY(pool_status(&search->pool, task->job));
    for (int32_t i = 0; i < lifted->count; i++)
        lift(search, lifted->items[i]);
    TRY(search_for_set(search, deadline));
    return task->result->walk.vertices ? CAPSTAB_OK : export_result(search);
}

capstab_status walk_hitting_solve(const struct task *task, const struct deals *deals,
                                  const struct id_list *lifted, wide known_bound)
{
    struct price_system system = {0};
    struct search search = {.task = task,
                            .costs = &task->result->costs,
                            .system = &system,
                            .removes = task->remedy->action == CAPSTAB_ACTION_REMOVE,
                            .best_cost = NO_SOLUTION,
                            .bound = known_bound};
    capstab_status status = solve(&search, deals, lifted);
    pool_release(&system.network.pool);
    pool_release(&search.evidence.pool);
    pool_release(&search.pool);
    return status;
}
