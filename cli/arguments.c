/* Parses the command line. Whatever can be refused without reading a file is refused here. */
#include <errno.h>
#include <limits.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "session.h"

const struct option_spec OPTIONS[OPTION_COUNT] = {
    [OPTION_MATCHING] = {"matching", VALUE_INPUT, "FILE", "The deals to keep: source,target"},
    [OPTION_MAX_MATCHING] = {"max-matching", VALUE_NONE, "", "Keep a maximum-weight c-matching"},
    [OPTION_ENGINE] = {"engine", VALUE_CHOICE, "auto|lp_solve|flow",
                       "auto is lp_solve up to 1,000 edges, then flow"},
    [OPTION_FEWEST_CYCLES] = {"fewest-cycles", VALUE_NONE, "",
                              "Find an optimum with the fewest odd cycles"},
    [OPTION_BY] = {"by", VALUE_CHOICE, "vertex|capacity",
                   "Remove players (default), or cut capacities"},
    [OPTION_METHOD] = {"method", VALUE_CHOICE, "fast|paper",
                       "paper runs Algorithms 1 and 2 as printed"},
    [OPTION_EXACT] = {"exact", VALUE_NONE, "", "Search until the set is proven minimum"},
    [OPTION_EXPLAIN] = {"explain", VALUE_NONE, "", "Give a walk for each removed player"},
    [OPTION_PAYOFFS] = {"payoffs", VALUE_NONE, "", "Add balanced payoffs in the stabilized market"},
    [OPTION_BALANCED] = {"balanced", VALUE_NONE, "", "Ask for the fair split of each deal"},
    [OPTION_SHARES] = {"shares", VALUE_INPUT, "FILE", "Check this outcome; --save shows the form"},
    [OPTION_TOLERANCE] = {"tolerance", VALUE_REAL, "FRACTION",
                          "Of the largest weight; 1e-9 for balance"},
    [OPTION_ALLOCATION] = {"allocation", VALUE_INPUT, "FILE", "Test these payoffs: vertex,payoff"},
    [OPTION_THROUGH] = {"through", VALUE_TEXT, "A,B,...",
                        "Examine this walk; \\, is a comma in a name"},
    [OPTION_FROM] = {"from", VALUE_TEXT, "PLAYER", "Search from this exposed player"},
    [OPTION_MAX_LENGTH] = {"max-length", VALUE_COUNT, "N", "Search walks of at most N edges"},
    [OPTION_EPSILON] = {"epsilon", VALUE_TEXT, "E", "Give the E-augmentation, as in 0.5 or 1/3"},
    [OPTION_TRACEBACK] = {"traceback", VALUE_TEXT, "PLAYER", "Give the traceback from this end"},
    [OPTION_DECOMPOSE] = {"decompose", VALUE_NONE, "", "Extract a path, cycle, flower or bi-cycle"},
    [OPTION_VERIFY] = {"verify", VALUE_NONE, "", "Run the independent checker on the proof"},
    [OPTION_SAVE] = {"save", VALUE_OUTPUT, "FILE", "Save the result as CSV"},
    [OPTION_SAVE_MATCHING] = {"save-matching", VALUE_OUTPUT, "FILE",
                              "Save the deals as CSV, for --matching"},
    [OPTION_SAVE_PAYOFFS] = {"save-payoffs", VALUE_OUTPUT, "FILE",
                             "Save the payoffs as CSV, for --allocation"},
    [OPTION_WRITE] = {"write", VALUE_TEXT, "PREFIX",
                      "Write PREFIX.edges.csv and PREFIX.capacities.csv"},
    [OPTION_GRAPHML] = {"graphml", VALUE_OUTPUT, "FILE", "Write GraphML, with any deals to keep"},
    [OPTION_CAPACITIES] = {"capacities", VALUE_INPUT, "FILE", "The capacities: vertex,capacity"},
    [OPTION_DRAW] = {"draw", VALUE_OUTPUT, "FILE", "Draw the answer: .dot, .svg, .png or .pdf"},
    [OPTION_DRAW_LIMIT] = {"draw-limit", VALUE_COUNT, "N", "Draw at most N players; 30 by default"},
    [OPTION_JSON] = {"json", VALUE_NONE, "", "Print one JSON object, with the proof"},
    [OPTION_ALL] = {"all", VALUE_NONE, "", "Print long lists in full"},
    [OPTION_TIME_LIMIT] = {"time-limit", VALUE_REAL, "SECONDS",
                           "Stop a search at its best, or else give up"},
    [OPTION_TIMING] = {"timing", VALUE_NONE, "", "Add the seconds spent reading and solving"},
    [OPTION_QUIET] = {"quiet", VALUE_NONE, "", "Print no notes and no progress"},
};

