#include "io/source/xml.h"

static const char SPACE[] = " \t\r\n";

static capstab_status advance(struct xml *xml, const char *to)
{
    const char *from = xml->at;
    xml->line += count_line_ends(span_between(from, to));
    xml->at = to;
    return source_tick(xml->source, from, to);
}

/* Passes over text. igraph would silently leave out an entity that it does not know. */
static capstab_status skip_text(struct xml *xml)
{
    for (const char *at = xml->at;; at++) {
        at += strcspn(at, "<&");
        TRY(advance(xml, at));
        if (*at != '&')
            return CAPSTAB_OK;
        struct span name = {at + 1, strcspn(at + 1, "; \t\r\n<&")};
        if (at[1] != '#' && !span_among(name, "amp lt gt quot apos"))
            return SOURCE_FAIL(xml->source, xml->line, "syntax",
                               "the entity %s is unknown; an ampersand is written &amp;",
                               show(name).text);
    }
}

static capstab_status refuse_truncated(struct xml *xml)
{
    return SOURCE_FAIL(xml->source, xml->line, "truncated",
                       "the file is truncated: it ends inside the XML");
}

/* The first of `stops` outside quotes, or the NUL at the end of the text. */
static const char *find_unquoted(const char *at, const char *stops)
{
    for (char quote = 0; *at && (quote || !is_one_of(*at, stops)); at++)
        if (quote ? *at == quote : (*at == '"' || *at == '\''))
            quote = (char)(quote ? 0 : *at);
    return at;
}

/* Passes over the comment, character data, instruction or document type that starts here. */
static capstab_status skip_markup(struct xml *xml)
{
    static const char *const brackets[][2] = {{"<!--", "-->"}, {"<![CDATA[", "]]>"}, {"<?", "?>"}};
    for (size_t i = 0; i < sizeof brackets / sizeof *brackets; i++) {
        size_t length = strlen(brackets[i][0]);
        if (strncmp(xml->at, brackets[i][0], length) != 0)
            continue;
        const char *end = strstr(xml->at + length, brackets[i][1]);
        return end ? advance(xml, end + strlen(brackets[i][1])) : refuse_truncated(xml);
    }
    const char *end = find_unquoted(xml->at, "[>");
    if (*end == '[')
        return SOURCE_FAIL(xml->source, xml->line, "syntax",
                           "the document type has declarations of its own, such as an entity; "
                           "those are never loaded");
    return *end ? advance(xml, end + 1) : refuse_truncated(xml);
}

static struct span without_prefix(struct span name)
{
    const char *colon = memchr(name.at, ':', name.length);
    return colon ? span_after(name, (size_t)(colon + 1 - name.at)) : name;
}

static capstab_status close_element(struct xml *xml, struct span name, struct tag *tag)
{
    if (xml->depth == 0 || !span_equal(name, xml->open[xml->depth - 1].name))
        return SOURCE_FAIL(xml->source, xml->line, "syntax", "the end tag %s has no start tag",
                           show(name).text);
    tag->name = name;
    tag->is_end = true;
    tag->depth = xml->depth--;
    tag->content = span_between(xml->open[xml->depth].content, xml->at);
    return CAPSTAB_OK;
}

static capstab_status read_tag(struct xml *xml, struct tag *tag)
{
    bool is_end = xml->at[1] == '/';
    const char *start = xml->at + 1 + is_end;
    const char *end = find_unquoted(start, ">");
    if (!*end)
        return refuse_truncated(xml);
    const char *name_end = start + strcspn(start, " \t\r\n/>");
    struct span name = without_prefix(span_between(start, name_end));
    if (name.length == 0)
        return SOURCE_FAIL(xml->source, xml->line, "syntax", "a tag has no name");
    if (is_end) {
        TRY(close_element(xml, name, tag));
        return advance(xml, end + 1);
    }
    if (xml->depth == MAX_NESTING)
        return SOURCE_LIMIT(xml->source, xml->line, "elements are nested beyond the limit of %d",
                            MAX_NESTING);
    xml->open[xml->depth].name = name;
    xml->open[xml->depth].content = end + 1;
    xml->in_empty_element = end[-1] == '/';
    tag->name = name;
    tag->attributes = span_between(name_end, end);
    tag->depth = ++xml->depth;
    return advance(xml, end + 1);
}

capstab_status xml_next(struct xml *xml, struct tag *tag)
{
    *tag = (struct tag){.name = {"", 0}, .attributes = {"", 0}, .line = xml->line};
    if (xml->in_empty_element) {
        xml->in_empty_element = false;
        return close_element(xml, xml->open[xml->depth - 1].name, tag);
    }
    for (;;) {
        TRY(skip_text(xml));
        tag->line = xml->line;
        if (*xml->at == '\0')
            return xml->depth == 0 ? CAPSTAB_OK : refuse_truncated(xml);
        if (!is_one_of(xml->at[1], "!?"))
            return read_tag(xml, tag);
        TRY(skip_markup(xml));
    }
}

struct span tag_attribute(const struct tag *tag, const char *name)
{
    const char *end = tag->attributes.at + tag->attributes.length;
    for (const char *at = tag->attributes.at; at < end;) {
        at += strspn(at, SPACE);
        struct span key = {at, strcspn(at, " \t\r\n=>")};
        const char *quote = at + strcspn(at, "\"'>");
        const char *closing =
            quote < end ? memchr(quote + 1, *quote, (size_t)(end - quote - 1)) : NULL;
        if (!closing)
            break;
        if (span_equal(key, span_of(name)))
            return span_between(quote + 1, closing);
        at = closing + 1;
    }
    return span_of("");
}
