/* The words that people head their columns with, and name their attributes. */
#ifndef CAPSTAB_IO_TABLE_HEADINGS_H
#define CAPSTAB_IO_TABLE_HEADINGS_H

#include "io/source/text.h"

/* What a column or an attribute can hold. */
enum role {
    ROLE_SOURCE,
    ROLE_TARGET,
    ROLE_VERTEX,
    ROLE_LABEL,
    ROLE_WEIGHT,
    ROLE_CAPACITY,
    ROLE_MINIMUM,
    ROLE_COST,
    ROLE_PAYOFF,
    ROLE_SOURCE_SHARE,
    ROLE_TARGET_SHARE,
    ROLE_MATCHED,
    ROLE_CHANGE,
    ROLE_VALUE
};

/* How well a heading fits a role. A better fit wins, and two that fit alike are ambiguous. */
enum fit {
    FIT_NONE,
    FIT_LOOSE,
    FIT_CLOSE
};

/* Letter case, punctuation, a unit in brackets and an ending such as "id" make no difference. */
enum fit heading_fit(struct span heading, enum role role);

/* Whether the heading is one such as "date" or "type", whose column is never used by a guess. */
bool heading_is_incidental(struct span heading);

/* Whether it heads what numbers or dates the rows, such as "id" or "year", or is empty. */
bool heading_is_index(struct span heading);

/* Whether it is "id", "name" or the like, which may head players if nothing else does. */
bool heading_names_ids(struct span heading);

/* Whether one of its words is among `words`. "unitCost_eur" has three. */
bool heading_has_word(struct span heading, const char *words);

/* Whether it heads amounts, as "revenue" does. */
bool heading_names_amounts(struct span heading);

/* Whether less would be better in the amounts below it, as below "travel time". */
bool heading_suggests_costs(struct span heading);

/* Whether it labels a row or a column of a matrix that is no player, as "Total" does. */
bool heading_names_margin(struct span heading);

/* Whether it may do so, as "Total hours" may, or else be a player's name. */
bool heading_suggests_margin(struct span heading);

/* Whether it heads the currency or the unit of each row's amount. */
bool heading_names_currency(struct span heading);

/* Whether it names a kind of player, as "worker" does. */
bool heading_names_side(struct span heading);

/* False for the headings of two ends of one kind, such as from and to, or team1 and team2. */
bool headings_could_name_sides(struct span first, struct span second);

/* The role in a message, such as "weight". */
const char *role_name(enum role role);

#endif
