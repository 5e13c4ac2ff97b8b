/* walk --decompose: a walk lifted to the auxiliary graph, and the basic structure in it. */
#ifndef CAPSTAB_CLI_DECOMPOSITION_H
#define CAPSTAB_CLI_DECOMPOSITION_H

#include "session.h"

struct decomposition {
    capstab_auxiliary *auxiliary;
    capstab_market *copies; /* The auxiliary graph, with names. */
    capstab_walk *lifted;
    capstab_structure *structure;
};

void decomposition_find(struct session *session, struct ids deals, const capstab_walk *walk,
                        struct decomposition *decomposition);
void decomposition_json(struct session *session, const struct decomposition *decomposition);
void decomposition_report(struct session *session, const struct decomposition *decomposition,
                          struct ids deals);
void decomposition_release(struct decomposition *decomposition);

#endif
