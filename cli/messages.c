/* Notes and failures, on standard error. */
#include <ctype.h>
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

/* If the text is `word` and then an id below `count`, takes both. Otherwise returns -1. */
static int32_t take_id(const char **cursor, const char *word, int32_t count)
{
    size_t length = strlen(word);
    if (strncmp(*cursor, word, length) || !isdigit((unsigned char)(*cursor)[length]))
        return -1;
    char *end = NULL;
    long id = strtol(*cursor + length, &end, 10);
    if (id >= count)
        return -1;
    *cursor = end;
    return (int32_t)id;
}

/* Copies one byte of the message, or one mention such as "vertex 3" or "edge 5" by name. */
static void copy_with_names(const struct session *session, const char **cursor, FILE *stream)
{
    int32_t n = capstab_graph_vertex_count(session->graph);
    int32_t m = capstab_graph_edge_count(session->graph);
    int32_t id = take_id(cursor, "vertex ", n);
    if (id >= 0)
        fprintf(stream, "player \"%s\"", name_of(session, id));
    else if ((id = take_id(cursor, "edge ", m)) >= 0)
        fprintf(stream, "the deal \"%s\" -- \"%s\"", name_of(session, end_of(session, id, 0)),
                name_of(session, end_of(session, id, 1)));
    else
        fputc(*(*cursor)++, stream);
}

char *message_with_names(struct session *session)
{
    char *text = NULL;
    size_t size = 0;
    FILE *stream = open_memstream(&text, &size);
    for (const char *cursor = capstab_context_message(session->context); stream && *cursor;)
        copy_with_names(session, &cursor, stream);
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
