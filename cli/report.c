#include "report.h"

#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

enum {
    LINE_WIDTH = 80,
    LIST_LENGTH = 12,
    MAX_COLUMNS = 6
};

/* The number of characters in `size` bytes of UTF-8. */
static int width_of(const char *text, size_t size)
{
    int width = 0;
    for (size_t i = 0; i < size; i++)
        width += ((unsigned char)text[i] & 0xC0) != 0x80;
    return width;
}

/* Prints a word after a space, or on a new line if it does not fit. Returns the new column. */
static int print_word(int column, int indent, const char *word, size_t size)
{
    int width = width_of(word, size);
    if (column > indent && column + 1 + width > LINE_WIDTH)
        column = printf("\n%*s", indent, "") - 1;
    else if (column > indent)
        column += printf(" ");
    fwrite(word, 1, size, stdout);
    return column + width;
}

/* A command in backquotes counts as one word, so that it can be copied from one line. */
static void print_wrapped(const char *text)
{
    for (int column = 0; *text; text += strspn(text, " ")) {
        size_t size = *text == '`' ? 1 + strcspn(text + 1, "`") : 0;
        size += strcspn(text + size, " ");
        column = print_word(column, 0, text, size);
        text += size;
    }
    putchar('\n');
}

void report_paragraph(const char *format, ...)
{
    char text[8192];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    putchar('\n');
    print_wrapped(text);
}

void report_begin(struct session *session)
{
    progress_clear(session);
    puts(session->verdict);
}

/* The notes on standard error say more, but a report that is saved alone must say this much. */
static void report_left_out(const struct session *session)
{
    static const char *const fates[] = {
        [CAPSTAB_TALLY_MERGED] = "merged as duplicates",
        [CAPSTAB_TALLY_SELF_LOOPS] = "skipped as self-loops",
        [CAPSTAB_TALLY_NEGATIVE] = "dropped as negative",
        [CAPSTAB_TALLY_WEIGHTLESS] = "dropped for no weight",
    };
    const capstab_graph *graph = capstab_market_graph(session->input);
    long long records = capstab_market_tally(session->input, CAPSTAB_TALLY_RECORDS);
    if (records > capstab_graph_edge_count(graph)) {
        printf("%s gave %s", counted(records, "edge record"),
               counted(capstab_graph_edge_count(graph), "edge"));
        for (capstab_tally tally = CAPSTAB_TALLY_MERGED; tally <= CAPSTAB_TALLY_WEIGHTLESS; tally++)
            if (capstab_market_tally(session->input, tally) > 0)
                printf("; %lld %s", (long long)capstab_market_tally(session->input, tally),
                       fates[tally]);
        puts(".");
    }
    if (capstab_graph_rounding_error(graph) > 0)
        printf("Weights were rounded, by at most %.3g.\n", capstab_graph_rounding_error(graph));
}

void report_end(struct session *session)
{
    printf("\n%s", capstab_market_account(session->input));
    report_left_out(session);
    for (int i = 0; i < session->written_count; i++) {
        printf("Wrote ");
        print_inert(stdout, session->written[i]);
        putchar('\n');
    }
    if (session->verified)
        puts("The independent checker accepts the proof.");
    if (given(session, OPTION_TIMING))
        printf("Reading took %.3f s, and solving %.3f s.\n", session->read - session->started,
               session->solved - session->read);
}

int32_t report_limit(const struct session *session, int32_t count)
{
    /* A line that counts the rest is no shorter than a last item or two. */
    return given(session, OPTION_ALL) || count <= LIST_LENGTH + 2 ? count : LIST_LENGTH;
}

void report_rest(const struct session *session, int32_t count)
{
    if (report_limit(session, count) < count)
        printf("  ... and %d more, %d in all; --all lists them\n",
               count - report_limit(session, count), count);
}

void table_begin(struct session *session, struct table *table, const char *alignment, int32_t count,
                 const char *headings)
{
    *table = (struct table){.session = session,
                            .alignment = alignment,
                            .count = count,
                            .shown = report_limit(session, count)};
    table->stream = open_memstream(&table->cells, &table->size);
    if (!table->stream)
        fail(session, "out of memory");
    if (headings)
        table_row(table, "%s", headings);
}

void table_row(struct table *table, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vfprintf(table->stream, format, arguments);
    va_end(arguments);
    fputc('\n', table->stream);
}

static void print_cells(const struct table *table, const int *widths)
{
    int column = 0;
    for (const char *cell = table->cells; *cell;) {
        size_t size = strcspn(cell, "\t\n");
        bool last = cell[size] == '\n';
        int padding = widths[column] - width_of(cell, size);
        int before = table->alignment[column] == 'r' ? padding : 0;
        printf("  %*s%.*s%*s%s", before, "", (int)size, cell, last ? 0 : padding - before, "",
               last ? "\n" : "");
        column = last ? 0 : column + 1;
        cell += size + 1;
    }
}

