/* The options by which several commands save their results. */
#ifndef CAPSTAB_CLI_OPTIONS_SAVING_H
#define CAPSTAB_CLI_OPTIONS_SAVING_H

#include "option.h"

extern const struct option OPTION_SAVE[1];
extern const struct option OPTION_SAVE_MATCHING[1];
extern const struct option OPTION_SAVE_PAYOFFS[1];
extern const struct option OPTION_WRITE[1];

#endif
