#include "io/source/currency.h"

#include <inttypes.h>

/* A sign comes before any shorter one that it starts or ends with. */
static const char *const UNITS[] = {
    "%",   "US$", "CA$", "AU$", "NZ$", "HK$",  "MX$", "NT$", "C$",  "A$",  "S$",  "R$",  "$",
    "€",   "£",   "CN¥", "JP¥", "¥",   "￥",   "₹",   "₩",   "₽", "₺",   "₪",   "₫",   "₴",
    "₦",   "₱",   "฿",   "₿", "¢",   "円",   "元",  "zł",  "Kč",  "kr.", "kr",  "Ft",  "Fr.",
    "Rs.", "Rs",  "USD", "EUR", "GBP", "JPY",  "CNY", "RMB", "CHF", "CAD", "AUD", "NZD", "INR",
    "KRW", "SEK", "NOK", "DKK", "PLN", "CZK",  "HUF", "RON", "RUB", "UAH", "TRY", "ILS", "AED",
    "SAR", "ZAR", "NGN", "KES", "BRL", "MXN",  "ARS", "CLP", "COP", "SGD", "HKD", "TWD", "THB",
    "IDR", "MYR", "PHP", "VND", "BTC", "％",   "＄",  "￡",  "₡",   "₲",   "₵",   "₸",   "₼",
    "₾", "₭",   "₮",   "₨",   "৳",   "руб.", "руб", "грн", "лв.", "lei", "RM",  "Rp",  "TL"};

/* Also without the narrow no-break space that French puts before a unit. */
static struct span trim(struct span text)
{
    const size_t length = strlen("\u202f");
    text = span_trim(text);
    if (span_starts(text, "\u202f"))
        text = span_after(text, length);
    if (span_ends(text, "\u202f"))
        text.length -= length;
    return text;
}

/* Takes the unit from either end. Letters need a space after them, since "CAD1" could be a name. */
static bool take_unit(struct span *text, const char *unit)
{
    size_t length = strlen(unit);
    if (text->length <= length)
        return false;
    struct span rest = span_after(*text, length);
    if (memcmp(text->at, unit, length) == 0 &&
        (!is_letter(unit[length - 1]) || trim(rest).at > rest.at))
        *text = trim(rest);
    else if (memcmp(text->at + text->length - length, unit, length) == 0)
        *text = trim((struct span){text->at, text->length - length});
    else
        return false;
    return true;
}

struct with_unit unit_split(struct span text)
{
    struct with_unit bare = {.number = text};
    if (text.length < 2 || (is_digit(text.at[0]) && is_digit(text.at[text.length - 1])))
        return bare;
    struct with_unit parts = {.number = text, .is_negative = true};
    if (text.at[0] == '(' && text.at[text.length - 1] == ')')
        parts.number = trim((struct span){text.at + 1, text.length - 2});
    else if (text.at[0] == '-' || span_starts(text, "\u2212"))
        parts.number = trim(span_after(text, text.at[0] == '-' ? 1 : strlen("\u2212")));
    else
        parts = (struct with_unit){.number = span_after(text, text.at[0] == '+')};
    for (size_t i = 0; i < sizeof UNITS / sizeof *UNITS && !parts.unit; i++)
        parts.unit = take_unit(&parts.number, UNITS[i]) ? UNITS[i] : NULL;
    if (parts.unit && strcmp(parts.unit, "％") == 0)
        parts.unit = UNITS[0];
    return parts.unit ? parts : bare;
}

bool unit_has_decimal_point(const char *unit)
{
    return unit && (span_among(span_of(unit), "$ US$ USD GBP") || strcmp(unit, "£") == 0 ||
                    strstr(unit, "¥") || strcmp(unit, "₹") == 0);
}

capstab_status unit_check(struct source *source, struct unit_record *record, uint32_t line,
                          const char *unit, struct span text)
{
    if (!unit) {
        record->bare_line = record->bare_line > 0 ? record->bare_line : line;
    } else if (!record->unit) {
        record->unit = unit;
        record->line = line;
    } else if (unit != record->unit) {
        return SOURCE_FAIL(source, line, "mixed-units",
                           "%s is in %s, but line %" PRIu32
                           " is in %s; give all amounts in one currency or unit",
                           show(text).text, unit, record->line, record->unit);
    }
    return CAPSTAB_OK;
}

void unit_note(struct source *source, const struct unit_record *record)
{
    if (record->unit && record->unit[0] == '%' && record->bare_line > 0)
        source_note(source, record->bare_line, "mixed-units",
                    "this number has no percent sign, though line %" PRIu32
                    " has one, and 100%% was read as 1",
                    record->line);
}
