#include "host/digest.h"

#include <string.h>

void digest_integer(uint64_t *digest, int64_t value)
{
    *digest = (*digest ^ (uint64_t)value) * UINT64_C(1099511628211);
}

void digest_bytes(uint64_t *digest, const void *bytes, size_t size)
{
    digest_integer(digest, (int64_t)size);
    for (size_t i = 0; i < size; i++)
        digest_integer(digest, ((const unsigned char *)bytes)[i]);
}

void digest_text(uint64_t *digest, const char *text)
{
    digest_bytes(digest, text, text ? strlen(text) : 0);
}

void digest_double(uint64_t *digest, double value)
{
    digest_bytes(digest, &value, value != 0 ? sizeof value : 0);
}
