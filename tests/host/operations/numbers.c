/* The calls of <capstab/numbers.h>. */
#include "host/vocabulary.h"

void digest_numbers(uint64_t *digest, const capstab_numbers *numbers)
{
    int32_t count = capstab_numbers_count(numbers);
    char text[CAPSTAB_NUMBER_TEXT_SIZE];
    for (int32_t i = 0; i < count; i++) {
        digest_bytes(digest, text, capstab_numbers_text(numbers, i, text, sizeof text));
        digest_double(digest, capstab_numbers_double(numbers, i));
    }
}

MAKES(numbers, 0, numbers, capstab_numbers_create(C, s->m, NEED(s->weights), 2, OUT))
MAKES(numbers_from_doubles, 0, numbers,
      capstab_numbers_create_doubles(C, s->m, NEED(s->doubles), OUT))
MAKES(numbers_from_texts, 0, numbers, capstab_numbers_create_texts(C, s->m, NEED(s->texts), OUT))