void table_end(struct table *table)
{
    if (ferror(table->stream) || fclose(table->stream) != 0)
        fail(table->session, "out of memory");
    int widths[MAX_COLUMNS] = {0};
    int column = 0;
    for (const char *cell = table->cells; *cell;) {
        size_t size = strcspn(cell, "\t\n");
        if (widths[column] < width_of(cell, size))
            widths[column] = width_of(cell, size);
        column = cell[size] == '\n' ? 0 : column + 1;
        cell += size + 1;
    }
    print_cells(table, widths);
    report_rest(table->session, table->count);
    free(table->cells);
}

const char *deal_cells(const struct session *session, int32_t edge)
{
    static char cells[3 * CAPSTAB_NUMBER_TEXT_SIZE];
    snprintf(cells, sizeof cells, "%s\t%s\t%s", label_of(session, end_of(session, edge, 0)),
             label_of(session, end_of(session, edge, 1)),
             exact(capstab_graph_weights(session->graph), edge));
    return cells;
}

void report_deals(struct session *session, const char *heading, struct ids deals)
{
    if (deals.count == 0)
        return;
    struct table table;
    report_paragraph("%s:", heading);
    table_begin(session, &table, "llr", deals.count, "player\tpartner\tweight");
    for (int32_t i = 0; i < table.shown; i++)
        table_row(&table, "%s", deal_cells(session, deals.items[i]));
    table_end(&table);
}

void report_players(struct session *session, const char *heading, struct ids players)
{
    if (players.count == 0)
        return;
    report_paragraph("%s:", heading);
    for (int32_t i = 0; i < report_limit(session, players.count); i++)
        printf("  %s\n", name_of(session, players.items[i]));
    report_rest(session, players.count);
}

void report_amounts(struct session *session, const char *heading, const capstab_numbers *amounts)
{
    int32_t count = 0;
    for (int32_t v = 0; v < capstab_numbers_count(amounts); v++)
        count += strcmp(exact(amounts, v), "0") != 0;
    if (count == 0)
        return;
    struct table table;
    report_paragraph("%s%s:", heading,
                     count < capstab_numbers_count(amounts) ? " (0 for everybody else)" : "");
    table_begin(session, &table, "lr", count, NULL);
    for (int32_t v = 0, rows = 0; rows < table.shown; v++) {
        if (strcmp(exact(amounts, v), "0")) {
            table_row(&table, "%s\t%s", name_of(session, v), rounded(amounts, v));
            rows++;
        }
    }
    table_end(&table);
}

static int compare_ids(const void *a, const void *b)
{
    return (*(const int32_t *)a > *(const int32_t *)b) -
           (*(const int32_t *)a < *(const int32_t *)b);
}

static bool holds(struct ids deals, int32_t edge)
{
    return deals.count > 0 &&
           bsearch(&edge, deals.items, (size_t)deals.count, sizeof edge, compare_ids);
}

void report_steps(struct session *session, const capstab_walk *walk, struct ids deals)
{
    int32_t length = 0;
    const int32_t *edges = capstab_walk_edges(walk, &length);
    const int32_t *vertices = capstab_walk_vertices(walk, NULL);
    struct table table;
    table_begin(session, &table, "lllr", length, "step\tfrom\tto\tweight");
    for (int32_t i = 0; i < table.shown; i++) {
        bool kept = holds(deals, edges[i]);
        table_row(&table, "%s\t%s\t%s\t%c%s", kept ? "drop" : "add", name_of(session, vertices[i]),
                  name_of(session, vertices[i + 1]), kept ? '-' : '+',
                  exact(capstab_graph_weights(session->graph), edges[i]));
    }
    table_end(&table);
}

void report_route(struct session *session, const char *label, const capstab_walk *walk,
                  struct ids deals)
{
    int32_t count = 0;
    const int32_t *vertices = capstab_walk_vertices(walk, &count);
    const int32_t *edges = capstab_walk_edges(walk, NULL);
    int column = printf("  %s:", label);
    for (int32_t i = 0; i < report_limit(session, count); i++) {
        char step[CAPSTAB_NUMBER_TEXT_SIZE + 4];
        const char *link = i == 0 ? "" : holds(deals, edges[i - 1]) ? "== " : "-- ";
        int size = snprintf(step, sizeof step, "%s%s", link, name_of(session, vertices[i]));
        column = print_word(column, 3, step, (size_t)size);
    }
    if (report_limit(session, count) < count)
        printf(" ... (%d steps in all)", count - 1);
    putchar('\n');
}
