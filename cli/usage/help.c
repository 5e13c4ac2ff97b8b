/* The text of --help. What a command says of itself is next to its code. */
#include <stdio.h>
#include <string.h>

#include "usage/usage.h"

enum {
    HELP_COLUMN = 31
};

const char USAGE_INTRODUCTION[] =
    "Solves capacitated matching games exactly. Players are vertices with capacities,\n"
    "and deals are edges with weights. GRAPH is a table such as source,target,weight,\n"
    "a file in another graph format, or - for standard input.\n";

const char USAGE_EXAMPLES[] =
    "  capstab check market.csv --capacity 2\n"
    "  capstab stabilize market.csv --capacities players.csv --payoffs\n"
    "  capstab stabilize market.csv --matching deals.csv --draw answer.png\n";

/* Prints choices, and breaks the line after any '|' where the next would not fit. */
static int print_value(int column, const char *value)
{
    while (*value) {
        int length = (int)strcspn(value, "|");
        length += value[length] == '|';
        if (column + length > 80)
            column = printf("\n      ") - 1;
        column += printf("%.*s", length, value);
        value += length;
    }
    return column;
}

static void print_options(const struct option *const *options)
{
    for (; *options; options++) {
        const struct option *option = *options;
        int column = printf("  --%s", option->name);
        if (option->value)
            column = print_value(column + printf(" "), option->value);
        if (column >= HELP_COLUMN)
            column = printf("\n") - 1;
        printf("%*s%s\n", HELP_COLUMN - column, "", option->help);
    }
}

static void print_program_help(void)
{
    printf("Usage: capstab COMMAND GRAPH [OPTIONS]\n\n%s\nCommands:\n", USAGE_INTRODUCTION);
    for (const struct command *const *command = COMMANDS; *command; command++)
        printf("  %-12s%s\n", (*command)->name, (*command)->summary);
    printf("\nExamples:\n%s\nOptions of every command:\n", USAGE_EXAMPLES);
    print_options(COMMON_OPTIONS);
    printf("\nReading files; the format and the columns are detected unless given:\n");
    print_options(READING_OPTIONS);
    printf("\nInstead of a command:\n");
    print_options(PROGRAM_OPTIONS);
    printf("\nThe exit status is 0 for any answer, \"unstable\" included; 1 for bad input or a\n"
           "failure; 2 for bad usage. See also: capstab COMMAND --help, man capstab.\n");
}

void help_print(const struct command *command)
{
    if (!command) {
        print_program_help();
        return;
    }
    printf("Usage: capstab %s GRAPH [OPTIONS]\n\n%s\nExamples:\n%s\nOptions:\n", command->name,
           command->description, command->examples);
    print_options(command->options);
    print_options(COMMON_OPTIONS);
    printf("\nFor --capacity and the other options for reading files, see capstab --help.\n");
}
