/*
 * Prices a matrix where it lies, so that only a few entries of each line are ever stored.
 *
 * It solves on each line's best entries, and adds those that the prices fail to cover. That ends at
 * once when the costs are independent. When they come from positions or qualities, the first prices
 * are far off. Then this gives up, and leaves the whole matrix to fractional/sieve.h.
 */
#include <math.h>
#include <stdlib.h>

#include "assignment/matrix.h"

enum {
    /* Entries that a line keeps. Fewer take more rounds, and more make each slower. */
    QUOTA = 10,
    MOST_ROUNDS = 6,
    /* Within this, a weight can be brought to its unit by one multiplication. */
    MOST_EXPONENT = 900
};

/* A line's best entries so far, the best first. */
struct basket {
    int32_t count;
    int32_t entries[QUOTA];
    double gains[QUOTA];
};

struct sifting {
    struct job *job;
    const struct matrix *matrix;
    struct pool pool;
    struct id_list entries; /* The candidates, in increasing order. */
    capstab_assignment *answer;
    int32_t *columns; /* Each row's in that answer, or -1. */

    /* For each line. Prices and gains are doubles in the weights' unit, and more is better. */
    struct basket *baskets;
    double *prices;
    double *bars; /* An entry must gain more than this to get into the basket. */
};

static void offer(struct sifting *sifting, int32_t line, int32_t entry, double gain)
{
    struct basket *basket = &sifting->baskets[line];
    if (gain <= sifting->bars[line])
        return;
    int32_t place = basket->count < QUOTA ? basket->count++ : QUOTA - 1;
    for (; place > 0 && basket->gains[place - 1] < gain; place--) {
        basket->gains[place] = basket->gains[place - 1];
        basket->entries[place] = basket->entries[place - 1];
    }
    basket->gains[place] = gain;
    basket->entries[place] = entry;
    if (basket->count == QUOTA)
        sifting->bars[line] = basket->gains[QUOTA - 1];
}

/* The exact test, for an entry that the doubles cannot clear. */
static bool is_covered(const struct sifting *sifting, int32_t row, int32_t column)
{
    const struct matrix *matrix = sifting->matrix;
    if (!sifting->answer)
        return false;
    const wide *prices_2x = sifting->answer->prices.broad;
    wide weight = fixed_point(matrix->weights[row * matrix->columns + column], matrix->exponent);
    return sifting->columns[row] == column ||
           matrix->sign * (2 * weight - prices_2x[row] - prices_2x[matrix->rows + column]) <= 0;
}

static void price_part(struct sifting *sifting, int32_t row, int32_t start, int32_t end)
{
    const struct matrix *matrix = sifting->matrix;
    const double *weights = &matrix->weights[(size_t)row * (size_t)matrix->columns];
    const double *prices = &sifting->prices[matrix->rows];
    const double *bars = &sifting->bars[matrix->rows];
    double factor = ldexp(matrix->sign, -matrix->exponent);
    double price = sifting->prices[row];
    for (int32_t column = start; column < end; column++) {
        double gain = weights[column] * factor - price - prices[column];
        if ((gain <= sifting->bars[row] && gain <= bars[column]) ||
            is_covered(sifting, row, column))
            continue;
        offer(sifting, row, row * matrix->columns + column, gain);
        offer(sifting, matrix->rows + column, row * matrix->columns + column, gain);
    }
}

/* Empties the baskets. After the first pass, their bar is 0 less all that rounding can hide. */
static void open_baskets(struct sifting *sifting)
{
    const struct matrix *matrix = sifting->matrix;
    int32_t lines = matrix->rows + matrix->columns;
    double largest = ldexp(1, (int)max64(matrix->span.top - matrix->exponent, 0));
    for (int32_t line = 0; sifting->answer && line < lines; line++) {
        sifting->prices[line] = (double)(matrix->sign * sifting->answer->prices.broad[line]) / 2;
        largest = fmax(largest, fabs(sifting->prices[line]));
    }
    double bar = sifting->answer ? -1 - ldexp(largest, -48) : -INFINITY;
    for (int32_t line = 0; line < lines; line++) {
        sifting->baskets[line].count = 0;
        sifting->bars[line] = matrix_needs(matrix, line) ? bar : INFINITY;
    }
}

