/* Opens a saved answer, has its kind checked, and lists what was proved and what was not. */
#include "proof/audit.h"

#include <inttypes.h>

#include "proof/fingerprint.h"
#include "proof/kinds.h"
#include "proof/writer.h"

/* Far more than any answer has. It keeps the search for a key short. */
enum {
    MOST_KEYS = 256
};

struct claim {
    const char *key;
    const char *remark;
    bool is_proved;
    const char *json; /* NULL unless it is proved. */
};

struct capstab_audit {
    struct pool pool;
    const char *kind;
    const char *question;
    int32_t count;
    struct claim *claims;
};

static const struct {
    const char *name;
    capstab_status (*audit)(struct reader *reader);
} KINDS[] = {
    {"match", audit_match},         {"fractional", audit_fractional}, {"check", audit_check},
    {"stabilize", audit_stabilize}, {"bargain", audit_bargain},       {"core", audit_core},
    {"assign", audit_assign},
};

/* These keys speak of the run, and not of the market. */
static bool is_claim(const char *key)
{
    static const char *const others[] = {"proof", "engine", "seconds", "written", "verified"};
    for (size_t i = 0; i < sizeof others / sizeof *others; i++)
        if (!strcmp(key, others[i]))
            return false;
    return true;
}

void audit_record(struct reader *reader, const char *key, bool is_proved, const char *remark)
{
    for (int32_t i = 0; i < reader->audit->count; i++) {
        struct claim *claim = &reader->audit->claims[i];
        if (!strcmp(claim->key, key))
            *claim = (struct claim){claim->key, remark, is_proved, NULL};
    }
}

/* Every claim starts as not proved, so that one which no audit looks at is reported as such. */
static capstab_status list_claims(struct reader *reader)
{
    capstab_audit *audit = reader->audit;
    const struct json *answer = reader->answer;
    if (answer->kind != JSON_OBJECT || answer->count > MOST_KEYS)
        return MALFORMED(reader, answer, "an answer is an object with at most %d keys", MOST_KEYS);
    audit->claims = POOL_ARRAY(&audit->pool, struct claim, answer->count);
    TRY(pool_status(&audit->pool, reader->job));
    FOR_EACH_ITEM (member, answer) {
        const char *key = span_copy(&audit->pool, member->key);
        TRY(pool_status(&audit->pool, reader->job));
        if (json_member(answer, key) != member)
            return MALFORMED(reader, member, "the key %s is repeated", show(member->key).text);
        if (is_claim(key))
            audit->claims[audit->count++] =
                (struct claim){key, "it has no certificate", false, NULL};
    }
    return CAPSTAB_OK;
}

static capstab_status check_version(struct reader *reader)
{
    const struct json *value = NULL;
    int64_t version = 0;
    TRY(read_member(reader, reader->certificate, "version", &value));
    if (!span_to_count(value->text, &version) || version < 1 || version > PROOF_VERSION)
        return SOURCE_FAIL(&reader->source, value->line, "proof-version",
                           "the proof has version %s, and this release reads up to version %d",
                           show(value->text).text, PROOF_VERSION);
    return CAPSTAB_OK;
}

#define OTHER_GRAPH(reader, value, ...)                                                            \
    SOURCE_FAIL(&(reader)->source, (value)->line, "other-graph",                                   \
                "the proof is for another graph: " __VA_ARGS__)

static bool says(const struct json *object, const char *key, const char *text)
{
    const struct json *member = json_member(object, key);
    return member && span_equal(member->text, span_of(text));
}

static capstab_status refuse_capacities(struct reader *reader, const struct json *claimed)
{
    const struct json *common = json_member(claimed, "capacity");
    int64_t capacity = 0;
    if (!common || !span_to_count(common->text, &capacity))
        return OTHER_GRAPH(reader, claimed, "it has other capacities");
    return OTHER_GRAPH(reader, claimed,
                       "there, every capacity is %" PRId64
                       ", as with " SETTING("capacity", "%" PRId64), capacity, capacity);
}

static capstab_status check_graph(struct reader *reader)
{
    const capstab_graph *graph = reader->graph;
    const struct json *claimed = NULL;
    struct fingerprint print;
    wide n = 0;
    wide m = 0;
    TRY(read_group(reader, reader->certificate, "graph", JSON_OBJECT, &claimed));
    TRY(read_number(reader, claimed, "players", whole_unit(INT32_MAX), &n));
    TRY(read_number(reader, claimed, "deals", whole_unit(INT32_MAX), &m));
    if (n != graph->vertex_count || m != graph->edge_count)
        return OTHER_GRAPH(reader, claimed,
                           "it has %d players and %d deals, and this one %d and %d", (int)n, (int)m,
                           graph->vertex_count, graph->edge_count);
    TRY(fingerprint_take(reader->job, reader->market, &print));
    if (!says(claimed, "names", print.names))
        return OTHER_GRAPH(reader, claimed, "its players have other names");
    if (!says(claimed, "weights", print.weights))
        return OTHER_GRAPH(reader, claimed, "it has other deals, or other weights");
    return says(claimed, "capacities", print.capacities) ? CAPSTAB_OK
                                                         : refuse_capacities(reader, claimed);
}

