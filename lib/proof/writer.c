#include "proof/writer.h"

#include "proof/fingerprint.h"

struct capstab_proof {
    struct pool pool;
    const char *text;
};

static void put_string(struct buffer *buffer, struct span text)
{
    const char *end = text.at + text.length;
    buffer_put(buffer, "\"");
    for (const char *at = text.at; at < end;) {
        const char *start = at;
        while (at < end && (unsigned char)*at >= ' ' && !is_one_of(*at, "\"\\\177"))
            at++;
        buffer_add(buffer, span_between(start, at));
        if (at < end)
            buffer_print(buffer, "\\u%04x", (unsigned)*at++);
    }
    buffer_put(buffer, "\"");
}

/* Writes what precedes a value within `parent`: a comma, and its key. */
static void put_lead(struct buffer *buffer, const struct json *parent, const struct json *value)
{
    if (value != json_first(parent))
        buffer_put(buffer, ", ");
    if (parent->kind == JSON_OBJECT) {
        put_string(buffer, value->key);
        buffer_put(buffer, ": ");
    }
}

void write_parsed(struct buffer *buffer, const struct json *root)
{
    const struct json *open[MAX_NESTING];
    int32_t depth = 0;
    for (const struct json *value = root; value < root + root->size; value++) {
        if (depth > 0)
            put_lead(buffer, open[depth - 1], value);
        if (value->kind >= JSON_ARRAY) {
            buffer_put(buffer, value->kind == JSON_ARRAY ? "[" : "{");
            open[depth++] = value;
        } else if (value->kind == JSON_STRING) {
            put_string(buffer, value->text);
        } else {
            buffer_add(buffer, value->kind == JSON_NULL ? span_of("null") : value->text);
        }
        while (depth > 0 && value + 1 == open[depth - 1] + open[depth - 1]->size)
            buffer_put(buffer, open[--depth]->kind == JSON_ARRAY ? "]" : "}");
    }
}

/* Each key of the answer or its proof starts a line, so that an error's line says where to look. */
void write_literal(struct writer *writer, const char *key, const char *text)
{
    bool starts_line = writer->depth > 0 && writer->depth <= writer->line_depth;
    if (writer->needs_comma)
        buffer_put(&writer->text, starts_line ? "," : ", ");
    if (starts_line)
        buffer_put(&writer->text, writer->depth == 1 ? "\n  " : "\n    ");
    if (key) {
        put_string(&writer->text, span_of(key));
        buffer_put(&writer->text, ": ");
    }
    buffer_put(&writer->text, text);
    writer->needs_comma = true;
}

void write_open(struct writer *writer, const char *key, char bracket)
{
    write_literal(writer, key, (const char[]){bracket, '\0'});
    writer->depth++;
    writer->needs_comma = false;
}

void write_close(struct writer *writer, char bracket)
{
    buffer_add(&writer->text, (struct span){&bracket, 1});
    writer->depth--;
    writer->needs_comma = true;
}

void write_bool(struct writer *writer, const char *key, bool value)
{
    write_literal(writer, key, value ? "true" : "false");
}

void write_string(struct writer *writer, const char *key, const char *text)
{
    write_literal(writer, key, "");
    put_string(&writer->text, span_of(text));
}

void write_number(struct writer *writer, const char *key, const capstab_numbers *numbers,
                  int32_t index)
{
    char text[CAPSTAB_NUMBER_TEXT_SIZE];
    capstab_numbers_text(numbers, index, text, sizeof text);
    if (strchr(text, '/'))
        write_string(writer, key, text);
    else
        write_literal(writer, key, text);
}

void write_scaled(struct writer *writer, const char *key, wide numerator, int32_t scale,
                  wide divisor)
{
    capstab_numbers one = {.count = 1, .scale = scale, .divisor = divisor, .broad = &numerator};
    write_number(writer, key, &one, 0);
}

void write_integer(struct writer *writer, const char *key, wide value)
{
    write_scaled(writer, key, value, 0, 1);
}

