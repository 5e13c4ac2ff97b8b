#include "io/format/pajek_project.h"

#include "io/table/rows.h"

enum {
    MAX_TITLE_LINES = 20
};

/* Goes from one network to the next. */
struct cursor {
    const char *at;
    uint32_t line;
};

const char *pajek_skip_title(const char *text)
{
    for (int32_t titles = 0; *text && titles <= MAX_TITLE_LINES; text = next_line(text)) {
        struct span word = take_word(&(const char *){text});
        if (span_among(word, "*vertices *network " PAJEK_OTHER_SECTIONS))
            return text;
        titles += word.length > 0 && !is_one_of(word.at[0], "%#");
    }
    return NULL;
}

static struct span name_after(struct span word)
{
    const char *start = word.at + word.length;
    struct span name = span_trim((struct span){start, strcspn(start, "\r\n")});
    bool quoted = name.length >= 2 && name.at[0] == '"' && name.at[name.length - 1] == '"';
    return quoted ? (struct span){name.at + 1, name.length - 2} : name;
}

/* A network ends where, after its vertices, a line opens another. */
static struct pajek_network next_network(struct cursor *cursor)
{
    struct pajek_network network = {.start = cursor->at, .line = cursor->line, .name = {"", 0}};
    bool has_vertices = false;
    bool opens_other = false;
    for (; *cursor->at; cursor->at = next_line(cursor->at), cursor->line++) {
        struct span word = take_word(&(const char *){cursor->at});
        if (word.length == 0 || is_one_of(word.at[0], "%#"))
            continue;
        bool declares = word.at[0] == '*' && span_is(word, "*vertices") && !opens_other;
        bool names = word.at[0] == '*' && span_is(word, "*network");
        if (has_vertices && (declares || names))
            break;
        network.name = names ? name_after(word) : network.name;
        has_vertices |= declares;
        opens_other = word.at[0] == '*' && span_among(word, PAJEK_OTHER_SECTIONS);
    }
    network.end = cursor->at;
    return network;
}

/* Whether `asked` names the network. If so, what follows a colon is left in `relation`. */
static bool is_asked(struct span asked, struct span name, int64_t position, struct span *relation)
{
    const char *colon = memchr(asked.at, ':', asked.length);
    struct span before = colon && !span_alike(asked, name) ? span_between(asked.at, colon) : asked;
    int64_t number = 0;
    /* Pajek names a network after its file, as in "spring.net [2-Mode]". */
    bool is_stem = name.length > before.length &&
                   span_alike(before, (struct span){name.at, before.length}) &&
                   (span_starts(span_after(name, before.length), ".net") ||
                    span_starts(span_after(name, before.length), " ["));
    if (before.length == 0 || !(span_alike(before, name) || is_stem ||
                                (span_to_count(before, &number) && number == position)))
        return false;
    *relation = span_after(asked, before.length + (before.length < asked.length));
    return true;
}

capstab_status pajek_choose_network(struct source *source, struct pajek_network *network,
                                    struct span *relation)
{
    struct span asked = source_take_network(source);
    const char *start = pajek_skip_title(source->text.at);
    start = start ? start : source->text.at;
    struct cursor cursor = {start, 1 + count_line_ends(span_between(source->text.at, start))};
    *network = next_network(&cursor);
    *relation = asked;
    /* In a file of one network, a number alone is that of a relation. */
    bool found =
        is_asked(asked, network->name, *cursor.at || span_has(asked, ':') ? 1 : -1, relation);
    for (int64_t position = 2; *cursor.at && !found; position++) {
        struct pajek_network other = next_network(&cursor);
        found = is_asked(asked, other.name, position, relation);
        if (found)
            *network = other;
        TRY(source_tick(source, other.start, other.end));
    }
    if (!found && *network->end)
        source_note(source, network->line, "several-networks",
                    "read the first of several networks, %s; choose another by its name or number "
                    "with " SETTING("network", ""), show(network->name).text);
    return CAPSTAB_OK;
}