static capstab_status add_baskets(struct sifting *sifting)
{
    struct id_list *entries = &sifting->entries;
    for (int32_t line = 0; line < sifting->matrix->rows + sifting->matrix->columns; line++)
        for (int32_t i = 0; i < sifting->baskets[line].count; i++)
            TRY(id_list_push(sifting->job, &sifting->pool, entries,
                             sifting->baskets[line].entries[i]));
    ids_sort(entries->items, entries->count);
    int32_t count = 0;
    for (int32_t i = 0; i < entries->count; i++)
        if (count == 0 || entries->items[i] != entries->items[count - 1])
            entries->items[count++] = entries->items[i];
    entries->count = count;
    return CAPSTAB_OK;
}

/* Each row starts at the diagonal, so that rows with ties do not all keep the same columns. */
static capstab_status price(struct sifting *sifting)
{
    const struct matrix *matrix = sifting->matrix;
    open_baskets(sifting);
    for (int32_t row = 0; row < matrix->rows; row++) {
        price_part(sifting, row, row % matrix->columns, matrix->columns);
        price_part(sifting, row, 0, row % matrix->columns);
        TRY(job_tick(sifting->job, matrix->columns));
    }
    return add_baskets(sifting);
}

static capstab_status solve_candidates(struct sifting *sifting)
{
    const struct matrix *matrix = sifting->matrix;
    capstab_assignment *answer = NULL;
    capstab_status status = matrix_solve_on(sifting->job, matrix, &sifting->entries, &answer);
    capstab_assignment_free(sifting->answer);
    sifting->answer = answer;
    TRY(status);
    for (int32_t row = 0; row < matrix->rows; row++)
        sifting->columns[row] = -1;
    for (int32_t i = 0; i < sifting->answer->count; i++) {
        int32_t entry = sifting->entries.items[sifting->answer->edges[i]];
        sifting->columns[entry / matrix->columns] = entry % matrix->columns;
    }
    return CAPSTAB_OK;
}

static capstab_status sift(struct sifting *sifting, bool *solved)
{
    int32_t lines = sifting->matrix->rows + sifting->matrix->columns;
    sifting->baskets = POOL_ARRAY(&sifting->pool, struct basket, lines);
    sifting->prices = POOL_ARRAY(&sifting->pool, double, lines);
    sifting->bars = POOL_ARRAY(&sifting->pool, double, lines);
    sifting->columns = POOL_ARRAY(&sifting->pool, int32_t, sifting->matrix->rows);
    TRY(pool_status(&sifting->pool, sifting->job));
    TRY(price(sifting));
    int32_t added = 0;
    for (int round = 0; round < MOST_ROUNDS && added < lines && !*solved; round++) {
        TRY(solve_candidates(sifting));
        if (sifting->answer->cause != CAPSTAB_CAUSE_NONE)
            break;
        int32_t before = sifting->entries.count;
        TRY(price(sifting));
        added = sifting->entries.count - before;
        *solved = added == 0;
    }
    return CAPSTAB_OK;
}

capstab_status matrix_sift(struct job *job, const struct matrix *matrix, int32_t *columns,
                           bool *solved)
{
    *solved = false;
    if (max64(matrix->rows, matrix->columns) < 4 * (int64_t)QUOTA ||
        abs(matrix->exponent) > MOST_EXPONENT)
        return CAPSTAB_OK;
    struct sifting sifting = {.job = job, .matrix = matrix};
    capstab_status status = sift(&sifting, solved);
    if (*solved)
        memcpy(columns, sifting.columns, (size_t)matrix->rows * sizeof *columns);
    capstab_assignment_free(sifting.answer);
    pool_release(&sifting.pool);
    return status;
}
