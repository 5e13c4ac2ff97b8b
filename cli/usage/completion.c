/* Completion scripts for bash and zsh. */
#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "usage/usage.h"

typedef void option_printer(const struct option *option);

static void print_each(const struct option *const *options, option_printer *print)
{
    for (; *options; options++)
        print(*options);
}

static bool takes_file(const struct option *option)
{
    return option->kind == VALUE_INPUT || option->kind == VALUE_OUTPUT;
}

/* The words of "W|drop" that are typed as they stand, each after a space. */
static void print_choices(const char *value)
{
    while (*value) {
        int length = (int)strcspn(value, "|");
        if (islower((unsigned char)*value))
            printf(" %.*s", length, value);
        value += length + (value[length] == '|');
    }
}

/* An entry of an associative array: "-" for a flag, "/" for a file, or else the choices. */
static void print_bash_option(const struct option *option)
{
    printf("            [--%s]='", option->name);
    if (!option->value || takes_file(option))
        putchar(option->value ? '/' : '-');
    else
        print_choices(option->value);
    printf("'\n");
}

/* bash splits --name=value into three words. With no reply, it completes the names of files. */
static const char BASH_ENDING[] =
    "    esac\n"
    "    if [[ $word == = ]]; then\n"
    "        word=\n"
    "    elif [[ $option == = ]]; then\n"
    "        option=${COMP_WORDS[COMP_CWORD - 2]}\n"
    "    fi\n"
    "    local value=${options[${option:-none}]--}\n"
    "    if [[ $value != [-/] ]]; then\n"
    "        words=$value\n"
    "    elif [[ $word == -* ]]; then\n"
    "        words=\"--help ${!options[*]}\"\n"
    "    fi\n"
    "    mapfile -t COMPREPLY < <(compgen -W \"$words\" -- \"$word\" | sort -u)\n"
    "}\n"
    "complete -o default -F _capstab capstab\n";

void completion_print_bash(void)
{
    printf("# bash completion for capstab, from `capstab --generate bash`.\n_capstab() {\n"
           "    local word=${COMP_WORDS[COMP_CWORD]} option=${COMP_WORDS[COMP_CWORD - 1]} words=\n"
           "    local -A options=(\n");
    print_each(COMMON_OPTIONS, print_bash_option);
    print_each(READING_OPTIONS, print_bash_option);
    printf("    )\n    case $((COMP_CWORD > 1))${COMP_WORDS[1]} in\n");
    for (const struct command *const *command = COMMANDS; *command; command++) {
        printf("    1%s)\n        options+=(\n", (*command)->name);
        print_each((*command)->options, print_bash_option);
        printf("        ) ;;\n");
    }
    printf("    *)\n        words='");
    for (const struct command *const *command = COMMANDS; *command; command++)
        printf(" %s", (*command)->name);
    printf("'\n        options=(\n");
    print_each(PROGRAM_OPTIONS, print_bash_option);
    printf("        ) ;;\n%s", BASH_ENDING);
}

/* Text inside single quotes, in which _arguments gives a meaning to more characters. */
static void print_zsh_text(const char *text)
{
    for (; *text; text++) {
        if (*text == '\'')
            printf("'\\''");
        else
            printf("%s%c", strchr("[]:\\", *text) ? "\\" : "", *text);
    }
}

static void print_zsh_option(const struct option *option)
{
    printf("    '--%s%s[", option->name, option->value ? "=" : "");
    print_zsh_text(option->help);
    printf("]");
    if (takes_file(option)) {
        printf(":file:_files");
    } else if (option->value) {
        printf(":");
        print_zsh_text(option->value);
        printf(":(");
        print_choices(option->value);
        printf(")");
    }
    printf("'\n");
}

void completion_print_zsh(void)
{
    printf("#compdef capstab\n# zsh completion for capstab, from `capstab --generate zsh`.\n"
           "local -a commands options\noptions=(\n");
    print_each(COMMON_OPTIONS, print_zsh_option);
    print_each(READING_OPTIONS, print_zsh_option);
    printf(")\ncase $((CURRENT > 2))$words[2] in\n");
    for (const struct command *const *command = COMMANDS; *command; command++) {
        printf("1%s) options+=(\n", (*command)->name);
        print_each((*command)->options, print_zsh_option);
        printf("    '--help[Print the help]' '1:command:' '2:graph:_files') ;;\n");
    }
    printf("*) commands=(\n");
    for (const struct command *const *command = COMMANDS; *command; command++) {
        printf("    '%s:", (*command)->name);
        print_zsh_text((*command)->summary);
        printf("'\n");
    }
    printf("  )\n  options=(\n");
    print_each(PROGRAM_OPTIONS, print_zsh_option);
    printf("    '1:command:{_describe command commands}') ;;\nesac\n_arguments -S $options\n");
}
