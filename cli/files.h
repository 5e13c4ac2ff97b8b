/* The files that options ask for. Each function does nothing if its option is absent. */
#ifndef CAPSTAB_CLI_FILES_H
#define CAPSTAB_CLI_FILES_H

#include "session.h"

/* Fails unless `status` is CAPSTAB_OK, and lists the option's file among those written. */
void wrote(struct session *session, const struct option *option, capstab_status status);

/* Says that the option's file is not written, because the answer has no `what`. */
void save_nothing(struct session *session, const struct option *option, const char *what);

void save_deals(struct session *session, const struct option *option, struct ids deals);
void save_players(struct session *session, const struct option *option, struct ids players);

/* A row for every vertex. With no amounts, this is save_nothing(). */
void save_amounts(struct session *session, const struct option *option, const char *heading,
                  const capstab_numbers *amounts);

/* --write: the pair of tables of `market`. */
void save_market(struct session *session, const capstab_market *market);

/* Exits before any work unless the ending of --draw names a format that can be made here. */
void draw_check_path(struct session *session);

/* Mark what draw() is to show. A walk may be NULL. */
void mark_vertices(struct session *session, struct ids vertices, unsigned mark);
void mark_edges(struct session *session, struct ids edges, unsigned mark);
void mark_walk(struct session *session, const capstab_walk *walk, unsigned mark);

/* --draw: the market with its marks, under the verdict. `amounts` may be NULL. */
void draw(struct session *session, const capstab_numbers *amounts, const char *amount_name);

/* The same, with an amount for each vertex or edge that is marked as changed. */
void draw_changes(struct session *session, const capstab_numbers *changes,
                  const capstab_numbers *amounts, const char *amount_name);

#endif
