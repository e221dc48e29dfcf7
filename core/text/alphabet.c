/*
 * A hash table from spellings to symbols. It holds each key, and each other spelling that a key was
 * met under, so that a unit is normalised only once.
 *
 * Typing makes a new unit at each key, and symbols are never taken back. So that a very long line
 * is not copied each time, a long key is kept as a rope that shares most of the one before it.
 */
#include "core/text/alphabet.h"

#include <stdlib.h>
#include <string.h>

#include "core/base/array.h"
#include "core/text/key.h"
#include "core/text/octet.h"

enum {
    LONG_KEY = 4096,   /* about what the path to a rope's leaf takes */
    FIRST_SLOTS = 256, /* a power of two; the table is kept at most half full */
    BYTE_VALUES = 256,
};

typedef struct {
    uint64_t tag;    /* the bytes themselves, or else their hash */
    uint32_t length; /* plus one, and capped: 0 is an empty slot */
    Symbol symbol;
} Slot;

struct Alphabet {
    UnitKind kind;
    bool ignore_case;
    Symbol byte_symbols[BYTE_VALUES];

    Slot *slots;
    size_t *places; /* of each slot's spelling: in `store`, or if it is long in `long_keys` */
    size_t slot_count;
    size_t slots_used;

    Range *spellings; /* in `store`, by symbol */
    size_t spelling_capacity;
    Symbol size;

    char *store;
    size_t store_length;
    size_t store_capacity;

    Text *long_keys;
    size_t long_count;
    size_t long_capacity;

    Key key;
};

static uint64_t mix(uint64_t value)
{
    value *= 0x9E3779B97F4A7C15U;
    return value ^ (value >> 32);
}

/* Among spellings of one length up to SHORT_UNIT, no two have the same tag. */
static inline uint64_t tag_of(Bytes spelling)
{
    const char *bytes = spelling.bytes;
    const size_t length = spelling.length;
    if (length <= SHORT_UNIT) {
        uint64_t packed = 0;
        for (size_t at = 0; at < length; at++)
            packed |= (uint64_t)(uint8_t)bytes[at] << (8 * at);
        return packed;
    }
    uint64_t hash = length;
    for (size_t at = 0; at + SHORT_UNIT < length; at += SHORT_UNIT)
        hash = mix(hash ^ octet_load(bytes + at));
    return mix(hash ^ octet_load(bytes + length - SHORT_UNIT));
}

/* How many bytes at the start of `text` and `bytes` are equal. */
static size_t common_start(const Text *text, Bytes bytes)
{
    const size_t limit = size_min(text_length(text), bytes.length);
    size_t at = 0;
    while (at < limit) {
        const Bytes chunk = text_chunk(text, at);
        const size_t length = size_min(chunk.length, limit - at);
        if (memcmp(chunk.bytes, bytes.bytes + at, length) != 0)
            break;
        at += length;
    }
    return at;
}

/* The same at their ends, up to `limit`. Both count whole leaves only, unless all is equal. */
static size_t common_end(const Text *text, Bytes bytes, size_t limit)
{
    size_t count = 0;
    while (count < limit) {
        const RopeLeaf leaf = rope_leaf(&text->bytes, text_length(text) - count - 1);
        if (leaf.count > limit - count ||
            memcmp(leaf.items, bytes.bytes + bytes.length - count - leaf.count, leaf.count) != 0)
            break;
        count += leaf.count;
    }
    return count;
}

static bool slot_spells(const Alphabet *alphabet, const Slot *slot, Bytes spelling)
{
    const size_t place = alphabet->places[slot - alphabet->slots];
    if (spelling.length > LONG_KEY)
        return text_length(&alphabet->long_keys[place]) == spelling.length &&
               common_start(&alphabet->long_keys[place], spelling) == spelling.length;
    return memcmp(alphabet->store + place, spelling.bytes, spelling.length) == 0;
}

static inline uint32_t slot_length(Bytes spelling)
{
    return (uint32_t)size_min(spelling.length + 1, UINT32_MAX);
}

static inline size_t home_of(uint64_t tag, size_t slot_count)
{
    return (size_t)mix(mix(tag)) & (slot_count - 1);
}

