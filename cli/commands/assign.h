/* The part of `match` that answers under rules: costs, sizes, minimums and lists of deals. */
#ifndef CAPSTAB_CLI_COMMANDS_ASSIGN_H
#define CAPSTAB_CLI_COMMANDS_ASSIGN_H

#include "commands.h"

extern const struct option OPTION_MINIMIZE[1];
extern const struct option OPTION_SIZE[1];
extern const struct option OPTION_MINIMUMS[1];
extern const struct option OPTION_MINIMUM[1];
extern const struct option OPTION_REQUIRE[1];
extern const struct option OPTION_FORBID[1];

#define RULE_OPTIONS                                                                               \
    OPTION_MINIMIZE, OPTION_SIZE, OPTION_MINIMUMS, OPTION_MINIMUM, OPTION_REQUIRE, OPTION_FORBID

/* Checks the rules' values, and lets them imply that negative weights are kept. */
void assign_prepare(struct session *session);

/* Keeps negative weights, unless --negative says otherwise. */
void assign_keep_negative(struct session *session);

/* Whether the options or the files state any rule, or keep negative weights. */
bool assign_is_asked(const struct session *session);

/* Reads the rules' tables. Release the result with capstab_rules_free(). */
capstab_rules *assign_read_rules(struct session *session);

/* The size that the options ask for, which is never the default. */
capstab_size assign_size(const struct session *session);

/* Solves, saves, draws and prints. */
void assign_run(struct session *session);

#endif
