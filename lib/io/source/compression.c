#include "io/source/compression.h"

#define ZLIB_CONST
#include <bzlib.h>
#include <lzma.h>
#include <zlib.h>
#include <zstd.h>
#include <zstd_errors.h>

#include "io/source/zip.h"

enum {
    CHUNK = 1 << 16,
    GZIP_ONLY = 16 + MAX_WBITS,
    WINDOW_BITS = 27, /* The most that xz and zstd may look back: 128 MiB, twice what xz -9 does. */
    TAR_MARK_AT = 257
};

enum outcome {
    GOING_ON,
    ENDED,
    DAMAGED,
    TOO_WIDE,
    NO_MEMORY
};

/* One stream being decoded. A step takes from `in`, and fills up to CHUNK bytes of `out`. */
struct stream {
    struct span in;
    char *out;
    size_t produced;
    bool is_open;
    union {
        z_stream gzip;
        lzma_stream xz;
        bz_stream bzip2;
        ZSTD_DCtx *zstd;
    } state;
};

static void advance(struct stream *stream, size_t left_in, size_t left_out)
{
    stream->in = span_after(stream->in, stream->in.length - left_in);
    stream->produced = CHUNK - left_out;
}

static enum outcome step_gzip(struct stream *stream)
{
    z_stream *state = &stream->state.gzip;
    if (!stream->is_open && inflateInit2(state, GZIP_ONLY) != Z_OK)
        return NO_MEMORY;
    state->next_in = (const Bytef *)stream->in.at;
    state->avail_in = (uInt)stream->in.length;
    state->next_out = (Bytef *)stream->out;
    state->avail_out = CHUNK;
    int result = inflate(state, Z_NO_FLUSH);
    advance(stream, state->avail_in, state->avail_out);
    if (result == Z_OK || result == Z_BUF_ERROR)
        return GOING_ON;
    return result == Z_STREAM_END ? ENDED : result == Z_MEM_ERROR ? NO_MEMORY : DAMAGED;
}

static enum outcome step_xz(struct stream *stream)
{
    lzma_stream *state = &stream->state.xz;
    if (!stream->is_open &&
        lzma_stream_decoder(state, (1U << WINDOW_BITS) + (1U << 20), 0) != LZMA_OK)
        return NO_MEMORY;
    state->next_in = (const uint8_t *)stream->in.at;
    state->avail_in = stream->in.length;
    state->next_out = (uint8_t *)stream->out;
    state->avail_out = CHUNK;
    lzma_ret result = lzma_code(state, LZMA_RUN);
    advance(stream, state->avail_in, state->avail_out);
    if (result == LZMA_OK || result == LZMA_BUF_ERROR)
        return GOING_ON;
    if (result == LZMA_MEMLIMIT_ERROR)
        return TOO_WIDE;
    return result == LZMA_STREAM_END ? ENDED : result == LZMA_MEM_ERROR ? NO_MEMORY : DAMAGED;
}

static enum outcome step_bzip2(struct stream *stream)
{
    bz_stream *state = &stream->state.bzip2;
    if (!stream->is_open && BZ2_bzDecompressInit(state, 0, 0) != BZ_OK)
        return NO_MEMORY;
    state->next_in = (char *)stream->in.at;
    state->avail_in = (unsigned)stream->in.length;
    state->next_out = stream->out;
    state->avail_out = CHUNK;
    int result = BZ2_bzDecompress(state);
    advance(stream, state->avail_in, state->avail_out);
    if (result == BZ_OK)
        return GOING_ON;
    return result == BZ_STREAM_END ? ENDED : result == BZ_MEM_ERROR ? NO_MEMORY : DAMAGED;
}

/* zstd's own limit on the window is that of WINDOW_BITS. */
static enum outcome step_zstd(struct stream *stream)
{
    if (!stream->is_open)
        stream->state.zstd = ZSTD_createDCtx();
    if (!stream->state.zstd)
        return NO_MEMORY;
    ZSTD_inBuffer in = {stream->in.at, stream->in.length, 0};
    ZSTD_outBuffer out = {stream->out, CHUNK, 0};
    size_t result = ZSTD_decompressStream(stream->state.zstd, &out, &in);
    advance(stream, in.size - in.pos, CHUNK - out.pos);
    if (!ZSTD_isError(result))
        return result == 0 ? ENDED : GOING_ON;
    if (ZSTD_getErrorCode(result) == ZSTD_error_frameParameter_windowTooLarge)
        return TOO_WIDE;
    return ZSTD_getErrorCode(result) == ZSTD_error_memory_allocation ? NO_MEMORY : DAMAGED;
}