/* The slot of a spelling, or the empty one where it belongs. */
static inline Slot *find_slot(const Alphabet *alphabet, Bytes spelling, uint64_t tag)
{
    for (size_t at = home_of(tag, alphabet->slot_count);;
         at = (at + 1) & (alphabet->slot_count - 1)) {
        Slot *slot = &alphabet->slots[at];
        if (slot->length == 0 ||
            (slot->tag == tag && slot->length == slot_length(spelling) &&
             (spelling.length <= SHORT_UNIT || slot_spells(alphabet, slot, spelling))))
            return slot;
    }
}

/* Makes room for a key and one other spelling. */
static bool reserve_slots(Alphabet *alphabet)
{
    if (2 * (alphabet->slots_used + 2) <= alphabet->slot_count)
        return true;
    const size_t count = size_max(FIRST_SLOTS, 2 * alphabet->slot_count);
    Slot *slots = array_zeroed(count, sizeof *slots);
    size_t *places = array_new(count, sizeof *places);
    if (!slots || !places) {
        free(slots);
        free(places);
        return false;
    }
    for (size_t i = 0; i < alphabet->slot_count; i++) {
        if (alphabet->slots[i].length == 0)
            continue;
        size_t at = home_of(alphabet->slots[i].tag, count);
        while (slots[at].length != 0)
            at = (at + 1) & (count - 1);
        slots[at] = alphabet->slots[i];
        places[at] = alphabet->places[i];
    }
    free(alphabet->slots);
    free(alphabet->places);
    alphabet->slots = slots;
    alphabet->places = places;
    alphabet->slot_count = count;
    return true;
}

static bool store_bytes(Alphabet *alphabet, Bytes bytes, Range *stored)
{
    *stored = (Range){alphabet->store_length, alphabet->store_length + bytes.length};
    if (!array_reserve(alphabet->store, alphabet->store_capacity, stored->end + 1))
        return false;
    memcpy(alphabet->store + stored->start, bytes.bytes, bytes.length);
    alphabet->store[stored->end] = '\0';
    alphabet->store_length = stored->end + 1;
    return true;
}

static bool store_long_key(Alphabet *alphabet, Bytes key)
{
    if (!array_reserve(alphabet->long_keys, alphabet->long_capacity, alphabet->long_count + 1))
        return false;
    Text text = alphabet->long_count ? text_share(&alphabet->long_keys[alphabet->long_count - 1])
                                     : text_empty();
    const size_t length = text_length(&text);
    const size_t start = common_start(&text, key);
    const size_t end = common_end(&text, key, size_min(length, key.length) - start);
    if (!rope_replace(&text.bytes, start, length - start - end, key.bytes + start,
                      key.length - start - end)) {
        text_release(&text);
        return false;
    }
    alphabet->long_keys[alphabet->long_count++] = text;
    return true;
}

static void fill_slot(Alphabet *alphabet, Slot *slot, Bytes spelling, size_t place, Symbol symbol)
{
    *slot = (Slot){tag_of(spelling), slot_length(spelling), symbol};
    alphabet->places[slot - alphabet->slots] = place;
    alphabet->slots_used++;
}

/* Gives a key the next symbol, and enters it in `slot` if that is empty. */
static Symbol add_key(Alphabet *alphabet, Bytes key, Slot *slot)
{
    enum { LONG_KEY_SHOWN = 64 };
    const bool is_long = key.length > LONG_KEY;
    const Bytes shown = {key.bytes, is_long ? utf8_align(key.bytes, LONG_KEY_SHOWN) : key.length};
    Range stored;
    if (alphabet->size == SYMBOL_NONE ||
        !array_reserve(alphabet->spellings, alphabet->spelling_capacity,
                       (size_t)alphabet->size + 1) ||
        !store_bytes(alphabet, shown, &stored) || (is_long && !store_long_key(alphabet, key)))
        return SYMBOL_NONE;
    alphabet->spellings[alphabet->size] = stored;
    if (slot->length == 0)
        fill_slot(alphabet, slot, key, is_long ? alphabet->long_count - 1 : stored.start,
                  alphabet->size);
    return alphabet->size++;
}

