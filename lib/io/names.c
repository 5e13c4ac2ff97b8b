/*
 * A name of up to eight bytes is its own key, so looking it up touches one slot and no text. That
 * one cache miss is most of the cost of reading a large table.
 */
#include "io/names.h"

#include <capstab/graph.h>

#include "base/decimal.h"

enum {
    FIRST_SLOT_COUNT = 32,
    LARGEST_BLOCK = 1 << 16
};

struct name_slot {
    uint64_t key;
    uint32_t length;
    int32_t successor; /* The name's number plus 1; 0 in an empty slot. */
};

static uint64_t load4(const char *at)
{
    uint32_t bits = 0;
    memcpy(&bits, at, sizeof bits);
    return bits;
}

static uint64_t load8(const char *at)
{
    return load4(at) | load4(at + 4) << 32;
}

/* The loads overlap, so that they cover every byte and stay within the name. */
static inline uint64_t key_of(struct span name)
{
    uint64_t key = 0;
    if (name.length > sizeof key) {
        key = load8(name.at + name.length - sizeof key);
        for (size_t i = 0; i + sizeof key < name.length; i += sizeof key)
            key = scramble(key) ^ load8(name.at + i);
    } else if (name.length >= 4) {
        key = load4(name.at) | load4(name.at + name.length - 4) << 32;
    } else {
        for (size_t i = 0; i < name.length; i++)
            key = key << 8 | (unsigned char)name.at[i];
    }
    return key;
}

/* The table's address salts the hash, so a file cannot aim at one slot. No output depends on it. */
static size_t home_of(const struct names *names, uint64_t key, size_t length)
{
    return scramble(key + length + (uintptr_t)names->slots) & (names->slot_count - 1);
}

/* The slot that holds `name`, or the empty one where it belongs. */
static inline struct name_slot *probe(const struct names *names, struct span name, uint64_t key)
{
    for (size_t i = home_of(names, key, name.length);; i = (i + 1) & (names->slot_count - 1)) {
        struct name_slot *slot = &names->slots[i];
        if (slot->successor == 0)
            return slot;
        if (slot->key == key && slot->length == name.length &&
            (name.length <= sizeof key ||
             memcmp(names->list[slot->successor - 1], name.at, name.length) == 0))
            return slot;
    }
}

int32_t names_find(const struct names *names, struct span name)
{
    return names->count == 0 ? -1 : probe(names, name, key_of(name))->successor - 1;
}

void names_prefetch(const struct names *names, struct span name)
{
    if (names->count > 0)
        __builtin_prefetch(&names->slots[home_of(names, key_of(name), name.length)]);
}

static capstab_status grow(struct job *job, struct names *names)
{
    struct names larger = *names;
    larger.slot_count = names->slot_count ? 2 * names->slot_count : FIRST_SLOT_COUNT;
    larger.slots = POOL_ARRAY(names->pool, struct name_slot, larger.slot_count);
    larger.list = pool_reserve(names->pool, names->list, &larger.list_room, larger.slot_count / 2,
                               sizeof *larger.list);
    TRY(pool_status(names->pool, job));
    for (size_t old = 0; old < names->slot_count; old++) {
        struct name_slot slot = names->slots[old];
        if (slot.successor == 0)
            continue;
        size_t i = home_of(&larger, slot.key, slot.length);
        while (larger.slots[i].successor != 0)
            i = (i + 1) & (larger.slot_count - 1);
        larger.slots[i] = slot;
    }
    *names = larger;
    return CAPSTAB_OK;
}

static const char *keep_text(struct names *names, struct span name)
{
    if (name.length >= names->unused_size) {
        names->unused_size =
            name.length + 1 + (size_t)min64(8 * (int64_t)names->count, LARGEST_BLOCK);
        names->unused = POOL_ARRAY(names->pool, char, names->unused_size);
        if (!names->unused)
            return NULL;
    }
    const char *copy = memcpy(names->unused, name.at, name.length);
    names->unused += name.length + 1;
    names->unused_size -= name.length + 1;
    return copy;
}

capstab_status names_intern(struct job *job, struct names *names, struct span name, int32_t *id)
{
    if (2 * (size_t)names->count == names->slot_count)
        TRY(grow(job, names));
    uint64_t key = key_of(name);
    struct name_slot *slot = probe(names, name, key);
    if (slot->successor == 0) {
        if (names->count == CAPSTAB_MAX_VERTICES)
            return JOB_FAIL(job, CAPSTAB_ERROR_LIMIT, "there are more than %d names", names->count);
        names->list[names->count] = keep_text(names, name);
        TRY(pool_status(names->pool, job));
        *slot = (struct name_slot){key, (uint32_t)name.length, ++names->count};
    }
    *id = slot->successor - 1;
    return CAPSTAB_OK;
}

capstab_status names_intern_number(struct job *job, struct names *names, const char *prefix,
                                   int64_t number, int32_t *id)
{
    char text[64];
    size_t length = strlen(prefix);
    memcpy(text, prefix, length + 1);
    length += decimal_write_digits(number, text + length);
    TRY(job_tick(job, 8));
    return names_intern(job, names, (struct span){text, length}, id);
}
