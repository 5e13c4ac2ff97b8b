#include "io/source/zip.h"

#include <unzip.h>

enum {
    CHUNK = 1 << 16,
    LONGEST_PATH = 512,
    ENCRYPTED = 1 /* A bit of a member's flags. */
};

struct member {
    char name[LONGEST_PATH];
    unz_file_info64 facts;
};

/* minizip reads through these five, which make a file of the bytes. */
static voidpf open_bytes(voidpf zip, const void *name, int mode)
{
    (void)name;
    (void)mode;
    return zip;
}

static uLong read_bytes(voidpf data, voidpf stream, void *bytes, uLong size)
{
    struct zip *zip = data;
    (void)stream;
    size_t count =
        size < zip->bytes.length - zip->position ? size : zip->bytes.length - zip->position;
    memcpy(bytes, zip->bytes.at + zip->position, count);
    zip->position += count;
    return count;
}

static ZPOS64_T tell(voidpf zip, voidpf stream)
{
    (void)stream;
    return ((struct zip *)zip)->position;
}

static long seek(voidpf data, voidpf stream, ZPOS64_T offset, int origin)
{
    struct zip *zip = data;
    (void)stream;
    size_t base = origin == ZLIB_FILEFUNC_SEEK_CUR ? zip->position : 0;
    base = origin == ZLIB_FILEFUNC_SEEK_END ? zip->bytes.length : base;
    if (offset > zip->bytes.length - base)
        return -1;
    zip->position = base + (size_t)offset;
    return 0;
}

static int succeed(voidpf zip, voidpf stream)
{
    (void)zip;
    (void)stream;
    return 0;
}

static capstab_status refuse_damaged(struct zip *zip)
{
    return SOURCE_FAIL(zip->source, 0, "archive",
                       "the zip archive or workbook is damaged or truncated");
}

capstab_status zip_open(struct zip *zip, struct source *source)
{
    *zip = (struct zip){.source = source, .bytes = source->text};
    zlib_filefunc64_def file = {.zopen64_file = open_bytes,
                                .zread_file = read_bytes,
                                .ztell64_file = tell,
                                .zseek64_file = seek,
                                .zclose_file = succeed,
                                .zerror_file = succeed,
                                .opaque = zip};
    unz_global_info64 facts;
    zip->handle = unzOpen2_64("", &file);
    if (!zip->handle || unzGetGlobalInfo64(zip->handle, &facts) != UNZ_OK)
        return refuse_damaged(zip);
    if (facts.number_entry > MAX_MEMBERS)
        return SOURCE_LIMIT(source, 0, "the archive has more than %d files", MAX_MEMBERS);
    return CAPSTAB_OK;
}

void zip_close(struct zip *zip)
{
    if (zip->handle)
        (void)unzClose(zip->handle);
    zip->handle = NULL;
}

/* Moves to the first or the next member. Its name is empty after the last. */
static capstab_status visit(struct zip *zip, bool first, struct member *member)
{
    int result = first ? unzGoToFirstFile(zip->handle) : unzGoToNextFile(zip->handle);
    member->name[0] = member->name[LONGEST_PATH - 1] = '\0';
    if (result == UNZ_END_OF_LIST_OF_FILE)
        return CAPSTAB_OK;
    if (result != UNZ_OK ||
        unzGetCurrentFileInfo64(zip->handle, &member->facts, member->name, LONGEST_PATH - 1, NULL,
                                0, NULL, 0) != UNZ_OK ||
        !member->name[0])
        return refuse_damaged(zip);
    return job_tick(zip->source->job, 64);
}