/* Pairs of options. */
static const enum option EXCLUDES[][2] = {
    {OPTION_MATCHING, OPTION_MAX_MATCHING}, {OPTION_FEWEST_CYCLES, OPTION_ENGINE},
    {OPTION_THROUGH, OPTION_FROM},          {OPTION_SHARES, OPTION_MATCHING},
    {OPTION_SHARES, OPTION_MAX_MATCHING},   {OPTION_SHARES, OPTION_SAVE},
    {OPTION_SHARES, OPTION_SAVE_PAYOFFS},   {OPTION_SHARES, OPTION_VERIFY},
};
static const enum option NEEDS[][2] = {
    {OPTION_DRAW_LIMIT, OPTION_DRAW},
    {OPTION_MAX_LENGTH, OPTION_FROM},
};

/* Options for reading that mean nothing without their table. */
static const struct {
    const char *name;
    enum option table;
} COLUMN_OPTIONS[] = {
    {"capacity-columns", OPTION_CAPACITIES},
    {"matching-columns", OPTION_MATCHING},
    {"allocation-columns", OPTION_ALLOCATION},
    {"share-columns", OPTION_SHARES},
};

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

static double parse_value(struct session *session, const struct option_spec *spec, const char *text)
{
    char *end = NULL;
    double number = strtod(text, &end);
    bool numeric = end != text && *end == '\0';
    if (!*text)
        fail_usage(session, "--%s needs %s, and got nothing", spec->name, spec->placeholder);
    if (spec->kind == VALUE_REAL && !(numeric && number >= 0))
        fail_usage(session, "--%s needs a number from 0, not \"%s\"", spec->name, text);
    if (spec->kind == VALUE_COUNT &&
        !(numeric && number >= 1 && number <= INT32_MAX && number == floor(number)))
        fail_usage(session, "--%s needs a whole number from 1, not \"%s\"", spec->name, text);
    if (spec->kind == VALUE_CHOICE && (number = find_choice(spec->placeholder, text)) < 0)
        fail_usage(session, "--%s needs one of %s, not \"%s\"", spec->name, spec->placeholder,
                   text);
    return number;
}

/* The words that are left, and the value after '=' in the one being read. */
struct cursor {
    char **words;
    char **end;
    const char *attached;
    const char *needed_by[OPTION_COUNT]; /* The option that has named a table's columns. */
};

static const char *take_value(struct session *session, struct cursor *cursor, const char *name)
{
    if (cursor->attached)
        return cursor->attached;
    if (cursor->words == cursor->end || !strncmp(*cursor->words, "--", 2))
        fail_usage(session, "--%s needs a value", name);
    return *cursor->words++;
}

static void take_option(struct session *session, struct cursor *cursor, enum option option)
{
    struct arguments *arguments = &session->arguments;
    const struct option_spec *spec = &OPTIONS[option];
    if (!command_accepts(arguments->command, option))
        fail_usage(session, "--%s does not apply to %s", spec->name, arguments->command->name);
    if (spec->kind == VALUE_NONE) {
        if (cursor->attached)
            fail_usage(session, "--%s takes no value", spec->name);
        arguments->texts[option] = "";
        return;
    }
    if (arguments->texts[option])
        fail_usage(session, "--%s is given twice", spec->name);
    arguments->texts[option] = take_value(session, cursor, spec->name);
    arguments->numbers[option] = parse_value(session, spec, arguments->texts[option]);
}

/* The options for reading files are the library's, so it has the list and judges the values. */
static void take_reading_option(struct session *session, struct cursor *cursor, const char *name)
{
    int32_t index = 0;
    while (capstab_options_name(index) && strcmp(capstab_options_name(index), name))
        index++;
    if (!capstab_options_name(index))
        fail_usage(session, "there is no option --%s", name);
    const char *value = take_value(session, cursor, name);
    if (capstab_options_set(session->context, session->reading, name, value) != CAPSTAB_OK)
        fail_usage(session, "%s", capstab_context_message(session->context));
    for (size_t i = 0; i < sizeof COLUMN_OPTIONS / sizeof *COLUMN_OPTIONS; i++)
        if (!strcmp(COLUMN_OPTIONS[i].name, name))
            cursor->needed_by[COLUMN_OPTIONS[i].table] = name;
}

