#include "proof/rules.h"

#include <inttypes.h>

/* From CAPSTAB_SIZE_FREE on. An exact size is a number. */
static const char *const SIZE_WORDS[] = {"free", "max", "full", NULL};
static const char *const SIZE_LINES[] = {"Make any number of deals.", "Make the most deals.",
                                         "Fill every capacity."};

static void write_ruled(struct writer *writer, const char *key, const struct problem *problem,
                        enum edge_rule rule)
{
    write_open(writer, key, '[');
    for (int32_t e = 0; problem->edge_rules && e < writer->graph->edge_count; e++) {
        if (problem_rule(problem, e) != rule)
            continue;
        write_open_edge(writer, NULL, e);
        write_close(writer, ']');
    }
    write_close(writer, ']');
}

void write_rules(struct writer *writer, const struct problem *problem)
{
    write_open(writer, "rules", '{');
    write_bool(writer, "minimize", problem->sign < 0);
    if (problem->size == CAPSTAB_SIZE_EXACT)
        write_integer(writer, "size", problem->count);
    else
        write_string(writer, "size", SIZE_WORDS[problem->size - CAPSTAB_SIZE_FREE]);
    write_open(writer, "minimums", '{');
    for (int32_t v = 0; problem->size != CAPSTAB_SIZE_FULL && v < writer->graph->vertex_count; v++)
        if (problem_minimum(problem, v) > 0)
            write_integer(writer, writer->market->names.list[v], problem_minimum(problem, v));
    write_close(writer, '}');
    write_ruled(writer, "required", problem, EDGE_REQUIRED);
    write_ruled(writer, "forbidden", problem, EDGE_FORBIDDEN);
    write_close(writer, '}');
}

static capstab_status read_aim(struct reader *reader, const struct json *rules,
                               struct problem *problem)
{
    const struct json *size = NULL;
    bool minimizes = false;
    int32_t word = CAPSTAB_SIZE_EXACT - CAPSTAB_SIZE_FREE;
    wide count = 0;
    TRY(read_bool(reader, rules, "minimize", &minimizes));
    question_add(reader, minimizes ? "Find the deals of least weight."
                                   : "Find the deals of greatest weight.");
    TRY(read_member(reader, rules, "size", &size));
    if (size->kind == JSON_STRING) {
        TRY(value_word(reader, size, SIZE_WORDS, &word));
        question_add(reader, SIZE_LINES[word]);
    } else {
        TRY(value_number(reader, size, whole_unit(INT64_MAX), &count));
        buffer_print(&reader->question, "Make exactly %" PRId64 " deal%s.\n", (int64_t)count,
                     plural((int64_t)count));
    }
    if (count < 0)
        return MALFORMED(reader, size, "the size is negative");
    problem->count = (int64_t)count;
    return problem_set_aim(reader->job, problem,
                           minimizes ? CAPSTAB_SENSE_MINIMIZE : CAPSTAB_SENSE_MAXIMIZE,
                           (capstab_size)(CAPSTAB_SIZE_FREE + word));
}

/* A full size has set the minimums already, and meets any others. */
static capstab_status read_minimums(struct reader *reader, const struct json *rules,
                                    struct problem *problem)
{
    const int64_t *given = reader->market->minimums;
    capstab_numbers minimums;
    struct id_list listed = {0};
    bool differs = false;
    TRY(read_amounts(reader, rules, "minimums", whole_unit(INT64_MAX), &minimums));
    for (int32_t v = 0; v < minimums.count; v++) {
        int64_t minimum = minimums.narrow[v];
        if (minimum < 0 || minimum > reader->graph->capacity[v])
            return MALFORMED(reader, rules, "the minimum of vertex %d is out of range", v);
        if (minimum > 0)
            TRY(id_list_push(reader->job, &reader->pool, &listed, v));
        differs |= given && given[v] >= 0 && given[v] != minimum;
    }
    if (problem->size == CAPSTAB_SIZE_FULL)
        return CAPSTAB_OK;
    problem->minimums = minimums.narrow;
    question_list(reader, "Minimums", VERTICES, &listed, &minimums);
    return question_compare(reader, CAPSTAB_TABLE_MINIMUMS, differs);
}

static capstab_status read_ruled(struct reader *reader, const struct json *rules,
                                 enum edge_rule rule, uint8_t *edge_rules)
{
    bool is_required = rule == EDGE_REQUIRED;
    struct id_list edges;
    TRY(read_edges(reader, rules, is_required ? "required" : "forbidden", &edges));
    for (int32_t i = 0; i < edges.count; i++) {
        if (edge_rules[edges.items[i]] != EDGE_OPTIONAL)
            return MALFORMED(reader, rules, "the rules name edge %d twice", edges.items[i]);
        edge_rules[edges.items[i]] = (uint8_t)rule;
    }
    question_list(reader, is_required ? "Required deals" : "Forbidden deals", EDGES, &edges, NULL);
    return question_compare_edges(
        reader, is_required ? CAPSTAB_TABLE_REQUIRED : CAPSTAB_TABLE_FORBIDDEN, &edges);
}

capstab_status read_rules(struct reader *reader, struct problem *problem)
{
    const struct json *rules = NULL;
    uint8_t *edge_rules = POOL_ARRAY(&reader->pool, uint8_t, reader->graph->edge_count);
    TRY(pool_status(&reader->pool, reader->job));
    *problem = (struct problem){.graph = reader->graph, .edge_rules = edge_rules};
    TRY(read_group(reader, reader->certificate, "rules", JSON_OBJECT, &rules));
    TRY(read_aim(reader, rules, problem));
    TRY(read_minimums(reader, rules, problem));
    TRY(read_ruled(reader, rules, EDGE_REQUIRED, edge_rules));
    return read_ruled(reader, rules, EDGE_FORBIDDEN, edge_rules);
}
