/* The dictionaries in which NetworkX writes an edge's attributes, as in "a b {'weight': 3}". */
#ifndef CAPSTAB_IO_FORMAT_PYTHON_DICTIONARY_H
#define CAPSTAB_IO_FORMAT_PYTHON_DICTIONARY_H

#include "io/source/text.h"

/* Takes the next entry from `rest`, which starts as the whole dictionary. False if there is none.
 */
bool dictionary_next(struct span *rest, struct span *key, struct span *value);

/* The value under `key`, in any letter case; empty if there is none. */
struct span dictionary_value(struct span dictionary, struct span key);

#endif
