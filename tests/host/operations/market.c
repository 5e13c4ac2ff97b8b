/* The calls of <capstab/market.h>. */
#include <string.h>

#include "host/vocabulary.h"

static void digest_diagnostic(uint64_t *digest, const capstab_diagnostic *note)
{
    digest_text(digest, capstab_diagnostic_code(note));
    digest_text(digest, capstab_diagnostic_message(note));
    digest_text(digest, capstab_diagnostic_file(note));
    digest_text(digest, capstab_diagnostic_option(note));
    digest_text(digest, capstab_diagnostic_value(note));
    digest_integer(digest, capstab_diagnostic_line(note));
    digest_integer(digest, capstab_diagnostic_vertex(note) + 1);
    digest_integer(digest, capstab_diagnostic_edge(note) + 1);
    digest_integer(digest, capstab_diagnostic_part_kind(note, 1));
    digest_integer(digest, capstab_diagnostic_part_id(note, 1) + 1);
    digest_text(digest, capstab_diagnostic_part_text(note, 1));
    digest_text(digest, capstab_diagnostic_part_value(note, 1));
}

void digest_market(uint64_t *digest, const capstab_market *market)
{
    const char *const *names = capstab_market_names(market);
    digest_graph(digest, capstab_market_graph(market));
    for (int32_t v = 0; v < capstab_graph_vertex_count(capstab_market_graph(market)); v++)
        digest_text(digest, names[v]);
    digest_integer(digest, capstab_market_find_vertex(market, "1") + 1);
    digest_integer(digest, capstab_market_tally(market, CAPSTAB_TALLY_RECORDS));
    DIGEST_ARRAY(capstab_market_matching, market);
    digest_numbers(digest, capstab_market_allocation(market));
    digest_numbers(digest, capstab_market_shares(market));
    digest_integer(digest, capstab_market_labels(market) != NULL);
    digest_integer(digest, capstab_market_side(market, 0) + 1);
    DIGEST_ARRAY(capstab_market_columns, market);
    digest_text(digest, capstab_market_format(market));
    digest_text(digest, capstab_market_weight_column(market));
    digest_text(digest, capstab_market_account(market));
    digest_text(digest, capstab_market_notes(market));
    digest_diagnostic(digest, capstab_market_diagnostic(market, 0));
    digest_diagnostic(digest, capstab_context_diagnostic(NULL));
    digest_numbers(digest, capstab_market_costs(market));
    digest_integer(digest, capstab_market_minimums(market) != NULL);
    DIGEST_ARRAY(capstab_market_protected, market);
    DIGEST_ARRAY(capstab_market_required, market);
    DIGEST_ARRAY(capstab_market_forbidden, market);
}

/* Reads `file`, or a table in memory, against a copy of the market. A failure must not change it.
 */
static capstab_status read_table(struct trial *trial, capstab_table table, const struct path *file,
                                 capstab_market **out)
{
    const struct scene *s = trial->scene;
    TRY(capstab_market_create(trial->context, s->graph, s->names, NULL, out));
    capstab_status status =
        file ? capstab_market_read_table(C, NEED(*out), table, NEED(file->text), MAY(s->options))
             : capstab_market_parse_table(C, NEED(*out), table,
                                          BYTES("vertex,payoff\n\"FIRM é, 1\",2.5\n"), NULL);
    if (status != CAPSTAB_OK) {
        EXPECT(!capstab_market_matching(*out, NULL) && !capstab_market_allocation(*out));
        EXPECT(!strcmp(capstab_market_account(*out), capstab_market_account(s->market)));
        capstab_market_free(*out);
        *out = NULL;
    }
    return status;
}

MAKES(market, 0, market, capstab_market_create(C, G, MAY(s->names), MAY(s->market), OUT))
MAKES(read_csv, 0, market,
      capstab_market_read(C, NEED(s->edge_file.text), MAY(s->capacity_file.text), MAY(s->options),
                          OUT))
