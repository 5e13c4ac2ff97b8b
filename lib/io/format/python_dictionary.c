#include "io/format/python_dictionary.h"

/* The length of the Python expression that `text` starts with: up to one of `ends`, outside any
 * quotes and brackets. */
static size_t expression_length(struct span text, const char *ends)
{
    char quote = 0;
    int32_t depth = 0;
    for (size_t i = 0; i < text.length; i++) {
        char letter = text.at[i];
        if (quote && letter == '\\')
            i++;
        else if (quote ? letter == quote : is_one_of(letter, "'\""))
            quote = (char)(quote ? 0 : letter);
        else if (!quote && depth == 0 && is_one_of(letter, ends))
            return i;
        else if (!quote)
            depth += is_one_of(letter, "([{") - is_one_of(letter, ")]}");
    }
    return text.length;
}

/* Turns '3', np.float64(3) and Decimal('3') into 3. */
static struct span unwrap(struct span text)
{
    text = span_trim(text);
    const char *bracket = memchr(text.at, '(', text.length);
    if (bracket && (span_starts(text, "np.") || span_starts(text, "Decimal(")))
        text = span_between(bracket + 1,
                            text.at + max64((int64_t)text.length - 1, bracket + 1 - text.at));
    bool quoted = text.length >= 2 && text.at[0] == '\'' && text.at[text.length - 1] == '\'';
    return quoted ? (struct span){text.at + 1, text.length - 2} : text;
}

bool dictionary_next(struct span *rest, struct span *key, struct span *value)
{
    while (rest->length > 1) {
        struct span entry = span_after(*rest, 1);
        entry.length = expression_length(entry, ",}");
        *rest = span_after(*rest, 1 + entry.length);
        size_t colon = expression_length(entry, ":");
        if (colon < entry.length) {
            *key = unwrap((struct span){entry.at, colon});
            *value = unwrap(span_after(entry, colon + 1));
            return true;
        }
    }
    return false;
}

struct span dictionary_value(struct span dictionary, struct span key)
{
    struct span name;
    struct span value;
    while (dictionary_next(&dictionary, &name, &value))
        if (span_alike(name, key))
            return value;
    return span_of("");
}
