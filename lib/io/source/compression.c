#include "io/source/compression.h"

#define ZLIB_CONST
#include <zlib.h>

enum {
    CHUNK = 1 << 16,
    GZIP_ONLY = 16 + MAX_WBITS
};

static bool has_magic(struct span bytes, const char *magic)
{
    size_t length = strlen(magic);
    return bytes.length >= length && memcmp(bytes.at, magic, length) == 0;
}

static capstab_status refuse_archives(struct source *source)
{
    static const char *const archives[][2] = {
        {"\x1f\x8b", "gzipped twice; unpack it first"},
        {"\3757zXZ", "compressed with xz; unpack it first, or use gzip"},
        {"BZh91AY", "compressed with bzip2; unpack it first, or use gzip"},
        {"\x28\xb5\x2f\xfd", "compressed with zstd; unpack it first, or use gzip"},
        {"PK\3\4", "a workbook or a zip archive; save the sheet as CSV, or unpack it"},
        {"\xd0\xcf\x11\xe0", "a workbook; save the sheet as CSV"},
    };
    for (size_t i = 0; i < sizeof archives / sizeof *archives; i++)
        if (has_magic(source->text, archives[i][0]))
            return SOURCE_FAIL(source, 0, "archive", "the file is %s", archives[i][1]);
    return CAPSTAB_OK;
}

static void *allocate(void *pool, unsigned count, unsigned size)
{
    return pool_allocate(pool, count, size);
}

static void leave_to_pool(void *pool, void *memory)
{
    (void)pool;
    (void)memory;
}

/* The ratio is checked as the bytes arrive, so a bomb is refused before it is large. */
static capstab_status check_inflation(struct source *source, size_t consumed, size_t produced)
{
    if (produced <= SPARE_INFLATION + MAX_INFLATION * consumed && produced <= MAX_FILE_SIZE)
        return CAPSTAB_OK;
    return SOURCE_LIMIT(source, 0,
                        "the file inflates beyond the limit of %d times its size or %zu bytes",
                        MAX_INFLATION, MAX_FILE_SIZE);
}

/* Inflates one member after another, as gzip does. */
static capstab_status inflate_all(struct source *source, z_stream *stream, struct buffer *plain)
{
    while (buffer_reserve(plain, CHUNK)) {
        stream->next_out = (Bytef *)plain->bytes + plain->size;
        stream->avail_out = CHUNK;
        int result = inflate(stream, Z_NO_FLUSH);
        plain->size += CHUNK - stream->avail_out;
        plain->bytes[plain->size] = '\0';
        TRY(source_status(source));
        if (result == Z_STREAM_END && stream->avail_in == 0)
            return CAPSTAB_OK;
        if (result == Z_STREAM_END)
            result = inflateReset(stream);
        if (result != Z_OK)
            return SOURCE_FAIL(source, 0, "truncated", "the gzipped file is %s",
                               result == Z_BUF_ERROR ? "truncated" : "damaged");
        TRY(check_inflation(source, source->text.length - stream->avail_in, plain->size));
        TRY(job_tick(source->job, CHUNK / 4));
    }
    return job_out_of_memory(source->job);
}

capstab_status source_inflate(struct source *source)
{
    if (has_magic(source->text, "\x1f\x8b")) {
        z_stream stream = {.next_in = (const Bytef *)source->text.at,
                           .avail_in = (uInt)source->text.length,
                           .zalloc = allocate,
                           .zfree = leave_to_pool,
                           .opaque = &source->pool};
        struct buffer plain = {.pool = &source->pool};
        if (inflateInit2(&stream, GZIP_ONLY) != Z_OK)
            return job_out_of_memory(source->job);
        TRY(inflate_all(source, &stream, &plain));
        source->text = buffer_text(&plain);
        buffer_put(&source->manner, ", gzipped");
    }
    return refuse_archives(source);
}
