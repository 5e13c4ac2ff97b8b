/* Results as CSV. The library writes each file whole, and never over an input. */
#include "files.h"

void wrote(struct session *session, const struct option *option, capstab_status status)
{
    must(session, status);
    session->written[session->written_count++] =
        allocate_text(session, "%s", given(session, option));
}

void save_nothing(struct session *session, const struct option *option, const char *what)
{
    if (given(session, option))
        note(session, "%s is not written, since this answer has no %s", given(session, option),
             what);
}

void save_deals(struct session *session, const struct option *option, struct ids deals)
{
    if (given(session, option))
        wrote(session, option,
              capstab_market_write_edges(session->context, session->market, given(session, option),
                                         deals.count, deals.items, 0, NULL, NULL));
}

void save_players(struct session *session, const struct option *option, struct ids players)
{
    if (given(session, option))
        wrote(session, option,
              capstab_market_write_vertices(session->context, session->market,
                                            given(session, option), players.count, players.items, 0,
                                            NULL, NULL));
}

void save_amounts(struct session *session, const struct option *option, const char *heading,
                  const capstab_numbers *amounts)
{
    if (!amounts)
        save_nothing(session, option, heading);
    else if (given(session, option))
        wrote(session, option,
              capstab_market_write_vertices(session->context, session->market,
                                            given(session, option), capstab_numbers_count(amounts),
                                            NULL, 1, &heading, amounts));
}

void save_market(struct session *session, const capstab_market *market)
{
    const char *prefix = given(session, OPTION_WRITE);
    if (!prefix)
        return;
    must(session, capstab_market_write_csv(session->context, market, prefix));
    session->written[session->written_count++] = allocate_text(session, "%s.edges.csv", prefix);
    session->written[session->written_count++] =
        allocate_text(session, "%s.capacities.csv", prefix);
}
