/* One file being read: its text, and the place for its errors, its notes and its account. */
#ifndef CAPSTAB_IO_SOURCE_SOURCE_H
#define CAPSTAB_IO_SOURCE_SOURCE_H

#include <sys/types.h>

#include "io/source/names.h"
#include "io/source/options.h"

/* The limits that docs/formats.md states. The first keeps line numbers within 32 bits. */
#define MAX_FILE_SIZE ((size_t)4000000000U)
enum {
    MAX_LINE_LENGTH = 1 << 20,
    MAX_NAME_LENGTH = 1 << 16,
    MAX_COLUMNS = 1024, /* Of a table that is no matrix; also the attributes of an XML element. */
    MAX_MEMBERS = 4096, /* Of a zip archive. */
    MAX_SHEETS = 256,
    MAX_NESTING = 100,
    SPARE_VERTICES = 1000000,  /* A file may declare this many, and one for each of its bytes. */
    SPARE_INFLATION = 1 << 25, /* Inflating may give this many bytes, and for each byte read */
    MAX_INFLATION = 200        /* this many more. */
};

/* Where a file comes from: `path`, or if that is NULL, `bytes`. */
struct origin {
    const char *path;
    struct span bytes;
    const char *what; /* Stands for the path of bytes in messages. */
    bool is_graph;
};

/* What a file is, whatever name or link leads to it. */
struct file_id {
    dev_t device;
    ino_t inode;
};

struct notes {
    capstab_diagnostic *list;
    int32_t count;
    size_t room;
};

/* Appends a copy of `note` and of its texts. The caller checks the pool. */
void notes_add(struct pool *pool, struct notes *notes, const capstab_diagnostic *note);

struct source {
    struct job *job;
    const capstab_options *options;
    struct origin origin;
    bool is_regular_file;
    struct file_id id;
    size_t packed_size;     /* Before any inflation. */
    const char *inner_path; /* NULL, or that of the file within a zip archive. */
    bool is_workbook;       /* If so, `text` is its bytes until a sheet is chosen. */
    const char *sheet;      /* NULL, or the name of the sheet that the text is. */
    bool has_merged_cells;  /* That sheet merges some cells of one column. */
    bool used_network;      /* The option `network` has chosen something. */

    struct pool pool; /* For the text, and for all that is needed only while it is. */
    struct span text; /* UTF-8 without a byte-order mark. Its only NUL follows its end. */
    struct buffer scratch;

    struct pool report_pool;
    const char *afterthought; /* NULL, or advice that ends every refusal. */
    struct buffer summary;    /* What was read, which opens the line of the account. */
    struct buffer manner;     /* Phrases such as ", gzipped", for the account. */
    struct notes notes;
    struct diagnostic_place
        subject; /* The vertex or edge of the row that is being read, where it has one. */
};

/* Fails with a code and a message that names the file and, unless it is 0, the line. */
#define SOURCE_FAIL(source, line, code, ...)                                                       \
    (source_explain(source, line, code, __VA_ARGS__), CAPSTAB_ERROR_INPUT)
#define SOURCE_LIMIT(source, line, ...)                                                            \
    (source_explain(source, line, "limit", __VA_ARGS__), CAPSTAB_ERROR_LIMIT)

/* Loads, inflates and decodes the file. Call source_close() whether or not this succeeds. */
capstab_status source_open(struct source *source, struct job *job, const capstab_options *options,
                           struct origin origin);

/* Opens a source without text, for a part of the same file. */
void source_open_part(struct source *part, const struct source *whole);

/* Whether the first line is a header that write/csv.c writes. */
bool source_has_our_header(const struct source *source);

/* Whether the text is a table as write/csv.c writes them, in which every row ends in a number. */
bool source_is_our_table(const struct source *source);

/* The value of the option `network`, unless an archive has used it already. */
struct span source_take_network(struct source *source);

/* Refuses `produced` bytes from `consumed` ones if that is beyond the limits. */
capstab_status source_check_inflation(struct source *source, size_t consumed, size_t produced);

/* Frees the text early. Errors and notes can still be given. */
void source_drop_text(struct source *source);

/* Accepts a source that is {0}. */
void source_close(struct source *source);

struct shown source_name(const struct source *source);

void source_explain(struct source *source, uint32_t line, const char *code, const char *format, ...)
    __attribute__((format(printf, 4, 5)));

void source_note(struct source *source, uint32_t line, const char *code, const char *format, ...)
    __attribute__((format(printf, 4, 5)));

static inline capstab_status source_status(const struct source *source)
{
    return pool_status(&source->pool, source->job);
}

/* Accounts for the bytes from `start` to `end`, which have just been read. */
static inline capstab_status source_tick(struct source *source, const char *start, const char *end)
{
    job_progress(source->job, "reading", end - source->text.at, (int64_t)source->text.length);
    return job_tick(source->job, 1 + (end - start) / 4);
}

/* The number of a name from this line, which is added if it is new and not too long. */
static inline capstab_status source_intern(struct source *source, uint32_t line,
                                           struct names *names, struct span name, int32_t *id)
{
    if (name.length > MAX_NAME_LENGTH)
        return SOURCE_LIMIT(source, line, "the name %s is beyond the limit of %d bytes",
                            show(name).text, MAX_NAME_LENGTH);
    return names_intern(source->job, names, name, id);
}

/* Refuses a declared count of vertices that is out of all proportion to the file. */
capstab_status source_check_declared(struct source *source, uint32_t line, int64_t vertex_count);

/* How many lines end within `text`. The byte after it must be readable. */
uint32_t count_line_ends(struct span text);

/* Something that happens to many rows and earns one note. */
struct occurrences {
    int64_t count;
    uint32_t first_line;
};

static inline void occur(struct occurrences *occurrences, uint32_t line)
{
    if (occurrences->count++ == 0 || line < occurrences->first_line)
        occurrences->first_line = line;
}

/* Notes "`verb` 3 `noun`s`rest`, the first on line 7", unless there were none. */
void source_note_all(struct source *source, struct occurrences occurrences, const char *code,
                     const char *verb, const char *noun, const char *rest);

/* Fails with CAPSTAB_ERROR_FILE: "cannot `verb` `name`", and the system's words for `error`. */
capstab_status file_failure(struct job *job, const char *verb, struct shown name, int error);

#endif
