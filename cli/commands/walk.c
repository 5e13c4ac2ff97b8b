#include <stdlib.h>
#include <string.h>

#include "commands.h"
#include "decomposition.h"

static const struct option OPTION_FROM[] = {{
    .name = "from",
    .kind = VALUE_TEXT,
    .value = "PLAYER",
    .help = "Search from this exposed player",
}};

static const struct option OPTION_THROUGH[] = {{
    .name = "through",
    .kind = VALUE_TEXT,
    .value = "A,B,...",
    .help = "Examine this walk; \\, is a comma in a name",
    .excludes = OPTIONS(OPTION_FROM),
}};

static const struct option OPTION_MAX_LENGTH[] = {{
    .name = "max-length",
    .kind = VALUE_COUNT,
    .value = "N",
    .help = "Search walks of at most N edges",
    .needs = OPTION_FROM,
}};

static const struct option OPTION_EPSILON[] = {{
    .name = "epsilon",
    .kind = VALUE_TEXT,
    .value = "E",
    .help = "Give the E-augmentation, as in 0.5 or 1/3",
}};

static const struct option OPTION_TRACEBACK[] = {{
    .name = "traceback",
    .kind = VALUE_TEXT,
    .value = "PLAYER",
    .help = "Give the traceback from this end",
}};

static const struct option OPTION_DECOMPOSE[] = {{
    .name = "decompose",
    .help = "Extract a path, cycle, flower or bi-cycle",
}};

struct study {
    capstab_numbers *epsilon; /* With --epsilon. */
    int32_t end;              /* With --traceback. */
    capstab_matching *computed;
    struct ids deals;
    capstab_walk *walk; /* NULL if a search found none, and then so is all below. */
    uint32_t kinds;
    capstab_numbers *gain;
    capstab_numbers *max_epsilon; /* If the walk alternates. */
    capstab_numbers *x;           /* With --epsilon. */
    capstab_walk *traceback;
    struct decomposition decomposition;
};

static const struct {
    uint32_t flag;
    const char *name;
} KINDS[] = {
    {CAPSTAB_WALK_ALTERNATING, "alternating"},
    {CAPSTAB_WALK_AUGMENTING, "augmenting"},
    {CAPSTAB_WALK_FEASIBLE, "feasible"},
    {CAPSTAB_WALK_PROPER, "proper"},
};

static int32_t find_player(struct session *session, const struct option *option, const char *name)
{
    int32_t vertex = capstab_market_find_vertex(session->market, name);
    if (vertex < 0)
        fail(session, "--%s: the graph has no player \"%s\"", option->name, name);
    return vertex;
}

/* Copies the text up to the next comma. A backslash makes the next character part of the name. */
static const char *take_name(const char *text, char *name)
{
    for (; *text && *text != ','; text++) {
        text += text[0] == '\\' && text[1];
        *name++ = *text;
    }
    *name = '\0';
    return text;
}

static void parse_walk(struct session *session, const char *text, capstab_walk **out)
{
    int32_t *vertices = allocate(session, strlen(text), sizeof *vertices);
    char *name = allocate(session, strlen(text), 1);
    int32_t count = 0;
    do {
        text = take_name(text, name);
        vertices[count++] = find_player(session, OPTION_THROUGH, name);
        if (count > 1 &&
            capstab_graph_find_edge(session->graph, vertices[count - 2], vertices[count - 1]) < 0)
            fail(session, "--through: the graph has no edge between \"%s\" and \"%s\"",
                 session->names[vertices[count - 2]], name);
    } while (*text++);
    must_solve(session,
               capstab_walk_create(session->context, session->graph, count, vertices, out));
    free(name);
    free(vertices);
}

/* Lemma 2(a) bounds the length by three times the number of vertices of the auxiliary graph. */
static int32_t max_length(const struct session *session)
{
    double m = capstab_graph_edge_count(session->graph);
    double copies = 0;
    for (int32_t v = 0; v < capstab_graph_vertex_count(session->graph); v++)
        copies += (double)capstab_graph_capacities(session->graph)[v];
    double length = 3 * (copies < 2 * m ? copies : 2 * m);
    return (int32_t)given_or(session, OPTION_MAX_LENGTH, length < INT32_MAX ? length : INT32_MAX);
}

