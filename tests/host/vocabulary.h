/*
 * The words in which the files of operations/ are written, one file for each public header.
 *
 *   MAKES(name, traits, type, call)  `call` gives a capstab_TYPE through OUT, for digest_TYPE().
 *   DOES(name, traits, call)         `call` gives a status, and may write IDS(0), IDS(1), TARGET.
 *   NEED(p), MAY(p)                  A pointer argument that is required, or that may be NULL.
 *   LIST(ids)                        A count and that many ids.
 *   s, C, G                          The scene, the context and the scene's graph.
 *   FIXTURE(type, prepare, release)  Gives each scene a `type` for this file, which is OWN(type).
 *
 * `call` may be a function of the file that takes `trial` and makes several calls.
 */
#ifndef CAPSTAB_TESTS_VOCABULARY_H
#define CAPSTAB_TESTS_VOCABULARY_H

#include "host/digest.h"
#include "host/operations.h"

#define NEED(pointer) (trial_omits(trial, true) ? NULL : (pointer))
#define MAY(pointer) (trial_omits(trial, false) ? NULL : (pointer))
#define OUT (trial_omits(trial, true) ? (out = NULL, NULL) : &out)
#define LIST(ids) (ids).count, (ids).count > 0 ? NEED((ids).items) : NULL
#define BYTES(literal) NEED(literal), sizeof(literal) - 1
#define MAXIMUM CAPSTAB_MAXIMUM_MATCHING, NULL
#define C MAY(trial->context)
#define G NEED(s->graph)
#define CALM NEED(s->calm)
#define IDS(i) trial->ids[i]
#define TARGET trial->file.text

#define BEFORE_MAIN __attribute__((constructor)) static void

#define REGISTER(label, kinds)                                                                     \
    BEFORE_MAIN register_##label(void)                                                             \
    {                                                                                              \
        static struct operation operation = {                                                      \
            .name = #label, .traits = (kinds), .call = call_##label};                              \
        operation_register(&operation);                                                            \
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
    }                                                                                              \
    REGISTER(name, traits)

#define DOES(name, traits, call)                                                                   \
    static capstab_status call_##name(struct trial *trial)                                         \
    {                                                                                              \
        const struct scene *s = trial->scene;                                                      \
        (void)s;                                                                                   \
        return call;                                                                               \
    }                                                                                              \
    REGISTER(name, traits)

/* `prepare(scene, own)` fills a zeroed `type` once the scene is ready; `release(own)` undoes it. */
#define FIXTURE(type, prepare, release)                                                            \
    static int32_t fixture_index;                                                                  \
    static void prepare_fixture(const struct scene *scene, void *own)                              \
    {                                                                                              \
        prepare(scene, own);                                                                       \
    }                                                                                              \
    static void release_fixture(void *own)                                                         \
    {                                                                                              \
        release(own);                                                                              \
    }                                                                                              \
    BEFORE_MAIN register_fixture(void)                                                             \
    {                                                                                              \
        fixture_index =                                                                            \
            scene_add_fixture((struct fixture){sizeof(type), prepare_fixture, release_fixture});   \
    }
#define OWN(type) ((const type *)trial->scene->fixtures[fixture_index])

#endif
