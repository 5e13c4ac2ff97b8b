#include "io/source/sides.h"

enum {
    LONGEST_WORD = 40
};

/* Two texts joined. It is valid until the next use of the source's scratch text. */
static struct span join(struct source *source, struct span first, const char *link,
                        struct span second)
{
    source->scratch.size = 0;
    buffer_add(&source->scratch, first);
    buffer_put(&source->scratch, link);
    buffer_add(&source->scratch, second);
    return buffer_text(&source->scratch);
}

static struct span tag(struct source *source, int side, struct span label)
{
    return join(source, span_of(side == 0 ? "0" : "1"), "", label);
}

capstab_status sides_intern(struct source *source, uint32_t line, struct sides *sides, int side,
                            struct span label, int32_t *vertex)
{
    struct span tagged = tag(source, side, label);
    TRY(source_status(source));
    return source_intern(source, line, &sides->tagged, tagged, vertex);
}

int32_t sides_find(struct source *source, const struct sides *sides, int side, struct span label)
{
    return names_find(&sides->tagged, tag(source, side, label));
}

/* Neither word may start the other, or two names could come out the same. */
static bool can_stand_for_sides(const struct span words[2])
{
    size_t shorter = (size_t)min64((int64_t)words[0].length, (int64_t)words[1].length);
    return words[0].length <= LONGEST_WORD && words[1].length <= LONGEST_WORD &&
           memcmp(words[0].at, words[1].at, shorter) != 0;
}

capstab_status sides_name(struct source *source, struct sides *sides, const struct span words[2],
                          struct names *names)
{
    const struct span plain[2] = {span_of("left"), span_of("right")};
    words = can_stand_for_sides(words) ? words : plain;
    for (int32_t v = 0; v < sides->tagged.count && !sides->overlap; v++)
        sides->overlap = sides_find(source, sides, 1 - sides_side(sides, v),
                                    span_of(sides_label(sides, v))) >= 0;
    for (int32_t v = 0; v < sides->tagged.count; v++) {
        struct span name = span_of(sides_label(sides, v));
        int32_t id = 0;
        if (sides->overlap)
            name = join(source, words[sides_side(sides, v)], " ", name);
        TRY(source_status(source));
        TRY(source_intern(source, 0, names, name, &id));
        TRY(job_tick(source->job, 8));
    }
    return CAPSTAB_OK;
}
