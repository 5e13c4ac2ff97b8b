/* Parses the command line. Whatever can be refused without reading a file is refused here. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "session.h"

static const struct option OPTION_GENERATE[] = {{
    .name = "generate",
    .kind = VALUE_CHOICE,
    .value = "man|bash|zsh",
    .help = "Print the man page, or a shell's completion",
}};

const struct option *const PROGRAM_OPTIONS[] = {
    &(const struct option){.name = "help", .help = "Or -h. After a command, print its own help"},
    &(const struct option){.name = "version", .help = "Print the release"},
    OPTION_GENERATE,
    NULL,
};

const struct setting *arguments_find(const struct arguments *arguments, const struct option *option)
{
    for (int i = 0; i < arguments->count; i++)
        if (arguments->settings[i].option == option)
            return &arguments->settings[i];
    return NULL;
}

/* The position of `word` among `choices`, or -1. */
static int find_choice(const char *choices, const char *word)
{
    for (int position = 0; *choices; position++) {
        size_t length = strcspn(choices, "|");
        if (length == strlen(word) && !memcmp(choices, word, length))
            return position;
        choices += length + (choices[length] == '|');
    }
    return -1;
}

static double parse_value(struct session *session, const struct option *option, const char *text)
{
    char *end = NULL;
    double number = strtod(text, &end);
    bool numeric = end != text && *end == '\0';
    if (!*text)
        fail_usage(session, "--%s needs %s, and got nothing", option->name, option->value);
    if (option->kind == VALUE_REAL && !(numeric && number >= 0))
        fail_usage(session, "--%s needs a number from 0, not \"%s\"", option->name, text);
    if (option->kind == VALUE_COUNT &&
        !(numeric && number >= 1 && number <= INT32_MAX && number == floor(number)))
        fail_usage(session, "--%s needs a whole number from 1, not \"%s\"", option->name, text);
    if (option->kind == VALUE_CHOICE && (number = find_choice(option->value, text)) < 0)
        fail_usage(session, "--%s needs one of %s, not \"%s\"", option->name, option->value, text);
    return number;
}

/* The words that are left, and the value after '=' in the one being read. */
struct cursor {
    char **words;
    char **end;
    const char *attached;
};

static const char *take_value(struct session *session, struct cursor *cursor, const char *name)
{
    if (cursor->attached)
        return cursor->attached;
    if (cursor->words == cursor->end || !strncmp(*cursor->words, "--", 2))
        fail_usage(session, "--%s needs a value", name);
    return *cursor->words++;
}

static struct setting take_setting(struct session *session, struct cursor *cursor,
                                   const struct option *option)
{
    if (!option->value && cursor->attached)
        fail_usage(session, "--%s takes no value", option->name);
    const char *text = option->value ? take_value(session, cursor, option->name) : "";
    if (!option->for_reading)
        return (struct setting){option, text,
                                option->value ? parse_value(session, option, text) : 0};
    if (capstab_options_set(session->context, session->reading, option->name,
                            option->value ? text : "yes") != CAPSTAB_OK)
        fail_usage(session, "%s", capstab_context_message(session->context));
    return (struct setting){option, text, 0};
}

/* A flag may be repeated, and so may an option for reading, of which the last counts. */
static void take_option(struct session *session, struct cursor *cursor, const struct option *option)
{
    struct arguments *arguments = &session->arguments;
    const struct setting *earlier = arguments_find(arguments, option);
    if (earlier && option->value && !option->for_reading)
        fail_usage(session, "--%s is given twice", option->name);
    if (arguments->count == MOST_OPTIONS)
        fail_usage(session, "there are too many options");
    struct setting setting = take_setting(session, cursor, option);
    arguments->settings[earlier ? earlier - arguments->settings : arguments->count++] = setting;
}

static const struct option *find_option(const struct option *const *options, const char *name)
{
    while (*options && strcmp((*options)->name, name))
        options++;
    return *options;
}

static const char *scope_of(const struct option *option)
{
    return option->scope ? option->scope : "";
}

