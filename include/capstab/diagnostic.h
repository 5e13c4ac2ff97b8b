/**
 * @file
 * An error or a note as data: its code, its place, what it is about, and the option that would
 * settle it.
 *
 * Its sentence also comes in parts, so that a front end can put its own names in place of ids and
 * spell an option in its own way. Every text is static or belongs to the diagnostic.
 */
#ifndef CAPSTAB_DIAGNOSTIC_H
#define CAPSTAB_DIAGNOSTIC_H

#include <capstab/status.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct capstab_diagnostic capstab_diagnostic;

/** What a part of the sentence is. Print the text of a part whose kind you do not know. */
typedef enum capstab_part {
    CAPSTAB_PART_END = 0,    /**< There is no such part. */
    CAPSTAB_PART_TEXT = 1,   /**< Plain words. */
    CAPSTAB_PART_VERTEX = 2, /**< "vertex 3", or within a pair "vertices 3" or "3". */
    CAPSTAB_PART_EDGE = 3,   /**< The same for an edge. */
    CAPSTAB_PART_NUMBER = 4, /**< Words such as "number 2", for an item of a list of numbers. */
    CAPSTAB_PART_OPTION = 5, /**< The name of an option that takes a value. */
    CAPSTAB_PART_SWITCH = 6  /**< The name of an option that is only switched on. */
} capstab_part;

/**
 * A word for the cause, such as "duplicate-edge", which later releases keep. An error that has
 * no word of its own gets that of its status, such as "argument" or "rejected".
 */
CAPSTAB_API const char *capstab_diagnostic_code(const capstab_diagnostic *diagnostic);

/** The whole sentence, with ids, and with options spelled as on the command line. */
CAPSTAB_API const char *capstab_diagnostic_message(const capstab_diagnostic *diagnostic);

/** The path of the file that it is about, as it was given; NULL if there is none. */
CAPSTAB_API const char *capstab_diagnostic_file(const capstab_diagnostic *diagnostic);

/** The line of that file, or the row of its sheet, from 1; 0 if there is none. */
CAPSTAB_API int64_t capstab_diagnostic_line(const capstab_diagnostic *diagnostic);

/** The first vertex that it is about, or -1. A graph that could not be read has no ids. */
CAPSTAB_API int32_t capstab_diagnostic_vertex(const capstab_diagnostic *diagnostic);

/** The first edge that it is about, or -1. */
CAPSTAB_API int32_t capstab_diagnostic_edge(const capstab_diagnostic *diagnostic);

/** The first option that it names, such as "duplicates"; NULL if there is none. */
CAPSTAB_API const char *capstab_diagnostic_option(const capstab_diagnostic *diagnostic);

/** The value that it suggests for that option, as capstab_diagnostic_part_value() gives it. */
CAPSTAB_API const char *capstab_diagnostic_value(const capstab_diagnostic *diagnostic);

/** The kind of part number `index`, from 0; CAPSTAB_PART_END past the last. */
CAPSTAB_API capstab_part capstab_diagnostic_part_kind(const capstab_diagnostic *diagnostic,
                                                      int32_t index);

/** The words of a part, or the bare name of its option; NULL past the last. */
CAPSTAB_API const char *capstab_diagnostic_part_text(const capstab_diagnostic *diagnostic,
                                                     int32_t index);

/** The id of a part's vertex, edge or number, which may be out of range; otherwise -1. */
CAPSTAB_API int32_t capstab_diagnostic_part_id(const capstab_diagnostic *diagnostic, int32_t index);

/**
 * The value for a part's option: one value; choices such as "sum|max|min"; a placeholder in
 * capitals; or "" if only the user can know. It is "yes" for a switch, and NULL for another part.
 */
CAPSTAB_API const char *capstab_diagnostic_part_value(const capstab_diagnostic *diagnostic,
                                                      int32_t index);

#ifdef __cplusplus
}
#endif

#endif