static const struct codec {
    const char *adjective;
    const char *magic; /* '?' stands for any byte. */
    enum outcome (*step)(struct stream *stream);
} CODECS[] = {
    {"gzipped", "\x1f\x8b", step_gzip},
    {"xz-compressed", "\3757zXZ", step_xz},
    {"bzip2-compressed", "BZh?1AY&SY", step_bzip2},
    {"bzip2-compressed", "BZh?\x17rE8", step_bzip2}, /* An empty file. */
    {"zstd-compressed", "\x28\xb5\x2f\xfd", step_zstd},
    {"zstd-compressed", "?\x2a\x4d\x18", step_zstd}, /* A skippable frame comes first. */
};

/* Each library accepts a state that is all zeros. */
static void close_stream(const struct codec *codec, struct stream *stream)
{
    if (codec->step == step_gzip)
        (void)inflateEnd(&stream->state.gzip);
    else if (codec->step == step_xz)
        lzma_end(&stream->state.xz);
    else if (codec->step == step_bzip2)
        (void)BZ2_bzDecompressEnd(&stream->state.bzip2);
    else
        (void)ZSTD_freeDCtx(stream->state.zstd);
    memset(&stream->state, 0, sizeof stream->state);
    stream->is_open = false;
}

static bool has_magic(struct span bytes, const char *magic)
{
    size_t i = 0;
    while (magic[i] && i < bytes.length && (magic[i] == '?' || magic[i] == bytes.at[i]))
        i++;
    return magic[i] == '\0';
}

static const struct codec *find_codec(struct span bytes)
{
    for (size_t i = 0; i < sizeof CODECS / sizeof *CODECS; i++)
        if (has_magic(bytes, CODECS[i].magic))
            return &CODECS[i];
    return NULL;
}

/* Decodes one stream. The ratio is checked as the bytes arrive, so a bomb never gets large. */
static capstab_status decode_stream(struct source *source, const struct codec *codec,
                                    struct stream *stream, struct buffer *plain)
{
    for (enum outcome outcome = GOING_ON; outcome != ENDED;) {
        if (!buffer_reserve(plain, CHUNK))
            return job_out_of_memory(source->job);
        size_t left = stream->in.length;
        stream->out = plain->bytes + plain->size;
        stream->produced = 0;
        outcome = codec->step(stream);
        stream->is_open = true;
        plain->size += stream->produced;
        plain->bytes[plain->size] = '\0';
        if (outcome == NO_MEMORY)
            return job_out_of_memory(source->job);
        if (outcome == TOO_WIDE)
            return SOURCE_LIMIT(source, 0,
                                "the %s file needs a window beyond the limit of %u bytes",
                                codec->adjective, 1U << WINDOW_BITS);
        if (outcome == DAMAGED ||
            (outcome == GOING_ON && stream->produced == 0 && stream->in.length == left))
            return SOURCE_FAIL(source, 0, "archive", "the %s file is %s", codec->adjective,
                               outcome == DAMAGED ? "damaged" : "truncated");
        TRY(source_check_inflation(source, source->text.length - stream->in.length, plain->size));
        TRY(job_tick(source->job, CHUNK / 4));
    }
    return CAPSTAB_OK;
}

/* Streams may follow one another, and tapes and some servers pad them with NULs. */
static capstab_status decode(struct source *source, const struct codec *codec)
{
    struct buffer plain = {.pool = &source->pool};
    struct stream stream;
    memset(&stream, 0, sizeof stream);
    for (stream.in = source->text; stream.in.length > 0;) {
        capstab_status status = decode_stream(source, codec, &stream, &plain);
        close_stream(codec, &stream);
        TRY(status);
        while (stream.in.length > 0 && stream.in.at[0] == '\0')
            stream.in = span_after(stream.in, 1);
    }
    source->text = buffer_text(&plain);
    buffer_print(&source->manner, ", %s", codec->adjective);
    return CAPSTAB_OK;
}

static capstab_status refuse_other_archives(struct source *source)
{
    const char *kind = NULL;
    if (find_codec(source->text) || has_magic(source->text, "PK\3\4"))
        kind = "compressed twice; unpack it first";
    else if (has_magic(source->text, "\xd0\xcf\x11\xe0"))
        kind = "an old or encrypted workbook; save it as .xlsx, or the sheet as CSV";
    else if (source->text.length > TAR_MARK_AT && strlen(source->text.at) < TAR_MARK_AT &&
             has_magic(span_after(source->text, TAR_MARK_AT), "ustar"))
        kind = "a tar archive; unpack it first";
    return kind ? SOURCE_FAIL(source, 0, "archive", "the file is %s", kind) : CAPSTAB_OK;
}

capstab_status source_unpack(struct source *source)
{
    const struct codec *codec = find_codec(source->text);
    source->packed_size = source->text.length;
    if (codec)
        TRY(decode(source, codec));
    if (has_magic(source->text, "PK\3\4"))
        TRY(source_unzip(source));
    return source->is_workbook ? CAPSTAB_OK : refuse_other_archives(source);
}
