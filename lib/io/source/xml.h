/*
 * Finds the tags of an XML text, and checks that they nest. It decodes nothing and loads nothing:
 * a document that declares entities is refused.
 */
#ifndef CAPSTAB_IO_FORMAT_XML_H
#define CAPSTAB_IO_FORMAT_XML_H

#include "io/source/source.h"

/* An empty element, <a/>, is seen as a start tag and then an end tag. */
struct tag {
    struct span name; /* Without a prefix. It is empty at the end of the text. */
    struct span attributes;
    struct span content; /* At an end tag, all since the start tag. */
    bool is_end;
    int32_t depth; /* 1 for the root. */
    uint32_t line;
};

/* It starts as {.source = source, .at = text, .line = 1}. */
struct xml {
    struct source *source;
    const char *at;
    uint32_t line;
    int32_t depth;
    bool in_empty_element;
    struct {
        struct span name;
        const char *content;
    } open[MAX_NESTING];
};

capstab_status xml_next(struct xml *xml, struct tag *tag);

/* An attribute's value as it is written, or empty. Its quotes are just outside the span. */
struct span tag_attribute(const struct tag *tag, const char *name);

#endif
