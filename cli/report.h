/* The answer for a person, on standard output: the verdict, then paragraphs and tables. */
#ifndef CAPSTAB_CLI_REPORT_H
#define CAPSTAB_CLI_REPORT_H

#include "text.h"

/* Print the verdict, and at the end how the files were read and which were written. */
void report_begin(struct session *session);
void report_end(struct session *session);

/* Prints a paragraph, wrapped to the width of a terminal. */
void report_paragraph(const char *format, ...) PRINTF_LIKE(1);

/* How many of `count` items to show. */
int32_t report_limit(const struct session *session, int32_t count);

/* Counts the items that were left out, if any. */
void report_rest(const struct session *session, int32_t count);

/* A table of `count` rows, of which the caller adds the first `shown`. */
struct table {
    struct session *session;
    const char *alignment; /* 'l' or 'r' for each column. */
    int32_t count;
    int32_t shown;
    FILE *stream;
    char *cells;
    size_t size;
};

/* Here and in a row, tabs separate the cells. `headings` may be NULL. */
void table_begin(struct session *session, struct table *table, const char *alignment, int32_t count,
                 const char *headings);
void table_row(struct table *table, const char *format, ...) PRINTF_LIKE(2);
void table_end(struct table *table);

/* Three cells: the two ends of an edge, and its weight. Valid until the next call. */
const char *deal_cells(const struct session *session, int32_t edge);

/* Each of these prints nothing for an empty list. */
void report_deals(struct session *session, const char *heading, struct ids deals);
void report_players(struct session *session, const char *heading, struct ids players);
void report_amounts(struct session *session, const char *heading, const capstab_numbers *amounts);

/* A walk step by step: the deals it adds, and those of the sorted `deals` that it drops. */
void report_steps(struct session *session, const capstab_walk *walk, struct ids deals);

/* A walk on one line, with == for an edge of the sorted `deals` and -- for any other. */
void report_route(struct session *session, const char *label, const capstab_walk *walk,
                  struct ids deals);

#endif
