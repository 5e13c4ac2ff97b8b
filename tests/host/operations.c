#include "host/operations.h"

#include <dirent.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "host/digest.h"

static bool omits(struct trial *trial, bool is_needed)
{
    bool is_omitted = ++trial->pointers == trial->omitted;
    trial->lacks_needed |= is_omitted && is_needed;
    return is_omitted;
}

#define NEED(pointer) (omits(trial, true) ? NULL : (pointer))
#define MAY(pointer) (omits(trial, false) ? NULL : (pointer))
#define OUT (omits(trial, true) ? (out = NULL, NULL) : &out)
#define LIST(ids) (ids).count, (ids).count > 0 ? NEED((ids).items) : NULL
#define BYTES(literal) NEED(literal), sizeof(literal) - 1
#define MAXIMUM CAPSTAB_MAXIMUM_MATCHING, NULL
#define C MAY(trial->context)
#define G NEED(s->graph)
#define CALM NEED(s->calm)
#define IDS(i) trial->ids[i]
#define TARGET trial->file.text

static capstab_status use_context(struct trial *trial)
{
    capstab_context *made = NULL;
    capstab_status status = capstab_context_create(NEED(&made));
    if (status == CAPSTAB_OK)
        status = capstab_context_set_time_limit(NEED(made), 1);
    if (status == CAPSTAB_OK)
        status = capstab_context_set_callback(NEED(made), NULL, NULL);
    capstab_context_free(made);
    return status;
}

static capstab_status use_options(struct trial *trial)
{
    capstab_options *options = NULL;
    capstab_status status = capstab_options_create(C, NEED(&options));
    if (status == CAPSTAB_OK)
        status = capstab_options_set(C, NEED(options), NEED("missing-weight"), MAY("1.5"));
    capstab_options_free(options);
    return status;
}

/* Reads `file`, or a table in memory, against a copy of the market. A failure must not change it.
 */
static capstab_status read_table(struct trial *trial, capstab_table table, const struct path *file,
                                 capstab_market **out)
{
    const struct scene *s = trial->scene;
    TRY(capstab_market_create(trial->context, s->graph, s->names, NULL, out));
    capstab_status status =
        file ? capstab_market_read_table(C, NEED(*out), table, NEED(file->text), MAY(s->options))
             : capstab_market_parse_table(C, NEED(*out), table,
                                          BYTES("vertex,payoff\n\"FIRM é, 1\",2.5\n"), NULL);
    if (status != CAPSTAB_OK) {
        EXPECT(!capstab_market_matching(*out, NULL) && !capstab_market_allocation(*out));
        EXPECT(!strcmp(capstab_market_account(*out), capstab_market_account(s->market)));
        capstab_market_free(*out);
        *out = NULL;
    }
    return status;
}

/* `out` starts as rubbish, which even a call that fails has to replace. */
#define MAKES(name, traits, type, call)                                                            \
    static capstab_status call_##name(struct trial *trial)                                         \
    {                                                                                              \
        const struct scene *s = trial->scene;                                                      \
        capstab_##type *out = (void *)trial;                                                       \
        capstab_status status = call;                                                              \
        (void)s;                                                                                   \
        EXPECT(out != (void *)trial && (status == CAPSTAB_OK || !out));                            \
        if (!trial->is_hasty)                                                                      \
            digest_##type(&trial->digest, out);                                                    \
        capstab_##type##_free(out);                                                                \
        return status;                                                                             \
    }
#define DOES(name, traits, call)                                                                   \
    static capstab_status call_##name(struct trial *trial)                                         \
    {                                                                                              \
        const struct scene *s = trial->scene;                                                      \
        (void)s;                                                                                   \
        return call;                                                                               \
    }
#include "host/operations.def"
#undef MAKES
#undef DOES

#define DOES(name, traits, call) {#name, traits, call_##name},
#define MAKES(name, traits, type, call) DOES(name, traits, call)
static const struct operation OPERATIONS[] = {
#include "host/operations.def"
    {0}};

const struct operation *operation_after(const struct scene *scene, const struct operation *last)
{
    const struct operation *next = last ? last + 1 : OPERATIONS;
    while (next->traits & STEEP && !scene->is_small)
        next++;
    return next->name ? next : NULL;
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
