/* The man page, in roff. */
#include <capstab/status.h>
#include <stdio.h>

#include "usage/usage.h"

static const char DESCRIPTION[] =
    "\nA c-matching is a set of deals within the capacities. It is stable if its deals\n"
    "can be split so that no two players would rather deal with each other. Every\n"
    "answer is exact and has a proof: prices when something is stable, and a feasible\n"
    "augmenting walk when it is not.\n\n"
    "The answer goes to standard output; notes, errors and progress go to standard\n"
    "error. Any one input can be standard input, and inputs may be compressed. A file\n"
    "is written whole or not at all, and never over an input.\n";

static const char READING[] =
    "The format, encoding and columns are detected. A file that could be read in two\n"
    "ways is refused, with the option that settles it. A column is a heading or a\n"
    "position from 1.\n";

/* Escapes what roff would interpret. An empty line starts a paragraph. */
static void print_text(const char *text)
{
    for (char last = '\n'; *text; last = *text++) {
        if (last == '\n' && *text == '\n')
            printf(".PP");
        if (last == '\n' && (*text == '.' || *text == '\''))
            printf("\\&");
        if (*text == '-' || *text == '\\')
            printf("\\%c", *text == '-' ? '-' : 'e');
        else
            putchar(*text);
    }
}

static void print_examples(const char *examples)
{
    printf(".PP\n.EX\n");
    print_text(examples);
    printf(".EE\n");
}

static void print_option(const struct option *option)
{
    printf(".TP\n\\fB\\-\\-");
    print_text(option->name);
    printf("\\fR%s", option->value ? " " : "");
    print_text(option->value ? option->value : "");
    printf("\n");
    print_text(option->help);
    printf(".\n");
    if (option->details) {
        print_text(option->details);
        printf("\n");
    }
}

static void print_options(const struct option *const *options)
{
    for (; *options; options++)
        print_option(*options);
}

static void print_command(const struct command *command)
{
    printf(".SS %s\n", command->name);
    print_text(command->description);
    print_examples(command->examples);
    print_options(command->options);
}

void manual_print(void)
{
    printf(".TH CAPSTAB 1 \"\" \"libcapstab %s\" \"User Commands\"\n.nh\n.ad l\n.SH NAME\n"
           "capstab \\- match, check and stabilize markets in which players have capacities\n"
           ".SH SYNOPSIS\n.B capstab\nCOMMAND GRAPH [OPTIONS]\n.SH DESCRIPTION\n",
           CAPSTAB_VERSION);
    print_text(USAGE_INTRODUCTION);
    print_text(DESCRIPTION);
    print_examples(USAGE_EXAMPLES);
    printf(".SH COMMANDS\n");
    for (const struct command *const *command = COMMANDS; *command; command++)
        print_command(*command);
    printf(".SH OPTIONS\n.SS Of every command\n");
    print_options(COMMON_OPTIONS);
    printf(".SS Reading files\n");
    print_text(READING);
    print_options(READING_OPTIONS);
    printf(".SS Instead of a command\n");
    print_options(PROGRAM_OPTIONS);
    printf(".SH EXIT STATUS\n0 for any answer, \"unstable\" and \"infeasible\" included;\n"
           "1 for bad input or a failure;\n2 for bad usage.\n"
           ".SH SEE ALSO\n.BR dot (1)\n.PP\nGerstbrein, Sanit\\(`a and Verberk,\n"
           ".IR \"Stabilization of Capacitated Matching Games\" .\n");
}
