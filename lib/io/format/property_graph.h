/*
 * A graph whose vertices and edges have properties, as GraphML, GEXF, GML, JSON and Pajek hold one.
 *
 * Their readers add what they meet, in one pass and in any order. Which property is the name, the
 * capacity or the weight is decided at the end, and in the same way for all of them.
 */
#ifndef CAPSTAB_IO_FORMAT_PROPERTY_GRAPH_H
#define CAPSTAB_IO_FORMAT_PROPERTY_GRAPH_H

#include "io/format/edge_list.h"

enum domain {
    DOMAIN_VERTEX,
    DOMAIN_EDGE,
    DOMAIN_COUNT
};

/* A kind of property. Several can have one name, and count as one. */
struct key {
    struct span name;     /* `at` is NULL until it is declared. */
    struct span fallback; /* The value where there is none; `at` is NULL if there is no default. */
    uint32_t line;        /* Where it was first mentioned. */
    bool is_tried;        /* It has had a value, */
    bool is_numeric;      /* and the first was a number. */
    bool is_idle;         /* Its name rules out any use, so its values are not kept. */
};

struct property {
    int32_t key;
    int32_t item;
    struct span value;
};

/* A vertex or an edge. */
struct item {
    uint32_t line;
    bool is_declared;   /* For a vertex: edges are not all that name it. */
    bool is_undirected; /* For an edge. */
    int32_t ends[2];
};

/* The vertices or the edges, with their keys and properties. */
struct items {
    struct item *list;
    int32_t count;
    size_t room;
    struct names key_ids;
    struct key *keys;
    size_t key_room;
    struct property *properties;
    size_t property_count;
    size_t property_room;
};

/* Everything here lives in the source's pool. */
struct property_graph {
    struct edge_list *edges;
    struct source *source;
    struct names ids; /* Of the vertices, as the file spells them. */
    struct items items[DOMAIN_COUNT];
    bool is_opened;         /* property_graph_open() has been called. */
    bool is_undirected;     /* Whether edges that are added from now on are. */
    bool allows_undeclared; /* Whether an edge may name a vertex that is not declared. */
    /* NULL, or what undoes the escapes in a label. */
    void (*unescape)(struct buffer *plain, struct span label);
};

struct property_graph property_graph_begin(struct edge_list *edges);

/* Marks the start of the graph, in a format that could have several, and refuses a second. */
capstab_status property_graph_open(struct property_graph *graph, uint32_t line, bool is_nested);

/* Refuses a file in which no graph was opened. `mark` would have opened one in `format`. */
capstab_status property_graph_check_opened(struct property_graph *graph, const char *mark,
                                           const char *format);

/* Declares the vertex with this id, and refuses a second. */
capstab_status property_graph_add_vertex(struct property_graph *graph, uint32_t line,
                                         struct span id, int32_t *vertex);

/* Adds an edge between the vertices with these ids, which may be declared later. */
capstab_status property_graph_add_edge(struct property_graph *graph, uint32_t line,
                                       struct span source, struct span target, int32_t *edge);

/* Adds an edge between two vertices that exist. */
capstab_status property_graph_join(struct property_graph *graph, uint32_t line, int32_t u,
                                   int32_t v, int32_t *edge);

/* The number of the key with this id, which is added, undeclared, if it is new. */
capstab_status property_graph_key(struct property_graph *graph, enum domain domain, uint32_t line,
                                  struct span id, int32_t *key);

/* Does the same, and gives the key its name. An empty name rules out any use. */
capstab_status property_graph_declare(struct property_graph *graph, enum domain domain,
                                      struct span id, struct span name, int32_t *key);

/* Gives a key its default, which is copied. */
capstab_status property_graph_set_default(struct property_graph *graph, enum domain domain,
                                          int32_t key, struct span value);

/* Gives an item a property, whose value is copied. */
capstab_status property_graph_set(struct property_graph *graph, enum domain domain, int32_t item,
                                  int32_t key, struct span value);

/* Does the same in a format that declares no keys. */
capstab_status property_graph_set_named(struct property_graph *graph, enum domain domain,
                                        int32_t item, struct span name, struct span value);

/* Whether a property of this name could be used for anything. In property_roles.c. */
bool property_is_usable(const capstab_options *options, enum domain domain, struct span name);

/* Chooses the properties to use, and fills the edge list. In property_roles.c. */
capstab_status property_graph_finish(struct property_graph *graph, const char *format);

#endif
