#include "io/source/json.h"

#include <setjmp.h>
#include <stdalign.h>

#include <yajl/yajl_parse.h>

#include "io/source/encoding.h"

struct parser {
    struct source *source;
    struct span text;
    yajl_handle handle;
    jmp_buf out_of_memory;
    capstab_status status;

    struct json *values;
    uint32_t count;
    size_t room;
    uint32_t open[MAX_NESTING];
    int32_t depth;
    struct span key;
    size_t counted; /* `line` is that of this byte. */
    uint32_t line;
};

/* What precedes each block that yajl gets. */
struct block {
    alignas(16) size_t size;
};

/* yajl does not check its allocations, so they come from the pool and a failure jumps out of it. */
static void *reallocate(void *data, void *old, size_t size)
{
    struct parser *parser = data;
    struct block *block = pool_allocate(&parser->source->pool, 1, sizeof *block + size);
    if (!block)
        longjmp(parser->out_of_memory, 1);
    block->size = size;
    if (old)
        memcpy(block + 1, old,
               (size_t)min64((int64_t)((struct block *)old - 1)->size, (int64_t)size));
    return block + 1;
}

static void *allocate(void *data, size_t size)
{
    return reallocate(data, NULL, size);
}

static void leave_to_pool(void *data, void *block)
{
    (void)data;
    (void)block;
}

/* The line that the parser has reached. */
static uint32_t current_line(struct parser *parser)
{
    size_t reached = yajl_get_bytes_consumed(parser->handle);
    if (reached > parser->counted && reached <= parser->text.length) {
        parser->line += count_line_ends(
            (struct span){parser->text.at + parser->counted, reached - parser->counted});
        parser->counted = reached;
    }
    return parser->line;
}

/* A text that had escapes is in yajl's own buffer, and may be no valid name. */
static capstab_status keep_text(struct parser *parser, struct span *text)
{
    if (text->length == 0)
        *text = span_of("");
    if (text->length == 0 || (uintptr_t)text->at - (uintptr_t)parser->text.at < parser->text.length)
        return CAPSTAB_OK;
    if (span_has(*text, '\0') || utf8_valid_length(*text) < text->length)
        return SOURCE_FAIL(parser->source, current_line(parser), "encoding",
                           "the string %s has an escape that is no character", show(*text).text);
    text->at = span_copy(&parser->source->pool, *text);
    return source_status(parser->source);
}

static capstab_status add(struct parser *parser, enum json_kind kind, struct span text)
{
    struct source *source = parser->source;
    if (kind >= JSON_ARRAY && parser->depth == MAX_NESTING)
        return SOURCE_LIMIT(source, current_line(parser),
                            "values are nested beyond the limit of %d", MAX_NESTING);
    if (kind != JSON_BOOLEAN)
        TRY(keep_text(parser, &text));
    parser->values = pool_reserve(&source->pool, parser->values, &parser->room,
                                  (size_t)parser->count + 1, sizeof(struct json));
    TRY(source_status(source));
    if (parser->depth > 0)
        parser->values[parser->open[parser->depth - 1]].count++;
    if (kind >= JSON_ARRAY)
        parser->open[parser->depth++] = parser->count;
    parser->values[parser->count++] =
        (struct json){kind, current_line(parser), 0, 1, parser->key, text};
    parser->key = span_of("");
    job_progress(source->job, "reading", (int64_t)parser->counted, (int64_t)parser->text.length);
    return job_tick(source->job, 4);
}

/* Each callback returns whether yajl is to go on. */
static int on_value(struct parser *parser, enum json_kind kind, struct span text)
{
    parser->status = add(parser, kind, text);
    return parser->status == CAPSTAB_OK;
}

static int on_null(void *parser)
{
    return on_value(parser, JSON_NULL, span_of(""));
}

static int on_boolean(void *parser, int value)
{
    return on_value(parser, JSON_BOOLEAN, span_of(value ? "true" : "false"));
}

static int on_number(void *parser, const char *text, size_t length)
{
    return on_value(parser, JSON_NUMBER, (struct span){text, length});
}

static int on_string(void *parser, const unsigned char *text, size_t length)
{
    return on_value(parser, JSON_STRING, (struct span){(const char *)text, length});
}

static int on_array(void *parser)
{
    return on_value(parser, JSON_ARRAY, span_of(""));
}

