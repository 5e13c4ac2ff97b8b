/*
 * Names within markup. XML 1.0 cannot hold most control characters in any form, so they are written
 * as spreadsheets write them in XML: "_x001B_".
 */
#ifndef CAPSTAB_IO_SOURCE_ESCAPES_H
#define CAPSTAB_IO_SOURCE_ESCAPES_H

#include "io/source/text.h"

void escape_for_xml(struct buffer *xml, struct span name);

/* Appends `name` with each "_x001B_" undone. */
void unescape_controls(struct buffer *plain, struct span name);

/* Appends `name` with each "&#233;", "&#xE9;" and "&eacute;" or the like undone. */
void unescape_entities(struct buffer *plain, struct span name);

/* Does the same, and makes one quote of \" and of "". */
void unescape_quotes_and_entities(struct buffer *plain, struct span name);

#endif
