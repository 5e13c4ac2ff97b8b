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

static void run(struct session *session)
{
    if (given(session, OPTION_WRITE))
        write_reduction(session);
    else
        fail(session, "this build only writes the reduction, with --write");
}

const struct command MIDS_COMMAND = {
    .name = "mids",
    .run = run,
    .options = ACCEPTS(VERIFY) | ACCEPTS(SAVE) | ACCEPTS(WRITE),
    .summary = "Find a minimum independent dominating set through the reduction",
    .description = "Reduces the graph to a vertex-stabilizer problem, solves that for at most 10\n"
                   "seconds or --time-limit, and maps the set back; --save writes it. Weights and\n"
                   "capacities are ignored. --write only writes the reduced market.\n",
    .examples = "  capstab mids graph.csv\n"
                "  capstab mids graph.csv --write reduced\n",
};
