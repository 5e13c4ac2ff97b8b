/* The options that name input tables, and those that say how files are read. */
#ifndef CAPSTAB_CLI_OPTIONS_READING_H
#define CAPSTAB_CLI_OPTIONS_READING_H

#include "option.h"

extern const struct option OPTION_CAPACITIES[1];
extern const struct option OPTION_MATCHING[1];
extern const struct option OPTION_MAX_MATCHING[1];
extern const struct option OPTION_SHARES[1];
extern const struct option OPTION_ALLOCATION[1];

#endif
