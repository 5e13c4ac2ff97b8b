/* The calls of <capstab/live.h> and <capstab/edits.h>. An edit that fails must change nothing. */
#include <stdio.h>

#include "host/vocabulary.h"

struct own {
    capstab_live *live;
    struct path table;
};

static void prepare(const struct scene *s, struct own *own)
{
    EXPECT_OK(capstab_live_create(context, s->graph, CAPSTAB_ROUNDING_ALLOW, &own->live));
    EXPECT(snprintf(own->table.text, sizeof own->table.text, "%s/edits.csv", s->folder.text) > 0);
    FILE *file = fopen(own->table.text, "w");
    EXPECT(file);
    EXPECT(fputs("change,source,target,value\nadd,a,,2\nadd,b,,\nweight,a,b,7\n", file) >= 0);
    EXPECT(fclose(file) == 0);
}

static void release(struct own *own)
{
    capstab_live_free(own->live);
    EXPECT(remove(own->table.text) == 0);
}

FIXTURE(struct own, prepare, release)

static void digest_live(uint64_t *digest, const capstab_live *live)
{
    digest_numbers(digest, capstab_live_value(live));
    digest_numbers(digest, capstab_live_fractional_value(live));
    digest_integer(digest, capstab_live_is_stable(live));
    digest_integer(digest, capstab_live_edge_count(live));
    digest_integer(digest, capstab_live_checkpoint_count(live));
    digest_double(digest, capstab_live_rounding_error(live));
    for (int32_t v = 0; v <= capstab_live_vertex_count(live); v++) {
        int32_t partners[4] = {0};
        int64_t weight = 0;
        digest_integer(digest, capstab_live_capacity(live, v) + 1);
        digest_integer(digest, capstab_live_weight(live, v, v + 1, &weight, NULL));
        digest_integer(digest, weight);
        digest_integer(digest, capstab_live_partners(live, v, partners, 4));
        for (int i = 0; i < 4; i++)
            digest_integer(digest, partners[i]);
    }
}

/* Between them, these need new rows, new layouts, a finer scale and a coarser one. */
static capstab_status make_step(struct trial *trial, capstab_live *live, int32_t step)
{
    const struct scene *s = trial->scene;
    switch (step) {
    case 0:
    case 4:
        return capstab_live_checkpoint(C, NEED(live));
    case 1:
        return capstab_live_remove_edge(C, NEED(live), s->ends[0], s->ends[1]);
    case 2:
        return capstab_live_set_capacity(C, NEED(live), 2, 3);
    case 3:
        return capstab_live_set_weight(C, NEED(live), 0, s->n - 1, 12, 0);
    case 10:
        TRY(capstab_live_set_signed(C, NEED(live), true));
        return capstab_live_set_weight(C, NEED(live), 0, 2, -3, 0);
    case 5:
        return capstab_live_add_vertex(C, NEED(live), s->n, 2);
    case 6:
        return capstab_live_set_weight_double(C, NEED(live), s->n, 1, 11.0625);
    case 7:
        return capstab_live_set_weight_text(C, NEED(live), s->n, 3, NEED("1e15"));
    case 8:
        return capstab_live_undo(C, NEED(live));
    case 9:
        return capstab_live_remove_vertex(C, NEED(live), 1);
    default:
        return capstab_live_commit(C, NEED(live));
    }
}

static capstab_status edit(struct trial *trial, capstab_live **out)
{
    TRY(capstab_live_create(trial->context, trial->scene->graph, CAPSTAB_ROUNDING_ALLOW, out));
    for (int32_t step = 0; step <= 11; step++) {
        uint64_t before = 0;
        uint64_t after = 0;
        digest_live(&before, *out);
        capstab_status status = make_step(trial, *out, step);
        if (status == CAPSTAB_OK)
            continue;
        digest_live(&after, *out);
        EXPECT(after == before);
        capstab_live_free(*out);
        *out = NULL;
        return status;
    }
    return CAPSTAB_OK;
}

static void digest_edits(uint64_t *digest, const capstab_edits *edits)
{
    digest_integer(digest, capstab_edits_count(edits));
    digest_integer(digest, capstab_edits_line(edits, 2));
    digest_text(digest, capstab_edits_text(edits, 2));
    digest_text(digest, capstab_edits_vertex_name(edits, 0));
}

static capstab_status follow_table(struct trial *trial, capstab_market *market, capstab_live *live,
                                   capstab_edits **out)
{
    TRY(capstab_edits_read(C, NEED(market), NEED(OWN(struct own)->table.text), NULL, NEED(out)));
    for (int32_t i = 0; i < 3; i++)
        TRY(capstab_edits_apply(C, NEED(live), NEED(*out), i));
    return CAPSTAB_OK;
}

static capstab_status read_edits(struct trial *trial, capstab_edits **out)
{
    const struct scene *s = trial->scene;
    capstab_market *market = NULL;
    capstab_live *live = NULL;
    *out = NULL;
    capstab_status status =
        capstab_market_create(trial->context, s->graph, s->names, NULL, &market);
    if (status == CAPSTAB_OK)
        status = capstab_live_create(trial->context, s->graph, CAPSTAB_ROUNDING_ALLOW, &live);
    if (status == CAPSTAB_OK)
        status = follow_table(trial, market, live, out);
    if (status != CAPSTAB_OK) {
        capstab_edits_free(*out);
        *out = NULL;
    }
    capstab_live_free(live);
    capstab_market_free(market);
    return status;
}

#define LIVE NEED(OWN(struct own)->live)

MAKES(live, 0, live, capstab_live_create(C, G, CAPSTAB_ROUNDING_ALLOW, OUT))
MAKES(live_edits, STEEP, live, edit(trial, &out))
MAKES(live_table, STEEP, edits, read_edits(trial, &out))
MAKES(live_prices, BRIEF, numbers, capstab_live_copy_prices(C, LIVE, 2, NULL, OUT))
MAKES(live_graph, 0, graph, capstab_live_to_graph(C, LIVE, MAY(IDS(0)), OUT))
MAKES(live_matching, BRIEF, matching, capstab_live_to_matching(C, LIVE, OUT))
