#include "io/source/source.h"

#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

#include <capstab/graph.h>

#include "io/source/compression.h"
#include "io/source/encoding.h"

enum {
    SMALLEST_READ = 1 << 12,
    LARGEST_READ = 1 << 24
};

static bool is_standard_input(const struct source *source)
{
    return source->origin.path && strcmp(source->origin.path, "-") == 0;
}

struct shown source_name(const struct source *source)
{
    const char *path = source->origin.path ? source->origin.path : source->origin.what;
    struct shown name = show_path(is_standard_input(source) ? "standard input" : path);
    size_t length = strlen(name.text);
    if (source->sheet)
        (void)snprintf(name.text + length, sizeof name.text - length, ", sheet %.100s",
                       show(span_of(source->sheet)).text);
    return name;
}

__attribute__((format(printf, 5, 0))) static void compose(struct diagnostic_room *room,
                                                          const struct source *source,
                                                          uint32_t line, const char *code,
                                                          const char *format, va_list arguments)
{
    char opening[sizeof(struct shown) + 32];
    char where[24] = "";
    if (line > 0)
        (void)snprintf(where, sizeof where, ", %s %" PRIu32, source->sheet ? "row" : "line", line);
    (void)snprintf(opening, sizeof opening, "%s%s: ", source_name(source).text, where);
    struct diagnostic_place place = {source->origin.path, line, source->subject.vertex,
                                     source->subject.edge};
    diagnostic_compose(room, code, place, opening, format, arguments);
}

void source_explain(struct source *source, uint32_t line, const char *code, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    struct diagnostic_room *error = job_error(source->job);
    if (error)
        compose(error, source, line, code, format, arguments);
    if (error && source->afterthought && strcmp(code, "limit") != 0)
        diagnostic_append(error, source->afterthought);
    va_end(arguments);
}

void notes_add(struct pool *pool, struct notes *notes, const capstab_diagnostic *note)
{
    capstab_diagnostic copy = *note;
    copy.message = span_copy(pool, span_of(note->message));
    copy.parts = pool_copy(pool, note->parts, note->parts_size, 1);
    if (note->place.file)
        copy.place.file = span_copy(pool, span_of(note->place.file));
    capstab_diagnostic *list =
        pool_reserve(pool, notes->list, &notes->room, (size_t)notes->count + 1, sizeof copy);
    if (list) {
        notes->list = list;
        list[notes->count++] = copy;
    }
}

void source_note(struct source *source, uint32_t line, const char *code, const char *format, ...)
{
    struct diagnostic_room room;
    va_list arguments;
    va_start(arguments, format);
    compose(&room, source, line, code, format, arguments);
    va_end(arguments);
    notes_add(&source->report_pool, &source->notes, &room.diagnostic);
}

void source_note_all(struct source *source, struct occurrences occurrences, const char *code,
                     const char *verb, const char *noun, const char *rest)
{
    if (occurrences.count == 0)
        return;
    source_note(source, 0, code, "%s %" PRId64 " %s%s%s, %son line %" PRIu32, verb,
                occurrences.count, noun, plural(occurrences.count), rest,
                occurrences.count > 1 ? "the first " : "", occurrences.first_line);
    if (!source->report_pool.failed)
        source->notes.list[source->notes.count - 1].place.line = occurrences.first_line;
}

uint32_t count_line_ends(struct span text)
{
    const size_t block = 64; /* A fixed length and no branches let compilers use vectors. */
    uint32_t count = 0;
    for (; text.length >= block; text = span_after(text, block)) {
        uint8_t found = 0;
        for (size_t i = 0; i < block; i++)
            found = (uint8_t)(found + ends_line(text.at + i));
        count += found;
    }
    for (size_t i = 0; i < text.length; i++)
        count += ends_line(text.at + i);
    return count;
}

capstab_status source_check_declared(struct source *source, uint32_t line, int64_t vertex_count)
{
    int64_t limit = min64(SPARE_VERTICES + (int64_t)source->text.length, CAPSTAB_MAX_VERTICES);
    if (vertex_count <= limit)
        return CAPSTAB_OK;
    return SOURCE_LIMIT(source, line,
                        "it declares %" PRId64
                        " vertices, and the limit for a file of this size is %" PRId64,
                        vertex_count, limit);
}

capstab_status file_failure(struct job *job, const char *verb, struct shown name, int error)
{
    char reason[128] = "";
    (void)strerror_r(error, reason, sizeof reason);
    return JOB_FAIL(job, CAPSTAB_ERROR_FILE, "cannot %s %s: %s", verb, name.text, reason);
}

static capstab_status refuse_file(struct source *source, int error)
{
    capstab_status status = file_failure(source->job, "read", source_name(source), error);
    struct diagnostic_room *room = job_error(source->job);
    if (room) {
        (void)snprintf(room->file, sizeof room->file, "%s", source->origin.path);
        room->diagnostic.place.file = room->file;
    }
    return status;
}

static capstab_status check_size(struct source *source, size_t size)
{
    if (size <= MAX_FILE_SIZE)
        return CAPSTAB_OK;
    return SOURCE_LIMIT(source, 0, "the file is beyond the limit of %zu bytes", MAX_FILE_SIZE);
}

