/*
 * Each file is written beside its destination, flushed to the disk, and then renamed over it. While
 * a later rename may still fail, a file that is replaced keeps a second name, from which it can
 * return.
 */
#include "io/write/output.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "io/write/permissions.h"

enum {
    NAME_ATTEMPTS = 1000,
    LARGEST_WRITE = 1 << 24,
    PRIVATE_MODE = 0600,
    NEW_FILE_MODE = 0666,
    SIBLING_SIZE = PATH_MAX + 64
};

struct destination {
    const struct output *output;
    char path[PATH_MAX];          /* With links followed, so that a link stays a link. */
    char temporary[SIBLING_SIZE]; /* Empty unless there is a file of this name to clean up. */
    char backup[SIBLING_SIZE];    /* Likewise. It is the file that was at `path`. */
    bool exists;
    bool is_displaced; /* `path` no longer names what it did. */
    struct stat facts;
};

static capstab_status refuse(struct job *job, const struct destination *to, int error)
{
    return file_failure(job, "write", show_path(to->output->path), error);
}

static capstab_status forbid(struct job *job, const struct destination *to, const char *reason)
{
    return JOB_FAIL(job, CAPSTAB_ERROR_FILE, "cannot write %s: %s",
                    show_path(to->output->path).text, reason);
}

/* A device or a pipe cannot be replaced, so it is written to directly. */
static bool is_stream(const struct destination *to)
{
    return to->exists && !S_ISREG(to->facts.st_mode);
}

/* Replacing such a file, as /dev/stdout may be, would lose what it held and what is printed next.
 */
static bool receives_printing(const struct destination *to)
{
    struct stat facts;
    for (int descriptor = STDOUT_FILENO; descriptor <= STDERR_FILENO; descriptor++)
        if (fstat(descriptor, &facts) == 0 && facts.st_dev == to->facts.st_dev &&
            facts.st_ino == to->facts.st_ino)
            return true;
    return false;
}

static capstab_status examine(struct job *job, const struct history *history,
                              struct destination *to)
{
    const char *path = to->output->path;
    to->exists = stat(path, &to->facts) == 0;
    if (!to->exists && (errno != ENOENT || !*path))
        return refuse(job, to, errno);
    if (!to->exists && lstat(path, &to->facts) == 0)
        return forbid(job, to, "it is a link to a file that does not exist");
    for (size_t i = 0; to->exists && i < history->file_count; i++)
        if (history->files[i].device == to->facts.st_dev &&
            history->files[i].inode == to->facts.st_ino)
            return forbid(job, to, "that would overwrite an input");
    if (to->exists && S_ISDIR(to->facts.st_mode))
        return refuse(job, to, EISDIR);
    if (to->exists && !is_stream(to) && receives_printing(to))
        return forbid(job, to, "standard output or standard error is redirected to it");
    if (to->exists && !is_stream(to))
        return access(path, W_OK) == 0 && realpath(path, to->path) ? CAPSTAB_OK
                                                                   : refuse(job, to, errno);
    (void)snprintf(to->path, sizeof to->path, "%s", path);
    return CAPSTAB_OK;
}

/* Calls `make` on hidden names in the destination's folder until one is free. It fails with -1. */
static int make_sibling(const struct destination *to, char *name,
                        int (*make)(const struct destination *to, const char *name))
{
    const char *slash = strrchr(to->path, '/');
    int folder = slash ? (int)(slash + 1 - to->path) : 0;
    for (int attempt = 0; attempt < NAME_ATTEMPTS; attempt++) {
        (void)snprintf(name, SIBLING_SIZE, "%.*s.capstab-%ld-%d.tmp", folder, to->path,
                       (long)getpid(), attempt);
        int result = make(to, name);
        if (result >= 0)
            return result;
        if (errno != EEXIST)
            break;
    }
    name[0] = '\0';
    return -1;
}

static int make_empty(const struct destination *to, const char *name)
{
    return open(name, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC,
                to->exists ? PRIVATE_MODE : NEW_FILE_MODE);
}

static int make_link(const struct destination *to, const char *name)
{
    return link(to->path, name);
}

static capstab_status keep_permissions(struct job *job, const struct destination *to,
                                       int descriptor)
{
    const char *lost = NULL;
    if (to->exists && !is_stream(to))
        TRY(permissions_copy(job, to->path, &to->facts, descriptor, &lost));
    if (!lost)
        return CAPSTAB_OK;
    char reason[128];
    (void)snprintf(reason, sizeof reason,
                   "its %s could not be kept; remove it first, or choose another name", lost);
    return forbid(job, to, reason);
}

