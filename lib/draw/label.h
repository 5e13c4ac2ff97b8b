/* A user's texts and numbers inside the labels of a picture. */
#ifndef CAPSTAB_DRAW_LABEL_H
#define CAPSTAB_DRAW_LABEL_H

#include "base/numbers.h"
#include "io/source/text.h"

/* Appends at most `limit` characters of a user's text, so that an HTML-like label shows them. */
void dot_words(struct buffer *dot, const char *words, int limit);

/* Appends a number: exactly if it is short, and otherwise to six significant digits. */
void dot_number(struct buffer *dot, const capstab_numbers *numbers, int32_t index);

#endif
