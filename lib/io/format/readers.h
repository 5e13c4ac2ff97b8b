/* The readers of the graph formats. Each fills a draft from its source, and sets the format. */
#ifndef CAPSTAB_IO_FORMAT_READERS_H
#define CAPSTAB_IO_FORMAT_READERS_H

#include "io/format/edge_list.h"

/* The words that can follow "p". */
#define DIMACS_PROBLEMS "edge edges col sp"
#define PACE_PROBLEMS "tw td tdp tww cep ds vc"

typedef capstab_status graph_reader(struct draft *draft);

graph_reader read_edge_table;
graph_reader read_dimacs;
graph_reader read_matrix_market;
graph_reader read_graphml;
graph_reader read_gml;
graph_reader read_pajek;

/* Goes by the option, then by the content, then by the file's name. */
capstab_status choose_reader(struct source *source, graph_reader **reader);

/* Reads a `vertex,capacity` table into the draft. `summary` gets its line of the account. */
capstab_status read_capacity_table(struct draft *draft, struct source *source,
                                   struct buffer *summary);

#endif
