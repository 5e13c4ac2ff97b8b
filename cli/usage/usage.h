/* What the program says about itself on standard output, all from the rows of option.h. */
#ifndef CAPSTAB_CLI_USAGE_H
#define CAPSTAB_CLI_USAGE_H

#include "option.h"

/* Paragraphs that --help and the man page share. */
extern const char USAGE_INTRODUCTION[];
extern const char USAGE_EXAMPLES[];

/* The help for one command, or for the program if that is NULL. */
void help_print(const struct command *command);

void manual_print(void);

void completion_print_bash(void);
void completion_print_zsh(void);

#endif
