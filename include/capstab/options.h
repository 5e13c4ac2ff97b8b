/**
 * @file
 * Options for reading files. Each is a name and a value, both text.
 *
 * The names are those of the command line, so a message that says "use --duplicates sum" asks for
 * `capstab_options_set(context, options, "duplicates", "sum")`. Whatever is not set is detected
 * from the file, and a file that could be read in two ways is refused. A COLUMN is a heading, in
 * any letter case, or a position from 1.
 *
 * | Name               | Value                                                                  |
 * | ------------------ | ---------------------------------------------------------------------- |
 * | format             | table, csv, tsv, list, matrix, xlsx, or a graph format such as graphml |
 * | encoding           | utf-8, utf-16le, utf-16be, windows-1252, or any name that iconv knows  |
 * | delimiter          | comma, semicolon, tab, space, or one punctuation mark                  |
 * | decimal            | point or comma; the other mark may then group thousands                |
 * | header             | yes or no                                                              |
 * | skip               | How many lines to ignore at the top of the graph's table               |
 * | comments           | yes or no: whether lines that begin with # or % are skipped            |
 * | columns            | SOURCE,TARGET or SOURCE,TARGET,WEIGHT: the COLUMNs of the edge table   |
 * | weight-column      | The COLUMN or edge attribute of the weights, or none for weights of 1  |
 * | matched-column     | The COLUMN or edge attribute of the `matched` flags, or none           |
 * | missing-weight     | The weight of an edge that has none, or drop                           |
 * | duplicates         | sum, max or min: how to merge rows for one pair, in either direction   |
 * | negative           | drop the rows of negative weight, before merging; or keep them         |
 * | rounding           | allow, the default, or refuse; see capstab_rounding                    |
 * | capacity           | The capacity of every vertex that has none; 1 by default               |
 * | capacity-attribute | The vertex attribute of the capacities, or none                        |
 * | capacity-columns   | VERTEX,CAPACITY[,MINIMUM]: the COLUMNs of the capacity table           |
 * | matching-columns   | SOURCE,TARGET: the COLUMNs of the matching table                       |
 * | allocation-columns | VERTEX,PAYOFF: the COLUMNs of the allocation table                     |
 * | share-columns      | SOURCE,TARGET,SOURCE_SHARE,TARGET_SHARE: those of the table of shares  |
 * | cost-columns       | VERTEX,COST: the COLUMNs of the table of costs                         |
 * | protect-columns    | VERTEX: the COLUMN of the table of protected players                   |
 * | minimum-columns    | VERTEX,MINIMUM: the COLUMNs of the table of minimums                   |
 * | require-columns    | SOURCE,TARGET: the COLUMNs of the table of required deals              |
 * | forbid-columns     | SOURCE,TARGET: the COLUMNs of the table of forbidden deals             |
 * | unknown            | skip: leave out table rows that name what the graph lacks              |
 * | edit-columns       | CHANGE,SOURCE,TARGET,VALUE: the COLUMNs of the table of edits          |
 * | two-sided          | yes: the two columns, or the axes of a matrix, name different players  |
 * | one-sided          | yes: the rows and columns of a matrix are the same players             |
 * | mutual             | yes: keep only the pairs that are listed in both directions            |
 * | zeros              | drop: leave out the rows and cells of weight 0                         |
 * | row-labels         | yes or no: whether the first column of a matrix labels its rows        |
 * | network            | The name or number of a network, relation, sheet or zipped file        |
 * | capacity-sheet     | The workbook's sheet of capacities, several with commas, or none       |
 * | cost-sheet         | Its sheet of costs, or none                                            |
 * | minimum-sheet      | Its sheet of minimums, or none                                         |
 *
 * The option `minimize` = yes says that the weights are costs, so that +infinity means no deal.
 */
#ifndef CAPSTAB_OPTIONS_H
#define CAPSTAB_OPTIONS_H

#include <capstab/context.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct capstab_options capstab_options;

/** @param[out] out  Release with capstab_options_free(). NULL on failure. */
CAPSTAB_API capstab_status capstab_options_create(capstab_context *context, capstab_options **out);

CAPSTAB_API void capstab_options_free(capstab_options *options);

/**
 * Sets one option to a copy of `value`, or unsets it if that is NULL. In `name`, '_' may stand for
 * '-'.
 *
 * @return CAPSTAB_ERROR_ARGUMENT, with the choices in the message, for an unknown name or value.
 */
CAPSTAB_API capstab_status capstab_options_set(capstab_context *context, capstab_options *options,
                                               const char *name, const char *value);

/** The static name of option number `index`, from 0; NULL past the last. */
CAPSTAB_API const char *capstab_options_name(int32_t index);

#ifdef __cplusplus
}
#endif

#endif
