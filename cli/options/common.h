/* The options of every command, and --verify and --proof, which most have. */
#ifndef CAPSTAB_CLI_OPTIONS_COMMON_H
#define CAPSTAB_CLI_OPTIONS_COMMON_H

#include "option.h"

extern const struct option OPTION_VERIFY[1];
extern const struct option OPTION_PROOF[1];
extern const struct option OPTION_DRAW[1];
extern const struct option OPTION_DRAW_LIMIT[1];
extern const struct option OPTION_JSON[1];
extern const struct option OPTION_ALL[1];
extern const struct option OPTION_TIME_LIMIT[1];
extern const struct option OPTION_THREADS[1];
extern const struct option OPTION_TIMING[1];
extern const struct option OPTION_QUIET[1];

#endif
