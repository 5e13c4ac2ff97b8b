/* Notes and failures, on standard error. */
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "text.h"

enum {
    EXIT_USAGE = 2
};

static __attribute__((format(printf, 3, 0))) void tell(struct session *session, const char *kind,
                                                       const char *format, va_list arguments)
{
    char message[8192];
    vsnprintf(message, sizeof message, format, arguments);
    progress_clear(session);
    fprintf(stderr, "capstab: %s", kind);
    print_inert(stderr, message);
    fputc('\n', stderr);
    fflush(stderr);
}

void note(struct session *session, const char *format, ...)
{
    if (given(session, OPTION_QUIET))
        return;
    va_list arguments;
    va_start(arguments, format);
    tell(session, "note: ", format, arguments);
    va_end(arguments);
}

/* Unlike exit(), _Exit() discards whatever is waiting in the buffer of standard output. */
void fail(struct session *session, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    tell(session, "error: ", format, arguments);
    va_end(arguments);
    _Exit(EXIT_FAILURE);
}

void fail_usage(struct session *session, const char *format, ...)
{
    const struct command *command = session->arguments.command;
    va_list arguments;
    va_start(arguments, format);
    tell(session, "error: ", format, arguments);
    va_end(arguments);
    fprintf(stderr, "Try: capstab %s%s--help\n", command ? command->name : "", command ? " " : "");
    _Exit(EXIT_USAGE);
}

void must(struct session *session, capstab_status status)
{
    const char *message = capstab_context_message(session->context);
    if (status != CAPSTAB_OK)
        fail(session, "%s", *message ? message : capstab_status_text(status));
}

static void put_option(FILE *stream, const char *name, const char *choices)
{
    fprintf(stream, "--%s", name);
    for (const char *link = " "; *choices; link = strchr(choices, '|') ? ", " : " or ") {
        size_t length = strcspn(choices, "|");
        fprintf(stream, "%s%.*s", link, (int)length, choices);
        choices += length + (choices[length] == '|');
    }
}

static void put_part(const struct session *session, FILE *stream, const capstab_diagnostic *error,
                     int32_t index)
{
    capstab_part kind = capstab_diagnostic_part_kind(error, index);
    const char *text = capstab_diagnostic_part_text(error, index);
    int32_t id = capstab_diagnostic_part_id(error, index);
    if (kind == CAPSTAB_PART_VERTEX && id >= 0 && id < capstab_graph_vertex_count(session->graph))
        fprintf(stream, "player \"%s\"", name_of(session, id));
    else if (kind == CAPSTAB_PART_EDGE && id >= 0 && id < capstab_graph_edge_count(session->graph))
        fprintf(stream, "the deal \"%s\" -- \"%s\"", name_of(session, end_of(session, id, 0)),
                name_of(session, end_of(session, id, 1)));
    else if (kind == CAPSTAB_PART_OPTION || kind == CAPSTAB_PART_SWITCH)
        put_option(stream, text,
                   kind == CAPSTAB_PART_OPTION ? capstab_diagnostic_part_value(error, index) : "");
    else
        fputs(text, stream);
}

char *message_with_names(struct session *session)
{
    const capstab_diagnostic *error = capstab_context_diagnostic(session->context);
    char *text = NULL;
    size_t size = 0;
    FILE *stream = open_memstream(&text, &size);
    for (int32_t i = 0; stream && capstab_diagnostic_part_kind(error, i) != CAPSTAB_PART_END; i++)
        put_part(session, stream, error, i);
    if (!stream || fclose(stream) != 0)
        fail(session, "out of memory");
    return text;
}

void must_solve(struct session *session, capstab_status status)
{
    if (status == CAPSTAB_ERROR_TIME_LIMIT)
        fail(session, "there was no answer within --time-limit %s",
             given(session, OPTION_TIME_LIMIT));
    if (status == CAPSTAB_ERROR_REJECTED)
        fail(session, "the proof was rejected, which is a fault in libcapstab: %s",
             message_with_names(session));
    if (status != CAPSTAB_OK)
        fail(session, "%s", message_with_names(session));
}
