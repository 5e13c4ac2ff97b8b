#include "walk/splice.h"

capstab_status walk_splice(struct job *job, struct pool *pool, const capstab_walk *walk,
                           int32_t count, const struct leg *legs, capstab_walk *out)
{
    int64_t length = 0;
    for (int32_t i = 0; i < count; i++)
        length += leg_length(legs[i]);
    if (length >= INT32_MAX)
        return JOB_FAIL(job, CAPSTAB_ERROR_LIMIT, "a walk needs 2^31 or more vertices");
    TRY(walk_allocate(job, pool, (int32_t)length, out));

    int32_t done = 0;
    out->vertices[0] = walk->vertices[legs[0].from];
    for (int32_t i = 0; i < count; i++) {
        int32_t step = legs[i].from < legs[i].to ? 1 : -1;
        for (int32_t at = legs[i].from; at != legs[i].to; at += step) {
            out->edges[done] = walk->edges[step > 0 ? at : at - 1];
            out->vertices[++done] = walk->vertices[at + step];
        }
    }
    return CAPSTAB_OK;
}
