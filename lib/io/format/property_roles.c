/* Which properties give the names, capacities, weights and flags: by the options, or by their
 * names. */
#include "io/format/property_graph.h"
#include "io/table/headings.h"

enum use {
    USE_LABEL,
    USE_CAPACITY,
    USE_WEIGHT,
    USE_MATCHED,
    USE_COUNT
};

/* A vertex's "value" is seldom its capacity, so that needs a close fit. */
static const struct {
    enum domain domain;
    enum role role;
    enum fit least;
    enum option option;
} USES[USE_COUNT] = {
    [USE_LABEL] = {DOMAIN_VERTEX, ROLE_LABEL, FIT_LOOSE, OPTION_COUNT},
    [USE_CAPACITY] = {DOMAIN_VERTEX, ROLE_CAPACITY, FIT_CLOSE, OPTION_CAPACITY_ATTRIBUTE},
    [USE_WEIGHT] = {DOMAIN_EDGE, ROLE_WEIGHT, FIT_LOOSE, OPTION_WEIGHT_COLUMN},
    [USE_MATCHED] = {DOMAIN_EDGE, ROLE_MATCHED, FIT_CLOSE, OPTION_MATCHED_COLUMN},
};

static const char *const ITEM_NOUNS[DOMAIN_COUNT] = {"vertex", "edge"};

/* The property that was chosen for one use. */
struct column {
    struct span name;    /* Empty if there is none. */
    struct span *values; /* For each item; empty where it has none. */
};

static struct span request(const capstab_options *options, enum use use)
{
    return use == USE_LABEL ? span_of("") : option_value(options, USES[use].option);
}

/* If an option names the property, its exact spelling fits closely, and another case loosely. */
static enum fit fit_of(const capstab_options *options, enum use use, struct span name)
{
    struct span asked = request(options, use);
    if (name.length == 0 || span_is(asked, "none"))
        return FIT_NONE;
    if (asked.length > 0)
        return span_equal(name, asked) ? FIT_CLOSE : span_alike(name, asked) ? FIT_LOOSE : FIT_NONE;
    enum fit fit = heading_fit(name, USES[use].role);
    return fit < USES[use].least ? FIT_NONE : fit;
}

bool property_is_usable(const capstab_options *options, enum domain domain, struct span name)
{
    for (enum use use = USE_LABEL; use < USE_COUNT; use++)
        if (USES[use].domain == domain && fit_of(options, use, name) != FIT_NONE)
            return true;
    return false;
}

static capstab_status choose(struct property_graph *graph, enum use use, struct span *chosen)
{
    const struct items *items = &graph->items[USES[use].domain];
    struct span asked = request(graph->source->options, use);
    const char *option = capstab_options_name((int32_t)USES[use].option);
    enum fit best = FIT_NONE;
    const struct span *rival = NULL;
    *chosen = span_of("");
    for (int32_t key = 0; key < items->key_ids.count; key++) {
        const struct span *name = &items->keys[key].name;
        enum fit fit = fit_of(graph->source->options, use, *name);
        if (fit > best) {
            *chosen = *name;
            best = fit;
            rival = NULL;
        } else if (fit == best && fit != FIT_NONE && !span_equal(*name, *chosen)) {
            rival = name;
        }
    }
    if (best == FIT_NONE && asked.length > 0 && !span_is(asked, "none"))
        return SOURCE_FAIL(graph->source, 0, "missing-column",
                           "no %s has the attribute %s, which " SETTING("%s", "") " names", ITEM_NOUNS[USES[use].domain], show(asked).text,
                               option);
    if (!rival || use == USE_LABEL || asked.length > 0)
        return CAPSTAB_OK;
    return SOURCE_FAIL(graph->source, 0, "ambiguous-column",
                       "attributes %s and %s could both be the %s; choose with " SETTING("%s", ""), show(*chosen).text, show(*rival).text,
                           role_name(USES[use].role), option);
}

