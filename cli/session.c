#define _GNU_SOURCE /* For vasprintf(). */
#include "session.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

static double now(void)
{
    struct timespec time = {0};
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

static int32_t show_progress(void *data, const char *stage, double fraction)
{
    struct session *session = data;
    if (now() >= session->progress_due) {
        fprintf(stderr, "\r\033[K%s: %.0f%%, %.0f s%s", stage, 100 * fraction,
                now() - session->started, session->progress_detail);
        session->progress_due = now() + 0.1;
        session->progress_shown = true;
    }
    return 0;
}

void progress_clear(struct session *session)
{
    if (session->progress_shown)
        fputs("\r\033[K", stderr);
    session->progress_shown = false;
}

void session_begin(struct session *session)
{
    session->started = now();
    session->progress_due = session->started + 1;
    if (capstab_context_create(&session->context) != CAPSTAB_OK)
        fail(session, "out of memory");
    must(session, capstab_options_create(session->context, &session->reading));
}

static void read_table(struct session *session, const struct option *option, capstab_table table)
{
    if (given(session, option))
        must(session, capstab_market_read_table(session->context, session->input, table,
                                                given(session, option), session->reading));
}

static void print_notes(struct session *session)
{
    const capstab_diagnostic *next = NULL;
    for (; (next = capstab_market_diagnostic(session->input, session->note_count));
         session->note_count++)
        note(session, "%s", capstab_diagnostic_message(next));
}

void session_read_table(struct session *session, const struct option *option, capstab_table table)
{
    read_table(session, option, table);
    print_notes(session);
}

void session_read(struct session *session)
{
    if (isatty(STDERR_FILENO) && !given(session, OPTION_QUIET))
        must(session, capstab_context_set_callback(session->context, show_progress, session));
    must(session, capstab_context_set_threads(session->context,
                                              (int32_t)given_or(session, OPTION_THREADS, 0)));
    must(session,
         capstab_market_read(session->context, session->arguments.graph,
                             given(session, OPTION_CAPACITIES), session->reading, &session->input));
    session->read = now();
    session_use(session, session->input);
    read_table(session, OPTION_MATCHING, CAPSTAB_TABLE_MATCHING);
    read_table(session, OPTION_SHARES, CAPSTAB_TABLE_SHARES);
    read_table(session, OPTION_ALLOCATION, CAPSTAB_TABLE_ALLOCATION);
    print_notes(session);
    must(session, capstab_context_set_time_limit(session->context,
                                                 given_or(session, OPTION_TIME_LIMIT, INFINITY)));
}

void session_use(struct session *session, const capstab_market *market)
{
    session->market = market;
    session->graph = capstab_market_graph(market);
    session->names = capstab_market_names(market);
}

static bool keeps_flagged_deals(const struct session *session)
{
    return capstab_market_matching(session->input, NULL) && !given(session, OPTION_MATCHING) &&
           !given(session, OPTION_MAX_MATCHING);
}

bool session_keeps_deals(const struct session *session)
{
    return given(session, OPTION_MATCHING) || given(session, OPTION_MAX_MATCHING) ||
           keeps_flagged_deals(session);
}

struct ids session_deals(struct session *session)
{
    struct ids deals = {.count = CAPSTAB_MAXIMUM_MATCHING};
    if (given(session, OPTION_MATCHING) || keeps_flagged_deals(session))
        deals.items = capstab_market_matching(session->input, &deals.count);
    if (keeps_flagged_deals(session))
        note(session, "keeping the deals flagged as matched (--matched-column none ignores them)");
    return deals;
}

double session_search_seconds(struct session *session, double otherwise)
{
    must(session, capstab_context_set_time_limit(session->context, INFINITY));
    return given_or(session, OPTION_TIME_LIMIT, otherwise);
}

bool session_solved(struct session *session)
{
    session->solved = now();
    must(session, capstab_context_set_time_limit(session->context, INFINITY));
    session->verified = given(session, OPTION_VERIFY);
    return session->verified;
}

void session_must_verify(struct session *session, capstab_status status)
{
    const capstab_diagnostic *error = capstab_context_diagnostic(session->context);
    if (status == CAPSTAB_ERROR_REJECTED && !strcmp(capstab_diagnostic_code(error), "not-proved")) {
        note(session, "not verified: %s", capstab_diagnostic_message(error));
        session->verified = false;
    } else {
        must_solve(session, status);
    }
}

void session_verdict(struct session *session, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(session->verdict, sizeof session->verdict, format, arguments);
    va_end(arguments);
}

void session_end(struct session *session)
{
    for (int i = 0; i < session->written_count; i++)
        free(session->written[i]);
    free(session->vertex_marks);
    free(session->edge_marks);
    capstab_proof_free(session->proof);
    capstab_market_free(session->input);
    capstab_options_free(session->reading);
    capstab_context_free(session->context);
}

void *allocate(struct session *session, size_t count, size_t size)
{
    void *items = calloc(count + 1, size);
    if (!items)
        fail(session, "out of memory");
    return items;
}

char *allocate_text(struct session *session, const char *format, ...)
{
    char *text = NULL;
    va_list arguments;
    va_start(arguments, format);
    int length = vasprintf(&text, format, arguments);
    va_end(arguments);
    if (length < 0)
        fail(session, "out of memory");
    return text;
}
