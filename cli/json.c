#include "json.h"

#include <stdlib.h>
#include <string.h>

#include "text.h"

__extension__ typedef unsigned __int128 wide;

enum {
    FRACTION_DIGITS = 30,
    TERM_DIGITS = 37 /* Ten times a term of this length fits 128 bits. */
};

/* A large answer is millions of short texts, so these skip the lock that each putchar() takes. */
static void put(const char *text)
{
    for (; *text; text++)
        putchar_unlocked(*text);
}

static void put_special(const char **cursor)
{
    const char *start = *cursor;
    uint32_t code = take_character(cursor);
    if (code == '"' || code == '\\')
        printf("\\%c", *start);
    else if (is_inert(code))
        fwrite(start, 1, (size_t)(*cursor - start), stdout);
    else
        printf("\\u%04x", code);
}

static void put_string(const char *text)
{
    putchar_unlocked('"');
    while (*text) {
        if (*text >= ' ' && *text <= '~' && *text != '"' && *text != '\\')
            putchar_unlocked(*text++);
        else
            put_special(&text);
    }
    putchar_unlocked('"');
}

/* Each key of the answer starts a line. */
static void put_key(struct session *session, const char *key)
{
    if (session->json_needs_comma)
        put(session->json_depth == 1 ? "," : ", ");
    if (session->json_depth == 1)
        put("\n  ");
    if (key) {
        put_string(key);
        put(": ");
    }
    session->json_needs_comma = true;
}

void json_open(struct session *session, const char *key, char bracket)
{
    put_key(session, key);
    putchar_unlocked(bracket);
    session->json_depth++;
    session->json_needs_comma = false;
}

void json_close(struct session *session, char bracket)
{
    putchar_unlocked(bracket);
    session->json_depth--;
    session->json_needs_comma = true;
}

void json_bool(struct session *session, const char *key, bool value)
{
    put_key(session, key);
    put(value ? "true" : "false");
}

void json_integer(struct session *session, const char *key, int64_t value)
{
    put_key(session, key);
    printf("%lld", (long long)value);
}

void json_real(struct session *session, const char *key, double value)
{
    put_key(session, key);
    printf("%.9g", value);
}

void json_string(struct session *session, const char *key, const char *text)
{
    put_key(session, key);
    if (text)
        put_string(text);
    else
        put("null");
}

void json_literal(struct session *session, const char *key, const char *json)
{
    put_key(session, key);
    while (*json) {
        if (*json >= ' ' && *json <= '~')
            putchar_unlocked(*json++);
        else
            put_special(&json);
    }
}

/* Takes a term of a fraction. Digits beyond TERM_DIGITS are zeros, and are counted in `excess`. */
static wide take_term(const char **cursor, int *excess)
{
    wide term = 0;
    for (int length = 0; **cursor >= '0' && **cursor <= '9'; ++*cursor, length++) {
        if (length < TERM_DIGITS)
            term = 10 * term + (unsigned)(**cursor - '0');
        else
            ++*excess;
    }
    return term;
}

static void put_whole(wide value)
{
    char digits[48] = "";
    char *first = digits + sizeof digits - 1;
    do
        *--first = (char)('0' + value % 10);
    while (value /= 10);
    put(first);
}

/* Long division of a text such as "-2/3". */
static void put_fraction(const char *text)
{
    int above = 0;
    int below = 0;
    if (*text == '-')
        putchar_unlocked(*text++);
    wide rest = take_term(&text, &above);
    text++;
    wide divisor = take_term(&text, &below);
    if (divisor == 0)
        abort();
    bool significant = rest >= divisor;
    put_whole(rest / divisor);
    put(".");
    for (int digits = 0; digits < FRACTION_DIGITS && rest != 0; digits += significant) {
        rest = rest % divisor * 10;
        significant |= rest >= divisor;
        putchar_unlocked((char)('0' + rest / divisor));
    }
    if (above != below)
        printf("e%d", above - below);
}