static capstab_status write_all(struct job *job, const struct destination *to, int descriptor)
{
    for (struct span rest = to->output->bytes; rest.length > 0;) {
        ssize_t count =
            write(descriptor, rest.at, (size_t)min64((int64_t)rest.length, LARGEST_WRITE));
        if (count < 0 && errno != EINTR)
            return refuse(job, to, errno);
        rest = span_after(rest, count > 0 ? (size_t)count : 0);
        TRY(job_poll(job));
    }
    /* Some file systems cannot flush, and say so with EINVAL. */
    if (!is_stream(to) && fsync(descriptor) != 0 && errno != EINVAL)
        return refuse(job, to, errno);
    return CAPSTAB_OK;
}

static capstab_status prepare(struct job *job, struct destination *to)
{
    int descriptor = is_stream(to) ? open(to->path, O_WRONLY | O_CLOEXEC)
                                   : make_sibling(to, to->temporary, make_empty);
    if (descriptor < 0)
        return refuse(job, to, errno);
    capstab_status status = keep_permissions(job, to, descriptor);
    if (status == CAPSTAB_OK)
        status = write_all(job, to, descriptor);
    if (close(descriptor) != 0 && status == CAPSTAB_OK)
        return refuse(job, to, errno);
    return status;
}

/* Without hard links the old file has to move aside, and for a moment the path names nothing. */
static bool back_up(struct destination *to)
{
    if (make_sibling(to, to->backup, make_link) == 0)
        return true;
    int placeholder = make_sibling(to, to->backup, make_empty);
    if (placeholder < 0)
        return false;
    (void)close(placeholder);
    to->is_displaced = rename(to->path, to->backup) == 0;
    return to->is_displaced;
}

static capstab_status put_in_place(struct job *job, struct destination *to, bool is_last)
{
    if (is_stream(to))
        return CAPSTAB_OK;
    if ((to->exists && !is_last && !back_up(to)) || rename(to->temporary, to->path) != 0)
        return refuse(job, to, errno);
    to->temporary[0] = '\0';
    to->is_displaced = true;
    return CAPSTAB_OK;
}

/* Undoes put_in_place(). If even that fails, the backup stays, and the message says where. */
static void put_back(struct job *job, struct destination *to)
{
    if (!to->is_displaced)
        return;
    if (!to->exists) {
        (void)unlink(to->path);
    } else if (rename(to->backup, to->path) != 0) {
        char reason[SIBLING_SIZE + 64];
        (void)snprintf(reason, sizeof reason, "its former contents could not be put back from %s",
                       show_path(to->backup).text);
        (void)forbid(job, to, reason);
    }
    to->backup[0] = '\0';
}

static capstab_status deliver(struct job *job, const capstab_market *market, int count,
                              struct destination *destinations)
{
    for (int i = 0; i < count; i++)
        TRY(examine(job, &market->history, &destinations[i]));
    for (int i = 0; i < count; i++)
        TRY(prepare(job, &destinations[i]));
    for (int i = 0; i < count; i++)
        TRY(put_in_place(job, &destinations[i], i == count - 1));
    return CAPSTAB_OK;
}

capstab_status outputs_write(struct job *job, const capstab_market *market, int count,
                             const struct output *outputs)
{
    struct destination destinations[MAX_OUTPUTS] = {0};
    for (int i = 0; i < count; i++)
        destinations[i].output = &outputs[i];
    job_progress(job, "writing", 0, 1);
    capstab_status status = deliver(job, market, count, destinations);
    for (struct destination *to = destinations; to < destinations + count; to++) {
        if (status != CAPSTAB_OK)
            put_back(job, to);
        if (to->temporary[0])
            (void)unlink(to->temporary);
        if (to->backup[0])
            (void)unlink(to->backup);
    }
    return status;
}

capstab_status output_buffer(struct job *job, const capstab_market *market, const char *path,
                             const struct buffer *buffer)
{
    TRY(pool_status(buffer->pool, job));
    return outputs_write(job, market, 1, &(struct output){path, buffer_text(buffer)});
}

void buffer_put_number(struct buffer *buffer, const capstab_numbers *numbers, int32_t index)
{
    char text[CAPSTAB_NUMBER_TEXT_SIZE];
    (void)capstab_numbers_text(numbers, index, text, sizeof text);
    buffer_put(buffer, text);
}

capstab_status capstab_market_write_bytes(capstab_context *context, const capstab_market *market,
                                          const char *path, const void *bytes, size_t size)
{
    struct job job = job_begin(context);
    REQUIRE(&job, market);
    REQUIRE(&job, path);
    if (size > 0)
        REQUIRE(&job, bytes);
    return outputs_write(&job, market, 1, &(struct output){path, {bytes, size}});
}