static const struct option *find_accepted(struct session *session, const char *name)
{
    const struct command *command = session->arguments.command;
    const struct option *const *lists[] = {command->options, COMMON_OPTIONS, READING_OPTIONS};
    for (size_t i = 0; i < sizeof lists / sizeof *lists; i++)
        if (find_option(lists[i], name))
            return find_option(lists[i], name);
    for (const struct command *const *other = COMMANDS; *other; other++) {
        const struct option *option = find_option((*other)->options, name);
        if (option)
            fail_usage(session, "--%s does not apply to %s%s", name, command->name,
                       scope_of(option));
    }
    fail_usage(session, "there is no option --%s", name);
}

static void take_named(struct session *session, struct cursor *cursor, char *name)
{
    char *equals = strchr(name, '=');
    cursor->attached = equals ? equals + 1 : NULL;
    if (equals)
        *equals = '\0';
    take_option(session, cursor, find_accepted(session, name));
}

static void take_words(struct session *session, struct cursor *cursor)
{
    bool options_ended = false;
    while (cursor->words < cursor->end) {
        char *word = *cursor->words++;
        if (options_ended || word[0] != '-' || word[1] == '\0') {
            if (session->arguments.graph)
                fail_usage(session, "there can be one GRAPH, but \"%s\" follows \"%s\"", word,
                           session->arguments.graph);
            session->arguments.graph = word;
        } else if (word[1] != '-') {
            fail_usage(session, "there is no option %s", word);
        } else if (word[2] == '\0') {
            options_ended = true;
        } else {
            take_named(session, cursor, word + 2);
        }
    }
}

static void check_company(struct session *session, const struct option *option)
{
    for (const struct option *const *other = option->excludes; other && *other; other++)
        if (given(session, *other))
            fail_usage(session, "--%s and --%s cannot be combined%s", option->name, (*other)->name,
                       scope_of(*other));
    if (option->needs && !given(session, option->needs))
        fail_usage(session, "--%s needs --%s", option->name, option->needs->name);
}

static const struct command *find_command(struct session *session, const char *name)
{
    for (const struct command *const *command = COMMANDS; *command; command++)
        if (!strcmp((*command)->name, name))
            return *command;
    fail_usage(session, "\"%s\" is not a command; the form is capstab COMMAND GRAPH [OPTIONS]",
               name);
}

static bool has_word(int count, char **words, const char *word)
{
    for (int i = 1; i < count && strcmp(words[i], "--"); i++)
        if (!strcmp(words[i], word))
            return true;
    return false;
}

static bool take_generate(struct session *session, int count, char **words)
{
    size_t length = strcspn(words[1], "=");
    if (length != strlen("--generate") || strncmp(words[1], "--generate", length))
        return false;
    struct cursor cursor = {words + 2, words + count,
                            words[1][length] ? words[1] + length + 1 : NULL};
    session->arguments.generate = take_setting(session, &cursor, OPTION_GENERATE).text;
    if (cursor.words < cursor.end)
        fail_usage(session, "--generate stands alone, but \"%s\" follows it", *cursor.words);
    return true;
}

void arguments_parse(struct session *session, int count, char **words)
{
    struct arguments *arguments = &session->arguments;
    if (count < 2)
        fail_usage(session, "the form is capstab COMMAND GRAPH [OPTIONS]");
    bool help_first = !strcmp(words[1], "help");
    arguments->help =
        help_first || has_word(count, words, "--help") || has_word(count, words, "-h");
    arguments->version = has_word(count, words, "--version");
    if (arguments->help || arguments->version) {
        if (1 + help_first < count && words[1 + help_first][0] != '-')
            arguments->command = find_command(session, words[1 + help_first]);
        return;
    }
    if (take_generate(session, count, words))
        return;
    arguments->command = find_command(session, words[1]);
    take_words(session, &(struct cursor){.words = words + 2, .end = words + count});
    if (given(session, OPTION_PROOF))
        take_option(session, &(struct cursor){0}, OPTION_JSON);
    if (!arguments->graph)
        fail_usage(session, "%s needs a GRAPH: a file, or - for standard input", words[1]);
    for (int i = 0; i < arguments->count; i++)
        check_company(session, arguments->settings[i].option);
    arguments_check_paths(session);
}