/* The command adds this key where two sides share labels. */
static capstab_status check_labels(struct reader *reader)
{
    const struct json *object = json_member(reader->answer, "labels");
    const struct json **values = NULL;
    const char *const *labels = capstab_market_labels(reader->market);
    if (!object)
        return CAPSTAB_OK;
    TRY(read_by_vertex(reader, reader->answer, "labels", &values));
    for (int32_t v = 0; v < reader->graph->vertex_count; v++)
        if (!values[v] || values[v]->kind != JSON_STRING ||
            !span_equal(values[v]->text, span_of(labels[v])))
            return REJECT_AT(reader, object, "vertex %d has another label", v);
    audit_record(reader, "labels", true, "they are those of the graph");
    return CAPSTAB_OK;
}

static capstab_status check_kind(struct reader *reader)
{
    const struct json *kind = NULL;
    size_t i = 0;
    TRY(read_group(reader, reader->certificate, "kind", JSON_STRING, &kind));
    while (i < sizeof KINDS / sizeof *KINDS && !span_equal(kind->text, span_of(KINDS[i].name)))
        i++;
    if (i == sizeof KINDS / sizeof *KINDS)
        return NOT_PROVED(reader, "this release has no check for an answer of the kind %s",
                          show(kind->text).text);
    if (graph_has_negative_weight(reader->graph) && KINDS[i].audit != audit_assign)
        return REJECT_AT(reader, kind, "only an assignment can have negative weights");
    reader->audit->kind = KINDS[i].name;
    job_progress(reader->job, "checking the answer", 0, 1);
    return KINDS[i].audit(reader);
}

static void copy_proved_claims(const struct reader *reader)
{
    capstab_audit *audit = reader->audit;
    for (struct claim *claim = audit->claims; claim < audit->claims + audit->count; claim++) {
        struct buffer text = {.pool = &audit->pool};
        if (claim->is_proved)
            write_parsed(&text, json_member(reader->answer, claim->key));
        claim->json = text.bytes;
    }
}

static capstab_status run(struct reader *reader, struct origin origin)
{
    TRY(source_open(&reader->source, reader->job, NULL, origin));
    if (reader->source.is_workbook)
        return SOURCE_FAIL(&reader->source, 0, "bad-proof", "an answer is JSON, not a workbook");
    TRY(json_read(&reader->source, &reader->answer));
    TRY(list_claims(reader));
    if (!json_member(reader->answer, "proof"))
        return NOT_PROVED(reader, "the answer was saved without its proof");
    TRY(read_group(reader, reader->answer, "proof", JSON_OBJECT, &reader->certificate));
    TRY(check_version(reader));
    TRY(check_graph(reader));
    TRY(check_labels(reader));
    reader->question.pool = &reader->audit->pool;
    TRY(check_kind(reader));
    TRY(question_finish(reader));
    reader->audit->question = reader->question.bytes;
    copy_proved_claims(reader);
    return pool_status(&reader->audit->pool, reader->job);
}

static capstab_status audit_create(struct job *job, const capstab_market *market,
                                   struct origin origin, capstab_audit **out)
{
    REQUIRE(job, market);
    struct reader reader = {.job = job, .market = market, .graph = market->graph};
    reader.audit = pool_owner_create(sizeof *reader.audit);
    capstab_status status = reader.audit ? run(&reader, origin) : job_out_of_memory(job);
    source_close(&reader.source);
    pool_release(&reader.pool);
    if (status == CAPSTAB_OK)
        *out = reader.audit;
    else
        capstab_audit_free(reader.audit);
    return status;
}

capstab_status capstab_audit_read(capstab_context *context, const capstab_market *market,
                                  const char *path, capstab_audit **out)
{
    struct job job = job_begin(context);
    REQUIRE_OUT(&job, out);
    REQUIRE(&job, path);
    return audit_create(&job, market, (struct origin){.path = path}, out);
}

capstab_status capstab_audit_parse(capstab_context *context, const capstab_market *market,
                                   const void *bytes, size_t size, capstab_audit **out)
{
    struct job job = job_begin(context);
    REQUIRE_OUT(&job, out);
    REQUIRE(&job, bytes);
    struct origin origin = {.bytes = {bytes, size}, .what = "the answer"};
    return audit_create(&job, market, origin, out);
}

void capstab_audit_free(capstab_audit *audit)
{
    pool_owner_free(audit);
}

const char *capstab_audit_kind(const capstab_audit *audit)
{
    return audit ? audit->kind : NULL;
}

const char *capstab_audit_question(const capstab_audit *audit)
{
    return audit ? audit->question : NULL;
}

int32_t capstab_audit_claim_count(const capstab_audit *audit)
{
    return audit ? audit->count : 0;
}

static struct claim claim_at(const capstab_audit *audit, int32_t index)
{
    return audit && index >= 0 && index < audit->count ? audit->claims[index] : (struct claim){0};
}

const char *capstab_audit_claim_key(const capstab_audit *audit, int32_t index)
{
    return claim_at(audit, index).key;
}

bool capstab_audit_claim_is_proved(const capstab_audit *audit, int32_t index)
{
    return claim_at(audit, index).is_proved;
}

const char *capstab_audit_claim_json(const capstab_audit *audit, int32_t index)
{
    return claim_at(audit, index).json;
}

const char *capstab_audit_claim_remark(const capstab_audit *audit, int32_t index)
{
    return claim_at(audit, index).remark;
}
