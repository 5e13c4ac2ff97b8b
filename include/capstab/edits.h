/**
 * @file
 * A table of edits for a live market, with the columns `change`, `source`, `target` and `value`.
 *
 *     weight,A,B,12.5    sets the weight of a deal, and adds the deal if it is new
 *     remove,A,B,        removes a deal
 *     capacity,A,,3      sets a capacity
 *     add,C,,2           adds a player with this capacity, or with 1 if there is none
 *     remove,C,,         removes a player with all its deals
 */
#ifndef CAPSTAB_EDITS_H
#define CAPSTAB_EDITS_H

#include <capstab/live.h>
#include <capstab/market.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct capstab_edits capstab_edits;

/**
 * Reads the table against a market's names. The market gains the file's notes and its line in the
 * account, and never overwrites it. A name that neither the market nor an earlier `add` has is
 * refused with its line.
 *
 * @param options   May be NULL.
 * @param[out] out  Release with capstab_edits_free(). NULL on failure.
 */
CAPSTAB_API capstab_status capstab_edits_read(capstab_context *context, capstab_market *market,
                                              const char *path, const capstab_options *options,
                                              capstab_edits **out);

CAPSTAB_API void capstab_edits_free(capstab_edits *edits);

CAPSTAB_API int32_t capstab_edits_count(const capstab_edits *edits);

/** The line of the file that has edit `index`, or 0 if `index` is out of range. */
CAPSTAB_API int64_t capstab_edits_line(const capstab_edits *edits, int32_t index);

/** The edit in a few words, such as "weight A -- B: 12.5", or NULL if `index` is out of range. */
CAPSTAB_API const char *capstab_edits_text(const capstab_edits *edits, int32_t index);

/** The name of a vertex id, or NULL. The market's vertices come first, and then the added ones. */
CAPSTAB_API const char *capstab_edits_vertex_name(const capstab_edits *edits, int32_t vertex);

/**
 * Makes edit `index` in a live market, which started as the graph of the market that the table was
 * read against. An edit that cannot be made is refused with its line, and changes nothing.
 */
CAPSTAB_API capstab_status capstab_edits_apply(capstab_context *context, capstab_live *live,
                                               const capstab_edits *edits, int32_t index);

#ifdef __cplusplus
}
#endif

#endif
