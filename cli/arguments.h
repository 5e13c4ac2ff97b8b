/* The commands, their options, and a parsed command line. */
#ifndef CAPSTAB_CLI_ARGUMENTS_H
#define CAPSTAB_CLI_ARGUMENTS_H

#include <capstab/capstab.h>

struct session;

/* In the order of --help. Those before FIRST_COMMON_OPTION apply to the commands that list them. */
enum option {
    OPTION_MATCHING,
    OPTION_MAX_MATCHING,
    OPTION_ENGINE,
    OPTION_FEWEST_CYCLES,
    OPTION_BY,
    OPTION_METHOD,
    OPTION_EXACT,
    OPTION_EXPLAIN,
    OPTION_PAYOFFS,
    OPTION_BALANCED,
    OPTION_SHARES,
    OPTION_TOLERANCE,
    OPTION_ALLOCATION,
    OPTION_THROUGH,
    OPTION_FROM,
    OPTION_MAX_LENGTH,
    OPTION_EPSILON,
    OPTION_TRACEBACK,
    OPTION_DECOMPOSE,
    OPTION_VERIFY,
    OPTION_SAVE,
    OPTION_SAVE_MATCHING,
    OPTION_SAVE_PAYOFFS,
    OPTION_WRITE,
    OPTION_GRAPHML,
    OPTION_CAPACITIES,
    OPTION_DRAW,
    OPTION_DRAW_LIMIT,
    OPTION_JSON,
    OPTION_ALL,
    OPTION_TIME_LIMIT,
    OPTION_TIMING,
    OPTION_QUIET,
    OPTION_COUNT,
    FIRST_COMMON_OPTION = OPTION_CAPACITIES
};

enum value_kind {
    VALUE_NONE,
    VALUE_TEXT,
    VALUE_CHOICE, /* One of the words in the placeholder, which are separated by '|'. */
    VALUE_COUNT,  /* A whole number from 1. */
    VALUE_REAL,   /* A number from 0. */
    VALUE_INPUT,  /* A file to read. */
    VALUE_OUTPUT  /* A file to write. */
};

struct option_spec {
    const char *name;
    enum value_kind kind;
    const char *placeholder;
    const char *help;
};

extern const struct option_spec OPTIONS[OPTION_COUNT];

#define ACCEPTS(name) (UINT64_C(1) << OPTION_##name)

struct command {
    const char *name;
    void (*run)(struct session *session);
    uint64_t options;
    const char *summary;
    const char *description;
    const char *examples;
};

/* Ends with NULL. */
extern const struct command *const COMMANDS[];

static inline bool command_accepts(const struct command *command, enum option option)
{
    return option >= FIRST_COMMON_OPTION || (command->options >> option & 1U);
}

struct arguments {
    const struct command *command; /* NULL only with `help` or `version`. */
    bool help;
    bool version;
    const char *graph;
    const char *texts[OPTION_COUNT]; /* NULL if the option is absent, and "" for a flag. */
    double numbers[OPTION_COUNT];    /* The number, or the position of the choice from 0. */
};

/* Fills the session's arguments and its options for reading, or exits as bad usage. */
void arguments_parse(struct session *session, int count, char **words);

/* Prints the help for one command, or for the program if that is NULL. */
void help_print(const struct command *command);

#endif
