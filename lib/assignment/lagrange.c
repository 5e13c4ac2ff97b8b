#include "assignment/lagrange.h"

#include "assignment/exchange.h"

/* The optimum at the price `place` + 1/2. */
struct probe {
    capstab_matching *matching; /* NULL if there has been none. */
    wide place;
    wide gain;
    int32_t count;
};

struct bracket {
    struct job *job;
    const struct remainder *remainder;
    struct reduction *reduction;
    int64_t count;
    struct probe many, few; /* The nearest with more deals, and with as many or fewer. */
};

/* A trail that serves one more minimum changes the size by at most one, and so pays λ once. */
static capstab_status solve_at(struct bracket *bracket, wide price, bool plus_half)
{
    const struct remainder *remainder = bracket->remainder;
    wide loss = remainder_most_deals(remainder) * (remainder->most_gain - remainder->least_gain) +
                wide_abs(remainder->most_gain - price) + 1;
    struct goal goal = {remainder->low, remainder->high, CAPSTAB_SIZE_FREE,
                        .factor = plus_half ? 2 : 1};
    goal.offset = goal.factor * price + plus_half;
    goal.bonus = goal.factor * loss;
    return reduction_solve(bracket->job, remainder, goal, bracket->reduction);
}

static capstab_status probe_at(struct bracket *bracket, wide place)
{
    struct reduction *reduction = bracket->reduction;
    TRY(solve_at(bracket, place, true));
    struct probe *probe = reduction->count > bracket->count ? &bracket->many : &bracket->few;
    capstab_matching_free(probe->matching);
    *probe = (struct probe){reduction->matching, place, 0, reduction->count};
    reduction->matching = NULL;
    for (int32_t i = 0; i < probe->count; i++)
        probe->gain += problem_gain(bracket->remainder->problem, probe->matching->edges[i]);
    return CAPSTAB_OK;
}

static bool has_hit(const struct bracket *bracket)
{
    return bracket->few.matching && bracket->few.count == bracket->count;
}

/* Steps outward from the gains' range until there is a probe on each side, or on the mark. */
static capstab_status enclose(struct bracket *bracket)
{
    const struct remainder *remainder = bracket->remainder;
    wide step = remainder->most_gain - remainder->least_gain + 1;
    TRY(probe_at(bracket, remainder->most_gain));
    for (; !has_hit(bracket) && !(bracket->few.matching && bracket->many.matching); step *= 4)
        TRY(probe_at(bracket, bracket->few.matching ? bracket->few.place - step
                                                    : bracket->many.place + step));
    return CAPSTAB_OK;
}

/* Takes turns between the price at which the two probes tie, which is sure, and a secant. */
static wide next_place(const struct bracket *bracket, bool by_secant)
{
    const struct probe *many = &bracket->many;
    const struct probe *few = &bracket->few;
    int32_t spread = many->count - few->count;
    wide place = by_secant ? many->place + (few->place - many->place) *
                                               (many->count - bracket->count) / spread
                           : (many->gain - few->gain) / spread;
    return place <= many->place ? many->place + 1 : place >= few->place ? few->place - 1 : place;
}

static capstab_status search(struct bracket *bracket)
{
    TRY(enclose(bracket));
    for (int turn = 0; !has_hit(bracket) && bracket->few.place - bracket->many.place > 1; turn++)
        TRY(probe_at(bracket, next_place(bracket, turn % 3 > 0)));
    TRY(solve_at(bracket, bracket->few.place, false));
    bool wants_more = !has_hit(bracket) && bracket->reduction->count < bracket->count;
    return exchange_towards(bracket->job, bracket->reduction,
                            (wants_more ? &bracket->many : &bracket->few)->matching,
                            bracket->count);
}

capstab_status lagrange_solve(struct job *job, const struct remainder *remainder, int64_t count,
                              struct reduction *reduction)
{
    struct bracket bracket = {job, remainder, reduction, .count = count};
    capstab_status status = search(&bracket);
    capstab_matching_free(bracket.many.matching);
    capstab_matching_free(bracket.few.matching);
    return status;
}
