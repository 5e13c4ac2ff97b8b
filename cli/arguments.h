/* A parsed command line. */
#ifndef CAPSTAB_CLI_ARGUMENTS_H
#define CAPSTAB_CLI_ARGUMENTS_H

#include <capstab/capstab.h>

#include "options/common.h"
#include "options/reading.h"
#include "options/saving.h"

enum {
    MOST_OPTIONS = 128 /* More than any command has. */
};

struct setting {
    const struct option *option;
    const char *text; /* "" for a flag. */
    double number;    /* The number, or the position of the choice from 0. */
};

struct arguments {
    const struct command *command; /* NULL only with `help`, `version` or `generate`. */
    bool help;
    bool version;
    const char *generate; /* The value of --generate. */
    const char *graph;
    struct setting settings[MOST_OPTIONS];
    int count;
};

/* Fills the session's arguments and its options for reading, or exits as bad usage. */
void arguments_parse(struct session *session, int count, char **words);

/* NULL if the option was not given. */
const struct setting *arguments_find(const struct arguments *arguments,
                                     const struct option *option);

/* Exits unless the files that the arguments name can be told apart, and outputs have a folder. */
void arguments_check_paths(struct session *session);

#endif
