/* The text of --help. What a command says of itself is next to its code. */
#include <stdio.h>

#include "arguments.h"

static const char READING[] =
    "  --capacity N                 For a player that has none; 1 by default\n"
    "  --duplicates sum|max|min     How to merge rows for the same pair\n"
    "  --negative drop              Leave out rows of negative weight\n"
    "  --missing-weight W|drop      The weight of an edge that has none\n"
    "  --unknown skip               Leave out table rows that name what GRAPH lacks\n"
    "  --rounding allow|refuse      refuse is strict: weights beyond 17 digits fail\n"
    "  --format FORMAT              table, csv, tsv, list, graphml, gml, pajek,\n"
    "                               dimacs, pace or mtx\n"
    "  --encoding NAME              utf-8, utf-16le, windows-1252 and so on\n"
    "  --delimiter NAME             comma, semicolon, tab, space or another mark\n"
    "  --decimal point|comma        The decimal mark\n"
    "  --header yes|no              Whether the first row holds headings\n"
    "  --skip N                     Ignore the first N lines of GRAPH\n"
    "  --comments yes|no            Whether lines that begin with # or % are skipped\n"
    "  --columns U,V[,W]            GRAPH's columns, by heading or position from 1\n"
    "  --weight-column W|none       The column or edge attribute of the weights\n"
    "  --matched-column M|none      The column or edge attribute that flags deals\n"
    "  --capacity-attribute C|none  The vertex attribute of the capacities\n"
    "  --capacity-columns V,C       The columns of --capacities\n"
    "  --matching-columns U,V       The columns of --matching\n"
    "  --allocation-columns V,P     The columns of --allocation\n"
    "  --share-columns U,V,A,B      The columns of --shares\n";

static void print_options(const struct command *command, enum option first, enum option end)
{
    for (enum option option = first; option < end; option++) {
        const struct option_spec *spec = &OPTIONS[option];
        if (command && !command_accepts(command, option))
            continue;
        int width = printf("  --%s %s", spec->name, spec->placeholder);
        printf("%*s%s\n", 31 - width, "", spec->help);
    }
}

static void print_program_help(void)
{
    printf("Usage: capstab COMMAND GRAPH [OPTIONS]\n\n"
           "Solves capacitated matching games exactly. Players are vertices with capacities,\n"
           "and deals are edges with weights. GRAPH is a table such as source,target,weight,\n"
           "a file in another graph format, or - for standard input.\n\n"
           "Commands:\n");
    for (const struct command *const *command = COMMANDS; *command; command++)
        printf("  %-12s%s\n", (*command)->name, (*command)->summary);
    printf("\nExamples:\n"
           "  capstab check market.csv --capacity 2\n"
           "  capstab stabilize market.csv --capacities players.csv --payoffs\n"
           "  capstab stabilize market.csv --matching deals.csv --draw answer.png\n"
           "\nOptions of every command:\n");
    print_options(NULL, FIRST_COMMON_OPTION, OPTION_COUNT);
    printf("  -h, --help                   Print this; after a command, its own help\n"
           "  --version                    Print the release\n"
           "\nReading files; the format and the columns are detected unless given:\n%s"
           "\nThe exit status is 0 for any answer, \"unstable\" included; 1 for bad input or a\n"
           "failure; 2 for bad usage. See also: capstab COMMAND --help, man capstab.\n",
           READING);
}

void help_print(const struct command *command)
{
    if (!command) {
        print_program_help();
        return;
    }
    printf("Usage: capstab %s GRAPH [OPTIONS]\n\n%s\nExamples:\n%s\nOptions:\n", command->name,
           command->description, command->examples);
    print_options(command, 0, OPTION_COUNT);
    printf("\nFor --capacity and the other options for reading files, see capstab --help.\n");
}
