#include "io/source/xml.h"

#include <libxml/SAX2.h>
#include <libxml/parser.h>

#include "base/lock.h"

/* libxml2 gives an attribute as five pointers. */
enum {
    ATTRIBUTE_NAME = 0,
    ATTRIBUTE_PREFIX = 1,
    ATTRIBUTE_START = 3,
    ATTRIBUTE_END = 4,
    ATTRIBUTE_SIZE = 5
};

#if LIBXML_VERSION >= 21200
typedef const xmlError *xml_error;
#else
typedef xmlError *xml_error;
#endif

/* After a failure the callbacks do nothing, and the parser is given no more text. */
struct parser {
    struct source *source;
    const char *part;
    struct xml_handler handler;
    xmlParserCtxt *context;
    capstab_status status;

    struct span unread;
    uint32_t lines_skipped;
    int32_t depth;
    int32_t foreign_depth;             /* That of the element being passed over, or 0. */
    int namespace_count;               /* How many are declared around the current element, */
    int outer_namespaces[MAX_NESTING]; /* and around each that is open. */
    const xmlChar *root_namespace;
    struct buffer text;
};

static const char *after_comments(const char *at)
{
    for (;;) {
        at += strspn(at, " \t\r\n");
        const char *closing = strncmp(at, "<?", 2) == 0 ? "?>" : "-->";
        const char *end =
            *closing == '?' || strncmp(at, "<!--", 4) == 0 ? strstr(at + 2, closing) : NULL;
        if (!end)
            return at;
        at = end + strlen(closing);
    }
}

/* The first of `stops` outside quotes, or else `end`. Counts the quoted texts before it. */
static const char *find_unquoted(const char *at, const char *end, const char *stops, int *quoted)
{
    for (char quote = 0; at < end && (quote || !is_one_of(*at, stops)); at++) {
        if (quote ? *at == quote : is_one_of(*at, "\"'")) {
            quote = (char)(quote ? 0 : *at);
            *quoted += quote == 0 && *quoted < INT32_MAX;
        }
    }
    return at;
}

const char *xml_skip_prolog(const char *text)
{
    const char *at = after_comments(text);
    if (strncmp(at, "<!DOCTYPE", strlen("<!DOCTYPE")) != 0)
        return at;
    const char *end = find_unquoted(at, at + strlen(at), "[>", &(int){0});
    return *end == '>' ? after_comments(end + 1) : at;
}

static uint32_t current_line(const struct parser *parser)
{
    int line = parser->context ? xmlSAX2GetLineNumber(parser->context) : 1;
    return parser->part ? 0 : parser->lines_skipped + (uint32_t)line;
}

/* libxml2 compares each attribute of a tag with all the others, so a long tag is counted first. */
static bool has_crowded_tag(struct span text)
{
    const size_t block = 2 * (size_t)MAX_COLUMNS; /* Such a tag covers a whole block. */
    const char *end = text.at + text.length;
    for (const char *at = text.at; (size_t)(end - at) >= block;) {
        const char *next = memchr(at, '<', (size_t)(end - at));
        next = next ? next : end;
        if ((size_t)(next - at) < block) {
            at += block;
            continue;
        }
        int count = 0;
        while (at > text.at && *at != '<')
            at--;
        if (!is_one_of(at[1], "!?"))
            (void)find_unquoted(at, next, ">", &count);
        if (count > MAX_COLUMNS)
            return true;
        at = next;
    }
    return false;
}

static int give_text(void *data, char *bytes, int room)
{
    struct parser *parser = data;
    size_t count = (size_t)min64(room, (int64_t)parser->unread.length);
    const char *start = parser->unread.at;
    if (parser->status == CAPSTAB_OK)
        parser->status = parser->part ? job_tick(parser->source->job, room / 4)
                                      : source_tick(parser->source, start, start + count);
    if (parser->status != CAPSTAB_OK)
        return 0;
    memcpy(bytes, start, count);
    parser->unread = span_after(parser->unread, count);
    return (int)count;
}

static capstab_status open_element(struct parser *parser, const struct tag *tag, bool is_foreign)
{
    if (parser->depth > MAX_NESTING)
        return SOURCE_LIMIT(parser->source, tag->line, "elements are nested beyond the limit of %d",
                            MAX_NESTING);
    if (parser->namespace_count > MAX_COLUMNS)
        return SOURCE_LIMIT(parser->source, tag->line,
                            "an element is within more than %d namespaces", MAX_COLUMNS);
    if (is_foreign && parser->foreign_depth == 0)
        parser->foreign_depth = parser->depth;
    parser->text.size = 0;
    return parser->foreign_depth > 0 ? CAPSTAB_OK : parser->handler.open(parser->handler.data, tag);
}

static void on_start(void *data, const xmlChar *name, const xmlChar *prefix,
                     const xmlChar *namespace, int namespace_count, const xmlChar **namespaces,
                     int attribute_count, int defaulted, const xmlChar **attributes)
{
    struct parser *parser = data;
    (void)namespaces;
    (void)defaulted;
    if (parser->status != CAPSTAB_OK)
        return;
    if (++parser->depth == 1)
        parser->root_namespace = namespace;
    if (parser->depth <= MAX_NESTING)
        parser->outer_namespaces[parser->depth - 1] = parser->namespace_count;
    parser->namespace_count += namespace_count;
    struct tag tag = {span_of((const char *)name),
                      parser->depth,
                      current_line(parser),
                      {"", 0},
                      attribute_count,
                      attributes};
    parser->status =
        open_element(parser, &tag, prefix && !xmlStrEqual(namespace, parser->root_namespace));
}