static capstab_status read_to_end(struct source *source, int descriptor, struct buffer *bytes)
{
    for (;;) {
        if (!buffer_reserve(bytes, SMALLEST_READ))
            return job_out_of_memory(source->job);
        size_t room = (size_t)min64((int64_t)(bytes->room - bytes->size - 1), LARGEST_READ);
        ssize_t count = read(descriptor, bytes->bytes + bytes->size, room);
        if (count < 0 && errno != EINTR)
            return refuse_file(source, errno);
        bytes->size += count > 0 ? (size_t)count : 0;
        /* No text starts with four NULs, so an endless stream of them need not be read. */
        if (count == 0 || (bytes->size >= 4 && memcmp(bytes->bytes, "\0\0\0\0", 4) == 0))
            return CAPSTAB_OK;
        TRY(check_size(source, bytes->size));
        TRY(count < 0 ? job_poll(source->job) : job_tick(source->job, count / 16));
    }
}

static capstab_status read_descriptor(struct source *source, int descriptor, struct buffer *bytes)
{
    struct stat facts;
    if (fstat(descriptor, &facts) != 0)
        return refuse_file(source, errno);
    source->is_regular_file = S_ISREG(facts.st_mode);
    source->id = (struct file_id){facts.st_dev, facts.st_ino};
    if (source->is_regular_file) {
        TRY(check_size(source, (size_t)facts.st_size));
        buffer_reserve(bytes, (size_t)facts.st_size + SMALLEST_READ);
    }
    return read_to_end(source, descriptor, bytes);
}

static capstab_status load(struct source *source, struct buffer *bytes)
{
    if (is_standard_input(source))
        return read_descriptor(source, STDIN_FILENO, bytes);
    if (!source->origin.path) {
        TRY(check_size(source, source->origin.bytes.length));
        buffer_add(bytes, source->origin.bytes);
        return source_status(source);
    }
    int descriptor = open(source->origin.path, O_RDONLY | O_CLOEXEC);
    if (descriptor < 0)
        return refuse_file(source, errno);
    capstab_status status = read_descriptor(source, descriptor, bytes);
    (void)close(descriptor);
    return status;
}

bool source_has_our_header(const struct source *source)
{
    static const char *const headers[] = {
        "source,target,weight\n", "source,target,weight,source_share,target_share\n",
        "vertex,capacity\n",      "vertex,payoff\n",
        "vertex,price\n",         "source,target,weight,subsidy\n",
        "vertex,cost\n",          "vertex,minimum\n"};
    for (size_t i = 0; i < sizeof headers / sizeof *headers; i++)
        if (strncmp(source->text.at, headers[i], strlen(headers[i])) == 0)
            return true;
    return false;
}

bool source_is_our_table(const struct source *source)
{
    struct span bytes = source->text;
    return source_has_our_header(source) && bytes.at[bytes.length - 1] == '\n' &&
           !strstr(bytes.at, "\"\n") && utf8_valid_length(bytes) == bytes.length;
}

/* An override that the graph needs, such as --decimal comma, would garble a result saved from it.
 */
static capstab_status spare_our_table(struct source *source)
{
    if (!source->origin.is_graph && source_is_our_table(source))
        source->options = options_without_overrides(&source->report_pool, source->options);
    return pool_status(&source->report_pool, source->job);
}

static void begin(struct source *source, struct job *job, const capstab_options *options,
                  struct origin origin)
{
    *source = (struct source){
        .job = job, .options = options, .origin = origin, .text = {"", 0}, .subject = NOWHERE};
    source->manner.pool = source->summary.pool = &source->report_pool;
    source->scratch.pool = &source->pool;
}

void source_open_part(struct source *part, const struct source *whole)
{
    begin(part, whole->job, whole->options, whole->origin);
    part->origin.is_graph = false;
}

struct span source_take_network(struct source *source)
{
    bool was_used = source->used_network;
    source->used_network = true;
    return was_used ? span_of("") : option_value(source->options, OPTION_NETWORK);
}

capstab_status source_check_inflation(struct source *source, size_t consumed, size_t produced)
{
    if (produced <= SPARE_INFLATION + (uint64_t)MAX_INFLATION * consumed &&
        produced <= MAX_FILE_SIZE)
        return CAPSTAB_OK;
    return SOURCE_LIMIT(source, 0,
                        "the file inflates beyond the limit of %d times its size or %zu bytes",
                        MAX_INFLATION, MAX_FILE_SIZE);
}

capstab_status source_open(struct source *source, struct job *job, const capstab_options *options,
                           struct origin origin)
{
    begin(source, job, options, origin);
    job_progress(job, "reading", 0, 1);

    struct buffer bytes = {.pool = &source->pool};
    TRY(load(source, &bytes));
    source->text = buffer_text(&bytes);
    TRY(source_unpack(source));
    if (source->is_workbook)
        return CAPSTAB_OK;
    TRY(spare_our_table(source));
    TRY(source_decode(source));
    return check_size(source, source->text.length);
}

void source_drop_text(struct source *source)
{
    pool_release(&source->pool);
    source->text = span_of("");
    source->inner_path = NULL;
    source->scratch = (struct buffer){.pool = &source->pool};
}

void source_close(struct source *source)
{
    pool_release(&source->pool);
    pool_release(&source->report_pool);
}
