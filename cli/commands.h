/* The commands, each defined in the file of its name, and what they lend one another. */
#ifndef CAPSTAB_CLI_COMMANDS_H
#define CAPSTAB_CLI_COMMANDS_H

#include "files.h"
#include "json.h"
#include "report.h"

/* How long a search for a minimum lasts without --time-limit. */
#define DEFAULT_SEARCH_SECONDS 10

extern const struct command MATCH_COMMAND;
extern const struct command FRACTIONAL_COMMAND;
extern const struct command CHECK_COMMAND;
extern const struct command STABILIZE_COMMAND;
extern const struct command BARGAIN_COMMAND;
extern const struct command CORE_COMMAND;
extern const struct command MARGINS_COMMAND;
extern const struct command EDIT_COMMAND;
extern const struct command VERIFY_COMMAND;
extern const struct command MIDS_COMMAND;
extern const struct command AUXILIARY_COMMAND;
extern const struct command WALK_COMMAND;
extern const struct command CONVERT_COMMAND;

/* stabilize and bargain share these. */
extern const struct option OPTION_PAYOFFS[1];
extern const struct option OPTION_TOLERANCE[1];

/* The user's deals, or else a maximum c-matching, which `*computed` then holds for you to free. */
struct ids match_choose_deals(struct session *session, capstab_matching **computed);

/* Says why a feasible augmenting walk rules out a stable outcome, and what to try next. */
void check_report_instability(struct session *session, const capstab_walk *walk, struct ids deals);

/* --tolerance, checked to be in the range that balancing accepts. */
double bargain_tolerance(struct session *session);

/* The shares and payoffs of an outcome that exists. */
void bargain_json(struct session *session, const capstab_outcome *outcome);
void bargain_report(struct session *session, const capstab_outcome *outcome);

/* Makes a market of `graph`, which derives from the input, and frees the array and its `names`. */
capstab_market *convert_derive(struct session *session, const capstab_graph *graph, char **names);

/* Makes G′ a market, in which the copies of v are named v#1, v#2 and so on. */
capstab_market *auxiliary_market(struct session *session, const capstab_auxiliary *auxiliary);

#endif