static void on_end(void *data, const xmlChar *name, const xmlChar *prefix, const xmlChar *namespace)
{
    struct parser *parser = data;
    (void)prefix;
    (void)namespace;
    if (parser->status != CAPSTAB_OK)
        return;
    struct tag tag = {.name = span_of((const char *)name),
                      .depth = parser->depth--,
                      .line = current_line(parser),
                      .text = buffer_text(&parser->text)};
    parser->namespace_count = parser->outer_namespaces[parser->depth];
    parser->status = source_status(parser->source);
    if (parser->status == CAPSTAB_OK && parser->foreign_depth == 0 && parser->handler.close)
        parser->status = parser->handler.close(parser->handler.data, &tag);
    if (parser->foreign_depth == tag.depth)
        parser->foreign_depth = 0;
    parser->text.size = 0;
}

static void on_text(void *data, const xmlChar *text, int length)
{
    struct parser *parser = data;
    if (parser->status == CAPSTAB_OK && parser->foreign_depth == 0)
        buffer_add(&parser->text, (struct span){(const char *)text, (size_t)length});
}

static capstab_status refuse(struct parser *parser, xml_error error)
{
    struct source *source = parser->source;
    const char *reason = error->message ? error->message : "";
    if (error->code == XML_ERR_NO_MEMORY)
        return job_out_of_memory(source->job);
    if (error->code == XML_ERR_UNDECLARED_ENTITY && error->str1)
        return SOURCE_FAIL(source, current_line(parser), "syntax",
                           "the entity %s is unknown; an ampersand is written &amp;",
                           show(span_of(error->str1)).text);
    bool ended = error->code == XML_ERR_TAG_NOT_FINISHED || error->code == XML_ERR_DOCUMENT_EMPTY;
    return SOURCE_FAIL(source, current_line(parser), ended ? "truncated" : "syntax", "%s is %s: %s",
                       parser->part ? show_path(parser->part).text : "the XML",
                       ended ? "truncated" : "malformed",
                       show_plain((struct span){reason, strcspn(reason, "\n")}).text);
}

/* Lesser errors, such as a prefix that is not declared, change nothing that is read. */
static void on_error(void *data, xml_error error)
{
    struct parser *parser = data;
    if (parser->status == CAPSTAB_OK && error->level == XML_ERR_FATAL)
        parser->status = refuse(parser, error);
}

static capstab_status run(struct parser *parser)
{
    xmlSAXHandler callbacks = {.initialized = XML_SAX2_MAGIC,
                               .startElementNs = on_start,
                               .endElementNs = on_end,
                               .characters = on_text,
                               .ignorableWhitespace = on_text,
                               .cdataBlock = on_text,
                               .serror = on_error};
    lock_acquire(LOCK_READERS);
    xmlInitParser();
    lock_release(LOCK_READERS);
    parser->context =
        xmlCreateIOParserCtxt(&callbacks, parser, give_text, NULL, parser, XML_CHAR_ENCODING_NONE);
    if (!parser->context)
        return job_out_of_memory(parser->source->job);
    /* No entity can be declared, so NOENT only turns &amp; in an attribute into an ampersand. */
    (void)xmlCtxtUseOptions(parser->context,
                            XML_PARSE_NOENT | XML_PARSE_NONET | XML_PARSE_IGNORE_ENC);
    if (xmlParseDocument(parser->context) != 0 && parser->status == CAPSTAB_OK)
        parser->status =
            SOURCE_FAIL(parser->source, current_line(parser), "syntax", "the XML is malformed");
    xmlFreeParserCtxt(parser->context);
    return parser->status;
}

capstab_status xml_read(struct source *source, struct span text, const char *part,
                        struct xml_handler handler)
{
    const char *root =
        xml_skip_prolog(text.at + (span_starts(text, "\ufeff") ? strlen("\ufeff") : 0));
    struct parser parser = {.source = source,
                            .part = part,
                            .handler = handler,
                            .unread = span_after(text, (size_t)(root - text.at)),
                            .lines_skipped = count_line_ends(span_between(text.at, root)),
                            .text = {.pool = &source->pool}};
    if (span_starts(parser.unread, "<!DOCTYPE"))
        return SOURCE_FAIL(source, current_line(&parser), "syntax",
                           "the document type has declarations of its own, such as an entity; "
                           "those are never loaded");
    if (root[0] != '<' || is_one_of(root[1], "!?") || strlen(root) < parser.unread.length)
        return SOURCE_FAIL(source, current_line(&parser), "syntax",
                           "%s is not XML; if it is in another format, use " SETTING("format", ""), part ? show_path(part).text : "the file");
    if (has_crowded_tag(parser.unread))
        return SOURCE_LIMIT(source, 0, "an element has more than %d attributes", MAX_COLUMNS);
    return run(&parser);
}

struct span tag_attribute(const struct tag *tag, const char *name)
{
    struct span value = span_of("");
    for (int i = 0; i < tag->attribute_count; i++) {
        const char *const *attribute =
            (const char *const *)&tag->attributes[(size_t)i * ATTRIBUTE_SIZE];
        if (strcmp(attribute[ATTRIBUTE_NAME], name) != 0)
            continue;
        value = span_between(attribute[ATTRIBUTE_START], attribute[ATTRIBUTE_END]);
        if (!attribute[ATTRIBUTE_PREFIX])
            break;
    }
    return value;
}
