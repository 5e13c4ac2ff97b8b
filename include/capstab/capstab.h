/**
 * @file
 * libcapstab: exact solvers for capacitated matching games. This header includes all the others
 * but the optional <capstab/igraph.h>.
 *
 * These rules hold throughout:
 * - A call that can fail returns a status, leaves its message in the context, and sets `*out` to
 *   NULL. The library never prints, exits or aborts.
 * - An object that comes through `out` is yours to release with its `_free`, which accepts NULL. It
 *   stays valid after its graph is freed.
 * - The context comes first, and results last. An array that you pass follows its count, if it has
 *   one, and is never kept.
 * - A `const` pointer from an accessor belongs to the object, and lives as long as it does.
 * - An accessor's `count` may be NULL. An accessor given a NULL object returns NULL or 0, unless
 *   it says otherwise.
 */
#ifndef CAPSTAB_CAPSTAB_H
#define CAPSTAB_CAPSTAB_H

/* tools/generate writes from here. */
#include <capstab/assignment.h>
#include <capstab/auxiliary.h>
#include <capstab/context.h>
#include <capstab/core.h>
#include <capstab/diagnostic.h>
#include <capstab/drawing.h>
#include <capstab/edits.h>
#include <capstab/fractional.h>
#include <capstab/graph.h>
#include <capstab/live.h>
#include <capstab/margins.h>
#include <capstab/market.h>
#include <capstab/matching.h>
#include <capstab/mids.h>
#include <capstab/numbers.h>
#include <capstab/options.h>
#include <capstab/outcome.h>
#include <capstab/proof.h>
#include <capstab/remedy.h>
#include <capstab/stability.h>
#include <capstab/stabilizer.h>
#include <capstab/status.h>
#include <capstab/structure.h>
#include <capstab/walk.h>
#include <capstab/write.h>
/* tools/generate stops here. */

#endif