static void take_named(struct session *session, struct cursor *cursor, char *name)
{
    char *equals = strchr(name, '=');
    cursor->attached = equals ? equals + 1 : NULL;
    if (equals)
        *equals = '\0';
    for (enum option option = 0; option < OPTION_COUNT; option++) {
        if (!strcmp(OPTIONS[option].name, name)) {
            take_option(session, cursor, option);
            return;
        }
    }
    take_reading_option(session, cursor, name);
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
    for (enum option table = 0; table < OPTION_COUNT; table++)
        if (cursor->needed_by[table] && !given(session, table))
            fail_usage(session, "--%s needs --%s", cursor->needed_by[table], OPTIONS[table].name);
}

static void check_pairs(struct session *session)
{
    for (size_t i = 0; i < sizeof EXCLUDES / sizeof *EXCLUDES; i++)
        if (given(session, EXCLUDES[i][0]) && given(session, EXCLUDES[i][1]))
            fail_usage(session, "--%s and --%s cannot be combined", OPTIONS[EXCLUDES[i][0]].name,
                       OPTIONS[EXCLUDES[i][1]].name);
    for (size_t i = 0; i < sizeof NEEDS / sizeof *NEEDS; i++)
        if (given(session, NEEDS[i][0]) && !given(session, NEEDS[i][1]))
            fail_usage(session, "--%s needs --%s", OPTIONS[NEEDS[i][0]].name,
                       OPTIONS[NEEDS[i][1]].name);
}

/* Where an output goes: a file that exists and the name "", or else a folder and a name in it. */
struct place {
    struct stat facts;
    const char *name;
};

/* A missing folder is an error now, and not after a long search. */
static struct place locate(struct session *session, const char *path)
{
    struct place place = {.name = ""};
    if (stat(path, &place.facts) == 0)
        return place;
    const char *slash = strrchr(path, '/');
    place.name = slash ? slash + 1 : path;
    char folder[PATH_MAX];
    snprintf(folder, sizeof folder, "%.*s.", (int)(place.name - path), path);
    if (stat(folder, &place.facts) != 0)
        fail(session, "cannot write %s: %s", path, strerror(errno));
    return place;
}

/* Refuses `path`, which `option` writes, if an option before `end` writes there too. */
static void check_apart(struct session *session, enum option option, const char *path,
                        enum option end)
{
    struct place place = locate(session, path);
    for (enum option other = 0; other < end; other++) {
        if (OPTIONS[other].kind != VALUE_OUTPUT || !given(session, other))
            continue;
        struct place taken = locate(session, given(session, other));
        if (!strcmp(place.name, taken.name) && place.facts.st_dev == taken.facts.st_dev &&
            place.facts.st_ino == taken.facts.st_ino)
            fail_usage(session, "--%s and --%s name the same file", OPTIONS[other].name,
                       OPTIONS[option].name);
    }
}

static void check_paths(struct session *session)
{
    bool stdin_taken = !strcmp(session->arguments.graph, "-");
    for (enum option option = 0; option < OPTION_COUNT; option++) {
        const char *path = given(session, option);
        bool dash = path && !strcmp(path, "-");
        if (dash && OPTIONS[option].kind == VALUE_INPUT) {
            if (stdin_taken)
                fail_usage(session, "only one file can come from standard input");
            stdin_taken = true;
        }
        if (!path || OPTIONS[option].kind != VALUE_OUTPUT)
            continue;
        if (dash)
            fail_usage(session, "--%s needs a file; standard output holds the answer",
                       OPTIONS[option].name);
        check_apart(session, option, path, option);
    }
}

static void check_prefix(struct session *session)
{
    static const char *const endings[] = {"edges.csv", "capacities.csv"};
    const char *prefix = given(session, OPTION_WRITE);
    if (prefix && !strcmp(prefix, "-"))
        fail_usage(session, "--write makes two files, so it cannot write to standard output");
    if (prefix && prefix[strlen(prefix) - 1] == '/')
        fail_usage(session, "--write needs the start of a file's name, as in %smarket", prefix);
    for (size_t i = 0; prefix && i < sizeof endings / sizeof *endings; i++) {
        char path[PATH_MAX];
        snprintf(path, sizeof path, "%s.%s", prefix, endings[i]);
        check_apart(session, OPTION_WRITE, path, OPTION_COUNT);
    }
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
    arguments->command = find_command(session, words[1]);
    take_words(session, &(struct cursor){.words = words + 2, .end = words + count});
    if (!arguments->graph)
        fail_usage(session, "%s needs a GRAPH: a file, or - for standard input", words[1]);
    check_pairs(session);
    check_paths(session);
    check_prefix(session);
}