static void find_any_walk(struct session *session, struct ids deals, capstab_walk **out)
{
    capstab_stability *stability = NULL;
    must_solve(session, capstab_stability_solve(session->context, session->graph, deals.count,
                                                deals.items, &stability));
    int32_t count = 0;
    const int32_t *vertices = capstab_walk_vertices(capstab_stability_walk(stability), &count);
    if (vertices)
        must_solve(session,
                   capstab_walk_create(session->context, session->graph, count, vertices, out));
    capstab_stability_free(stability);
}

static void choose_walk(struct session *session, struct ids deals, capstab_walk **out)
{
    const char *start = given(session, OPTION_FROM);
    if (given(session, OPTION_THROUGH))
        parse_walk(session, given(session, OPTION_THROUGH), out);
    else if (start)
        must_solve(session,
                   capstab_walk_search(session->context, session->graph, deals.count, deals.items,
                                       find_player(session, OPTION_FROM, start),
                                       max_length(session), out));
    else
        find_any_walk(session, deals, out);
}

/* These options are judged first, so that a mistake in one shows even if no walk is found. */
static void read_requests(struct session *session, struct study *study)
{
    const char *text = given(session, OPTION_EPSILON);
    if (text &&
        (capstab_numbers_create_texts(session->context, 1, &text, &study->epsilon) != CAPSTAB_OK ||
         capstab_numbers_double(study->epsilon, 0) < 0))
        fail_usage(session, "--epsilon needs a number from 0, not \"%s\"", text);
    if (given(session, OPTION_TRACEBACK))
        study->end = find_player(session, OPTION_TRACEBACK, given(session, OPTION_TRACEBACK));
}

static void augment(struct session *session, struct study *study)
{
    const capstab_numbers *epsilon = study->epsilon;
    if (!(study->kinds & CAPSTAB_WALK_ALTERNATING))
        fail(session, "--epsilon needs a walk whose deals are kept and unused by turns");
    must_solve(session, capstab_walk_augment(session->context, session->graph, study->deals.count,
                                             study->deals.items, study->walk, epsilon, &study->x));
    if (capstab_numbers_double(epsilon, 0) > capstab_numbers_double(study->max_epsilon, 0))
        note(session, "--epsilon is above %s, so x is not a fractional c-matching",
             exact(study->max_epsilon, 0));
}

static void examine(struct session *session, struct study *study)
{
    capstab_context *context = session->context;
    const capstab_graph *graph = session->graph;
    struct ids deals = study->deals;
    must_solve(session, capstab_walk_classify(context, graph, deals.count, deals.items, study->walk,
                                              &study->kinds));
    must_solve(session, capstab_walk_gain(context, graph, deals.count, deals.items, study->walk,
                                          &study->gain));
    if (study->kinds & CAPSTAB_WALK_ALTERNATING)
        must_solve(session, capstab_walk_max_epsilon(context, graph, deals.count, deals.items,
                                                     study->walk, &study->max_epsilon));
    if (given(session, OPTION_EPSILON))
        augment(session, study);
    if (given(session, OPTION_TRACEBACK))
        must_solve(session, capstab_walk_traceback(context, graph, study->walk, study->end,
                                                   &study->traceback));
    if (given(session, OPTION_DECOMPOSE))
        decomposition_find(session, deals, study->walk, &study->decomposition);
}

static void set_verdict(struct session *session, const struct study *study)
{
    const uint32_t blocking = CAPSTAB_WALK_AUGMENTING | CAPSTAB_WALK_FEASIBLE;
    if (study->walk)
        session_verdict(session, "This is %sa feasible augmenting walk; its gain is %s.",
                        (study->kinds & blocking) == blocking ? "" : "not ", exact(study->gain, 0));
    else if (given(session, OPTION_FROM))
        session_verdict(session, "No feasible augmenting walk of at most %s starts there.",
                        counted(max_length(session), "edge"));
    else
        session_verdict(session, "There is no feasible augmenting walk: the deals are stable.");
}

static void json_augmentation(struct session *session, const capstab_numbers *x, bool as_text)
{
    json_open(session, as_text ? "x_exact" : "x", '[');
    for (int32_t e = 0; e < capstab_numbers_count(x); e++) {
        if (!strcmp(exact(x, e), "0"))
            continue;
        json_open_edge(session, e);
        if (as_text)
            json_string(session, NULL, exact(x, e));
        else
            json_number(session, NULL, x, e);
        json_close(session, ']');
    }
    json_close(session, ']');
}

