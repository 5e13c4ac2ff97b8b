/* The readers of the graph formats. Each fills an edge list from its source, and sets the format.
 */
#ifndef CAPSTAB_IO_FORMAT_READERS_H
#define CAPSTAB_IO_FORMAT_READERS_H

#include "io/format/edge_list.h"
#include "io/table/layout_matrix.h"

/* The words that can follow "p". */
#define DIMACS_PROBLEMS "edge edges col sp"
#define PACE_PROBLEMS "tw td tdp tww cep ds vc"

typedef capstab_status graph_reader(struct edge_list *edges);

graph_reader read_edge_table;
graph_reader read_dimacs;
graph_reader read_matrix_market;
graph_reader read_graphml;
graph_reader read_gexf;
graph_reader read_gml;
graph_reader read_node_link;
graph_reader read_pajek;

/* Goes by the option, then by the content, then by the file's name. In detect.c. */
graph_reader read_any_format;

/* The slots of a table of edges, after its two ends. */
enum {
    WEIGHT_SLOT = 2,
    FLAG_SLOT = 3
};

/* Reads a table that has been taken for a matrix. */
capstab_status read_matrix(struct edge_list *edges, struct table *table,
                           const struct matrix_layout *layout, enum matrix_verdict verdict);

/* Sets a record's weight from a cell of the table's current row. */
static inline capstab_status read_table_weight(struct table *table, struct span text,
                                               struct record *record)
{
    if ((text.length == 0 || !is_digit(text.at[text.length - 1])) &&
        record_lacks_number(record, text))
        return CAPSTAB_OK;
    return table_number(table, WEIGHT_SLOT, text, &record->weight);
}

#endif
