#include "io/format/property_graph.h"

#include "io/source/number.h"
#include "io/table/headings.h"

/* A vertex's "value" is seldom its capacity, so that needs a close fit. */
static const struct {
    enum role role;
    enum fit least;
    enum option option;
} WANTED[ATTRIBUTE_COUNT] = {
    [ATTRIBUTE_LABEL] = {ROLE_LABEL, FIT_LOOSE, OPTION_COUNT},
    [ATTRIBUTE_CAPACITY] = {ROLE_CAPACITY, FIT_CLOSE, OPTION_CAPACITY_ATTRIBUTE},
    [ATTRIBUTE_WEIGHT] = {ROLE_WEIGHT, FIT_LOOSE, OPTION_WEIGHT_COLUMN},
    [ATTRIBUTE_MATCHED] = {ROLE_MATCHED, FIT_CLOSE, OPTION_MATCHED_COLUMN},
};

struct survey survey_begin(struct draft *draft)
{
    struct pool *pool = &draft->source->pool;
    return (struct survey){.draft = draft,
                           .source = draft->source,
                           .seen = {{.pool = pool}, {.pool = pool}},
                           .ids = {.pool = pool},
                           .copy = {.pool = pool}};
}

capstab_status survey_see(struct survey *survey, enum domain domain, struct span name)
{
    int32_t id = 0;
    return names_intern(survey->source->job, &survey->seen[domain], name, &id);
}

static capstab_status choose_by_fit(struct survey *survey, enum attribute attribute)
{
    const struct names *seen = &survey->seen[domain_of(attribute)];
    enum fit best = FIT_NONE;
    int32_t rival = -1;
    for (int32_t i = 0; i < seen->count; i++) {
        enum fit fit = heading_fit(span_of(seen->list[i]), WANTED[attribute].role);
        if (fit < WANTED[attribute].least || fit < best)
            continue;
        rival = fit == best ? i : -1;
        if (fit > best)
            survey->chosen[attribute] = span_of(seen->list[i]);
        best = fit;
    }
    if (rival < 0 || attribute == ATTRIBUTE_LABEL)
        return CAPSTAB_OK;
    return SOURCE_FAIL(survey->source, 0, "ambiguous-column",
                       "attributes %s and %s could both be the %s; choose with " SETTING("%s", ""),
                       show(survey->chosen[attribute]).text, names_show(seen, rival).text,
                       role_name(WANTED[attribute].role),
                       capstab_options_name((int32_t)WANTED[attribute].option));
}

static capstab_status choose_by_name(struct survey *survey, enum attribute attribute,
                                     struct span name)
{
    const struct names *seen = &survey->seen[domain_of(attribute)];
    int32_t found = names_find(seen, name);
    for (int32_t i = 0; i < seen->count && found < 0; i++)
        if (span_is(name, seen->list[i]))
            found = i;
    if (found < 0)
        return SOURCE_FAIL(survey->source, 0, "missing-column",
                           "no %s has the attribute %s, which " SETTING("%s", "") " names",
                           domain_of(attribute) == DOMAIN_EDGE ? "edge" : "vertex", show(name).text,
                           capstab_options_name((int32_t)WANTED[attribute].option));
    survey->chosen[attribute] = span_of(seen->list[found]);
    return CAPSTAB_OK;
}

static void note_possible_weight(struct survey *survey)
{
    const struct names *seen = &survey->seen[DOMAIN_EDGE];
    for (int32_t i = 0; i < seen->count; i++) {
        struct span name = span_of(seen->list[i]);
        if (heading_is_incidental(name) || span_equal(name, survey->chosen[ATTRIBUTE_MATCHED]))
            continue;
        source_note(survey->source, 0, "ignored-column",
                    "every weight is 1; to use an attribute such as %s, name it with " SETTING(
                        "weight-column", ""),
                    show(name).text);
        return;
    }
}

capstab_status survey_choose(struct survey *survey)
{
    const capstab_options *options = survey->source->options;
    TRY(choose_by_fit(survey, ATTRIBUTE_LABEL));
    for (enum attribute a = ATTRIBUTE_CAPACITY; a < ATTRIBUTE_COUNT; a++) {
        struct span name = option_value(options, WANTED[a].option);
        if (name.length == 0)
            TRY(choose_by_fit(survey, a));
        else if (!span_is(name, "none"))
            TRY(choose_by_name(survey, a, name));
    }
    if (!survey->chosen[ATTRIBUTE_WEIGHT].at && !option_is_set(options, OPTION_WEIGHT_COLUMN))
        note_possible_weight(survey);
    return CAPSTAB_OK;
}

enum attribute survey_lookup(const struct survey *survey, enum domain domain, struct span name)
{
    enum attribute a = ATTRIBUTE_LABEL;
    while (a < ATTRIBUTE_COUNT &&
           !(domain_of(a) == domain && survey->chosen[a].at && span_equal(name, survey->chosen[a])))
        a++;
    return a;
}

capstab_status survey_add(struct survey *survey, enum domain domain, uint32_t line,
                          struct item **out)
{
    struct items *items = &survey->items[domain];
    if (items->count == CAPSTAB_MAX_EDGES)
        return SOURCE_LIMIT(survey->source, line, "there are more than %d items", items->count);
    items->list = pool_reserve(&survey->source->pool, items->list, &items->room,
                               (size_t)items->count + 1, sizeof **out);
    TRY(source_status(survey->source));
    *out = &items->list[items->count++];
    **out = blank_item(line);
    return job_tick(survey->source->job, 8);
}

