/* Names and numbers as a person reads them. */
#ifndef CAPSTAB_CLI_TEXT_H
#define CAPSTAB_CLI_TEXT_H

#include <stdio.h>

#include "session.h"

/* What take_character() returns for a byte that is not UTF-8. */
#define BAD_CHARACTER 0xFFFDU

/* Takes one character of UTF-8, and returns its code point. */
uint32_t take_character(const char **cursor);

/* Whether a terminal shows the character, as opposed to obeying or hiding it. */
bool is_inert(uint32_t code);

/* Prints `text` with any other character spelled out, as in \x1b or \u202e. */
void print_inert(FILE *stream, const char *text);

/* Each of the texts below is valid until the eighth one after it is made. */

/* A vertex's name, inert, and cut if it is very long. */
const char *name_of(const struct session *session, int32_t vertex);

/* The same as the file has it, for an end of a deal, whose place tells its side. */
const char *label_of(const struct session *session, int32_t vertex);

const char *exact(const capstab_numbers *numbers, int32_t index);

/* The same, but a long tail of decimals is rounded and marked with '~'. */
const char *rounded(const capstab_numbers *numbers, int32_t index);

/* "1 player" or "2 players". */
const char *counted(int64_t count, const char *noun);

#endif
