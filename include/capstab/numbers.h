/**
 * @file
 * Lists of exact numbers: weights, values, prices and payoffs.
 *
 * A single number, such as the value of a matching, is a list of one.
 */
#ifndef CAPSTAB_NUMBERS_H
#define CAPSTAB_NUMBERS_H

#include <capstab/context.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct capstab_numbers capstab_numbers;

/**
 * Makes the list `values[i]` × 10^-`scale`.
 *
 * @param[out] out  Release with capstab_numbers_free(). NULL on failure.
 */
CAPSTAB_API capstab_status capstab_numbers_create(capstab_context *context, int32_t count,
                                                  const int64_t *values, int32_t scale,
                                                  capstab_numbers **out);

/** Makes a list from doubles. Each means its shortest round-trip decimal, so 0.1 is one tenth. */
CAPSTAB_API capstab_status capstab_numbers_create_doubles(capstab_context *context, int32_t count,
                                                          const double *values,
                                                          capstab_numbers **out);

/**
 * Makes a list from texts such as "12", "-0.25", "1e-3" or "2/3".
 *
 * Nothing is rounded. A list that needs more than 36 digits over one common denominator is
 * refused with CAPSTAB_ERROR_LIMIT.
 */
CAPSTAB_API capstab_status capstab_numbers_create_texts(capstab_context *context, int32_t count,
                                                        const char *const *values,
                                                        capstab_numbers **out);

/** Releases a list that you created. A `const` list belongs to the object that gave it. */
CAPSTAB_API void capstab_numbers_free(capstab_numbers *numbers);

CAPSTAB_API int32_t capstab_numbers_count(const capstab_numbers *numbers);

/** One number as a double, or NaN if `index` is out of range. */
CAPSTAB_API double capstab_numbers_double(const capstab_numbers *numbers, int32_t index);

/** Writes every number to `out`, which has room for capstab_numbers_count() doubles. */
CAPSTAB_API void capstab_numbers_doubles(const capstab_numbers *numbers, double *out);

/** A buffer of this size holds the text of any number. */
#define CAPSTAB_NUMBER_TEXT_SIZE 640

/**
 * Writes one number exactly: as a plain decimal such as "5.5", or as a fraction such as "2/3" if
 * its decimal never ends. Only results about the core or about ε can hold such a fraction.
 *
 * @return The length of the whole text, as snprintf() does; 0 if `index` is out of range.
 */
CAPSTAB_API size_t capstab_numbers_text(const capstab_numbers *numbers, int32_t index, char *buffer,
                                        size_t size);

#ifdef __cplusplus
}
#endif

#endif
