/* `verify`: checks an answer that was saved with --proof, without solving. */
#include <stdlib.h>
#include <string.h>

#include "commands/assign.h"
#include "commands/stabilize/answer.h"

static const struct option OPTION_ANSWER[] = {{
    .name = "answer",
    .kind = VALUE_INPUT,
    .value = "FILE",
    .help = "The JSON that a command printed with --proof",
}};

/* An assignment may have negative weights, and the other kinds refuse them in the library. */
static void prepare(struct session *session)
{
    if (!given(session, OPTION_ANSWER))
        fail_usage(session, "verify needs --answer FILE");
    assign_keep_negative(session);
}

static void read_tables(struct session *session)
{
    session_read_table(session, OPTION_COSTS, CAPSTAB_TABLE_COSTS);
    session_read_table(session, OPTION_PROTECT, CAPSTAB_TABLE_PROTECTED);
    session_read_table(session, OPTION_MINIMUMS, CAPSTAB_TABLE_MINIMUMS);
    session_read_table(session, OPTION_REQUIRE, CAPSTAB_TABLE_REQUIRED);
    session_read_table(session, OPTION_FORBID, CAPSTAB_TABLE_FORBIDDEN);
}

static int32_t count_claims(const capstab_audit *audit, bool is_proved)
{
    int32_t count = 0;
    for (int32_t i = 0; i < capstab_audit_claim_count(audit); i++)
        count += capstab_audit_claim_is_proved(audit, i) == is_proved;
    return count;
}

/* The next line of the question, for free(); NULL after the last. */
static char *take_line(struct session *session, const char **cursor)
{
    const char *line = *cursor;
    size_t length = strcspn(line, "\n");
    *cursor += length + (line[length] == '\n');
    return *line ? allocate_text(session, "%.*s", (int)length, line) : NULL;
}

static void json_claims(struct session *session, const capstab_audit *audit, bool is_proved)
{
    json_open(session, is_proved ? "proved" : "not_proved", '{');
    for (int32_t i = 0; i < capstab_audit_claim_count(audit); i++)
        if (capstab_audit_claim_is_proved(audit, i) == is_proved)
            json_string(session, capstab_audit_claim_key(audit, i),
                        capstab_audit_claim_remark(audit, i));
    json_close(session, '}');
}

/* A script that reads these keys cannot come upon one that is not proved. */
static void repeat_proved_claims(struct session *session, const capstab_audit *audit)
{
    for (int32_t i = 0; i < capstab_audit_claim_count(audit); i++) {
        const char *key = capstab_audit_claim_key(audit, i);
        bool is_shared = strcmp(key, "labels") == 0; /* json_end() gives it. */
        if (capstab_audit_claim_is_proved(audit, i) && !is_shared)
            json_literal(session, key, capstab_audit_claim_json(audit, i));
    }
}

static void json_audit(struct session *session, const capstab_audit *audit)
{
    const char *question = capstab_audit_question(audit);
    json_string(session, "kind", capstab_audit_kind(audit));
    json_open(session, "question", '[');
    for (char *line; (line = take_line(session, &question)); free(line))
        json_string(session, NULL, line);
    json_close(session, ']');
    json_claims(session, audit, true);
    json_claims(session, audit, false);
    repeat_proved_claims(session, audit);
}

static void print_json(struct session *session, const capstab_audit *audit, const char *reason)
{
    json_begin(session);
    json_bool(session, "verified", audit);
    if (audit)
        json_audit(session, audit);
    else
        json_string(session, "reason", reason);
    json_end(session);
}

/* A key comes from the file, so it may hold anything. */
static void report_claims(const capstab_audit *audit, bool is_proved)
{
    enum {
        KEY_WIDTH = 17
    };
    if (count_claims(audit, is_proved) > 0)
        report_paragraph(is_proved ? "Proved:" : "Not proved:");
    for (int32_t i = 0; i < capstab_audit_claim_count(audit); i++) {
        const char *key = capstab_audit_claim_key(audit, i);
        if (capstab_audit_claim_is_proved(audit, i) != is_proved)
            continue;
        printf("  ");
        print_inert(stdout, key);
        printf("%*s%s\n", strlen(key) < KEY_WIDTH ? KEY_WIDTH - (int)strlen(key) : 1, "",
               capstab_audit_claim_remark(audit, i));
    }
}

static void print_report(struct session *session, const capstab_audit *audit, const char *reason)
{
    report_begin(session);
    if (audit) {
        const char *question = capstab_audit_question(audit);
        report_paragraph("The question, as the answer states it:");
        for (char *line; (line = take_line(session, &question)); free(line))
            printf("  %s\n", line);
        report_claims(audit, false);
        report_claims(audit, true);
    } else {
        report_paragraph("The reason: %s.", reason);
    }
    report_end(session);
}

static void set_verdict(struct session *session, const capstab_audit *audit)
{
    int32_t count = capstab_audit_claim_count(audit);
    if (!audit)
        session_verdict(session, "Not verified.");
    else if (count_claims(audit, true) == count)
        session_verdict(session, "Verified: all %d claims are proved.", count);
    else
        session_verdict(session,
                        "Verified in part: %d of %d claims are proved, and none is refuted.",
                        count_claims(audit, true), count);
}

static void run(struct session *session)
{
    capstab_audit *audit = NULL;
    char *reason = NULL;
    read_tables(session);
    capstab_status status = capstab_audit_read(session->context, session->market,
                                               given(session, OPTION_ANSWER), &audit);
    if (status == CAPSTAB_ERROR_REJECTED)
        reason = message_with_names(session);
    else
        must_solve(session, status);
    session_solved(session);
    set_verdict(session, audit);
    draw(session, NULL, NULL);
    if (given(session, OPTION_JSON))
        print_json(session, audit, reason);
    else
        print_report(session, audit, reason);
    free(reason);
    capstab_audit_free(audit);
}

/* An infinite weight means no deal only if its sign suits the aim, so reading has to know that. */
static const struct option OPTION_READ_AS_COSTS[] = {{
    .name = "minimize",
    .help = "Read GRAPH as costs, in which Inf is no deal",
    .for_reading = true,
}};

const struct command VERIFY_COMMAND = {
    .name = "verify",
    .prepare = prepare,
    .run = run,
    .options = OPTIONS(OPTION_ANSWER, OPTION_MATCHING, OPTION_COSTS, OPTION_PROTECT,
                       OPTION_MINIMUMS, OPTION_REQUIRE, OPTION_FORBID, OPTION_READ_AS_COSTS),
    .summary = "Check a saved answer, without solving",
    .description =
        "Checks an answer that was printed with --proof, and says which claims it proved\n"
        "and which it could not. Read GRAPH with the options that the answer was made\n"
        "with, such as --capacity. The answer states the rest of its question, which the\n"
        "report repeats; give a table such as --costs, and the question must have it.\n\n"
        "A false answer is a verdict, with exit status 0: read \"verified\" in the JSON.\n"
        "That also repeats the keys of the answer that are proved, and no others.\n",
    .examples = "  capstab verify market.csv --capacity 2 --answer answer.json\n"
                "  capstab verify market.csv --capacity 2 --answer answer.json --json\n",
};
