#include "host/operations.h"

#include <dirent.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "host/digest.h"

bool trial_omits(struct trial *trial, bool is_needed)
{
    bool is_omitted = ++trial->pointers == trial->omitted;
    trial->lacks_needed |= is_omitted && is_needed;
    return is_omitted;
}

static struct operation *operations;

void operation_register(struct operation *operation)
{
    struct operation **end = &operations;
    while (*end)
        end = &(*end)->next;
    *end = operation;
}

const struct operation *operation_after(const struct scene *scene, const struct operation *last)
{
    const struct operation *next = last ? last->next : operations;
    while (next && next->traits & STEEP && !scene->is_small)
        next = next->next;
    return next;
}

struct trial trial_begin(const struct scene *scene)
{
    struct trial trial = {.scene = scene, .folder = folder_create()};
    int32_t length = 0;
    capstab_walk_edges(scene->lifted, &length);
    trial.id_count = (size_t)scene->n + (size_t)scene->m + (size_t)length;
    trial.ids[0] = calloc(2 * trial.id_count, sizeof(int32_t));
    EXPECT(trial.ids[0] && capstab_context_create(&trial.context) == CAPSTAB_OK);
    trial.ids[1] = trial.ids[0] + trial.id_count;
    trial.file = path_in(&trial.folder, "written");
    return trial;
}

void trial_end(struct trial *trial)
{
    folder_remove(&trial->folder);
    capstab_context_free(trial->context);
    free(trial->ids[0]);
}

static uint64_t consume_file(const char *path)
{
    uint64_t digest = 1;
    char bytes[4096];
    FILE *file = fopen(path, "rb");
    EXPECT(file);
    for (size_t size = 0; (size = fread(bytes, 1, sizeof bytes, file)) > 0;)
        digest_bytes(&digest, bytes, size);
    EXPECT(fclose(file) == 0 && remove(path) == 0);
    return digest;
}

/* Hashes and removes all that the run wrote, with any temporary file that it forgot. */
static void consume_files(struct trial *trial)
{
    DIR *folder = opendir(trial->folder.text);
    EXPECT(folder);
    for (const struct dirent *entry = NULL; (entry = readdir(folder));)
        if (strcmp(entry->d_name, ".") && strcmp(entry->d_name, ".."))
            trial->digest += consume_file(path_in(&trial->folder, entry->d_name).text);
    closedir(folder);
}

capstab_status operation_run(const struct operation *operation, struct trial *trial)
{
    size_t id_size = 2 * trial->id_count * sizeof(int32_t);
    memset(trial->ids[0], 0, id_size);
    trial->pointers = 0;
    trial->lacks_needed = false;
    trial->digest = 0;
    capstab_status status = operation->call(trial);
    if (status == CAPSTAB_OK && !trial->is_hasty)
        digest_bytes(&trial->digest, trial->ids[0], id_size);
    consume_files(trial);
    return status;
}

void operation_expect(const struct operation *operation, struct trial *trial, capstab_status status,
                      const char *occasion, int64_t number)
{
    capstab_status got = operation_run(operation, trial);
    if (got != status || (got != CAPSTAB_OK && trial->digest != 0))
        ck_abort_msg("%s on %d vertices, %s %ld: expected \"%s\", got \"%s\" (%s), digest %lx",
                     operation->name, trial->scene->n, occasion, (long)number,
                     capstab_status_text(status), capstab_status_text(got),
                     capstab_context_message(trial->context), (unsigned long)trial->digest);
}

uint64_t operations_run_all(struct trial *trial)
{
    uint64_t digest = 0;
    FOR_EACH_OPERATION (operation, trial->scene) {
        operation_expect(operation, trial, CAPSTAB_OK, "run", 1);
        digest_bytes(&digest, &trial->digest, sizeof trial->digest);
    }
    return digest;
}
