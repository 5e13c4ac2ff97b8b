/*
 * Writes an answer as JSON: first its claims, then writer_open_certificate(), then the rest.
 * A `key` is NULL inside a list. A failed allocation is noticed once, at the end.
 */
#ifndef CAPSTAB_PROOF_WRITER_H
#define CAPSTAB_PROOF_WRITER_H

#include <capstab/proof.h>

#include "io/market/market.h"
#include "io/source/json.h"
#include "walk/walk.h"

struct writer {
    struct job *job;
    const capstab_market *market;
    const capstab_graph *graph;
    struct pool pool;   /* For what is needed only while writing. */
    struct buffer text; /* In the pool of the proof. */
    int32_t depth;
    int32_t line_depth; /* Keys down to this depth start a line. */
    bool needs_comma;
};

/* Checks a result, so that its ids are known to fit the graph, and writes it. */
typedef capstab_status result_writer(struct writer *writer, const void *result);

/* The body of a public `_prove` function. */
capstab_status proof_create(capstab_context *context, const capstab_market *market,
                            result_writer *write, const void *result, capstab_proof **out);

/* Opens the key "proof", with the version, the kind and the graph's fingerprint. */
capstab_status writer_open_certificate(struct writer *writer, const char *kind);

/* Writes a value that json_read() gave, on one line. */
void write_parsed(struct buffer *buffer, const struct json *root);

/* `bracket` is one of "[]{}". */
void write_open(struct writer *writer, const char *key, char bracket);
void write_close(struct writer *writer, char bracket);

/* A text that is JSON already, such as "null". */
void write_literal(struct writer *writer, const char *key, const char *text);
void write_bool(struct writer *writer, const char *key, bool value);
void write_string(struct writer *writer, const char *key, const char *text);

/* A decimal, or a string such as "2/3" if the decimal never ends. */
void write_number(struct writer *writer, const char *key, const capstab_numbers *numbers,
                  int32_t index);
void write_scaled(struct writer *writer, const char *key, wide numerator, int32_t scale,
                  wide divisor);
void write_integer(struct writer *writer, const char *key, wide value);

/* A total of weights, and a number of halves of their unit. */
void write_value(struct writer *writer, const char *key, wide value);
void write_halves(struct writer *writer, const char *key, wide halves);

void write_vertex(struct writer *writer, const char *key, int32_t vertex);
void write_vertices(struct writer *writer, const char *key, int32_t count, const int32_t *vertices);
void write_walk(struct writer *writer, const char *key, const capstab_walk *walk);

/* Opens the list [u, v, with the labels of the ends, for the caller to continue and close. */
void write_open_edge(struct writer *writer, const char *key, int32_t edge);
void write_edges(struct writer *writer, const char *key, int32_t count, const int32_t *edges);

/* An object from each vertex to its number, without the zeros. */
void write_amounts(struct writer *writer, const char *key, const capstab_numbers *amounts);

#endif