void json_number(struct session *session, const char *key, const capstab_numbers *numbers,
                 int32_t index)
{
    const char *text = exact(numbers, index);
    put_key(session, key);
    if (strchr(text, '/'))
        put_fraction(text);
    else
        put(text);
}

void json_open_edge(struct session *session, int32_t edge)
{
    json_open(session, NULL, '[');
    json_string(session, NULL, capstab_market_labels(session->market)[end_of(session, edge, 0)]);
    json_string(session, NULL, capstab_market_labels(session->market)[end_of(session, edge, 1)]);
}

void json_edges(struct session *session, const char *key, struct ids edges)
{
    json_open(session, key, '[');
    for (int32_t i = 0; i < edges.count; i++) {
        json_open_edge(session, edges.items[i]);
        json_close(session, ']');
    }
    json_close(session, ']');
}

void json_vertices(struct session *session, const char *key, struct ids vertices)
{
    json_open(session, key, '[');
    for (int32_t i = 0; i < vertices.count; i++)
        json_string(session, NULL, session->names[vertices.items[i]]);
    json_close(session, ']');
}

void json_walk(struct session *session, const char *key, const capstab_walk *walk)
{
    struct ids vertices = {0};
    vertices.items = capstab_walk_vertices(walk, &vertices.count);
    json_vertices(session, key, vertices);
}

void json_amounts(struct session *session, const char *key, const capstab_numbers *amounts)
{
    json_open(session, key, '{');
    for (int32_t v = 0; v < capstab_numbers_count(amounts); v++)
        json_number(session, session->names[v], amounts, v);
    json_close(session, '}');
}

void json_prices(struct session *session, const capstab_numbers *prices)
{
    json_open(session, "y", '{');
    for (int32_t v = 0; v < capstab_numbers_count(prices); v++) {
        const char *price = exact(prices, v);
        if (strcmp(price, "0")) {
            put_key(session, session->names[v]);
            put(price);
        }
    }
    json_close(session, '}');
}

void json_begin(struct session *session)
{
    progress_clear(session);
    json_open(session, NULL, '{');
}

/* Where a label is on both sides, players are named as "job 1" is. This gives the labels back. */
static void json_labels(struct session *session)
{
    const char *const *names = capstab_market_names(session->input);
    const char *const *labels = capstab_market_labels(session->input);
    if (labels == names)
        return;
    json_open(session, "labels", '{');
    for (int32_t v = 0; v < capstab_graph_vertex_count(capstab_market_graph(session->input)); v++)
        json_string(session, names[v], labels[v]);
    json_close(session, '}');
}

/* Copies the last key of the library's text. What a terminal would obey can only be in a string. */
static void put_proof(const capstab_proof *proof)
{
    const char *text = strstr(capstab_proof_text(proof), ",\n  \"proof\": ");
    for (const char *end = text + strlen(text) - strlen("\n}\n"); text < end;) {
        if ((unsigned char)*text <= '~')
            putchar_unlocked(*text++);
        else
            put_special(&text);
    }
}

void json_end(struct session *session)
{
    json_labels(session);
    double rounding_error = capstab_graph_rounding_error(capstab_market_graph(session->input));
    if (rounding_error > 0)
        json_real(session, "rounding_error", rounding_error);
    if (given(session, OPTION_VERIFY))
        json_bool(session, "verified", session->verified);
    if (session->written_count > 0) {
        json_open(session, "written", '[');
        for (int i = 0; i < session->written_count; i++)
            json_string(session, NULL, session->written[i]);
        json_close(session, ']');
    }
    if (given(session, OPTION_TIMING)) {
        json_open(session, "seconds", '{');
        json_real(session, "read", session->read - session->started);
        json_real(session, "solve", session->solved - session->read);
        json_close(session, '}');
    }
    if (session->proof)
        put_proof(session->proof);
    put("\n}\n");
}
