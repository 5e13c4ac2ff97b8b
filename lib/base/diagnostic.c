#include "base/diagnostic.h"

#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* The bytes that open a part, and the one between an option's name and its value. */
#define PART_MARKS "\001\002\003\004\005\006"
#define VALUE_MARK "\036"

/* The words of a template that stand for ids, the longest first, and the same with their marks. */
static const char *const PLACEHOLDERS[][2] = {
    {"edge %d, between vertices %d and %d,", "\003edge %d, between vertices %d and %d,\001"},
    {"vertices %d and %d", "\002vertices %d\001 and \002%d\001"},
    {"vertex %d to %d", "\002vertex %d\001 to \002%d\001"},
    {"edges %d and %d", "\003edges %d\001 and \003%d\001"},
    {"vertex %d", "\002vertex %d\001"},
    {"edge %d", "\003edge %d\001"},
    {"number %d", "\004number %d\001"},
};

/* A text of fixed room, which always ends in a NUL. What does not fit is left out. */
struct writer {
    char *text;
    size_t room;
    size_t length;
};

static bool put(struct writer *writer, const char *bytes, size_t count)
{
    size_t left = writer->room - writer->length - 1;
    size_t taken = count < left ? count : left;
    memcpy(writer->text + writer->length, bytes, taken);
    writer->length += taken;
    writer->text[writer->length] = '\0';
    return taken == count;
}

static bool put_text(struct writer *writer, const char *text)
{
    return put(writer, text, strlen(text));
}

/* Copies the template with marks around its placeholders. Returns false if that does not fit. */
static bool mark_placeholders(struct writer *writer, const char *format)
{
    const size_t count = sizeof PLACEHOLDERS / sizeof *PLACEHOLDERS;
    bool fits = put_text(writer, "");
    while (*format && fits) {
        size_t i = 0;
        while (i < count && strncmp(format, PLACEHOLDERS[i][0], strlen(PLACEHOLDERS[i][0])) != 0)
            i++;
        fits = i < count ? put_text(writer, PLACEHOLDERS[i][1]) : put(writer, format, 1);
        format += i < count ? strlen(PLACEHOLDERS[i][0]) : 1;
    }
    return fits;
}

static bool is_option(capstab_part kind)
{
    return kind == CAPSTAB_PART_OPTION || kind == CAPSTAB_PART_SWITCH;
}

/* Cuts a marked sentence into parts, for as long as whole ones fit. */
static void split(struct writer *parts, const char *at)
{
    for (char kind = CAPSTAB_PART_TEXT; kind != '\0'; kind = *at++) {
        bool has_value = is_option((capstab_part)kind);
        size_t length = strcspn(at, PART_MARKS);
        size_t name = has_value ? strcspn(at, PART_MARKS VALUE_MARK) : length;
        size_t value = name + (name < length);
        if (length > 0 && parts->length + length + 4 < parts->room) {
            put(parts, &kind, 1);
            put(parts, at, name);
            put(parts, "", 1);
            put(parts, at + value, length - value);
            put(parts, "", has_value);
        }
        at += length;
    }
}

static const char *part_text(const char *part)
{
    return part + 1;
}

static const char *after(const char *text)
{
    return text + strlen(text) + 1;
}

static const char *part_value(const char *part)
{
    return is_option((capstab_part)*part) ? after(part) : NULL;
}

static const char *next_part(const char *part)
{
    return after(part_value(part) ? part_value(part) : part);
}

static int32_t part_id(const char *part)
{
    if (*part < CAPSTAB_PART_VERTEX || *part > CAPSTAB_PART_NUMBER)
        return -1;
    return (int32_t)strtol(part + strcspn(part, "-0123456789"), NULL, 10);
}

/* Writes "sum|max|min" as " sum, max or min". */
static void put_choices(struct writer *message, const char *choices)
{
    for (const char *link = " "; *choices; link = strchr(choices, '|') ? ", " : " or ") {
        size_t length = strcspn(choices, "|");
        put_text(message, link);
        put(message, choices, length);
        choices += length + (choices[length] == '|');
    }
}

