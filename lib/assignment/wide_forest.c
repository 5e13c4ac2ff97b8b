/* The blossom searches, with 128-bit prices. */
#include "assignment/wide_prices.h"

/* NOLINTBEGIN(bugprone-suspicious-include) */
#include "matching/augment.c"
#include "matching/blossom.c"
#include "matching/dual.c"
#include "matching/events.c"
#include "matching/forest.c"
#include "matching/search.c"
/* NOLINTEND(bugprone-suspicious-include) */