capstab_status survey_unescape(struct survey *survey, enum attribute attribute,
                               void (*unescape)(struct buffer *plain, struct span name))
{
    struct items *vertices = &survey->items[DOMAIN_VERTEX];
    for (int32_t v = 0; v < vertices->count; v++) {
        struct span *value = item_value(&vertices->list[v], attribute);
        struct buffer plain = {.pool = &survey->source->pool};
        if (!span_has(*value, '&') && !span_has(*value, '_'))
            continue;
        unescape(&plain, *value);
        *value = buffer_text(&plain);
    }
    return source_status(survey->source);
}

/* Interns each vertex's label, if it has one and `labelled` is set, or else its id. */
static capstab_status try_names(struct survey *survey, bool labelled, int32_t *repeated)
{
    struct items *vertices = &survey->items[DOMAIN_VERTEX];
    struct names *names = &survey->draft->market->names;
    *names = (struct names){.pool = names->pool};
    *repeated = -1;
    for (int32_t v = 0; v < vertices->count && *repeated < 0; v++) {
        struct item *vertex = &vertices->list[v];
        struct span name = *item_value(vertex, ATTRIBUTE_LABEL);
        int32_t id = 0;
        if (!labelled || name.length == 0)
            name = *item_value(vertex, ATTRIBUTE_ID);
        TRY(name.length > 0 ? draft_vertex(survey->draft, survey->source, vertex->line, name, &id)
                            : names_intern_number(survey->source->job, names, "", v + 1, &id));
        *repeated = id == v ? -1 : id;
        TRY(job_tick(survey->source->job, 8));
    }
    return CAPSTAB_OK;
}

static capstab_status name_vertices(struct survey *survey)
{
    const struct names *names = &survey->draft->market->names;
    int32_t repeated = -1;
    TRY(try_names(survey, true, &repeated));
    if (repeated < 0)
        return CAPSTAB_OK;
    if (survey->chosen[ATTRIBUTE_LABEL].at)
        source_note(survey->source, 0, "label",
                    "the label %s is not unique, so vertices are named by their ids",
                    names_show(names, repeated).text);
    survey->chosen[ATTRIBUTE_LABEL] = (struct span){0};
    TRY(try_names(survey, false, &repeated));
    return repeated < 0
               ? CAPSTAB_OK
               : SOURCE_FAIL(survey->source, 0, "duplicate-vertex", "two vertices have the id %s",
                             names_show(names, repeated).text);
}

static capstab_status add_capacity(struct survey *survey, int32_t v)
{
    struct item *vertex = &survey->items[DOMAIN_VERTEX].list[v];
    struct span text = span_trim(*item_value(vertex, ATTRIBUTE_CAPACITY));
    struct decimal number;
    if (is_blank_value(text))
        return CAPSTAB_OK;
    const char *fault = decimal_parse(text.at, text.length, &number)
                            ? number_to_capacity(number, &survey->draft->capacities[v])
                            : "is not a number";
    if (!fault)
        return CAPSTAB_OK;
    return SOURCE_FAIL(survey->source, vertex->line, "bad-capacity",
                       "the capacity %s of %s %s; to ignore the attribute, use " SETTING(
                           "capacity-attribute", "none"),
                       show(text).text, names_show(&survey->draft->market->names, v).text, fault);
}

static capstab_status add_edge(struct survey *survey, int32_t e)
{
    struct item *edge = &survey->items[DOMAIN_EDGE].list[e];
    struct span flag = *item_value(edge, ATTRIBUTE_MATCHED);
    struct record record = unit_record(edge->line);
    memcpy(record.ends, &survey->ends[2 * (size_t)e], sizeof record.ends);
    if (survey->chosen[ATTRIBUTE_WEIGHT].at)
        TRY(draft_parse_weight(survey->draft, *item_value(edge, ATTRIBUTE_WEIGHT), &record));
    if (flag.length > 0)
        TRY(flag_read(survey->source, edge->line, flag, &record.matched));
    TRY(job_tick(survey->source->job, 8));
    return draft_add(survey->draft, &record);
}

capstab_status survey_finish(struct survey *survey, const char *format)
{
    capstab_market *market = survey->draft->market;
    TRY(name_vertices(survey));
    TRY(draft_extend_capacities(survey->draft));
    for (int32_t v = 0; v < survey->items[DOMAIN_VERTEX].count; v++)
        TRY(add_capacity(survey, v));
    for (int32_t e = 0; e < survey->items[DOMAIN_EDGE].count; e++)
        TRY(add_edge(survey, e));

    const char *separator = ";";
    for (enum attribute a = ATTRIBUTE_LABEL; a < ATTRIBUTE_COUNT; a++) {
        if (!survey->chosen[a].at)
            continue;
        buffer_print(&survey->source->manner, "%s %s in %s", separator,
                     a == ATTRIBUTE_LABEL ? "name" : role_name(WANTED[a].role),
                     show(survey->chosen[a]).text);
        separator = ",";
    }
    if (survey->chosen[ATTRIBUTE_WEIGHT].at)
        market->weight_column = span_copy(&market->pool, survey->chosen[ATTRIBUTE_WEIGHT]);
    survey->draft->has_flags = survey->chosen[ATTRIBUTE_MATCHED].at != NULL;
    market->format = format;
    return pool_status(&market->pool, survey->source->job);
}
