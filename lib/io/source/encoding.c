#include "io/source/encoding.h"

#include <errno.h>
#include <iconv.h>

#include "base/lock.h"

enum {
    LONGEST_NAME = 40,
    CHUNK = 1 << 16
};

/*
 * Opening or closing a converter may load or unload a module of the C library. That has a lock of
 * its own, but ThreadSanitizer cannot see it, and would report races in a host that runs under it.
 * So both take LOCK_READERS.
 */

/* A '/' would ask iconv to drop or approximate characters, so names are kept plain. */
static bool open_converter(struct span name, iconv_t *converter)
{
    for (size_t i = 0; i < name.length; i++)
        if (!is_letter(name.at[i]) && !is_digit(name.at[i]) && !is_one_of(name.at[i], "-_.:"))
            return false;
    if (name.length == 0 || name.length > LONGEST_NAME)
        return false;
    lock_acquire(LOCK_READERS);
    *converter = iconv_open("UTF-8", name.at);
    lock_release(LOCK_READERS);
    return (intptr_t)*converter != -1;
}

static void close_converter(iconv_t converter)
{
    lock_acquire(LOCK_READERS);
    (void)iconv_close(converter);
    lock_release(LOCK_READERS);
}

bool encoding_is_known(struct span name)
{
    iconv_t converter;
    if (!open_converter(name, &converter))
        return false;
    close_converter(converter);
    return true;
}

size_t utf8_valid_length(struct span text)
{
    size_t valid = 0;
    while (valid < text.length) {
        uint64_t eight = UINT64_MAX;
        uint32_t code = 0;
        if (text.length - valid >= sizeof eight)
            memcpy(&eight, text.at + valid, sizeof eight);
        size_t length = (eight & 0x8080808080808080U) == 0
                            ? sizeof eight
                            : utf8_read(span_after(text, valid), &code);
        if (length == 0)
            break;
        valid += length;
    }
    return valid;
}

static bool has_multibyte_utf8(struct span text)
{
    uint32_t code = 0;
    for (; text.length > 0; text = span_after(text, 1))
        if (utf8_read(text, &code) > 1)
            return true;
    return false;
}

static capstab_status refuse(struct source *source, struct span before, const char *encoding)
{
    return SOURCE_FAIL(source, 1 + count_line_ends(before), "encoding",
                       "the text is not valid %s; name its encoding with " SETTING("encoding", ""),
                                                                                   encoding);
}

static capstab_status convert_all(struct source *source, iconv_t converter, const char *encoding)
{
    struct buffer text = {.pool = &source->pool};
    char *in = (char *)source->text.at;
    size_t left = source->text.length;
    for (bool flushed = false; !flushed;) {
        if (!buffer_reserve(&text, CHUNK))
            return job_out_of_memory(source->job);
        char *out = text.bytes + text.size;
        size_t room = CHUNK;
        flushed = left == 0; /* Some converters hold a letter back in case an accent follows. */
        bool failed = iconv(converter, flushed ? NULL : &in, &left, &out, &room) == (size_t)-1;
        text.size += CHUNK - room;
        text.bytes[text.size] = '\0';
        if (failed && errno != E2BIG)
            return refuse(source, buffer_text(&text), encoding);
        TRY(job_tick(source->job, CHUNK / 4));
    }
    source->text = buffer_text(&text);
    buffer_print(&source->manner, ", in %s", encoding);
    return CAPSTAB_OK;
}

static capstab_status convert(struct source *source, const char *encoding)
{
    iconv_t converter;
    if (span_among(span_of(encoding), "utf-8 utf8"))
        return CAPSTAB_OK;
    if (!open_converter(span_of(encoding), &converter))
        return SOURCE_FAIL(source, 1, "encoding",
                           "the encoding %s is unknown; name another with " SETTING("encoding", ""), show(span_of(encoding)).text);
    capstab_status status = convert_all(source, converter, encoding);
    close_converter(converter);
    return status;
}

static const char *marked_encoding(struct span bytes)
{
    static const struct {
        struct span mark;
        const char *encoding;
    } marks[] = {{{"\xef\xbb\xbf", 3}, "UTF-8"},
                 {{"\xff\xfe\0\0", 4}, "UTF-32LE"},
                 {{"\0\0\xfe\xff", 4}, "UTF-32BE"},
                 {{"\xff\xfe", 2}, "UTF-16LE"},
                 {{"\xfe\xff", 2}, "UTF-16BE"}};
    for (size_t i = 0; i < sizeof marks / sizeof *marks; i++)
        if (bytes.length >= marks[i].mark.length &&
            memcmp(bytes.at, marks[i].mark.at, marks[i].mark.length) == 0)
            return marks[i].encoding;
    return NULL;
}

static const char *unmarked_utf16(struct span bytes)
{
    const char *at = bytes.at;
    if (bytes.length >= 4 && at[0] && !at[1] && at[2] && !at[3])
        return "UTF-16LE";
    return bytes.length >= 4 && !at[0] && at[1] && !at[2] && at[3] ? "UTF-16BE" : NULL;
}

/* What an XML declaration says. One that can be read as ASCII is wrong to say UTF-16. */
static const char *declared_encoding(struct source *source)
{
    const char *text = source->text.at;
    const char *word = span_starts(source->text, "<?xml") ? strstr(text, "encoding") : NULL;
    if (!word || word > text + strcspn(text, ">"))
        return NULL;
    word += strlen("encoding");
    word += strspn(word, " \t\r\n=\"'");
    struct span name = {word, strcspn(word, "\"'")};
    return span_starts(name, "utf-16") ? "UTF-8" : span_copy(&source->pool, name);
}

/* A file that mixes UTF-8 with other bytes is not guessed at: either reading garbles a name. */
static const char *guess_encoding(struct source *source)
{
    size_t valid = utf8_valid_length(source->text);
    if (valid == source->text.length || has_multibyte_utf8(source->text) ||
        span_has(source->text, '\0'))
        return "UTF-8";
    source_note(
        source, 1 + count_line_ends((struct span){source->text.at, valid}), "encoding",
        "the text is not UTF-8, so it was read as Windows-1252; if names look wrong, use " SETTING("encoding", ""));
    return "Windows-1252";
}

static const char *choose_encoding(struct source *source)
{
    const char *encoding = marked_encoding(source->text);
    if (!encoding && option_is_set(source->options, OPTION_ENCODING))
        encoding = option_value(source->options, OPTION_ENCODING).at;
    if (!encoding)
        encoding = unmarked_utf16(source->text);
    if (!encoding)
        encoding = declared_encoding(source);
    return encoding ? encoding : guess_encoding(source);
}

capstab_status source_decode(struct source *source)
{
    const char *encoding = choose_encoding(source);
    TRY(source_status(source));
    TRY(convert(source, encoding));
    while (span_starts(source->text, "\ufeff"))
        source->text = span_after(source->text, strlen("\ufeff"));

    struct span before = {source->text.at, strlen(source->text.at)};
    if (before.length < source->text.length)
        return SOURCE_FAIL(
            source, 1 + count_line_ends(before), "encoding",
            "there is a NUL byte, so this is not text; if it is UTF-16, use " SETTING("encoding", "utf-16le"));
    before.length = utf8_valid_length(source->text);
    return before.length < source->text.length ? refuse(source, before, "UTF-8") : CAPSTAB_OK;
}
