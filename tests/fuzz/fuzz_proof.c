/*
 * A libFuzzer harness for the reader of saved answers and the checkers behind it; `run-proofs`
 * builds and starts it. The environment variable FUZZ_MARKETS names the folder of the markets.
 *
 * Nothing may crash or leak, and every refusal must have a message and a code.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <capstab/capstab.h>

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);
size_t LLVMFuzzerCustomMutator(uint8_t *bytes, size_t size, size_t room, unsigned seed);
size_t LLVMFuzzerMutate(uint8_t *bytes, size_t size, size_t room);

enum {
    MARKET_COUNT = 3
};

/* Small numbers, and those at or just beyond the limit of some place. */
static const char *const VALUES[] = {"0",
                                     "1",
                                     "2",
                                     "3",
                                     "-1",
                                     "0.5",
                                     "4.5",
                                     "null",
                                     "true",
                                     "false",
                                     "\"1/3\"",
                                     "1e400",
                                     "1e-400",
                                     "1000000000",
                                     "1073741824",
                                     "2147483646",
                                     "-2147483647",
                                     "20000000000000000",
                                     "-20000000000000000",
                                     "9223372036854775807",
                                     "999999999999999999999999999999999999",
                                     "4999999999999999999999999999999999",
                                     "-4999999999999999999999999999999999"};

static capstab_context *context;
static capstab_market *markets[MARKET_COUNT];

static void expect(bool holds)
{
    if (!holds) {
        (void)fprintf(stderr, "%s\n", capstab_context_message(context));
        abort();
    }
}

static capstab_market *read_market(const char *name, bool has_sides)
{
    char edges[4096];
    char capacities[4096];
    capstab_options *options = NULL;
    capstab_market *market = NULL;
    (void)snprintf(edges, sizeof edges, "%s/%s.csv", getenv("FUZZ_MARKETS"), name);
    (void)snprintf(capacities, sizeof capacities, "%s/%s.capacities.csv", getenv("FUZZ_MARKETS"),
                   name);
    expect(!capstab_options_create(context, &options));
    expect(!capstab_options_set(context, options, "negative", "keep"));
    expect(!has_sides || !capstab_options_set(context, options, "two-sided", "yes"));
    expect(!capstab_market_read(context, edges, has_sides ? NULL : capacities, options, &market));
    capstab_options_free(options);
    return market;
}

static void prepare(void)
{
    expect(getenv("FUZZ_MARKETS") && !capstab_context_create(&context));
    markets[0] = read_market("town", false);
    markets[1] = read_market("calm", false);
    markets[2] = read_market("sides", true);
}

/* Returns whether the answer is for another market. */
static bool check(const capstab_market *market, const uint8_t *bytes, size_t size)
{
    capstab_audit *audit = NULL;
    capstab_status status = capstab_audit_parse(context, market, bytes, size, &audit);
    if (status == CAPSTAB_OK) {
        expect(*capstab_audit_kind(audit) && *capstab_audit_question(audit));
        for (int32_t i = 0; i < capstab_audit_claim_count(audit); i++)
            expect(capstab_audit_claim_key(audit, i) && *capstab_audit_claim_remark(audit, i));
        capstab_audit_free(audit);
        return false;
    }
    const char *code = capstab_diagnostic_code(capstab_context_diagnostic(context));
    expect(!audit && *code && *capstab_context_message(context));
    expect(status == CAPSTAB_ERROR_REJECTED || status == CAPSTAB_ERROR_INPUT ||
           status == CAPSTAB_ERROR_LIMIT);
    return strcmp(code, "other-graph") == 0;
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    if (!context)
        prepare();
    for (int i = 0; i < MARKET_COUNT && check(markets[i], bytes, size); i++)
        continue;
    return 0;
}

struct token {
    size_t start, length;
};

/* The first plain value at or after `start`, in the layout that the library writes. */
static struct token find_value(const uint8_t *bytes, size_t size, size_t start)
{
    while (start < size && (!strchr(" [", bytes[start - 1]) || strchr(" []{", bytes[start])))
        start++;
    size_t end = start;
    while (end < size && !strchr(",:]}", bytes[end]))
        end++;
    return (struct token){start, end - start};
}

/* Most changes of bytes end in the JSON parser, so three in four replace one whole value. */
size_t LLVMFuzzerCustomMutator(uint8_t *bytes, size_t size, size_t room, unsigned seed)
{
    if (size < 2 || rand_r(&seed) % 4 == 0)
        return LLVMFuzzerMutate(bytes, size, room);
    struct token old = find_value(bytes, size, 1 + (size_t)rand_r(&seed) % (size - 1));
    struct token other = find_value(bytes, size, 1 + (size_t)rand_r(&seed) % (size - 1));
    char text[64];
    if (old.length > 0 && bytes[old.start] == '"')
        (void)snprintf(text, sizeof text, "%.*s", (int)other.length, (char *)bytes + other.start);
    else
        (void)snprintf(text, sizeof text, "%s",
                       VALUES[(size_t)rand_r(&seed) % (sizeof VALUES / sizeof *VALUES)]);
    size_t length = strnlen(text, sizeof text);
    if (size - old.length + length > room)
        return size;
    memmove(bytes + old.start + length, bytes + old.start + old.length,
            size - old.start - old.length);
    memcpy(bytes + old.start, text, length);
    return size - old.length + length;
}
