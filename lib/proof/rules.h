/* What a saved assignment was asked: the key "rules" of its certificate. */
#ifndef CAPSTAB_PROOF_RULES_H
#define CAPSTAB_PROOF_RULES_H

#include "assignment/problem.h"
#include "proof/audit.h"
#include "proof/writer.h"

void write_rules(struct writer *writer, const struct problem *problem);

/* The problem's arrays are in the reader's pool. */
capstab_status read_rules(struct reader *reader, struct problem *problem);

#endif
