/* From the command line and its tables to the rules of an assignment. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "commands/assign.h"

const struct option OPTION_MINIMIZE[] = {{
    .name = "minimize",
    .help = "Weights are costs; implies --size max",
    .details = "This and each other rule for the deals implies --negative keep.",
    .for_reading = true,
}};

const struct option OPTION_SIZE[] = {{
    .name = "size",
    .kind = VALUE_TEXT,
    .value = "free|max|full|K",
    .help = "Any number of deals, the most, all full, or K",
    .details = "With max, the weight is the best among the largest sets of deals. With full, every"
               " player is at its capacity. K counts required deals too.",
}};

const struct option OPTION_MINIMUMS[] = {{
    .name = "minimums",
    .kind = VALUE_INPUT,
    .value = "FILE",
    .help = "The fewest deals of each player: vertex,minimum",
    .details = "The table of capacities may have the column minimum instead.",
}};

const struct option OPTION_MINIMUM[] = {{
    .name = "minimum",
    .kind = VALUE_TEXT,
    .value = "N",
    .help = "The minimum of every player that has none",
}};

const struct option OPTION_REQUIRE[] = {{
    .name = "require",
    .kind = VALUE_INPUT,
    .value = "FILE",
    .help = "Deals that must be chosen: source,target",
}};

const struct option OPTION_FORBID[] = {{
    .name = "forbid",
    .kind = VALUE_INPUT,
    .value = "FILE",
    .help = "Deals that must not be chosen: source,target",
}};

/* The option's value as a whole number from 0, or 0 if it is absent. */
static int64_t whole_number(struct session *session, const struct option *option, const char *forms)
{
    const char *text = given(session, option);
    if (!text)
        return 0;
    errno = 0;
    long long number = strtoll(text, NULL, 10);
    if (!*text || text[strspn(text, "0123456789")] || errno)
        fail_usage(session, "--%s takes %sa whole number from 0, not '%s'", option->name, forms,
                   text);
    return number;
}

capstab_size assign_size(const struct session *session)
{
    const char *text = given(session, OPTION_SIZE);
    if (!text)
        return given(session, OPTION_MINIMIZE) ? CAPSTAB_SIZE_MAX : CAPSTAB_SIZE_FREE;
    return strcmp(text, "free") == 0   ? CAPSTAB_SIZE_FREE
           : strcmp(text, "max") == 0  ? CAPSTAB_SIZE_MAX
           : strcmp(text, "full") == 0 ? CAPSTAB_SIZE_FULL
                                       : CAPSTAB_SIZE_EXACT;
}

static int64_t exact_size(struct session *session)
{
    bool is_exact = assign_size(session) == CAPSTAB_SIZE_EXACT;
    return is_exact ? whole_number(session, OPTION_SIZE, "free, max, full or ") : 0;
}

static bool has_rule_option(const struct session *session)
{
    for (const struct option *const *option = OPTIONS(RULE_OPTIONS); *option; option++)
        if (given(session, *option))
            return true;
    return false;
}

/* The last value of --negative, or "". */
static const char *negative_policy(const struct session *session)
{
    for (int i = session->arguments.count - 1; i >= 0; i--)
        if (strcmp(session->arguments.settings[i].option->name, "negative") == 0)
            return session->arguments.settings[i].text;
    return "";
}

void assign_keep_negative(struct session *session)
{
    if (!*negative_policy(session))
        must(session, capstab_options_set(session->context, session->reading, "negative", "keep"));
}

void assign_prepare(struct session *session)
{
    exact_size(session);
    whole_number(session, OPTION_MINIMUM, "");
    if (has_rule_option(session))
        assign_keep_negative(session);
}

bool assign_is_asked(const struct session *session)
{
    return has_rule_option(session) || capstab_market_minimums(session->input) ||
           strcmp(negative_policy(session), "keep") == 0;
}

static void set_minimums(struct session *session, capstab_rules *rules)
{
    int32_t n = capstab_graph_vertex_count(session->graph);
    const int64_t *listed = capstab_market_minimums(session->input);
    int64_t otherwise = whole_number(session, OPTION_MINIMUM, "");
    int64_t *minimums = allocate(session, (size_t)n, sizeof *minimums);
    for (int32_t v = 0; v < n; v++)
        minimums[v] = listed && listed[v] >= 0 ? listed[v] : otherwise;
    capstab_status status = capstab_rules_set_minimums(session->context, rules, n, minimums);
    free(minimums);
    must(session, status);
}

capstab_rules *assign_read_rules(struct session *session)
{
    session_read_table(session, OPTION_MINIMUMS, CAPSTAB_TABLE_MINIMUMS);
    session_read_table(session, OPTION_REQUIRE, CAPSTAB_TABLE_REQUIRED);
    session_read_table(session, OPTION_FORBID, CAPSTAB_TABLE_FORBIDDEN);

    capstab_context *context = session->context;
    capstab_rules *rules = NULL;
    must(session, capstab_rules_create(context, &rules));
    if (given(session, OPTION_MINIMIZE))
        must(session, capstab_rules_set_sense(context, rules, CAPSTAB_SENSE_MINIMIZE));
    must(session,
         capstab_rules_set_size(context, rules, assign_size(session), exact_size(session)));
    set_minimums(session, rules);
    struct ids edges = {0};
    edges.items = capstab_market_required(session->input, &edges.count);
    must(session, capstab_rules_set_required(context, rules, edges.count, edges.items));
    edges.items = capstab_market_forbidden(session->input, &edges.count);
    must(session, capstab_rules_set_forbidden(context, rules, edges.count, edges.items));
    return rules;
}
