/* The options that name input tables, and those that say how files are read. */
#include "options/reading.h"

#include "commands/stabilize/answer.h"
#include "options/common.h"
#include "options/saving.h"

const struct option OPTION_CAPACITIES[] = {{
    .name = "capacities",
    .kind = VALUE_INPUT,
    .value = "FILE",
    .help = "The capacities: vertex,capacity",
}};

const struct option OPTION_MATCHING[] = {{
    .name = "matching",
    .kind = VALUE_INPUT,
    .value = "FILE",
    .help = "The deals to keep: source,target",
    .details = "Without this or --max-matching, the deals are those that GRAPH flags as matched,"
               " if it has that column or attribute.",
    .excludes = OPTIONS(OPTION_MAX_MATCHING),
}};

const struct option OPTION_MAX_MATCHING[] = {{
    .name = "max-matching",
    .help = "Keep a maximum-weight c-matching",
}};

const struct option OPTION_SHARES[] = {{
    .name = "shares",
    .kind = VALUE_INPUT,
    .value = "FILE",
    .help = "Check this outcome; --save shows the form",
    .excludes = OPTIONS(OPTION_MATCHING, OPTION_MAX_MATCHING, OPTION_SAVE, OPTION_SAVE_PAYOFFS,
                        OPTION_VERIFY, OPTION_PROOF),
}};

const struct option OPTION_ALLOCATION[] = {{
    .name = "allocation",
    .kind = VALUE_INPUT,
    .value = "FILE",
    .help = "Test these payoffs: vertex,payoff",
    .excludes = OPTIONS(OPTION_PROOF),
}};

/* Rows for the library's options: a name, the form of the value or NULL, and the help. */
#define READING(word, form, ...)                                                                   \
    (&(const struct option){.name = (word),                                                        \
                            .kind = VALUE_TEXT,                                                    \
                            .value = (form),                                                       \
                            .for_reading = true,                                                   \
                            .help = __VA_ARGS__})

const struct option *const READING_OPTIONS[] = {
    READING("capacity", "N", "For a player that has none; 1 by default"),
    READING("duplicates", "sum|max|min", "How to merge rows for the same pair",
            .details = "Rows whose weights differ are otherwise an error."),
    READING("negative", "drop|keep", "Leave out rows of negative weight, or keep them"),
    READING("missing-weight", "W|drop", "The weight of an edge that has none"),
    READING("unknown", "skip", "Leave out table rows that name what GRAPH lacks"),
    READING("rounding", "allow|refuse", "refuse is strict: weights beyond 17 digits fail",
            .details =
                "Otherwise weights that need more digits at a common scale are rounded, with a "
                "note."),
    READING("format", "table|csv|tsv|list|matrix|xlsx|graphml|gexf|gml|json|pajek|dimacs|pace|mtx",
            "GRAPH's format"),
    READING("two-sided", NULL, "The two columns name different players"),
    READING("one-sided", NULL, "The axes of a matrix are the same players"),
    READING("mutual", NULL, "Keep only pairs listed in both directions"),
    READING("zeros", "drop", "Leave out rows and cells of weight 0"),
    READING("row-labels", "yes|no", "Whether a matrix's first column holds labels"),
    READING("network", "NAME", "Which network, relation or sheet to read"),
    READING("capacity-sheet", "NAME|none", "The sheet or sheets of the capacities"),
    READING("cost-sheet", "NAME|none", "The sheet of the costs"),
    READING("minimum-sheet", "NAME|none", "The sheet of the minimums"),
    READING("encoding", "NAME", "utf-8, utf-16le, windows-1252 and so on"),
    READING("delimiter", "comma|semicolon|tab|space|MARK", "What separates the columns"),
    READING("decimal", "point|comma", "The decimal mark"),
    READING("header", "yes|no", "Whether the first row holds headings"),
    READING("skip", "N", "Ignore the first N lines of GRAPH"),
    READING("comments", "yes|no", "Whether lines that begin with # or % are skipped"),
    READING("columns", "U,V[,W]", "GRAPH's columns, by heading or position from 1"),
    READING("weight-column", "W|none", "The column or edge attribute of the weights"),
    READING("matched-column", "M|none", "The column or edge attribute that flags deals"),
    READING("capacity-attribute", "C|none", "The vertex attribute of the capacities"),
    READING("capacity-columns", "V,C[,M]", "The columns of --capacities",
            .needs = OPTION_CAPACITIES),
    READING("matching-columns", "U,V", "The columns of --matching", .needs = OPTION_MATCHING),
    READING("allocation-columns", "V,P", "The columns of --allocation", .needs = OPTION_ALLOCATION),
    READING("share-columns", "U,V,A,B", "The columns of --shares", .needs = OPTION_SHARES),
    READING("cost-columns", "V,C", "The columns of --costs", .needs = OPTION_COSTS),
    READING("protect-columns", "V", "The column of --protect", .needs = OPTION_PROTECT),
    READING("minimum-columns", "V,M", "The columns of a table of minimums"),
    READING("require-columns", "U,V", "The columns of a table of required deals"),
    READING("forbid-columns", "U,V", "The columns of a table of forbidden deals"),
    READING("edit-columns", "C,U,V,W", "The columns of a table of edits"),
    NULL,
};
