/* The calls of <capstab/stabilizer.h>. */
#include "host/vocabulary.h"

void digest_stabilizer(uint64_t *digest, const capstab_stabilizer *stabilizer)
{
    digest_integer(digest, capstab_stabilizer_verdict(stabilizer) ^ CAPSTAB_VERDICT_INFEASIBLE);
    digest_integer(digest, capstab_stabilizer_action(stabilizer));
    digest_integer(digest, capstab_stabilizer_lower_bound(stabilizer));
    DIGEST_ARRAY(capstab_stabilizer_vertices, stabilizer);
    digest_integer(digest, capstab_stabilizer_is_certified(stabilizer));
    DIGEST_ARRAY(capstab_stabilizer_changed_edges, stabilizer);
    digest_numbers(digest, capstab_stabilizer_amounts(stabilizer));
    digest_numbers(digest, capstab_stabilizer_cost(stabilizer));
    digest_numbers(digest, capstab_stabilizer_cost_bound(stabilizer));
    digest_numbers(digest, capstab_stabilizer_certified_bound(stabilizer));
    digest_numbers(digest, capstab_stabilizer_value_before(stabilizer));
    DIGEST_ARRAY(capstab_stabilizer_edges, stabilizer);
    digest_numbers(digest, capstab_stabilizer_value(stabilizer));
    digest_numbers(digest, capstab_stabilizer_prices(stabilizer));
    digest_walk(digest, capstab_stabilizer_walk(stabilizer));
    digest_walk(digest, capstab_stabilizer_reason(stabilizer, 0));
}

MAKES(keeping_the_maximum, 0, stabilizer,
      capstab_stabilizer_solve_keeping(C, G, MAXIMUM, CAPSTAB_STABILIZER_EXPLAIN, 0, OUT))
MAKES(keeping_a_part, SEARCHES, stabilizer,
      capstab_stabilizer_solve_keeping(C, CALM, LIST(s->kept), CAPSTAB_STABILIZER_EXPLAIN,
                                       s->search_seconds, OUT))
MAKES(keeping_nothing, STEEP | SEARCHES, stabilizer,
      capstab_stabilizer_solve_keeping(C, G, 0, NULL, 0, s->search_seconds, OUT))
MAKES(algorithm_1, STEEP, stabilizer,
      capstab_stabilizer_solve_paper(C, G, MAXIMUM, CAPSTAB_STABILIZER_EXPLAIN, OUT))
MAKES(algorithm_2, STEEP, stabilizer,
      capstab_stabilizer_solve_paper(C, CALM, LIST(s->kept), CAPSTAB_STABILIZER_EXPLAIN, OUT))
MAKES(vertex_stabilizer, SEARCHES, stabilizer,
      capstab_stabilizer_solve(C, G, s->search_seconds, OUT))
MAKES(capacity_stabilizer, SEARCHES, stabilizer, capstab_stabilizer_solve_cutting(C, G, OUT))
MAKES(stabilized_graph, 0, graph, capstab_stabilizer_apply(C, G, NEED(s->cut), OUT))
DOES(cut_check, 0, capstab_stabilizer_verify(C, G, NEED(s->cut)))
DOES(removal_check, 0, capstab_stabilizer_verify(C, CALM, NEED(s->explained)))
