/* What an audit finds: the claims that are proved, and the question that they answer. */
#ifndef CAPSTAB_PROOF_AUDIT_H
#define CAPSTAB_PROOF_AUDIT_H

#include "proof/reader.h"

/* Records a finding on a key of the answer, if it has that key. `remark` is static. */
void audit_record(struct reader *reader, const char *key, bool is_proved, const char *remark);

/* question.c */

enum subject {
    VERTICES,
    EDGES
};

/* Adds a line to the question. */
void question_add(struct reader *reader, const char *line);

/* Adds a line that names the first of some ids, unless there are none. Where `amounts` is not NULL,
 * it has a number for each vertex. */
void question_list(struct reader *reader, const char *heading, enum subject subject,
                   const struct id_list *ids, const capstab_numbers *amounts);

/* Rejects the answer if the market has this table, and `differs` says that the question's is
 * another. */
capstab_status question_compare(struct reader *reader, capstab_table table, bool differs);

/* The same for a table that lists edges. It may sort `edges`. */
capstab_status question_compare_edges(struct reader *reader, capstab_table table,
                                      struct id_list *edges);

/* Rejects the answer if the market has a table that only a question gives, and this one has not. */
capstab_status question_finish(struct reader *reader);

#endif
