/* The survey of GML. A first pass sees the attributes; a second keeps values and writes the copy.
 */
#include "io/format/readers.h"
#include "io/format/property_graph.h"
#include "io/source/escapes.h"

enum {
    GRAPH_DEPTH = 1,
    ITEM_DEPTH = 2
};

struct gml {
    struct survey survey;
    bool copying;
    const char *at;
    uint32_t line;
    uint32_t copy_line; /* The copy keeps the line numbers, for igraph's messages. */
    int32_t depth;
    int32_t graph_count;
    bool in_graph;
    enum domain domain; /* Of the list at ITEM_DEPTH; DOMAIN_COUNT if it is neither kind. */
    struct item *item;
    uint32_t keys_seen; /* A bit for each attribute of the item, then for its source and target. */
};

static void skip_space(struct gml *gml)
{
    for (;; gml->at++) {
        if (*gml->at == '#')
            gml->at += strcspn(gml->at, "\r\n");
        if (!is_one_of(*gml->at, " \t\r\n\f\v"))
            return;
        gml->line += ends_line(gml->at);
    }
}

/* Reads a bracket, a word, a number, or a string with its quotes. At the end it is empty. */
static capstab_status next_token(struct gml *gml, struct span *token)
{
    skip_space(gml);
    const char *start = gml->at;
    const char *end = start + (is_one_of(*start, "[]") ? 1 : strcspn(start, " \t\r\n\f\v[]\"#"));
    if (*start == '"') {
        end = strchr(start + 1, '"');
        if (!end)
            return SOURCE_FAIL(gml->survey.source, gml->line, "syntax", "a quote is never closed");
        gml->line += count_line_ends(span_between(start, end));
        end++;
    }
    *token = span_between(start, end);
    gml->at = end;
    return source_tick(gml->survey.source, start, end);
}

static void copy(struct gml *gml, struct span text)
{
    if (!gml->copying)
        return;
    for (; gml->copy_line < gml->line; gml->copy_line++)
        buffer_put(&gml->survey.copy, "\n");
    buffer_add(&gml->survey.copy, text);
    buffer_put(&gml->survey.copy, " ");
}

static capstab_status open_list(struct gml *gml, struct span key)
{
    struct source *source = gml->survey.source;
    if (++gml->depth > MAX_NESTING)
        return SOURCE_LIMIT(source, gml->line, "lists are nested beyond the limit of %d",
                            MAX_NESTING);
    if (span_is(key, "graph") && (gml->depth > GRAPH_DEPTH || gml->graph_count++ > 0))
        return SOURCE_FAIL(source, gml->line, "syntax",
                           "a second graph starts here, and only one can be read");
    if (gml->depth == GRAPH_DEPTH && span_is(key, "graph")) {
        gml->in_graph = true;
        copy(gml, span_of("graph [ directed 1"));
    }
    if (gml->depth != ITEM_DEPTH || !gml->in_graph || !span_among(key, "node edge"))
        return CAPSTAB_OK;
    gml->domain = span_is(key, "node") ? DOMAIN_VERTEX : DOMAIN_EDGE;
    gml->keys_seen = 0;
    copy(gml, span_of(gml->domain == DOMAIN_VERTEX ? "node [" : "edge ["));
    return gml->copying ? survey_add(&gml->survey, gml->domain, gml->line, &gml->item) : CAPSTAB_OK;
}

static capstab_status close_list(struct gml *gml)
{
    if (gml->depth == 0)
        return SOURCE_FAIL(gml->survey.source, gml->line, "syntax", "a ']' closes nothing");
    if (gml->depth == ITEM_DEPTH && gml->domain != DOMAIN_COUNT) {
        if (gml->domain == DOMAIN_VERTEX && !(gml->keys_seen & 1U << ATTRIBUTE_ID))
            return SOURCE_FAIL(gml->survey.source, gml->line, "syntax", "a node has no id");
        gml->domain = DOMAIN_COUNT;
        copy(gml, span_of("]"));
    } else if (gml->depth == GRAPH_DEPTH && gml->in_graph) {
        gml->in_graph = false;
        copy(gml, span_of("]\n"));
    }
    gml->depth--;
    return CAPSTAB_OK;
}