static void json_study(struct session *session, const struct study *study)
{
    json_walk(session, "walk", study->walk);
    for (size_t i = 0; i < sizeof KINDS / sizeof *KINDS; i++)
        json_bool(session, KINDS[i].name, study->kinds & KINDS[i].flag);
    json_number(session, "gain", study->gain, 0);
    if (study->max_epsilon) {
        json_number(session, "max_epsilon", study->max_epsilon, 0);
        json_string(session, "max_epsilon_exact", exact(study->max_epsilon, 0));
    }
    if (study->x) {
        json_augmentation(session, study->x, false);
        json_augmentation(session, study->x, true);
    }
    if (study->traceback)
        json_walk(session, "traceback", study->traceback);
    if (study->decomposition.structure)
        decomposition_json(session, &study->decomposition);
}

static void report_augmentation(struct session *session, const struct study *study)
{
    int32_t length = 0;
    const int32_t *edges = capstab_walk_edges(study->walk, &length);
    struct table table;
    report_paragraph("The augmentation along the walk; other deals are as they were:");
    table_begin(session, &table, "llrr", length, "player\tpartner\tweight\tx");
    for (int32_t i = 0; i < table.shown; i++)
        table_row(&table, "%s\t%s", deal_cells(session, edges[i]), exact(study->x, edges[i]));
    table_end(&table);
}

static void report_study(struct session *session, const struct study *study)
{
    putchar('\n');
    report_steps(session, study->walk, study->deals);
    putchar('\n');
    for (size_t i = 0; i < sizeof KINDS / sizeof *KINDS; i++)
        printf("  %-17s%s\n", KINDS[i].name, study->kinds & KINDS[i].flag ? "yes" : "no");
    if (study->max_epsilon)
        printf("  %-17s%s\n", "largest epsilon", exact(study->max_epsilon, 0));
    if (study->x)
        report_augmentation(session, study);
    if (study->traceback) {
        putchar('\n');
        report_route(session, "traceback", study->traceback, study->deals);
    }
    if (study->decomposition.structure)
        decomposition_report(session, &study->decomposition, study->deals);
}

static void print_study(struct session *session, const struct study *study)
{
    if (given(session, OPTION_JSON)) {
        json_begin(session);
        json_bool(session, "found", study->walk);
        if (study->walk)
            json_study(session, study);
        json_edges(session, "matching", study->deals);
        json_end(session);
    } else {
        report_begin(session);
        if (study->walk)
            report_study(session, study);
        report_end(session);
    }
}

static void run(struct session *session)
{
    struct study study = {0};
    read_requests(session, &study);
    study.deals = match_choose_deals(session, &study.computed);
    choose_walk(session, study.deals, &study.walk);
    if (study.walk)
        examine(session, &study);
    session_solved(session);
    set_verdict(session, &study);
    save_deals(session, OPTION_SAVE_MATCHING, study.deals);
    mark_edges(session, study.deals, CAPSTAB_MARK_KEPT);
    mark_walk(session, study.walk, CAPSTAB_MARK_WALK);
    draw(session, NULL, NULL);
    print_study(session, &study);

    decomposition_release(&study.decomposition);
    capstab_walk_free(study.traceback);
    capstab_numbers_free(study.x);
    capstab_numbers_free(study.max_epsilon);
    capstab_numbers_free(study.gain);
    capstab_walk_free(study.walk);
    capstab_matching_free(study.computed);
    capstab_numbers_free(study.epsilon);
}

const struct command WALK_COMMAND = {
    .name = "walk",
    .run = run,
    .options = OPTIONS(OPTION_MATCHING, OPTION_MAX_MATCHING, OPTION_THROUGH, OPTION_FROM,
                       OPTION_MAX_LENGTH, OPTION_EPSILON, OPTION_TRACEBACK, OPTION_DECOMPOSE,
                       OPTION_SAVE_MATCHING),
    .summary = "Find, test and decompose augmenting walks",
    .description =
        "Tests a walk against the deals you give, or the best ones, and gives its gain\n"
        "and its largest epsilon. The walk is yours (--through), a shortest feasible\n"
        "augmenting walk from a player (--from), or else any feasible augmenting walk.\n",
    .examples = "  capstab walk market.csv --matching deals.csv --through a,b,c,a --epsilon 1/2\n"
                "  capstab walk market.csv --matching deals.csv --from a --max-length 7\n"
                "  capstab walk market.csv --capacity 2 --decompose\n",
};
