/* Joins subwalks, as the paper's notation (P, C, P⁻¹) does. */
#include "walk/splice.h"

capstab_status walk_splice(struct job *job, struct pool *pool, const capstab_walk *walk,
                           int32_t count, const struct subwalk *subwalks, capstab_walk *out)
{
    int64_t length = 0;
    for (int32_t i = 0; i < count; i++)
        length += subwalk_length(subwalks[i]);
    if (length >= INT32_MAX)
        return JOB_FAIL(job, CAPSTAB_ERROR_LIMIT, "a walk needs 2^31 or more vertices");
    TRY(walk_allocate(job, pool, (int32_t)length, out));

    int32_t done = 0;
    out->vertices[0] = walk->vertices[subwalks[0].from];
    for (int32_t i = 0; i < count; i++) {
        int32_t step = subwalks[i].from < subwalks[i].to ? 1 : -1;
        for (int32_t at = subwalks[i].from; at != subwalks[i].to; at += step) {
            out->edges[done] = walk->edges[step > 0 ? at : at - 1];
            out->vertices[++done] = walk->vertices[at + step];
        }
    }
    return CAPSTAB_OK;
}
