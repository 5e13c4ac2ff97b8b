#include "io/source/escapes.h"

#include <libxml/HTMLparser.h>

enum {
    CONTROL_ESCAPE_LENGTH = 7,
    LONGEST_ENTITY = 10,
    LAST_CHARACTER = 0x10ffff
};

static const struct {
    char letter;
    const char *entity;
} ENTITIES[] = {{'&', "&amp;"}, {'<', "&lt;"}, {'>', "&gt;"}, {'"', "&quot;"}, {'\'', "&apos;"}};

/* Finds the escape at the start of a text. Returns its length, or 0 if there is none. */
typedef size_t escape_reader(struct span text, uint32_t *code);

/* The character that `digits` give in base 10 or 16, or 0. */
static uint32_t character_of(struct span digits, uint32_t base)
{
    uint32_t code = 0;
    for (size_t i = 0; i < digits.length; i++) {
        char digit = to_lower(digits.at[i]);
        if (!is_digit(digit) && !(base == 16 && is_one_of(digit, "abcdef")))
            return 0;
        code = code * base + (uint32_t)(is_digit(digit) ? digit - '0' : digit - 'a' + 10);
    }
    return code > LAST_CHARACTER || (code >= 0xd800 && code < 0xe000) ? 0 : code;
}

static bool is_barred_from_xml(uint32_t code)
{
    return (code < ' ' && !is_one_of((char)code, "\t\n\r")) || code == 0xfffe || code == 0xffff;
}

static size_t read_control_escape(struct span text, uint32_t *code)
{
    if (text.length < CONTROL_ESCAPE_LENGTH || text.at[0] != '_' || text.at[1] != 'x' ||
        text.at[CONTROL_ESCAPE_LENGTH - 1] != '_')
        return 0;
    *code = character_of((struct span){text.at + 2, 4}, 16);
    return *code == '_' || (*code != 0 && is_barred_from_xml(*code)) ? CONTROL_ESCAPE_LENGTH : 0;
}

static size_t read_entity(struct span text, uint32_t *code)
{
    if (text.at[0] != '&')
        return 0;
    for (size_t i = 0; i < sizeof ENTITIES / sizeof *ENTITIES; i++) {
        *code = (uint32_t)ENTITIES[i].letter;
        if (span_starts(text, ENTITIES[i].entity))
            return strlen(ENTITIES[i].entity);
    }
    const char *end = memchr(text.at, ';', (size_t)min64((int64_t)text.length, LONGEST_ENTITY));
    if (!end)
        return 0;
    if (text.at[1] != '#') {
        char name[LONGEST_ENTITY] = "";
        memcpy(name, text.at + 1, (size_t)(end - text.at - 1));
        const htmlEntityDesc *entity = htmlEntityLookup((const xmlChar *)name);
        *code = entity ? entity->value : 0;
        return entity ? (size_t)(end + 1 - text.at) : 0;
    }
    bool hexadecimal = span_starts(text, "&#x");
    *code = character_of(span_between(text.at + 2 + hexadecimal, end), hexadecimal ? 16 : 10);
    return *code == 0 ? 0 : (size_t)(end + 1 - text.at);
}

static size_t read_quote_or_entity(struct span text, uint32_t *code)
{
    *code = '"';
    return span_starts(text, "\\\"") || span_starts(text, "\"\"") ? 2 : read_entity(text, code);
}

/* Whether the text would start with an escape, once its seventh character were escaped too. */
static bool could_pass_for_escape(struct span text)
{
    return text.length >= CONTROL_ESCAPE_LENGTH && text.at[0] == '_' && text.at[1] == 'x' &&
           character_of((struct span){text.at + 2, 4}, 16) != 0;
}

void escape_for_xml(struct buffer *xml, struct span name)
{
    while (name.length > 0) {
        uint32_t code = 0;
        size_t length = (size_t)max64((int64_t)utf8_read(name, &code), 1);
        if (is_barred_from_xml(code) || could_pass_for_escape(name))
            buffer_print(xml, "_x%04X_", code);
        else if (code < ' ')
            buffer_print(xml, "&#%u;", code);
        else if (is_one_of(name.at[0], "&<>"))
            buffer_put(xml, ENTITIES[(code == '<') + 2 * (code == '>')].entity);
        else
            buffer_add(xml, (struct span){name.at, length});
        name = span_after(name, length);
    }
}

static void unescape(struct buffer *plain, struct span name, escape_reader *read_escape)
{
    while (name.length > 0) {
        uint32_t code = 0;
        size_t length = read_escape(name, &code);
        if (length > 0)
            buffer_put_character(plain, code);
        else
            buffer_add(plain, (struct span){name.at, 1});
        name = span_after(name, length > 0 ? length : 1);
    }
}

void unescape_controls(struct buffer *plain, struct span name)
{
    unescape(plain, name, read_control_escape);
}

void unescape_entities(struct buffer *plain, struct span name)
{
    unescape(plain, name, read_entity);
}

void unescape_quotes_and_entities(struct buffer *plain, struct span name)
{
    unescape(plain, name, read_quote_or_entity);
}
