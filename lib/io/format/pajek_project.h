/* Finds the networks of a Pajek file by the lines that begin with '*', and chooses one. */
#ifndef CAPSTAB_IO_FORMAT_PAJEK_PROJECT_H
#define CAPSTAB_IO_FORMAT_PAJEK_PROJECT_H

#include "io/source/source.h"

/* The sections that are no network. Each may have a line "*Vertices" of its own. */
#define PAJEK_OTHER_SECTIONS "*partition *vector *permutation *cluster *hierarchy"

/* The lines of one network, with any other sections that follow it. */
struct pajek_network {
    const char *start;
    const char *end;
    uint32_t line;
    struct span name;
};

/* The first line that opens a section, if no more than a title is above it; otherwise NULL. */
const char *pajek_skip_title(const char *text);

/*
 * The option `network` is NETWORK, RELATION or NETWORK:RELATION, each a name or a number. What it
 * says of a relation is left in `relation`.
 */
capstab_status pajek_choose_network(struct source *source, struct pajek_network *network,
                                    struct span *relation);

#endif
