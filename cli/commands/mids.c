#include <stdlib.h>
#include <string.h>

#include "commands.h"

/* A name without the ':' that joins the parts of a gadget's name, so that no two names collide. */
static char *escape_name(struct session *session, const char *name)
{
    char *escaped = allocate(session, strlen(name), 3);
    for (char *end = escaped; *name; name++) {
        if (*name == ':' || *name == '%')
            end += snprintf(end, 4, "%%%02X", (unsigned)*name);
        else
            *end++ = *name;
    }
    return escaped;
}

/* Names the vertices of Γ_v as v:v1 to v:v4, and those of Γ_uv^i as u:v:i:e1 to u:v:i:e5. */
static capstab_market *name_reduction(struct session *session, const capstab_reduction *reduction)
{
    int32_t count = 0;
    const int32_t *roles = capstab_reduction_roles(reduction, &count);
    const int32_t *origins = capstab_reduction_origins(reduction, NULL);
    const int32_t *indices = capstab_reduction_indices(reduction, NULL);
    char **names = allocate(session, (size_t)count, sizeof *names);
    for (int32_t v = 0; v < count; v++) {
        if (roles[v] == CAPSTAB_ROLE_ORIGINAL)
            names[v] = escape_name(session, session->names[v]);
        else if (roles[v] < CAPSTAB_ROLE_E1)
            names[v] = allocate_text(session, "%s:v%d", names[origins[v]], roles[v]);
        else
            names[v] = allocate_text(session, "%s:%s:%d:e%d", names[end_of(session, origins[v], 0)],
                                     names[end_of(session, origins[v], 1)], indices[v],
                                     roles[v] - CAPSTAB_ROLE_V4);
    }
    return convert_derive(session, capstab_reduction_graph(reduction), names);
}

static void write_reduction(struct session *session)
{
    if (given(session, OPTION_SAVE) || given(session, OPTION_VERIFY))
        fail_usage(session, "--write does not solve, so there is nothing to --save or --verify");
    capstab_reduction *reduction = NULL;
    must_solve(session, capstab_reduction_create(session->context, session->graph, &reduction));
    session_solved(session);
    capstab_market *market = name_reduction(session, reduction);
    session_use(session, market);
    int32_t n = capstab_graph_vertex_count(session->graph);
    int32_t m = capstab_graph_edge_count(session->graph);
    session_verdict(session, "The reduced market has %s and %s.", counted(n, "player"),
                    counted(m, "possible deal"));
    save_market(session, market);
    draw(session, NULL, NULL);
    if (given(session, OPTION_JSON)) {
        json_begin(session);
        json_integer(session, "vertex_count", n);
        json_integer(session, "edge_count", m);
        json_end(session);
    } else {
        report_begin(session);
        report_paragraph("Its smallest vertex-stabilizer is as large as the smallest independent "
                         "dominating set of the graph that was read.");
        report_end(session);
    }
    capstab_market_free(market);
    capstab_reduction_free(reduction);
}

static void print_set(struct session *session, struct ids set, int32_t bound)
{
    if (given(session, OPTION_JSON)) {
        json_begin(session);
        json_string(session, "status", set.count == bound ? "optimal" : "approximate");
        json_vertices(session, "set", set);
        json_integer(session, "lower_bound", bound);
        json_end(session);
    } else {
        report_begin(session);
        if (set.count > bound)
            printf("Fewer may do, but no fewer than %d; a longer --time-limit searches on.\n",
                   bound);
        report_players(session, "The set", set);
        report_end(session);
    }
}

static void find_set(struct session *session)
{
    int32_t *vertices =
        allocate(session, (size_t)capstab_graph_vertex_count(session->graph), sizeof *vertices);
    struct ids set = {.items = vertices};
    int32_t bound = 0;
    double seconds = session_search_seconds(session, DEFAULT_SEARCH_SECONDS);
    must_solve(session, capstab_mids_solve(session->context, session->graph, seconds, vertices,
                                           &set.count, &bound));
    if (session_solved(session))
        must_solve(session,
                   capstab_mids_verify(session->context, session->graph, set.count, set.items));
    session_verdict(session, "%s independent dominating set has %s.",
                    set.count == bound ? "A minimum" : "This", counted(set.count, "member"));
    save_players(session, OPTION_SAVE, set);
    mark_vertices(session, set, CAPSTAB_MARK_MEMBER);
    draw(session, NULL, NULL);
    print_set(session, set, bound);
    free(vertices);
}

static void run(struct session *session)
{
    if (given(session, OPTION_WRITE))
        write_reduction(session);
    else
        find_set(session);
}

const struct command MIDS_COMMAND = {
    .name = "mids",
    .run = run,
    .options = OPTIONS(OPTION_VERIFY, OPTION_SAVE, OPTION_WRITE),
    .summary = "Find a minimum independent dominating set through the reduction",
    .description = "Reduces the graph to a vertex-stabilizer problem, solves that for at most 10\n"
                   "seconds or --time-limit, and maps the set back; --save writes it. Weights and\n"
                   "capacities are ignored. --write only writes the reduced market.\n",
    .examples = "  capstab mids graph.csv\n"
                "  capstab mids graph.csv --write reduced\n",
};
