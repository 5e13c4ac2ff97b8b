/*
 * The record of an error or a note, made from a printf-style template.
 *
 * In a template, "vertex %d", "edge %d" and the like (see PLACEHOLDERS) stand for ids, and
 * SETTING() and SWITCH() for options. Each becomes a part of its own, which a front end can reword.
 */
#ifndef CAPSTAB_BASE_DIAGNOSTIC_H
#define CAPSTAB_BASE_DIAGNOSTIC_H

#include <stdarg.h>

#include <capstab/diagnostic.h>

/*
 * An option within a template or one of its arguments, as in "use " SETTING("header", "yes|no").
 * The marks are control characters, which show() never lets through from a file. Each part opens
 * with the byte whose value is its capstab_part.
 */
#define SETTING(name, value) "\005" name "\036" value "\001"
#define SWITCH(name) "\006" name "\036yes\001"

enum {
    DIAGNOSTIC_SIZE = 2048,
    DIAGNOSTIC_PATH_SIZE = 4096
};

/* Where something is wrong. */
struct diagnostic_place {
    const char *file; /* NULL if there is none. */
    uint32_t line;    /* 0 if there is none. */
    int32_t vertex;   /* -1 leaves these two to the template. */
    int32_t edge;
};

#define NOWHERE ((struct diagnostic_place){.vertex = -1, .edge = -1})

struct capstab_diagnostic {
    const char *code;
    struct diagnostic_place place;
    const char *message;
    /* For each part its kind, its text and a NUL, and for an option its value and a NUL. One more
     * NUL, which is the kind CAPSTAB_PART_END, follows the last. */
    const char *parts;
    size_t parts_size;
};

/* A diagnostic with room for its texts, so that an error needs no allocation. */
struct diagnostic_room {
    capstab_diagnostic diagnostic;
    char message[DIAGNOSTIC_SIZE];
    char parts[DIAGNOSTIC_SIZE + DIAGNOSTIC_SIZE / 4];
    char file[DIAGNOSTIC_PATH_SIZE];
};

/* Fills `room`. `code` is static, and `opening` is plain text that comes before the template. */
void diagnostic_compose(struct diagnostic_room *room, const char *code,
                        struct diagnostic_place place, const char *opening, const char *format,
                        va_list arguments) __attribute__((format(printf, 5, 0)));

/* Adds words, which may have marks, to the end of what `room` holds. */
void diagnostic_append(struct diagnostic_room *room, const char *words);

#endif
