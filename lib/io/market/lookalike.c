#include "io/market/lookalike.h"

#include "io/source/number.h"

/* At the end of a name, these are often left over from a sentence or another delimiter. */
static const char STRAY_MARKS[] = ".,;:";

/* The plain letter of each character from U+00C0 to U+017F, or '.' if it has none. */
static const char PLAIN_LETTERS[] =
    "aaaaaa.ceeeeiiii.nooooo..uuuuy..aaaaaa.ceeeeiiii.nooooo..uuuuy.yaaaaaaccccccccdd.."
    "eeeeeeeeeegggggggghh..iiiiiiiii...jjkk.llllll....nnnnnn...oooooo..rrrrrrsssssssstttt.."
    "uuuuuuuuuuuuwwyyyzzzzzz.";

/* What a character counts as when names are compared, or 0 if it does not count. */
static uint32_t fold_character(uint32_t code)
{
    const uint32_t first_accented = 0xc0;
    bool is_space = code <= ' ' || code == 0xa0 || code == 0x200b || code == 0xfeff;
    bool is_accent = code >= 0x300 && code < 0x370;
    if (is_space || is_accent)
        return 0;
    if (code == 0x2019)
        return '\'';
    if (code == 0x2013)
        return '-';
    if (code > 0xff00 && code < 0xff5f) /* The full-width forms of ASCII. */
        code -= 0xfee0;
    if (code - first_accented < sizeof PLAIN_LETTERS - 1 &&
        PLAIN_LETTERS[code - first_accented] != '.')
        return (unsigned char)PLAIN_LETTERS[code - first_accented];
    return code < 0x80 ? (unsigned char)to_lower((char)code) : code;
}

/* "7.0" and "007" count as "7", which a spreadsheet may have turned into them. */
static void fold_number(struct buffer *buffer)
{
    struct decimal number;
    int64_t whole = 0;
    if (decimal_parse(buffer->bytes, buffer->size, &number) &&
        !number_to_capacity(number, &whole)) {
        buffer->size = 0;
        buffer_put_count(buffer, whole);
    }
}

/* The name as it is compared. That is valid until the buffer's next use. */
static struct span fold(struct buffer *buffer, struct span name)
{
    buffer->size = 0;
    if (!buffer_reserve(buffer, name.length))
        return span_of("");
    while (name.length > 0) {
        uint32_t code = 0;
        name = span_after(name, (size_t)max64((int64_t)utf8_read(name, &code), 1));
        code = fold_character(code);
        if (code >= 0x80)
            buffer_put_character(buffer, code);
        else if (code > 0)
            buffer->bytes[buffer->size++] = (char)code;
    }
    while (buffer->size > 0 && is_one_of(buffer->bytes[buffer->size - 1], STRAY_MARKS))
        buffer->size--;
    fold_number(buffer);
    return buffer_text(buffer);
}

int32_t lookalike_find(struct pool *scratch, const struct names *names, struct span name)
{
    struct buffer buffers[2] = {{.pool = scratch}, {.pool = scratch}};
    struct span wanted = fold(&buffers[0], name);
    for (int32_t v = 0; v < names->count && !scratch->failed; v++)
        if (span_equal(wanted, fold(&buffers[1], span_of(names->list[v]))))
            return v;
    return -1;
}

static bool is_its_own_fold(const char *name)
{
    if (is_digit(*name)) {
        const char *end = name;
        while (is_digit(*end))
            end++;
        return *end == '\0' && *name != '0';
    }
    char last = 0;
    while (*name > ' ' && *name < 0x7f && *name == to_lower(*name))
        last = *name++;
    return *name == '\0' && !is_one_of(last, STRAY_MARKS);
}

/* Only names that folding changes need a table of their own, so numbered vertices cost nothing. */
static capstab_status note_first_pair(struct source *source, struct pool *scratch,
                                      const struct names *names, int32_t first_new)
{
    struct buffer buffer = {.pool = scratch};
    struct names folded = {.pool = scratch};
    int32_t *owners = pool_unset_ids(scratch, (size_t)names->count); /* Of each folded name. */
    TRY(pool_status(scratch, source->job));
    for (int32_t v = 0; v < names->count; v++) {
        if (is_its_own_fold(names->list[v]))
            continue;
        struct span key = fold(&buffer, span_of(names->list[v]));
        int32_t id = 0;
        TRY(names_intern(source->job, &folded, key, &id));
        int32_t other = owners[id] >= 0 ? owners[id] : names_find(names, key);
        if (other >= 0 && other != v && max64(other, v) >= first_new) {
            source_note(source, 0, "lookalike",
                        "%s and %s look alike, but are spelled differently and so are two vertices",
                        names_show(names, other).text, names_show(names, v).text);
            break;
        }
        owners[id] = v;
        TRY(job_tick(source->job, 16));
    }
    return pool_status(scratch, source->job);
}

capstab_status lookalike_note(struct source *source, const struct names *names, int32_t first_new)
{
    struct pool scratch = {0};
    capstab_status status = note_first_pair(source, &scratch, names, first_new);
    pool_release(&scratch);
    return status;
}