/* Notes that a spelling has this symbol. It only saves time, so it may fail. */
static void add_spelling(Alphabet *alphabet, Bytes spelling, Symbol symbol)
{
    Slot *slot = find_slot(alphabet, spelling, tag_of(spelling));
    Range stored;
    if (slot->length == 0 && store_bytes(alphabet, spelling, &stored))
        fill_slot(alphabet, slot, spelling, stored.start, symbol);
}

static Symbol intern_unknown(Alphabet *alphabet, Bytes unit)
{
    if (!reserve_slots(alphabet) ||
        !key_make(&alphabet->key, alphabet->kind, alphabet->ignore_case, unit))
        return SYMBOL_NONE;
    const Bytes key = {alphabet->key.bytes, alphabet->key.length};
    Slot *slot = find_slot(alphabet, key, tag_of(key));
    const Symbol symbol = slot->length ? slot->symbol : add_key(alphabet, key, slot);
    if (symbol != SYMBOL_NONE && unit.length <= LONG_KEY && alphabet->kind != UNIT_LINE)
        add_spelling(alphabet, unit, symbol);
    return symbol;
}

Symbol alphabet_intern(Alphabet *alphabet, const char *bytes, size_t length)
{
    if (alphabet->kind == UNIT_LINE && length > 0 && byte_ends_line(bytes[length - 1]))
        length--;
    const Bytes unit = {bytes, length};
    const Slot *slot = find_slot(alphabet, unit, tag_of(unit));
    const Symbol symbol = slot->length ? slot->symbol : intern_unknown(alphabet, unit);
    if (length == 1)
        alphabet->byte_symbols[(uint8_t)bytes[0]] = symbol;
    return symbol;
}

Symbol alphabet_find_short(const Alphabet *alphabet, uint64_t packed, size_t length)
{
    const Slot *slot = find_slot(alphabet, (Bytes){"", size_min(length, SHORT_UNIT)}, packed);
    return slot->length ? slot->symbol : SYMBOL_NONE;
}

Alphabet *alphabet_create(const UnitRules *rules)
{
    Alphabet *alphabet = array_zeroed(1, sizeof *alphabet);
    if (!alphabet)
        return NULL;
    alphabet->kind = rules->kind;
    alphabet->ignore_case = rules->ignore_case || rules->kind == UNIT_RESIDUE;
    for (size_t byte = 0; byte < BYTE_VALUES; byte++)
        alphabet->byte_symbols[byte] = SYMBOL_NONE;
    bool done = reserve_slots(alphabet);
    for (Symbol i = 0; done && i < rules->named_count; i++) {
        const Bytes key = {rules->named[i], strlen(rules->named[i])};
        done = reserve_slots(alphabet) &&
               add_key(alphabet, key, find_slot(alphabet, key, tag_of(key))) != SYMBOL_NONE;
    }
    if (done)
        return alphabet;
    alphabet_free(alphabet);
    return NULL;
}

void alphabet_free(Alphabet *alphabet)
{
    if (!alphabet)
        return;
    for (size_t i = 0; i < alphabet->long_count; i++)
        text_release(&alphabet->long_keys[i]);
    free(alphabet->long_keys);
    free(alphabet->key.bytes);
    free(alphabet->store);
    free(alphabet->spellings);
    free(alphabet->slots);
    free(alphabet->places);
    free(alphabet);
}

UnitKind alphabet_kind(const Alphabet *alphabet)
{
    return alphabet->kind;
}

bool alphabet_ignores_case(const Alphabet *alphabet)
{
    return alphabet->ignore_case;
}

Symbol alphabet_size(const Alphabet *alphabet)
{
    return alphabet->size;
}

const Symbol *alphabet_byte_symbols(const Alphabet *alphabet)
{
    return alphabet->byte_symbols;
}

Bytes alphabet_spelling(const Alphabet *alphabet, Symbol symbol)
{
    const Range stored = alphabet->spellings[symbol];
    return (Bytes){alphabet->store + stored.start, range_length(stored)};
}
