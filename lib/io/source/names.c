/*
 * Looking up names is most of the cost of reading a large table, and cache misses are most of that.
 * So a small whole number indexes an array, and any other name of up to eight bytes is its own key
 * in the hash table, which spares a visit to its text.
 */
#include "io/source/names.h"

#include <capstab/graph.h>

#include "base/decimal.h"
#include "base/memory.h"

enum {
    FIRST_SLOT_COUNT = 32,
    LONGEST_NUMBER = 9,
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

/* The name's entry in `by_number`, or NULL. "07" is not the name "7". */
static inline int32_t *numbered_entry(const struct names *names, struct span name)
{
    size_t number = 0;
    if (name.length == 0 || name.length > LONGEST_NUMBER || (name.at[0] == '0' && name.length > 1))
        return NULL;
    for (size_t i = 0; i < name.length; i++) {
        if (!is_digit(name.at[i]))
            return NULL;
        number = 10 * number + (size_t)(name.at[i] - '0');
    }
    return number < names->number_limit ? &names->by_number[number] : NULL;
}

capstab_status names_expect_numbers(struct job *job, struct names *names, size_t limit)
{
    names->by_number = POOL_ARRAY(names->pool, int32_t, limit);
    names->number_limit = limit;
    /* Pages that stay untouched cost nothing, and this spares the list its moves. */
    names->list =
        pool_reserve(names->pool, names->list, &names->list_room, limit / 2, sizeof *names->list);
    return pool_status(names->pool, job);
}

int32_t names_find(const struct names *names, struct span name)
{
    const int32_t *entry = numbered_entry(names, name);
    if (entry)
        return *entry - 1;
    return names->slots_used == 0 ? -1 : probe(names, name, key_of(name))->successor - 1;
}

/* A long name costs three misses, each found from the last: its slot, its pointer and its text. */
void names_prefetch(const struct names *names, int32_t count, const struct span *batch)
{
    const struct name_slot *homes[NAME_BATCH];
    int32_t long_count = 0;
    for (int32_t i = 0; i < count; i++) {
        const int32_t *entry = numbered_entry(names, batch[i]);
        if (entry) {
            memory_prefetch(entry);
        } else if (names->slots_used > 0) {
            homes[long_count] = &names->slots[home_of(names, key_of(batch[i]), batch[i].length)];
            memory_prefetch(homes[long_count]);
            long_count += batch[i].length > sizeof(uint64_t);
        }
    }
    for (int32_t i = 0; i < long_count; i++)
        if (homes[i]->successor > 0)
            memory_prefetch(&names->list[homes[i]->successor - 1]);
    for (int32_t i = 0; i < long_count; i++)
        if (homes[i]->successor > 0)
            memory_prefetch(names->list[homes[i]->successor - 1]);
}

/* Doubles the hash table, and fills it again from the list so that the old one can go first. */
static capstab_status grow(struct job *job, struct names *names)
{
    size_t count = names->slot_count ? 2 * names->slot_count : FIRST_SLOT_COUNT;
    names->slots =
        pool_reserve(names->pool, names->slots, &names->slot_room, count, sizeof *names->slots);
    TRY(pool_status(names->pool, job));
    memset(names->slots, 0, names->slot_count * sizeof *names->slots);
    names->slot_count = count;
    for (int32_t id = 0; id < names->count; id++) {
        struct span name = span_of(names->list[id]);
        uint64_t key = key_of(name);
        if (!numbered_entry(names, name))
            *probe(names, name, key) = (struct name_slot){key, (uint32_t)name.length, id + 1};
    }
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

/* Appends a new name, and sets `*successor` to its number plus 1. */
static capstab_status append(struct job *job, struct names *names, struct span name,
                             int32_t *successor)
{
    if (names->count == CAPSTAB_MAX_VERTICES)
        return JOB_FAIL(job, CAPSTAB_ERROR_LIMIT, "there are more than %d names", names->count);
    const char *text = keep_text(names, name);
    if ((size_t)names->count == names->list_room)
        names->list = pool_reserve(names->pool, names->list, &names->list_room,
                                   (size_t)names->count + 1, sizeof text);
    TRY(pool_status(names->pool, job));
    names->list[names->count] = text;
    *successor = ++names->count;
    return CAPSTAB_OK;
}

capstab_status names_intern(struct job *job, struct names *names, struct span name, int32_t *id)
{
    int32_t *successor = numbered_entry(names, name);
    if (!successor) {
        if (2 * names->slots_used == names->slot_count)
            TRY(grow(job, names));
        uint64_t key = key_of(name);
        struct name_slot *slot = probe(names, name, key);
        if (slot->successor == 0) {
            *slot = (struct name_slot){key, (uint32_t)name.length, 0};
            names->slots_used++;
        }
        successor = &slot->successor;
    }
    if (*successor == 0)
        TRY(append(job, names, name, successor));
    *id = *successor - 1;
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
