/*
 * Reads the parts of a saved answer, of which nothing is trusted. Every id that comes out is one of
 * the graph, and every number is within the limit that the caller states.
 *
 * A value of the wrong shape is an error in the file. One that is well formed and cannot be true,
 * such as a deal that the graph lacks, rejects the answer. Both name the line.
 */
#ifndef CAPSTAB_PROOF_READER_H
#define CAPSTAB_PROOF_READER_H

#include <capstab/proof.h>

#include "io/market/market.h"
#include "io/source/json.h"
#include "walk/walk.h"

struct reader {
    struct job *job;
    const capstab_market *market;
    const capstab_graph *graph;
    struct source source;
    struct pool pool;
    const struct json *answer;
    const struct json *certificate; /* Its key "proof". */
    capstab_audit *audit;
    struct buffer question;
    bool is_compared[TABLE_COUNT]; /* Whether the question was held against the market's table. */
};

#define REJECT_AT(reader, value, ...)                                                              \
    (source_explain(&(reader)->source, (value)->line, "rejected", __VA_ARGS__),                    \
     CAPSTAB_ERROR_REJECTED)
#define MALFORMED(reader, value, ...)                                                              \
    SOURCE_FAIL(&(reader)->source, (value)->line, "bad-proof", __VA_ARGS__)
#define NOT_PROVED(reader, ...)                                                                    \
    JOB_FAIL_AS((reader)->job, CAPSTAB_ERROR_REJECTED, "not-proved", __VA_ARGS__)

#define FOR_EACH_ITEM(item, parent)                                                                \
    for (const struct json *(item) = json_first(parent); (item); (item) = json_next(parent, item))

/* A number is read as a whole multiple of 10^-scale / divisor, at most `limit` in size. */
struct unit {
    int32_t scale;
    wide divisor;
    wide limit;
};

static inline struct unit whole_unit(wide limit)
{
    return (struct unit){0, 1, limit};
}

/* For totals of weights. */
static inline struct unit value_unit(const capstab_graph *graph)
{
    return (struct unit){graph->scale, 1, WIDE_LIMIT};
}

/* For prices, which are halves. Two of them and a weight still add up within 64 bits. */
static inline struct unit price_unit(const capstab_graph *graph)
{
    return (struct unit){graph->scale, 2, 40 * (wide)WEIGHT_LIMIT};
}

/* The member of an object, which must have it once and only once. */
capstab_status read_member(struct reader *reader, const struct json *object, const char *key,
                           const struct json **out);

/* The same for a member that is a list or an object. */
capstab_status read_group(struct reader *reader, const struct json *object, const char *key,
                          enum json_kind kind, const struct json **out);

/* Requires a list of `count` values that are no lists or objects, so that item i is row[1 + i]. */
capstab_status read_row(struct reader *reader, const struct json *row, uint32_t count);

/* These take a value. */
capstab_status value_expect(struct reader *reader, const struct json *value, enum json_kind kind);
capstab_status value_number(struct reader *reader, const struct json *value, struct unit unit,
                            wide *out);
capstab_status value_real(struct reader *reader, const struct json *value, double *out);
capstab_status value_word(struct reader *reader, const struct json *value, const char *const *words,
                          int32_t *index); /* `words` ends with NULL. */
capstab_status value_vertex(struct reader *reader, const struct json *value, int32_t *vertex);
capstab_status value_walk(struct reader *reader, const struct json *value, capstab_walk *walk);

/* The vertex that is the key of a member. */
capstab_status key_vertex(struct reader *reader, const struct json *member, int32_t *vertex);

/* The edge between two vertices, of which `place` speaks. */
capstab_status edge_between(struct reader *reader, const struct json *place, const int32_t *ends,
                            int32_t *edge);

/* The ends or the edge of a row [u, v, ...] with `count` items. */
capstab_status value_ends(struct reader *reader, const struct json *row, uint32_t count,
                          int32_t *ends);
capstab_status value_edge(struct reader *reader, const struct json *row, uint32_t count,
                          int32_t *edge);

/* These take the key of a member. */
capstab_status read_bool(struct reader *reader, const struct json *object, const char *key,
                         bool *out);
capstab_status read_word(struct reader *reader, const struct json *object, const char *key,
                         const char *const *words, int32_t *index);
capstab_status read_number(struct reader *reader, const struct json *object, const char *key,
                           struct unit unit, wide *out);
capstab_status read_id(struct reader *reader, const struct json *object, const char *key,
                       int32_t *id); /* From 0, or -1 for null. */
capstab_status read_vertices(struct reader *reader, const struct json *object, const char *key,
                             struct id_list *vertices);
capstab_status read_edges(struct reader *reader, const struct json *object, const char *key,
                          struct id_list *edges);
capstab_status read_walk(struct reader *reader, const struct json *object, const char *key,
                         capstab_walk *walk);

/* Rejects the answer unless its number under `key` is `truth`. `what` says what that is. */
capstab_status expect_number(struct reader *reader, const char *key, struct unit unit, wide truth,
                             const char *what);

/* An object whose keys are vertices, as the value of each vertex or NULL. */
capstab_status read_by_vertex(struct reader *reader, const struct json *object, const char *key,
                              const struct json ***values);

/* A list of zeros, which is narrow if the limit allows. The caller checks the reader's pool. */
capstab_numbers amounts_create(struct reader *reader, int32_t count, struct unit unit);
void amounts_set(capstab_numbers *amounts, int32_t index, wide amount);

/* Such a list from an object whose keys are vertices. A missing number is 0. */
capstab_status read_amounts(struct reader *reader, const struct json *object, const char *key,
                            struct unit unit, capstab_numbers *amounts);

/* Makes a list of values over their least common denominator. A NULL value is `otherwise`. */
capstab_status read_fractions(struct reader *reader, int32_t count,
                              const struct json *const *values, wide otherwise,
                              capstab_numbers *numbers);

#endif