/* Joins the parts into the released form of a message, and finds the first vertex and edge. */
static void join(struct writer *message, capstab_diagnostic *diagnostic)
{
    put_text(message, "");
    for (const char *part = diagnostic->parts; *part; part = next_part(part)) {
        put_text(message, part_value(part) ? "--" : "");
        put_text(message, part_text(part));
        if (*part == CAPSTAB_PART_OPTION)
            put_choices(message, part_value(part));
        if (*part == CAPSTAB_PART_VERTEX && diagnostic->place.vertex < 0)
            diagnostic->place.vertex = part_id(part);
        if (*part == CAPSTAB_PART_EDGE && diagnostic->place.edge < 0)
            diagnostic->place.edge = part_id(part);
    }
}

void diagnostic_compose(struct diagnostic_room *room, const char *code,
                        struct diagnostic_place place, const char *opening, const char *format,
                        va_list arguments)
{
    char template[DIAGNOSTIC_SIZE];
    char sentence[DIAGNOSTIC_SIZE];
    struct writer writer = {sentence, sizeof sentence, 0};
    if (mark_placeholders(&(struct writer){template, sizeof template, 0}, format))
        format = template;
    put_text(&writer, opening);
    (void)vsnprintf(sentence + writer.length, sizeof sentence - writer.length, format, arguments);
    if (place.file) {
        put_text(&(struct writer){room->file, sizeof room->file, 0}, place.file);
        place.file = room->file;
    }
    writer = (struct writer){room->parts, sizeof room->parts, 0};
    put_text(&writer, "");
    split(&writer, sentence);
    room->diagnostic =
        (capstab_diagnostic){code, place, room->message, room->parts, writer.length + 1};
    join(&(struct writer){room->message, sizeof room->message, 0}, &room->diagnostic);
}

void diagnostic_append(struct diagnostic_room *room, const char *words)
{
    struct writer parts = {room->parts, sizeof room->parts, room->diagnostic.parts_size - 1};
    split(&parts, words);
    room->diagnostic.parts_size = parts.length + 1;
    join(&(struct writer){room->message, sizeof room->message, 0}, &room->diagnostic);
}

/* Part number `index`, or the empty text that stands for none. */
static const char *find_part(const capstab_diagnostic *diagnostic, int32_t index)
{
    const char *part = diagnostic && index >= 0 ? diagnostic->parts : "";
    for (; *part && index > 0; index--)
        part = next_part(part);
    return part;
}

static const char *first_option(const capstab_diagnostic *diagnostic)
{
    const char *part = find_part(diagnostic, 0);
    while (*part && !part_value(part))
        part = next_part(part);
    return part;
}

const char *capstab_diagnostic_code(const capstab_diagnostic *diagnostic)
{
    return diagnostic ? diagnostic->code : NULL;
}

const char *capstab_diagnostic_message(const capstab_diagnostic *diagnostic)
{
    return diagnostic ? diagnostic->message : NULL;
}

const char *capstab_diagnostic_file(const capstab_diagnostic *diagnostic)
{
    return diagnostic ? diagnostic->place.file : NULL;
}

int64_t capstab_diagnostic_line(const capstab_diagnostic *diagnostic)
{
    return diagnostic ? diagnostic->place.line : 0;
}

int32_t capstab_diagnostic_vertex(const capstab_diagnostic *diagnostic)
{
    return diagnostic ? diagnostic->place.vertex : -1;
}

int32_t capstab_diagnostic_edge(const capstab_diagnostic *diagnostic)
{
    return diagnostic ? diagnostic->place.edge : -1;
}

const char *capstab_diagnostic_option(const capstab_diagnostic *diagnostic)
{
    const char *part = first_option(diagnostic);
    return *part ? part_text(part) : NULL;
}

const char *capstab_diagnostic_value(const capstab_diagnostic *diagnostic)
{
    return part_value(first_option(diagnostic));
}

capstab_part capstab_diagnostic_part_kind(const capstab_diagnostic *diagnostic, int32_t index)
{
    return (capstab_part)*find_part(diagnostic, index);
}

const char *capstab_diagnostic_part_text(const capstab_diagnostic *diagnostic, int32_t index)
{
    const char *part = find_part(diagnostic, index);
    return *part ? part_text(part) : NULL;
}

int32_t capstab_diagnostic_part_id(const capstab_diagnostic *diagnostic, int32_t index)
{
    return part_id(find_part(diagnostic, index));
}

const char *capstab_diagnostic_part_value(const capstab_diagnostic *diagnostic, int32_t index)
{
    return part_value(find_part(diagnostic, index));
}