/* minizip never gives more than the declared size, so that is checked before any is inflated. */
static capstab_status inflate_member(struct zip *zip, const struct member *member,
                                     struct pool *pool, struct span *bytes)
{
    struct source *source = zip->source;
    size_t size = member->facts.uncompressed_size > MAX_FILE_SIZE
                      ? MAX_FILE_SIZE + 1
                      : (size_t)member->facts.uncompressed_size;
    zip->produced += size;
    TRY(source_check_inflation(source, source->packed_size, zip->produced));
    if ((member->facts.flag & ENCRYPTED) ||
        (member->facts.compression_method != 0 && member->facts.compression_method != Z_DEFLATED))
        return SOURCE_FAIL(
            source, 0, "archive",
            "%s is encrypted, or compressed by another method than deflate; unpack it first",
            show(span_of(member->name)).text);
    char *text = POOL_ARRAY(pool, char, size + 1);
    TRY(pool_status(pool, source->job));
    if (unzOpenCurrentFile(zip->handle) != UNZ_OK)
        return refuse_damaged(zip);
    for (size_t done = 0; done < size;) {
        int count = unzReadCurrentFile(zip->handle, text + done,
                                       (unsigned)min64(CHUNK, (int64_t)(size - done)));
        if (count <= 0)
            return refuse_damaged(zip);
        done += (size_t)count;
        TRY(job_tick(source->job, CHUNK / 4));
    }
    *bytes = (struct span){text, size};
    return unzCloseCurrentFile(zip->handle) == UNZ_OK ? CAPSTAB_OK : refuse_damaged(zip);
}

capstab_status zip_read(struct zip *zip, const char *name, struct pool *pool, struct span *bytes)
{
    struct member member;
    *bytes = (struct span){0};
    TRY(visit(zip, true, &member));
    while (member.name[0] && !span_is(span_of(name), member.name))
        TRY(visit(zip, false, &member));
    return member.name[0] ? inflate_member(zip, &member, pool, bytes) : CAPSTAB_OK;
}

/* Folders, hidden files, and what macOS adds. */
static bool is_clutter(const char *path)
{
    const char *slash = strrchr(path, '/');
    const char *name = slash ? slash + 1 : path;
    return *name == '\0' || *name == '.' || span_starts(span_of(path), "__MACOSX/");
}

/* Counts the files, and finds the one that is asked for, or else the first. */
static capstab_status find_file(struct zip *zip, struct span asked, struct member *chosen,
                                int32_t *count)
{
    struct member member;
    TRY(visit(zip, true, &member));
    while (member.name[0]) {
        struct span name = span_of(member.name);
        if (span_among(name, "xl/workbook.bin META-INF/manifest.xml Index/Document.iwa"))
            return SOURCE_FAIL(
                zip->source, 0, "archive",
                "the file is a workbook of another kind; save it as .xlsx, or the sheet as CSV");
        zip->source->is_workbook |= span_is(name, "xl/workbook.xml");
        if (!is_clutter(member.name) && (++*count == 1 || span_alike(name, asked)))
            *chosen = member;
        TRY(visit(zip, false, &member));
    }
    return CAPSTAB_OK;
}

static capstab_status unzip(struct zip *zip, struct source *source)
{
    struct span asked =
        source->origin.is_graph ? option_value(source->options, OPTION_NETWORK) : span_of("");
    struct member chosen = {.name = ""};
    int32_t count = 0;
    TRY(zip_open(zip, source));
    TRY(find_file(zip, asked, &chosen, &count));
    if (source->is_workbook)
        return CAPSTAB_OK;
    source->used_network = span_is(asked, chosen.name);
    if (count == 0 || (count > 1 && !source->used_network))
        return SOURCE_FAIL(
            source, 0, "several-networks", "the archive has %d files%s%s; unpack it%s", count,
            count > 0 ? ", such as " : "", count > 0 ? show(span_of(chosen.name)).text : "",
            count > 0 && source->origin.is_graph
            ? ", or name one with " SETTING("network", "") : "");
    source->inner_path = span_copy(&source->pool, span_of(chosen.name));
    buffer_put(&source->manner, ", zipped");
    return zip_read(zip, chosen.name, &source->pool, &source->text);
}

capstab_status source_unzip(struct source *source)
{
    struct zip zip;
    capstab_status status = unzip(&zip, source);
    zip_close(&zip);
    return status;
}
