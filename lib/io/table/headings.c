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
    [ROLE_CHANGE] = {"change", "change edit action operation", "op event kind type"},
    [ROLE_VALUE] = {"value", "value newvalue", "amount weight capacity"},
};

static const char INCIDENTAL[] =
    "id edgeid key index idx no nr row unnamed0 type kind category label name directed time "
    "timestamp timeset t ts date datetime year month day note notes comment comments remark "
    "remarks description color colour graphics";

static const char INDEXES[] =
    "id edgeid key index idx no nr row unnamed0 timestamp timeset ts date datetime year month day";

/* Amounts of which less is better, */
static const char COSTS[] =
    "cost costs totalcost unitcost expense distance distances dist length km miles kilometers "
    "kilometres time traveltime duration minutes hours delay penalty loss error dissimilarity";

/* and words that suggest as much within a longer heading, as in "travelTime" or "dist_m". */
static const char COST_WORDS[] =
    "expenses mileage times latency wait eta days seconds secs mins rank ranks ranking risk kosten";

/* Amounts that are never taken for the weight by their heading alone. */
static const char AMOUNTS[] =
    "revenue income sales margin quantity count fit similarity compatibility preference";

/* What heads a row or a column that sums up a matrix, or gives its capacities. */
static const char MARGINS[] =
    "total totals sum sums all mean average avg median capacity capacities supply demand quota "
    "grandtotal subtotal rowtotal rowtotals columntotal columntotals coltotal rowsum rowsums "
    "colsum colsums totalscore summe gesamt totale totaal somme suma "
    /* What the pivot tables of spreadsheets write, in several languages. */
    "totalresult gesamtergebnis eindtotaal totalgeneral totalgeral totalecomplessivo "
    "totalg\u00e9n\u00e9ral \u03a3 \u0418\u0442\u043e\u0433\u043e \u5408\u8a08 \u5408\u8ba1 "
    "\u7dcf\u8a08 \u603b\u8ba1";

/* What may head such a row or column, or one that describes the players, but could be a name; */
static const char MARGIN_HINTS[] =
    "maximum minimum count std overall slots seats places required needed available limit cap "
    "budget weight priority age unnamed0";

/* and words that suggest as much within a longer label, as in "Total hours" or "Employee ID". */
static const char MARGIN_WORDS[] = "total totals subtotal sum average avg capacity quota id";

/* Kinds of players that make up one side of a market. */
static const char SIDES[] =
    "worker employee person staff job task shift position project machine reviewer referee paper "
    "submission student pupil course class school college teacher tutor doctor resident hospital "
    "patient case control treated donor recipient mentor mentee applicant candidate firm company "
    "driver rider user customer item product buyer seller bidder supplier team man woman left "
    "right";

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
        if (word.length > length + 1 && span_ends(word, endings[i]))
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

static bool essence_is_among(struct span heading, const char *words)
{
    char letters[LONGEST_HEADING];
    return span_among(essence(heading, letters), words);
}

bool heading_is_index(struct span heading)
{
    return heading.length == 0 || essence_is_among(heading, INDEXES);
}

bool heading_has_word(struct span heading, const char *words)
{
    size_t start = 0;
    for (size_t i = 0; i <= heading.length; i++) {
        bool is_within = i < heading.length && is_letter(heading.at[i]);
        bool is_hump = is_within && i > start && heading.at[i] < 'a' && heading.at[i - 1] >= 'a';
        if (is_within && !is_hump)
            continue;
        if (i > start && span_among((struct span){heading.at + start, i - start}, words))
            return true;
        start = i + !is_hump;
    }
    return false;
}

bool heading_suggests_costs(struct span heading)
{
    return essence_is_among(heading, COSTS) || heading_has_word(heading, COSTS) ||
           heading_has_word(heading, COST_WORDS);
}

bool heading_names_amounts(struct span heading)
{
    return (heading.length > 1 && heading_fit(heading, ROLE_WEIGHT) != FIT_NONE) ||
           essence_is_among(heading, AMOUNTS) ||
           heading_has_word(heading, "cost costs distance penalty") ||
           (essence_is_among(heading, COSTS) && !heading_is_incidental(heading));
}

bool heading_names_margin(struct span heading)
{
    return essence_is_among(heading, MARGINS);
}

/* As "Max shifts" does, and "Max Planck" does not. */
static bool starts_with_limit(struct span heading)
{
    return heading.length > 4 && span_among((struct span){heading.at, 3}, "max min") &&
           is_one_of(heading.at[3], " _") && heading.at[4] >= 'a' && heading.at[4] <= 'z';
}

bool heading_suggests_margin(struct span heading)
{
    char letters[LONGEST_HEADING];
    struct span word = essence(heading, letters);
    bool is_numbered = word.length > 0 && is_digit(word.at[word.length - 1]); /* As "ID 7". */
    return span_among(word, MARGINS) || span_among(word, MARGIN_HINTS) ||
           starts_with_limit(heading) || (!is_numbered && heading_has_word(heading, MARGIN_WORDS));
}

bool heading_names_currency(struct span heading)
{
    return essence_is_among(heading, "currency currencycode ccy curr uom unitofmeasure");
}

bool heading_names_ids(struct span heading)
{
    return essence_is_among(heading, "id name label row");
}

bool heading_names_side(struct span heading)
{
    char letters[LONGEST_HEADING];
    struct span word = without_endings(essence(heading, letters));
    bool is_plural = word.length > 1 && to_lower(word.at[word.length - 1]) == 's';
    return span_among(word, SIDES) ||
           span_among((struct span){word.at, word.length - is_plural}, SIDES);
}

bool headings_could_name_sides(struct span first, struct span second)
{
    if (heading_names_side(first) && heading_names_side(second))
        return true;
    if (essence_is_among(first, "i origin var1")) /* As assignment and transport models have it. */
        return true;
    bool are_ends =
        heading_fit(first, ROLE_SOURCE) != FIT_NONE && heading_fit(second, ROLE_TARGET) != FIT_NONE;
    bool are_numbered = first.length > 0 && first.length == second.length &&
                        memcmp(first.at, second.at, first.length - 1) == 0;
    return !are_ends && !are_numbered;
}

const char *role_name(enum role role)
{
    return VOCABULARY[role].name;
}
