/* Checks on the files that a command line names, made before any work is done. */
#include <errno.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

#include "session.h"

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

/* Refuses `path`, which `option` writes, if one of the first `count` settings writes there too. */
static void check_apart(struct session *session, const struct option *option, const char *path,
                        int count)
{
    struct place place = locate(session, path);
    for (int i = 0; i < count; i++) {
        const struct setting *other = &session->arguments.settings[i];
        if (other->option->kind != VALUE_OUTPUT)
            continue;
        struct place taken = locate(session, other->text);
        if (!strcmp(place.name, taken.name) && place.facts.st_dev == taken.facts.st_dev &&
            place.facts.st_ino == taken.facts.st_ino)
            fail_usage(session, "--%s and --%s name the same file", other->option->name,
                       option->name);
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
        check_apart(session, OPTION_WRITE, path, session->arguments.count);
    }
}

void arguments_check_paths(struct session *session)
{
    bool stdin_taken = !strcmp(session->arguments.graph, "-");
    for (int i = 0; i < session->arguments.count; i++) {
        const struct setting *setting = &session->arguments.settings[i];
        bool dash = !strcmp(setting->text, "-");
        if (dash && setting->option->kind == VALUE_INPUT) {
            if (stdin_taken)
                fail_usage(session, "only one file can come from standard input");
            stdin_taken = true;
        }
        if (setting->option->kind != VALUE_OUTPUT)
            continue;
        if (dash)
            fail_usage(session, "--%s needs a file; standard output holds the answer",
                       setting->option->name);
        check_apart(session, setting->option, setting->text, i);
    }
    check_prefix(session);
}