static bool is_named(const struct key *key, struct span name)
{
    return key->name.length > 0 && span_equal(key->name, name);
}

static capstab_status gather(struct property_graph *graph, enum use use, struct column *column)
{
    const struct items *items = &graph->items[USES[use].domain];
    struct span fallback = span_of("");
    TRY(choose(graph, use, &column->name));
    if (column->name.length == 0)
        return CAPSTAB_OK;
    column->values = POOL_ARRAY(&graph->source->pool, struct span, items->count);
    TRY(source_status(graph->source));
    for (size_t i = 0; i < items->property_count; i++) {
        const struct property *property = &items->properties[i];
        if (!is_named(&items->keys[property->key], column->name))
            continue;
        if (column->values[property->item].at &&
            !span_equal(column->values[property->item], property->value))
            return SOURCE_FAIL(graph->source, items->list[property->item].line, "syntax",
                               "the %s has the attribute %s twice", ITEM_NOUNS[USES[use].domain],
                               show(column->name).text);
        column->values[property->item] = property->value;
    }
    for (int32_t key = 0; key < items->key_ids.count; key++)
        if (is_named(&items->keys[key], column->name) && items->keys[key].fallback.at)
            fallback = items->keys[key].fallback;
    for (int32_t i = 0; i < items->count; i++)
        column->values[i] = column->values[i].at ? column->values[i] : fallback;
    return CAPSTAB_OK;
}

/* Notes the first property of the edges that could have been meant as their weight. */
static void note_possible_weight(struct property_graph *graph, const struct column *columns)
{
    const struct items *edges = &graph->items[DOMAIN_EDGE];
    struct span weight = columns[USE_WEIGHT].name;
    for (int32_t key = 0; key < edges->key_ids.count; key++) {
        struct span name = edges->keys[key].name;
        bool is_idle =
            edges->keys[key].is_numeric ? heading_is_index(name) : heading_is_incidental(name);
        if (name.length == 0 || is_idle || span_equal(name, weight) ||
            span_equal(name, columns[USE_MATCHED].name) ||
            (weight.length > 0 && !heading_names_amounts(name)))
            continue;
        source_note(graph->source, 0, "ignored-column",
                    "%s%s; to use an attribute such as %s, name it with " SETTING("weight-column", ""),
                        weight.length > 0 ? "the weights are in " : "every weight is 1",
                        weight.length > 0 ? show(weight).text : "", show(name).text);
        return;
    }
}

static capstab_status check_declared(struct property_graph *graph)
{
    const struct items *vertices = &graph->items[DOMAIN_VERTEX];
    int32_t v = 0;
    while (v < vertices->count && vertices->list[v].is_declared)
        v++;
    if (v < vertices->count && !graph->allows_undeclared)
        return SOURCE_FAIL(graph->source, vertices->list[v].line, "unknown-vertex",
                           "no node has the id %s", names_show(&graph->ids, v).text);
    if (v < vertices->count)
        source_note(graph->source, 0, "added-vertex",
                    "edges name nodes that the file does not declare; they were added");
    return CAPSTAB_OK;
}

/* Names each vertex by its label, or else its id, as far as `*repeated`, a name that came before.
 */
static capstab_status try_names(struct property_graph *graph, const struct span *labels,
                                int32_t *repeated)
{
    const struct items *vertices = &graph->items[DOMAIN_VERTEX];
    struct names *names = graph->edges->names;
    struct buffer plain = {.pool = &graph->source->pool};
    *names = (struct names){.pool = names->pool};
    *repeated = -1;
    for (int32_t v = 0; v < vertices->count && *repeated < 0; v++) {
        bool is_labelled = labels && labels[v].length > 0;
        struct span name = is_labelled ? labels[v] : span_of(graph->ids.list[v]);
        int32_t id = 0;
        if (is_labelled && graph->unescape) {
            plain.size = 0;
            graph->unescape(&plain, name);
            TRY(source_status(graph->source));
            name = buffer_text(&plain);
        }
        TRY(source_intern(graph->source, vertices->list[v].line, names, name, &id));
        *repeated = id == v ? -1 : id;
        TRY(job_tick(graph->source->job, 8));
    }
    return CAPSTAB_OK;
}

