/*
 * XML, read by libxml2 as a stream of elements. It is given the root element alone, so no document
 * type or entity is ever loaded.
 */
#ifndef CAPSTAB_IO_SOURCE_XML_H
#define CAPSTAB_IO_SOURCE_XML_H

#include "io/source/source.h"

/* The start or the end of an element. Its texts are valid only during the call that gets it. */
struct tag {
    struct span name; /* Without a prefix. */
    int32_t depth;    /* 1 for the root. */
    uint32_t line;
    struct span text; /* At the end of an element that has no children, what it holds. */
    int attribute_count;
    const unsigned char **attributes;
};

/* An element whose prefix is for another namespace than the root's is passed over whole. */
struct xml_handler {
    capstab_status (*open)(void *data, const struct tag *tag);
    capstab_status (*close)(void *data, const struct tag *tag); /* May be NULL. */
    void *data;
};

/* Reads `text`, which ends in a NUL. `part` is NULL for the source's own text, or else its name. */
capstab_status xml_read(struct source *source, struct span text, const char *part,
                        struct xml_handler handler);

/* What follows the declaration, comments and instructions at the start of a document. */
const char *xml_skip_prolog(const char *text);

/* Whether the name is exactly this one. */
static inline bool tag_is(const struct tag *tag, const char *name)
{
    return span_equal(tag->name, span_of(name));
}

/* The value of the attribute of this name, whatever its prefix; empty if there is none. */
struct span tag_attribute(const struct tag *tag, const char *name);

#endif