MAKES(read_graphml, STEEP, market,
      capstab_market_read(C, NEED(s->graphml_file.text), NULL, NULL, OUT))
MAKES(read_gzip, 0, market, capstab_market_read(C, NEED(s->gzip_file.text), NULL, NULL, OUT))
MAKES(parse_spreadsheet, STEEP, market,
      capstab_market_parse(C,
                           BYTES("SOURCE;TARGET;WEIGHT\n"
                                 "Zo\xeb;\"B;\"\"o\";1,5\n\"B;\"\"o\";Zo\xeb;2\n"),
                           NULL, 0, s->options, OUT))
MAKES(parse_utf16, STEEP, market,
      capstab_market_parse(C, BYTES("\xff\xfex\0 \0y\0\n\0y\0 \0z\0\n\0"), NULL, 0, NULL, OUT))
MAKES(parse_gml, STEEP, market,
      capstab_market_parse(C,
                           BYTES("graph [ node [ id 1 label \"a\" capacity 2 ] node [ id 2 label "
                                 "\"b\" ] edge [ source 1 target 2 weight 1.25 ] ]"),
                           NULL, 0, NULL, OUT))
MAKES(parse_pajek, STEEP, market,
      capstab_market_parse(C, BYTES("*VERTICES 2\n1 \"a\" 0.5 0.5\n2 \"b\"\n*EDGES\n1 2 1.25\n"),
                           NULL, 0, NULL, OUT))
MAKES(parse_json, STEEP, market,
      capstab_market_parse(C,
                           BYTES("{\"links\": [{\"source\": \"\\u00e9\", \"target\": [1, 2], "
                                 "\"weight\": 1.25, \"x\": NaN}]}"),
                           NULL, 0, NULL, OUT))
MAKES(parse_gexf, STEEP, market,
      capstab_market_parse(C,
                           BYTES("<gexf><graph><node id='a' label='A'/><edge source='a' target='b' "
                                 "weight='0x1.4p0'/></graph></gexf>"),
                           NULL, 0, NULL, OUT))
MAKES(parse_matrix, STEEP, market,
      capstab_market_parse(C, BYTES(",0,1\n0,$1.25,\n1,$2,$3\n"), NULL, 0, NULL, OUT))
MAKES(parse_dimacs, STEEP, market,
      capstab_market_parse(C, BYTES("p edge 3 2\ne 1 2 1.25\ne 2 3 4\n"), NULL, 0, NULL, OUT))
MAKES(parse_mtx, STEEP, market,
      capstab_market_parse(C,
                           BYTES("%%MatrixMarket MATRIX COORDINATE real SYMMETRIC\n"
                                 "2 2 1\n2 1 1.25\n"),
                           NULL, 0, NULL, OUT))
MAKES(read_shares, 0, market, read_table(trial, CAPSTAB_TABLE_SHARES, &s->share_file, &out))
MAKES(read_matching, STEEP, market, read_table(trial, CAPSTAB_TABLE_MATCHING, &s->share_file, &out))
MAKES(read_payoffs, STEEP, market,
      read_table(trial, CAPSTAB_TABLE_ALLOCATION, &s->payoff_file, &out))
MAKES(parse_payoffs, STEEP, market, read_table(trial, CAPSTAB_TABLE_ALLOCATION, NULL, &out))
MAKES(parse_costs, STEEP, market, read_table(trial, CAPSTAB_TABLE_COSTS, NULL, &out))
MAKES(parse_protected, STEEP, market, read_table(trial, CAPSTAB_TABLE_PROTECTED, NULL, &out))
MAKES(read_forbidden, STEEP, market,
      read_table(trial, CAPSTAB_TABLE_FORBIDDEN, &s->share_file, &out))
MAKES(parse_minimums, STEEP, market,
      capstab_market_parse(C, BYTES("a b 1\n"), "vertex,capacity,minimum\na,2,1\n", 30, NULL, OUT))