void write_value(struct writer *writer, const char *key, wide value)
{
    write_scaled(writer, key, value, writer->graph->scale, 1);
}

void write_halves(struct writer *writer, const char *key, wide halves)
{
    write_scaled(writer, key, halves, writer->graph->scale, 2);
}

void write_vertex(struct writer *writer, const char *key, int32_t vertex)
{
    write_string(writer, key, writer->market->names.list[vertex]);
}

void write_vertices(struct writer *writer, const char *key, int32_t count, const int32_t *vertices)
{
    write_open(writer, key, '[');
    for (int32_t i = 0; i < count; i++)
        write_vertex(writer, NULL, vertices[i]);
    write_close(writer, ']');
}

void write_walk(struct writer *writer, const char *key, const capstab_walk *walk)
{
    write_vertices(writer, key, walk->length + 1, walk->vertices);
}

void write_open_edge(struct writer *writer, const char *key, int32_t edge)
{
    write_open(writer, key, '[');
    for (int end = 0; end < 2; end++)
        write_string(writer, NULL,
                     capstab_market_labels(writer->market)[graph_end(writer->graph, edge, end)]);
}

void write_edges(struct writer *writer, const char *key, int32_t count, const int32_t *edges)
{
    write_open(writer, key, '[');
    for (int32_t i = 0; i < count; i++) {
        write_open_edge(writer, NULL, edges[i]);
        write_close(writer, ']');
    }
    write_close(writer, ']');
}

void write_amounts(struct writer *writer, const char *key, const capstab_numbers *amounts)
{
    write_open(writer, key, '{');
    for (int32_t v = 0; v < amounts->count; v++)
        if (numbers_numerator(amounts, v) != 0)
            write_number(writer, writer->market->names.list[v], amounts, v);
    write_close(writer, '}');
}

capstab_status writer_open_certificate(struct writer *writer, const char *kind)
{
    struct fingerprint print;
    TRY(fingerprint_take(writer->job, writer->market, &print));
    write_open(writer, "proof", '{');
    writer->line_depth = 2;
    write_integer(writer, "version", PROOF_VERSION);
    write_string(writer, "kind", kind);
    write_open(writer, "graph", '{');
    write_integer(writer, "players", writer->graph->vertex_count);
    write_integer(writer, "deals", writer->graph->edge_count);
    if (print.capacity >= 0)
        write_integer(writer, "capacity", print.capacity);
    write_string(writer, "names", print.names);
    write_string(writer, "capacities", print.capacities);
    write_string(writer, "weights", print.weights);
    write_close(writer, '}');
    return CAPSTAB_OK;
}

static capstab_status fill(struct writer *writer, result_writer *write, const void *result,
                           capstab_proof *proof)
{
    writer->text.pool = &proof->pool;
    write_open(writer, NULL, '{');
    TRY(write(writer, result));
    buffer_put(&writer->text, "\n  }\n}\n");
    proof->text = writer->text.bytes;
    return pool_status(&proof->pool, writer->job);
}

capstab_status proof_create(capstab_context *context, const capstab_market *market,
                            result_writer *write, const void *result, capstab_proof **out)
{
    struct job job = job_begin(context);
    REQUIRE_OUT(&job, out);
    REQUIRE(&job, market);
    REQUIRE(&job, result);
    struct writer writer = {.job = &job, .market = market, .graph = market->graph, .line_depth = 1};
    capstab_proof *proof = pool_owner_create(sizeof *proof);
    capstab_status status = proof ? fill(&writer, write, result, proof) : job_out_of_memory(&job);
    pool_release(&writer.pool);
    if (status == CAPSTAB_OK)
        *out = proof;
    else
        capstab_proof_free(proof);
    return status;
}

void capstab_proof_free(capstab_proof *proof)
{
    pool_owner_free(proof);
}

const char *capstab_proof_text(const capstab_proof *proof)
{
    return proof ? proof->text : NULL;
}