static capstab_status name_vertices(struct property_graph *graph, struct column *labels)
{
    int32_t repeated = -1;
    TRY(try_names(graph, labels->values, &repeated));
    if (repeated < 0)
        return CAPSTAB_OK;
    source_note(graph->source, 0, "label",
                "the label %s is not unique, so vertices are named by their ids",
                names_show(graph->edges->names, repeated).text);
    labels->values = NULL;
    return try_names(graph, NULL, &repeated);
}

static capstab_status add_capacity(struct property_graph *graph, int32_t v, struct span text)
{
    struct decimal number;
    text = span_trim(text);
    if (is_blank_value(text))
        return CAPSTAB_OK;
    const char *fault = number_parse_plain(text, &number)
                            ? number_to_capacity(number, &graph->edges->capacities[v])
                            : "is not a number";
    if (!fault)
        return CAPSTAB_OK;
    return SOURCE_FAIL(graph->source, graph->items[DOMAIN_VERTEX].list[v].line, "bad-capacity",
                       "the capacity %s of %s %s; to ignore the attribute, use " SETTING("capacity-attribute", "none"), show(text).text,
                           names_show(graph->edges->names, v).text, fault);
}

static capstab_status add_edge(struct property_graph *graph, const struct column *columns,
                               int32_t e)
{
    const struct item *edge = &graph->items[DOMAIN_EDGE].list[e];
    struct record record = unit_record(edge->line);
    memcpy(record.ends, edge->ends, sizeof record.ends);
    record.is_undirected = edge->is_undirected;
    if (columns[USE_WEIGHT].values)
        TRY(edge_list_parse_weight(graph->edges, columns[USE_WEIGHT].values[e], &record));
    if (columns[USE_MATCHED].values)
        TRY(flag_read(graph->source, edge->line, columns[USE_MATCHED].values[e], &record.matched));
    TRY(job_tick(graph->source->job, 8));
    return edge_list_add(graph->edges, &record);
}

static void describe(struct source *source, const struct column *columns)
{
    const char *separator = ";";
    for (enum use use = USE_LABEL; use < USE_COUNT; use++) {
        if (!columns[use].values)
            continue;
        buffer_print(&source->manner, "%s %s in %s", separator,
                     use == USE_LABEL ? "name" : role_name(USES[use].role),
                     show(columns[use].name).text);
        separator = ",";
    }
}

capstab_status property_graph_finish(struct property_graph *graph, const char *format)
{
    struct column columns[USE_COUNT] = {0};
    TRY(check_declared(graph));
    for (enum use use = USE_LABEL; use < USE_COUNT; use++)
        TRY(gather(graph, use, &columns[use]));
    if (!option_is_set(graph->source->options, OPTION_WEIGHT_COLUMN))
        note_possible_weight(graph, columns);
    TRY(name_vertices(graph, &columns[USE_LABEL]));
    TRY(edge_list_extend_capacities(graph->edges));
    for (int32_t v = 0; columns[USE_CAPACITY].values && v < graph->ids.count; v++)
        TRY(add_capacity(graph, v, columns[USE_CAPACITY].values[v]));
    TRY(edge_list_reserve(graph->edges, (size_t)graph->items[DOMAIN_EDGE].count));
    for (int32_t e = 0; e < graph->items[DOMAIN_EDGE].count; e++)
        TRY(add_edge(graph, columns, e));
    describe(graph->source, columns);
    graph->edges->has_flags = columns[USE_MATCHED].values != NULL;
    return edge_list_describe(graph->edges, format, columns[USE_WEIGHT].name);
}
