/*
 * The rows that describe the command line. The parser, --help, the man page and the shells'
 * completions all work from them.
 *
 * An option's row lives beside the code that uses it: in a command's file, or in options/ if
 * several commands share it. It is an array of one, so that its name is also its address.
 */
#ifndef CAPSTAB_CLI_OPTION_H
#define CAPSTAB_CLI_OPTION_H

#include <stdbool.h>
#include <stddef.h>

struct session;

enum value_kind {
    VALUE_NONE,
    VALUE_TEXT,
    VALUE_CHOICE, /* One of the words in `value`. */
    VALUE_COUNT,  /* A whole number from 1. */
    VALUE_REAL,   /* A number from 0. */
    VALUE_INPUT,  /* A file to read. */
    VALUE_OUTPUT  /* A file to write. */
};

/* A list of options, which ends with NULL. */
#define OPTIONS(...) ((const struct option *const[]){__VA_ARGS__, NULL})

struct option {
    const char *name;
    enum value_kind kind;
    const char *value;   /* As in "FILE" or "W|drop". Shells complete the words in lower case. */
    const char *help;    /* At most 49 characters. */
    const char *details; /* NULL, or sentences that the man page adds. */
    const char *scope;   /* NULL, or where it applies, for the error where it does not. */
    const struct option *needs;
    const struct option *const *excludes;
    /* It goes to capstab_options_set(), which judges the value. A flag goes as "yes". */
    bool for_reading;
};

struct command {
    const char *name;
    void (*prepare)(struct session *session); /* NULL, or what comes before any file is read. */
    void (*run)(struct session *session);
    const struct option *const *options; /* Beside COMMON_OPTIONS and READING_OPTIONS. */
    const char *summary;
    const char *description;
    const char *examples;
};

/* Each of these ends with NULL, and is in the order of --help. */
extern const struct command *const COMMANDS[];
extern const struct option *const COMMON_OPTIONS[];
extern const struct option *const READING_OPTIONS[];
extern const struct option *const PROGRAM_OPTIONS[]; /* These take the place of a command. */

#endif
