/*
 * One run of the program.
 *
 * Every command solves, calls session_solved(), sets its verdict, writes its files, and only then
 * prints. A failure ends the process where it happens, so standard output never holds half an
 * answer.
 */
#ifndef CAPSTAB_CLI_SESSION_H
#define CAPSTAB_CLI_SESSION_H

#include <stdnoreturn.h>

#include "arguments.h"

#define PRINTF_LIKE(position) __attribute__((format(printf, position, (position) + 1)))

/* Vertices or edges. A c-matching may have the count CAPSTAB_MAXIMUM_MATCHING. */
struct ids {
    int32_t count;
    const int32_t *items;
};

struct session {
    struct arguments arguments;
    capstab_context *context;
    capstab_options *reading;
    capstab_market *input;

    /* What the answer is about: the input, or a market built from it. See session_use(). */
    const capstab_market *market;
    const capstab_graph *graph;
    const char *const *names;

    char verdict[3 * CAPSTAB_NUMBER_TEXT_SIZE]; /* Opens the report, and is the picture's title. */
    uint8_t *vertex_marks;
    uint8_t *edge_marks;
    char *written[MOST_OPTIONS]; /* The paths of the files written. */
    int written_count;
    bool verified;
    capstab_proof *proof; /* With --proof. */

    int json_depth;
    bool json_needs_comma;

    double started, read, solved; /* Moments on a monotonic clock. */
    double progress_due;
    bool progress_shown;
    char progress_detail[80]; /* Ends the line of progress. */
    int32_t note_count;       /* The input's notes that have been printed. */
};

/* The text of an option, "" for a flag, or NULL if it is absent. */
static inline const char *given(const struct session *session, const struct option *option)
{
    const struct setting *setting = arguments_find(&session->arguments, option);
    return setting ? setting->text : NULL;
}

/* The number or the position of the choice that an option has, or else `otherwise`. */
static inline double given_or(const struct session *session, const struct option *option,
                              double otherwise)
{
    const struct setting *setting = arguments_find(&session->arguments, option);
    return setting ? setting->number : otherwise;
}

static inline int32_t end_of(const struct session *session, int32_t edge, int end)
{
    return capstab_graph_ends(session->graph)[2 * (size_t)edge + (size_t)end];
}

void session_begin(struct session *session);

/* Reads GRAPH and the tables that the options name, and starts the clock of the solve. */
void session_read(struct session *session);

/* Reads one more table, if its option is given, and prints the notes on it. */
void session_read_table(struct session *session, const struct option *option, capstab_table table);

/* Makes `market` the one that names, pictures and files refer to. */
void session_use(struct session *session, const capstab_market *market);

/* Whether the user gave deals to keep, in any of the three ways. */
bool session_keeps_deals(const struct session *session);

/* Those deals, or CAPSTAB_MAXIMUM_MATCHING if there are none. */
struct ids session_deals(struct session *session);

/* Turns --time-limit from a limit that fails into the length of a search, and returns that. */
double session_search_seconds(struct session *session, double otherwise);

/* Stops the clock of the solve. Returns whether the proof is to be checked. */
bool session_solved(struct session *session);

/* Like must_solve(), but a checker that finds no certificate only earns a note. */
void session_must_verify(struct session *session, capstab_status status);

void session_verdict(struct session *session, const char *format, ...) PRINTF_LIKE(2);

void session_end(struct session *session);

/* Returns `count` zeroed items for free(), or fails. */
void *allocate(struct session *session, size_t count, size_t size);

/* Returns a formatted text for free(), or fails. */
char *allocate_text(struct session *session, const char *format, ...) PRINTF_LIKE(2);

/* Messages on standard error. Whatever they quote is made safe for a terminal. */
void note(struct session *session, const char *format, ...) PRINTF_LIKE(2);
noreturn void fail(struct session *session, const char *format, ...) PRINTF_LIKE(2);
noreturn void fail_usage(struct session *session, const char *format, ...) PRINTF_LIKE(2);

/* Fails with the library's message unless `status` is CAPSTAB_OK. */
void must(struct session *session, capstab_status status);

/* The same for a solver or a checker, whose message has ids where a person wants names. */
void must_solve(struct session *session, capstab_status status);

/* The library's last message with names in place of ids, for free(). */
char *message_with_names(struct session *session);

/* Wipes the line of progress, if there is one. */
void progress_clear(struct session *session);

#endif
