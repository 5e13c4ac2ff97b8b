/**
 * @file
 * Writing markets and results. Every later release reads what these functions write.
 *
 * A file appears whole or not at all. A file that the market was read from is never overwritten,
 * under any name or link. That, like a full disk, fails with CAPSTAB_ERROR_FILE. A file that is
 * replaced keeps its owner, group, mode and ACL, or else is left alone.
 */
#ifndef CAPSTAB_WRITE_H
#define CAPSTAB_WRITE_H

#include <capstab/market.h>

#ifdef __cplusplus
extern "C" {
#endif

/**
 * Writes PREFIX.edges.csv (`source,target,weight`) and PREFIX.capacities.csv (`vertex,capacity`,
 * every vertex). The two are replaced as one, and only once both are complete.
 */
CAPSTAB_API capstab_status capstab_market_write_csv(capstab_context *context,
                                                    const capstab_market *market,
                                                    const char *prefix);

/**
 * Writes GraphML with the attributes `label`, `capacity`, `weight` and `matched`.
 *
 * @param matching  The edges to flag as `matched`; NULL leaves that attribute out.
 */
CAPSTAB_API capstab_status capstab_market_write_graphml(capstab_context *context,
                                                        const capstab_market *market,
                                                        const char *path, int32_t matching_count,
                                                        const int32_t *matching);

/**
 * Writes a CSV row `source,target,weight` for each of `edges`, and after those the given columns.
 * It reads back in as a graph or a matching, and with the headings "source_share" and
 * "target_share" as a table of shares.
 *
 * @param values  Row by row, `count` × `column_count` numbers. NULL if there are no columns.
 */
CAPSTAB_API capstab_status capstab_market_write_edges(capstab_context *context,
                                                      const capstab_market *market,
                                                      const char *path, int32_t count,
                                                      const int32_t *edges, int32_t column_count,
                                                      const char *const *headings,
                                                      const capstab_numbers *values);

/**
 * Writes a CSV row `vertex` for each of `vertices` in the same way. With the heading "payoff" or
 * "price" it reads back in as an allocation, and with "capacity" as a table of capacities.
 *
 * Here and above, NULL for the ids means 0 to `count` - 1.
 */
CAPSTAB_API capstab_status capstab_market_write_vertices(
    capstab_context *context, const capstab_market *market, const char *path, int32_t count,
    const int32_t *vertices, int32_t column_count, const char *const *headings,
    const capstab_numbers *values);

/** Writes any other file about the market, such as a picture, with the same care. */
CAPSTAB_API capstab_status capstab_market_write_bytes(capstab_context *context,
                                                      const capstab_market *market,
                                                      const char *path, const void *bytes,
                                                      size_t size);

#ifdef __cplusplus
}
#endif

#endif
