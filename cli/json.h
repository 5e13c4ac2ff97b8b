/*
 * The answer as one JSON object, streamed to standard output. A `key` is NULL inside a list.
 * Vertices are names, and numbers have their exact digits.
 */
#ifndef CAPSTAB_CLI_JSON_H
#define CAPSTAB_CLI_JSON_H

#include "session.h"

/* Open and close the object of the answer. The second adds the keys that all commands share. */
void json_begin(struct session *session);
void json_end(struct session *session);

/* `bracket` is one of "[]{}". */
void json_open(struct session *session, const char *key, char bracket);
void json_close(struct session *session, char bracket);

void json_bool(struct session *session, const char *key, bool value);
void json_integer(struct session *session, const char *key, int64_t value);
void json_real(struct session *session, const char *key, double value);

/* A NULL text is null. */
void json_string(struct session *session, const char *key, const char *text);

/* A text that is JSON already, on one line. */
void json_literal(struct session *session, const char *key, const char *json);

/* A fraction such as 2/3 gets 30 digits. */
void json_number(struct session *session, const char *key, const capstab_numbers *numbers,
                 int32_t index);

/* Opens the list [u, v, for the caller to continue and close. */
void json_open_edge(struct session *session, int32_t edge);

void json_edges(struct session *session, const char *key, struct ids edges);
void json_vertices(struct session *session, const char *key, struct ids vertices);
void json_walk(struct session *session, const char *key, const capstab_walk *walk);

/* An object from every vertex to its number. */
void json_amounts(struct session *session, const char *key, const capstab_numbers *amounts);

/* The key "y": the same, without the zeros. */
void json_prices(struct session *session, const capstab_numbers *prices);

#endif