static capstab_status mark_seen(struct gml *gml, struct span key, unsigned bit)
{
    if (gml->keys_seen & 1U << bit)
        return SOURCE_FAIL(gml->survey.source, gml->line, "syntax", "the key %s is repeated",
                           show(key).text);
    gml->keys_seen |= 1U << bit;
    return CAPSTAB_OK;
}

/* Copies an id, a source or a target. igraph takes only 32 bits, so the copy numbers them anew. */
static capstab_status read_reference(struct gml *gml, struct span key, struct span value)
{
    struct span digits = span_after(value, span_starts(value, "-"));
    bool is_id = span_is(key, "id");
    bool is_target = span_is(key, "target");
    int64_t number = 0;
    int32_t id = 0;
    if (!span_to_count(digits, &number))
        return SOURCE_FAIL(gml->survey.source, gml->line, "syntax",
                           "the %s %s is not a whole number", show_plain(key).text,
                           show(value).text);
    TRY(mark_seen(gml, key, is_id ? ATTRIBUTE_ID : ATTRIBUTE_COUNT + (unsigned)is_target));
    if (!gml->copying)
        return CAPSTAB_OK;
    TRY(names_intern(gml->survey.source->job, &gml->survey.ids, value, &id));
    copy(gml, span_of(is_id ? "id" : is_target ? "target" : "source"));
    buffer_put_count(&gml->survey.copy, id);
    buffer_put(&gml->survey.copy, " ");
    if (is_id)
        *item_value(gml->item, ATTRIBUTE_ID) = value;
    return CAPSTAB_OK;
}

static capstab_status read_value(struct gml *gml, struct span key, struct span value)
{
    if (gml->depth != ITEM_DEPTH || gml->domain == DOMAIN_COUNT)
        return CAPSTAB_OK;
    if (value.at[0] == '"')
        value = (struct span){value.at + 1, value.length - 2};
    if (span_among(key, gml->domain == DOMAIN_VERTEX ? "id" : "source target"))
        return read_reference(gml, key, value);
    if (!gml->copying)
        return survey_see(&gml->survey, gml->domain, key);
    enum attribute attribute = survey_lookup(&gml->survey, gml->domain, key);
    if (attribute == ATTRIBUTE_COUNT)
        return CAPSTAB_OK;
    *item_value(gml->item, attribute) = value;
    return mark_seen(gml, key, attribute);
}

static capstab_status read_pair(struct gml *gml, struct span key)
{
    struct span value;
    if (!is_letter(key.at[0]) && key.at[0] != '_')
        return SOURCE_FAIL(
            gml->survey.source, gml->line, "syntax",
            "expected a key of GML, not %s; if the file is in another format, use " SETTING(
                "format", ""),
            show(key).text);
    TRY(next_token(gml, &value));
    if (span_is(value, "]"))
        return SOURCE_FAIL(gml->survey.source, gml->line, "syntax", "the key %s has no value",
                           show(key).text);
    if (value.length == 0)
        return CAPSTAB_OK;
    return span_is(value, "[") ? open_list(gml, key) : read_value(gml, key, value);
}

static capstab_status run_pass(struct gml *gml, bool copying)
{
    struct source *source = gml->survey.source;
    *gml = (struct gml){gml->survey, copying, source->text.at, 1, 1, .domain = DOMAIN_COUNT};
    struct span token;
    TRY(next_token(gml, &token));
    while (token.length > 0) {
        TRY(span_is(token, "]") ? close_list(gml) : read_pair(gml, token));
        TRY(next_token(gml, &token));
    }
    if (gml->depth > 0)
        return SOURCE_FAIL(source, gml->line, "truncated",
                           "the file is truncated: a '[' is never closed");
    if (gml->graph_count == 0)
        return SOURCE_FAIL(
            source, 0, "syntax",
            "there is no \"graph [\"; if the file is not GML, use " SETTING("format", ""));
    return CAPSTAB_OK;
}

capstab_status read_gml(struct draft *draft)
{
    struct gml gml = {.survey = survey_begin(draft)};
    TRY(run_pass(&gml, false));
    TRY(survey_choose(&gml.survey));
    TRY(run_pass(&gml, true));
    TRY(survey_run_igraph(&gml.survey, FORMAT_GML));
    TRY(survey_unescape(&gml.survey, ATTRIBUTE_LABEL, unescape_entities));
    return survey_finish(&gml.survey, "gml");
}
