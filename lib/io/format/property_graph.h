/*
 * GraphML, GML and Pajek are read by igraph, but never as they stand. igraph's readers turn numbers
 * into doubles, keep no line numbers, pass over what they do not know, and trust declared sizes.
 *
 * So each format has a survey, which checks the limits, refuses what would be passed over, notes
 * the line of each edge, keeps values as text, and writes the plain copy that igraph then reads.
 * The copy has no numbers but whole ones, so the locale cannot affect it.
 */
#ifndef CAPSTAB_IO_FORMAT_SURVEY_H
#define CAPSTAB_IO_FORMAT_SURVEY_H

#include "io/format/edge_list.h"

enum domain {
    DOMAIN_VERTEX,
    DOMAIN_EDGE,
    DOMAIN_COUNT
};

/* Those of vertices come first. */
enum attribute {
    ATTRIBUTE_ID,
    ATTRIBUTE_LABEL,
    ATTRIBUTE_CAPACITY,
    ATTRIBUTE_WEIGHT,
    ATTRIBUTE_MATCHED,
    ATTRIBUTE_COUNT
};

static inline enum domain domain_of(enum attribute attribute)
{
    return attribute < ATTRIBUTE_WEIGHT ? DOMAIN_VERTEX : DOMAIN_EDGE;
}

/* A vertex or an edge, with the values of its attributes. One that it lacks is empty. */
struct item {
    uint32_t line;
    struct span values[ATTRIBUTE_WEIGHT];
};

static inline struct item blank_item(uint32_t line)
{
    return (struct item){line, {{"", 0}, {"", 0}, {"", 0}}};
}

static inline struct span *item_value(struct item *item, enum attribute attribute)
{
    return &item->values[attribute % ATTRIBUTE_WEIGHT];
}

struct items {
    struct item *list; /* In igraph's order. */
    int32_t count;
    size_t room;
};

/* Everything here lives in the source's pool. */
struct survey {
    struct draft *draft;
    struct source *source;
    struct names seen[DOMAIN_COUNT];     /* The names of the file's attributes, */
    struct span chosen[ATTRIBUTE_COUNT]; /* and those that are used, or empty. */
    struct items items[DOMAIN_COUNT];
    struct names ids; /* Of the vertices, as the file spells them. */
    struct buffer copy;
    int32_t *ends; /* As igraph read them. */
};

struct survey survey_begin(struct draft *draft);

/* Records that the file has an attribute of this name. */
capstab_status survey_see(struct survey *survey, enum domain domain, struct span name);

/* Chooses among the attributes seen, by the options or by their names. */
capstab_status survey_choose(struct survey *survey);

/* Adds a blank item, which is valid until the next is added. */
capstab_status survey_add(struct survey *survey, enum domain domain, uint32_t line,
                          struct item **out);

/* The chosen attribute of this name, or ATTRIBUTE_COUNT. */
enum attribute survey_lookup(const struct survey *survey, enum domain domain, struct span name);

enum igraph_format {
    FORMAT_GRAPHML,
    FORMAT_GML,
    FORMAT_PAJEK
};

/* The name of each attribute in the copy of a GraphML file, where all are strings. */
extern const char *const ATTRIBUTE_NAMES[ATTRIBUTE_COUNT];

/* Has igraph read the copy. That sets the ends, and for GraphML the vertices and all the values. */
capstab_status survey_run_igraph(struct survey *survey, enum igraph_format format);

/* Replaces each vertex's value by what `unescape` makes of it. */
capstab_status survey_unescape(struct survey *survey, enum attribute attribute,
                               void (*unescape)(struct buffer *plain, struct span name));

/* Adds the vertices and the edges to the draft. */
capstab_status survey_finish(struct survey *survey, const char *format);

#endif
