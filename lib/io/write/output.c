/* Each file is written beside its destination, flushed to the disk, and then renamed over it. */
#include "io/write/output.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    NAME_ATTEMPTS = 1000,
    LARGEST_WRITE = 1 << 24,
    PERMISSIONS = 0777,
    NEW_FILE_PERMISSIONS = 0666
};

struct destination {
    const struct output *output;
    char path[PATH_MAX];           /* With links followed, so that a link stays a link. */
    char temporary[PATH_MAX + 64]; /* Empty unless there is a file of this name to clean up. */
    bool exists;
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

/* Returns a descriptor for a new file in the destination's folder, or -1. */
static int create_temporary(struct destination *to)
{
    const char *slash = strrchr(to->path, '/');
    int folder = slash ? (int)(slash + 1 - to->path) : 0;
    mode_t mode = to->exists ? to->facts.st_mode & PERMISSIONS : NEW_FILE_PERMISSIONS;
    for (int attempt = 0; attempt < NAME_ATTEMPTS; attempt++) {
        (void)snprintf(to->temporary, sizeof to->temporary, "%.*s.capstab-%ld-%d.tmp", folder,
                       to->path, (long)getpid(), attempt);
        int descriptor = open(to->temporary, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode);
        if (descriptor >= 0 && to->exists)
            (void)fchmod(descriptor, mode);
        if (descriptor >= 0)
            return descriptor;
        if (errno != EEXIST)
            break;
    }
    to->temporary[0] = '\0';
    return -1;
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
    int descriptor = is_stream(to) ? open(to->path, O_WRONLY | O_CLOEXEC) : create_temporary(to);
    if (descriptor < 0)
        return refuse(job, to, errno);
    capstab_status status = write_all(job, to, descriptor);
    if (close(descriptor) != 0 && status == CAPSTAB_OK)
        return refuse(job, to, errno);
    return status;
}

static capstab_status deliver(struct job *job, const capstab_market *market, int count,
                              struct destination *destinations)
{
    for (int i = 0; i < count; i++)
        TRY(examine(job, &market->history, &destinations[i]));
    for (int i = 0; i < count; i++)
        TRY(prepare(job, &destinations[i]));
    for (struct destination *to = destinations; to < destinations + count; to++) {
        if (!is_stream(to) && rename(to->temporary, to->path) != 0)
            return refuse(job, to, errno);
        to->temporary[0] = '\0';
    }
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
    for (int i = 0; i < count; i++)
        if (destinations[i].temporary[0])
            (void)unlink(destinations[i].temporary);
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
