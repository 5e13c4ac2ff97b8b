/* The capstab command. It uses libcapstab's public interface only. */
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>

#include "commands.h"
#include "usage/usage.h"

const struct command *const COMMANDS[] = {
    &MATCH_COMMAND,     &FRACTIONAL_COMMAND,
    &CHECK_COMMAND,     &STABILIZE_COMMAND,
    &BARGAIN_COMMAND,   &CORE_COMMAND,
    &MARGINS_COMMAND,   &EDIT_COMMAND,
    &VERIFY_COMMAND,    &MIDS_COMMAND,
    &AUXILIARY_COMMAND, &WALK_COMMAND,
    &CONVERT_COMMAND,   NULL,
};

/* Makes every way of losing output an error with a message, where a signal would give none. */
static void open_output(struct session *session)
{
    static char buffer[1 << 16];
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    if (fcntl(STDOUT_FILENO, F_GETFD) < 0)
        fail(session, "standard output is closed");
    setvbuf(stdout, buffer, _IOFBF, sizeof buffer);
}

static void close_output(struct session *session)
{
    bool failed = ferror(stdout);
    if (fclose(stdout) != 0 || failed)
        fail(session, "cannot write to standard output: %s", strerror(errno));
}

static void generate(const char *what)
{
    if (!strcmp(what, "man"))
        manual_print();
    else if (!strcmp(what, "bash"))
        completion_print_bash();
    else
        completion_print_zsh();
}

int main(int count, char **words)
{
    struct session session = {0};
    open_output(&session);
    session_begin(&session);
    arguments_parse(&session, count, words);
    if (session.arguments.help) {
        help_print(session.arguments.command);
    } else if (session.arguments.version) {
        printf("capstab %s\n", capstab_version());
    } else if (session.arguments.generate) {
        generate(session.arguments.generate);
    } else {
        draw_check_path(&session);
        if (session.arguments.command->prepare)
            session.arguments.command->prepare(&session);
        session_read(&session);
        session.arguments.command->run(&session);
    }
    close_output(&session);
    session_end(&session);
    return 0;
}
