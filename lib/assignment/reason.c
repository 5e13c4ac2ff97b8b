#include "assignment/reason.h"

#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>

#include "assignment/verify.h"
#include "base/invariant.h"

__attribute__((format(printf, 2, 3))) static void say(capstab_assignment *assignment,
                                                      const char *format, ...)
{
    size_t length = strlen(assignment->reason);
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(assignment->reason + length, REASON_SIZE - length, format, arguments);
    va_end(arguments);
}

static const char *plural(int64_t count)
{
    return count == 1 ? "" : "s";
}

static bool is_concerned(const struct remainder *remainder, const capstab_assignment *assignment,
                         int32_t v)
{
    uint8_t role = assignment->roles[v];
    if (assignment->cause == CAPSTAB_CAUSE_REQUIRED)
        return role == CAPSTAB_BARRIER_BOTTLENECK;
    if (assignment->cause == CAPSTAB_CAUSE_MINIMUMS)
        return role == CAPSTAB_BARRIER_NEEDY || role == CAPSTAB_BARRIER_ODD;
    if (assignment->cause == CAPSTAB_CAUSE_TOO_MANY)
        return assignment->shortfalls[v] > 0;
    return remainder->low[v] > 0 || remainder->required[v] > 0;
}

/* The others with whom the players have open edges, or -1 if they have any among themselves. */
static int32_t count_partners(const struct remainder *remainder,
                              const capstab_assignment *assignment)
{
    const capstab_graph *graph = remainder->problem->graph;
    int32_t count = 0;
    for (int32_t v = 0; v < graph->vertex_count; v++) {
        bool is_partner = false;
        for (int32_t a = graph->first[v]; a < graph->first[v + 1] && !is_partner; a++)
            is_partner = remainder_is_open(remainder, graph->arcs[a].edge) &&
                         is_concerned(remainder, assignment, graph->arcs[a].head);
        if (is_partner && is_concerned(remainder, assignment, v))
            return -1;
        count += is_partner;
    }
    return count;
}

/* The figures count the players' required deals on both sides, so they match the input's. */
static void explain_minimums(const struct remainder *remainder, const struct barrier_bound *bound,
                             capstab_assignment *assignment)
{
    int64_t need = 0;
    for (int32_t i = 0; i < assignment->players.count; i++) {
        int32_t v = assignment->players.items[i];
        need += max64(problem_minimum(remainder->problem, v), remainder->required[v]);
    }
    int64_t most = need - (int64_t)bound->deficiency;
    int32_t partners = remainder->required_count > 0 ? -1 : count_partners(remainder, assignment);
    bool alone = assignment->players.count == 1;
    if (alone)
        say(assignment, "This player needs %" PRId64 " deal%s", need, plural(need));
    else
        say(assignment, "These %d players need %" PRId64 " deals", assignment->players.count, need);
    if (partners > 0)
        say(assignment, ", and %s %d partner%s can give only %" PRId64, alone ? "its" : "their",
            partners, plural(partners), most);
    else if (most == 0)
        say(assignment, ", and can have none");
    else
        say(assignment, "%s, and can have only %" PRId64, alone ? "" : " in all", most);
    if (partners < 0 && bound->odd_groups > 0)
        say(assignment,
            ": a deal within a group serves two, and %d group%s of them need%s an odd number",
            bound->odd_groups, plural(bound->odd_groups), bound->odd_groups == 1 ? "s" : "");
    say(assignment, ".");
}

static void explain(const struct remainder *remainder, const struct barrier_bound *bound,
                    capstab_assignment *assignment)
{
    const struct problem *problem = remainder->problem;
    int32_t v = remainder->overloaded;
    if (assignment->cause == CAPSTAB_CAUSE_MINIMUMS)
        explain_minimums(remainder, bound, assignment);
    else if (assignment->cause == CAPSTAB_CAUSE_REQUIRED)
        say(assignment,
            "This player has %" PRId64 " required deal%s, and the capacity %" PRId64 ".",
            remainder->required[v], plural(remainder->required[v]), problem->graph->capacity[v]);
    else if (assignment->cause == CAPSTAB_CAUSE_TOO_MANY)
        say(assignment, "At most %" PRId64 " deal%s can be made, not %" PRId64 ".", bound->deals,
            plural(bound->deals), problem->count);
    else
        say(assignment, "These players' %s take at least %" PRId64 " deal%s, not %" PRId64 ".",
            remainder->required_count == 0 ? "minimums"
            : remainder->total_low == 0    ? "required deals"
                                           : "minimums and required deals",
            bound->deals, plural(bound->deals), problem->count);
}

capstab_status reason_write(struct job *job, const struct remainder *remainder,
                            capstab_assignment *assignment)
{
    struct barrier_bound bound;
    TRY(barrier_measure(job, remainder->problem, assignment->cause, assignment->roles, &bound));
    INVARIANT(job, barrier_proves(&bound, remainder->problem, assignment->cause));
    for (int32_t v = 0; v < assignment->vertex_count; v++)
        if (is_concerned(remainder, assignment, v))
            TRY(id_list_push(job, &assignment->pool, &assignment->players, v));
    explain(remainder, &bound, assignment);
    return CAPSTAB_OK;
}
