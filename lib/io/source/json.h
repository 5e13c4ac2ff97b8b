/*
 * JSON, read by yajl into a tree in which each value knows its line and each number keeps its exact
 * text. Python's NaN and Infinity, which JSON lacks, are read as strings.
 */
#ifndef CAPSTAB_IO_SOURCE_JSON_H
#define CAPSTAB_IO_SOURCE_JSON_H

#include "io/source/source.h"

enum json_kind {
    JSON_NULL,
    JSON_BOOLEAN,
    JSON_NUMBER,
    JSON_STRING,
    JSON_ARRAY,
    JSON_OBJECT
};

/* The values lie in one array, each followed by all that it holds. */
struct json {
    enum json_kind kind;
    uint32_t line;
    uint32_t count;   /* Of its items or members. */
    uint32_t size;    /* How many values it is, with all that it holds. */
    struct span key;  /* Its name, if it is a member of an object. */
    struct span text; /* A string without escapes, a number as written, "true", "false" or "". */
};

/* Reads the source's text. The tree is valid while that is. Time and memory: linear. */
capstab_status json_read(struct source *source, const struct json **root);

/* The first item or member, or NULL. `parent` may be NULL. */
static inline const struct json *json_first(const struct json *parent)
{
    return parent && parent->count > 0 ? parent + 1 : NULL;
}

/* The one after `child`, or NULL. */
static inline const struct json *json_next(const struct json *parent, const struct json *child)
{
    return child + child->size < parent + parent->size ? child + child->size : NULL;
}

/* The first member of this name, or NULL. `object` may be NULL. Time: O(its members). */
const struct json *json_member(const struct json *object, const char *name);

#endif
