#include "io/table/headings.h"

enum {
    LONGEST_HEADING = 32
};

static const struct {
    const char *name;
    const char *close;
    const char *loose;
} VOCABULARY[] = {
    [ROLE_SOURCE] = {"source", "source from src",
                     "u i v1 n1 id1 node1 nodea vertex1 vertexa player1 playera agent1 name1 end1 "
                     "tail origin start left first buyer sender ego"},
    [ROLE_TARGET] = {"target", "target to dst dest tgt trg",
                     "v j v2 n2 id2 node2 nodeb vertex2 vertexb player2 playerb agent2 name2 end2 "
                     "head destination end right second seller receiver alter"},
    [ROLE_VERTEX] = {"vertex", "vertex node player agent vertices nodes", "id name label v u"},
    [ROLE_LABEL] = {"label", "label", "name nxname igraphnxname"},
    [ROLE_WEIGHT] = {"weight", "weight value w wt weights edgeweight",
                     "val worth surplus profit gain benefit utility amount price cost score "
                     "strength rating"},
    [ROLE_CAPACITY] = {"capacity", "capacity capacities cap",
                       "c b quota slots limit value max maximum"},
    [ROLE_MINIMUM] = {"minimum", "minimum minimums minima min mindeals",
                      "least atleast lower lowerbound"},
    [ROLE_COST] = {"cost", "cost costs removalcost", "price penalty weight value"},
    [ROLE_PAYOFF] = {"payoff", "payoff payoffs allocation",
                     "pay payment share price amount value utility x y"},
    [ROLE_SOURCE_SHARE] = {"source's share", "sourceshare sharesource fromshare sharefrom",
                           "ushare shareu share1"},
    [ROLE_TARGET_SHARE] = {"target's share", "targetshare sharetarget toshare shareto",
                           "vshare sharev share2"},
    [ROLE_MATCHED] = {"matched flag", "matched ismatched inmatching", ""},
};

static const char INCIDENTAL[] =
    "id edgeid key index idx no nr row unnamed0 type kind category label name directed time "
    "timestamp timeset t ts date datetime year month day note notes comment comments remark "
    "remarks description color colour graphics";

/* The letters and digits before any bracket. A heading too long to be a known word gives "?". */
static struct span essence(struct span heading, char letters[LONGEST_HEADING])
{
    size_t length = 0;
    for (; heading.length > 0; heading = span_after(heading, 1)) {
        char letter = heading.at[0];
        if (length > 0 && (is_one_of(letter, "([") || span_starts(heading, "\uff08")))
            break;
        if (length == LONGEST_HEADING)
            return span_of("?");
        if (is_letter(letter) || is_digit(letter) || (unsigned char)letter >= 0x80)
            letters[length++] = letter;
    }
    return (struct span){letters, length};
}

/* Turns "FromNodeId" into "From". */
static struct span without_endings(struct span word)
{
    static const char *const endings[] = {"id", "name", "label", "node", "vertex"};
    for (size_t i = 0; i < sizeof endings / sizeof *endings; i++) {
        size_t length = strlen(endings[i]);
        if (word.length > length + 1 && span_is(span_after(word, word.length - length), endings[i]))
            word.length -= length;
    }
    return word;
}

enum fit heading_fit(struct span heading, enum role role)
{
    char letters[LONGEST_HEADING];
    struct span word = essence(heading, letters);
    if (span_among(word, VOCABULARY[role].close))
        return FIT_CLOSE;
    bool names_vertices = role == ROLE_SOURCE || role == ROLE_TARGET || role == ROLE_VERTEX;
    if (span_among(word, VOCABULARY[role].loose) ||
        (names_vertices && span_among(without_endings(word), VOCABULARY[role].close)))
        return FIT_LOOSE;
    return FIT_NONE;
}

bool heading_is_incidental(struct span heading)
{
    char letters[LONGEST_HEADING];
    struct span word = essence(heading, letters);
    return word.length == 0 || span_among(word, INCIDENTAL);
}

const char *role_name(enum role role)
{
    return VOCABULARY[role].name;
}
