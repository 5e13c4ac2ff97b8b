/* Every public call that can fail, in a form that the host tests can run one after another. */
#ifndef CAPSTAB_TESTS_OPERATIONS_H
#define CAPSTAB_TESTS_OPERATIONS_H

#include "host/scene.h"

/* One thread's runs on a scene. */
struct trial {
    const struct scene *scene;
    capstab_context *context;
    int32_t omitted; /* This pointer argument, counted from 1, is replaced by NULL. */
    bool is_hasty;   /* Results are released without being hashed. */

    /* What the last run found. */
    int32_t pointers;  /* How many pointer arguments it has. */
    bool lacks_needed; /* The one that was omitted is required. */
    uint64_t digest;   /* Of the result and the files that it left; 0 if there are none. */

    /* Room for what operations write. */
    int32_t *ids[2];
    size_t id_count;
    struct path folder, file;
};

enum trait {
    STEEP = 1,    /* It runs in small scenes only. */
    BRIEF = 2,    /* It is one quick pass at most, and need not poll. */
    SEARCHES = 4, /* Running out of time may end its search and leave a valid answer. */
    LOCAL = 8,    /* Its work grows with a walk, which is short even in a large scene. */
};

struct operation {
    const char *name;
    unsigned traits;
    capstab_status (*call)(struct trial *trial);
    struct operation *next;
};

/* Adds to the list of operations. The macros of vocabulary.h call it before main(). */
void operation_register(struct operation *operation);

/* Counts a pointer argument, and says whether this run replaces it by NULL. */
bool trial_omits(struct trial *trial, bool is_needed);

struct trial trial_begin(const struct scene *scene);

void trial_end(struct trial *trial);

/* The first operation that fits the scene if `last` is NULL, or else the next; NULL at the end. */
const struct operation *operation_after(const struct scene *scene, const struct operation *last);

#define FOR_EACH_OPERATION(each, scene)                                                            \
    for (const struct operation *(each) = NULL; ((each) = operation_after(scene, each));)

/* Makes the call, hashes what it gives, and releases that. */
capstab_status operation_run(const struct operation *operation, struct trial *trial);

/* Fails the test unless the run ends in `status` and, if that is an error, leaves nothing. */
void operation_expect(const struct operation *operation, struct trial *trial, capstab_status status,
                      const char *occasion, int64_t number);

/* Runs every operation that fits, each of which must succeed, and returns a digest of them all. */
uint64_t operations_run_all(struct trial *trial);

#endif
