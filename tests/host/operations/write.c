/* The calls of <capstab/write.h>. */
#include "host/vocabulary.h"

DOES(write_csv, 0, capstab_market_write_csv(C, NEED(s->market), NEED(TARGET)))
DOES(write_graphml, 0, capstab_market_write_graphml(C, NEED(s->market), NEED(TARGET), 0, NULL))
DOES(write_edges, 0,
     capstab_market_write_edges(C, NEED(s->market), NEED(TARGET), s->deals.count,
                                MAY(s->deals.items), 2, NEED(s->names),
                                NEED(capstab_outcome_shares(s->outcome))))
DOES(write_vertices, 0,
     capstab_market_write_vertices(C, NEED(s->market), NEED(TARGET), s->n, NULL, 1, NEED(s->names),
                                   NEED(capstab_outcome_payoffs(s->outcome))))
DOES(write_bytes, STEEP,
     capstab_market_write_bytes(C, NEED(s->market), NEED(TARGET), BYTES("text")))
