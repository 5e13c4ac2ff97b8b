/* What the parts of `capstab stabilize` share. */
#ifndef CAPSTAB_CLI_STABILIZE_ANSWER_H
#define CAPSTAB_CLI_STABILIZE_ANSWER_H

#include "commands.h"

extern const struct option OPTION_BY[1];
extern const struct option OPTION_COSTS[1];
extern const struct option OPTION_PROTECT[1];
extern const struct option OPTION_EXACT[1];
extern const struct option OPTION_EXPLAIN[1];

/* The words of --by, for each action. */
extern const char *const ACTION_WORDS[4];

/* A kind of remedy. */
struct kind {
    capstab_action action;
    bool keeps_deals;
};

struct answer {
    struct kind kind;
    capstab_stabilizer *stabilizer;
    capstab_verdict verdict;
    bool has_set;
    bool has_costs;
    struct ids changes; /* Vertices or edges. */
    struct ids deals;

    capstab_graph *stabilized; /* With --payoffs or --write. */
    capstab_outcome *outcome;  /* With --payoffs. */
    struct kind others[6];     /* Without a set: the kinds that would work. */
    int other_count;
};

static inline bool changes_players(struct kind kind)
{
    return kind.action == CAPSTAB_ACTION_REMOVE || kind.action == CAPSTAB_ACTION_CUT;
}

/* solve.c */
/* Solves one kind within `seconds`. `deals` matter only if it keeps them. */
struct answer answer_solve(struct session *session, struct kind kind, struct ids deals,
                           double seconds, bool explains);
/* Takes over a stabilizer. */
struct answer answer_from(struct kind kind, capstab_stabilizer *stabilizer);
void answer_find_others(struct session *session, struct answer *answer);
void answer_free(struct answer *answer);
/* The command line that asks for a kind of remedy on the same input, for free(). */
char *kind_command(struct session *session, struct kind kind);

/* report.c */
/* As in "Remove 3 players", for free(). The answer has a set. */
char *answer_phrase(struct session *session, const struct answer *answer);
void answer_set_verdict(struct session *session, const struct answer *answer);
void answer_report(struct session *session, const struct answer *answer);

/* files.c */
void answer_write_files(struct session *session, const struct answer *answer);

/* json.c */
/* The status, and with a set its changes, costs and bounds. */
void answer_json_summary(struct session *session, const struct answer *answer);
void answer_json(struct session *session, const struct answer *answer);

/* compare.c */
void compare_run(struct session *session, double seconds);

#endif