static int on_object(void *parser)
{
    return on_value(parser, JSON_OBJECT, span_of(""));
}

static int on_key(void *data, const unsigned char *text, size_t length)
{
    struct parser *parser = data;
    parser->key = (struct span){(const char *)text, length};
    parser->status = keep_text(parser, &parser->key);
    return parser->status == CAPSTAB_OK;
}

static int on_end(void *data)
{
    struct parser *parser = data;
    uint32_t start = parser->open[--parser->depth];
    parser->values[start].size = parser->count - start;
    return 1;
}

/* Puts quotes around each NaN and Infinity that is outside a string. */
static struct span quote_nonfinite(struct pool *pool, struct span text)
{
    if (!strstr(text.at, "NaN") && !strstr(text.at, "Infinity"))
        return text;
    struct buffer copy = {.pool = pool};
    const char *copied = text.at;
    bool in_string = false;
    for (const char *at = text.at; *at; at++) {
        in_string ^= *at == '"';
        at += in_string && *at == '\\' && at[1];
        struct span word = {at, in_string || !is_one_of(*at, "-IN") ? 0 : strspn(at, "-INafinty")};
        if (word.length > 0 && span_among(word, "NaN Infinity -Infinity")) {
            buffer_add(&copy, span_between(copied, at));
            buffer_print(&copy, "\"%.*s\"", (int)word.length, at);
            copied = at + word.length;
        }
        at += word.length - (word.length > 0);
    }
    buffer_put(&copy, copied);
    return buffer_text(&copy);
}

/* For half of a surrogate pair yajl would give a '?' and drop a letter, so two ids could merge. */
static capstab_status check_surrogates(struct source *source)
{
    for (const char *at = source->text.at; (at = strchr(at, '\\')) != NULL && at[1]; at += 2) {
        struct span rest = span_between(at, source->text.at + source->text.length);
        const size_t length = strlen("\\ud800");
        if (rest.length < length || !span_starts(rest, "\\ud") || !is_one_of(at[3], "89abAB"))
            continue;
        rest = span_after(rest, length);
        if (strncmp(rest.at, "\\u", 2) != 0 || to_lower(rest.at[2]) != 'd' ||
            !is_one_of(to_lower(rest.at[3]), "cdef"))
            return SOURCE_FAIL(source, 1 + count_line_ends(span_between(source->text.at, at)),
                               "encoding", "the escape %s is no character",
                               show((struct span){at, length}).text);
    }
    return CAPSTAB_OK;
}

static capstab_status parse(struct parser *parser)
{
    static const yajl_callbacks callbacks = {on_null,   on_boolean, NULL,      NULL,
                                             on_number, on_string,  on_object, on_key,
                                             on_end,    on_array,   on_end};
    yajl_alloc_funcs memory = {allocate, reallocate, leave_to_pool, parser};
    if (setjmp(parser->out_of_memory))
        return job_out_of_memory(parser->source->job);
    parser->handle = yajl_alloc(&callbacks, &memory, parser);
    yajl_status status =
        yajl_parse(parser->handle, (const unsigned char *)parser->text.at, parser->text.length);
    uint32_t line = current_line(parser);
    TRY(parser->status);
    if (status == yajl_status_ok && yajl_complete_parse(parser->handle) == yajl_status_ok)
        return CAPSTAB_OK;
    TRY(parser->status);
    if (status == yajl_status_ok)
        return SOURCE_FAIL(parser->source, line, "truncated",
                           "the file is truncated: it ends inside the JSON");
    const char *reason = (const char *)yajl_get_error(parser->handle, 0, NULL, 0);
    return SOURCE_FAIL(parser->source, line, "syntax", "the JSON is malformed: %s",
                       show_plain(span_trim(span_of(reason))).text);
}

capstab_status json_read(struct source *source, const struct json **root)
{
    struct parser parser = {.source = source,
                            .text = quote_nonfinite(&source->pool, source->text),
                            .key = {"", 0},
                            .line = 1};
    TRY(source_status(source));
    TRY(check_surrogates(source));
    TRY(parse(&parser));
    *root = parser.values;
    return CAPSTAB_OK;
}

const struct json *json_member(const struct json *object, const char *name)
{
    const struct json *member = object && object->kind == JSON_OBJECT ? json_first(object) : NULL;
    while (member && !span_equal(member->key, span_of(name)))
        member = json_next(object, member);
    return member;
}
