#include "host/scene.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <zlib.h>

#include "support/sample.h"

enum {
    REACH = 4,
    SMALL_VERTEX_COUNT = 16,
    NAME_SIZE = 24
};

const struct recipe RECIPES[SCENE_COUNT] = {
    {7, 100, 100, 2}, {9, 350, 500, 1}, {11, 150, 250, 2}, {560, 125, 999, 2}, {561, 100, 100, 2},
};

static void draw_graph(struct scene *s, const struct recipe *recipe, uint64_t seed)
{
    s->m = 0;
    for (int32_t u = 0; u < s->n; u++) {
        s->capacities[u] = random_between(&seed, 1, recipe->most_capacity);
        for (int32_t v = u + 1; v <= u + REACH && v < s->n; v++) {
            if (random_between(&seed, 0, 1))
                continue;
            s->ends[2 * s->m] = u;
            s->ends[2 * s->m + 1] = v;
            s->weights[s->m++] = random_between(&seed, recipe->least_weight, recipe->most_weight);
        }
    }
    EXPECT_OK(capstab_graph_create(context, s->n, s->m, s->ends, s->weights, 2, s->capacities,
                                   CAPSTAB_ROUNDING_REFUSE, &s->graph));
}

/* Leaves out every other deal whose two players have no room for more, the first among them. */
static void choose_kept(struct scene *s)
{
    const int64_t *capacities = capstab_graph_capacities(s->calm);
    int32_t *kept = POOL_ARRAY(&s->pool, int32_t, s->deals.count);
    int32_t isolated = 0;
    s->kept = (struct ids){0, kept};
    for (int32_t i = 0; i < s->deals.count; i++) {
        const int32_t *ends = &s->ends[2 * s->deals.items[i]];
        if (capacities[ends[0]] == 1 && capacities[ends[1]] == 1 && isolated++ % 2 == 0)
            s->exposed = ends[0];
        else
            kept[s->kept.count++] = s->deals.items[i];
    }
}

static void drop_graph(struct scene *s)
{
    capstab_graph_free(s->calm);
    capstab_stabilizer_free(s->cut);
    capstab_graph_free(s->graph);
}

/* Draws graphs until one is unstable and has a deal to leave out. */
static void choose_graph(struct scene *s, const struct recipe *recipe)
{
    s->ends = POOL_ARRAY(&s->pool, int32_t, 2 * REACH * s->n);
    s->weights = POOL_ARRAY(&s->pool, int64_t, REACH * s->n);
    s->capacities = POOL_ARRAY(&s->pool, int64_t, s->n);
    for (uint64_t seed = 1;; seed++) {
        draw_graph(s, recipe, seed);
        EXPECT_OK(capstab_stabilizer_solve_cutting(context, s->graph, &s->cut));
        EXPECT_OK(capstab_stabilizer_apply(context, s->graph, s->cut, &s->calm));
        s->deals.items = capstab_stabilizer_edges(s->cut, &s->deals.count);
        choose_kept(s);
        if (capstab_stabilizer_lower_bound(s->cut) > 0 && s->kept.count < s->deals.count)
            return;
        drop_graph(s);
    }
}

static void spell_graph(struct scene *s)
{
    s->doubles = POOL_ARRAY(&s->pool, double, s->m);
    s->texts = POOL_ARRAY(&s->pool, const char *, s->m);
    s->names = POOL_ARRAY(&s->pool, const char *, s->n);
    char *text = POOL_ARRAY(&s->pool, char, (s->n + s->m) * NAME_SIZE);
    for (int32_t e = 0; e < s->m; e++, text += NAME_SIZE) {
        s->doubles[e] = (double)s->weights[e] / 7;
        capstab_numbers_text(capstab_graph_weights(s->graph), e, text, NAME_SIZE);
        s->texts[e] = text;
    }
    for (int32_t v = 0; v < s->n; v++, text += NAME_SIZE) {
        snprintf(text, NAME_SIZE, "FIRM é, %d", v);
        s->names[v] = text;
    }
    EXPECT_OK(capstab_graph_export_igraph(context, s->graph, NULL, NULL, &s->igraph));
}

static void solve(struct scene *s)
{
    EXPECT_OK(capstab_matching_solve(context, s->graph, &s->matching));
    s->best.items = capstab_matching_edges(s->matching, &s->best.count);
    EXPECT_OK(capstab_fractional_solve(context, s->graph, CAPSTAB_ENGINE_FLOW, &s->fractional));
    EXPECT_OK(
        capstab_stability_solve(context, s->graph, CAPSTAB_MAXIMUM_MATCHING, NULL, &s->stability));
    s->walk = capstab_stability_walk(s->stability);
    const int32_t trip[] = {s->ends[0], s->ends[1], s->ends[0]};
    EXPECT_OK(capstab_walk_create(context, s->graph, 3, trip, &s->return_trip));
    EXPECT_OK(capstab_numbers_create(context, 1, (const int64_t[]){1}, 2, &s->epsilon));
    EXPECT_OK(
        capstab_auxiliary_create(context, s->graph, s->best.count, s->best.items, &s->auxiliary));
    s->lifted_matching.items = capstab_auxiliary_matching(s->auxiliary, &s->lifted_matching.count);
    EXPECT_OK(capstab_auxiliary_lift(context, s->auxiliary, s->walk, &s->lifted));
    EXPECT_OK(capstab_stabilizer_solve_keeping(context, s->calm, s->kept.count, s->kept.items,
                                               CAPSTAB_STABILIZER_EXPLAIN, 0, &s->explained));
    EXPECT_OK(capstab_outcome_solve_balanced(context, s->calm, s->deals.count, s->deals.items,
                                             CAPSTAB_DEFAULT_TOLERANCE, &s->outcome));
}

static void solve_hard_problems(struct scene *s)
{
    EXPECT_OK(capstab_core_solve(context, s->graph, &s->core));
    EXPECT_OK(capstab_numbers_create(context, s->n, s->capacities, 0, &s->allocation));
    EXPECT_OK(capstab_membership_solve(context, s->graph, s->allocation, &s->membership));
    EXPECT_OK(capstab_reduction_create(context, s->graph, &s->reduction));
    int32_t *set = POOL_ARRAY(&s->pool, int32_t, s->n);
    EXPECT_OK(capstab_mids_solve(context, s->graph, 0, set, &s->dominating.count, NULL));
    s->dominating.items = set;
}

static void write_gzip(const struct scene *s)
{
    gzFile file = gzopen(s->gzip_file.text, "wb");
    EXPECT(file);
    for (int32_t e = 0; e < s->m; e++)
        gzprintf(file, "%d %d %s\n", s->ends[2 * e], s->ends[2 * e + 1], s->texts[e]);
    EXPECT(gzclose(file) == Z_OK);
}

static void write_files(struct scene *s)
{
    s->folder = folder_create();
    s->edge_file = path_in(&s->folder, "market.edges.csv");
    s->capacity_file = path_in(&s->folder, "market.capacities.csv");
    s->graphml_file = path_in(&s->folder, "market.graphml");
    s->gzip_file = path_in(&s->folder, "market.txt.gz");
    s->share_file = path_in(&s->folder, "shares.csv");
    s->payoff_file = path_in(&s->folder, "payoffs.csv");
    EXPECT_OK(capstab_options_create(context, &s->options));
    EXPECT_OK(capstab_options_set(context, s->options, "duplicates", "sum"));
    EXPECT_OK(capstab_market_create(context, s->graph, s->names, NULL, &s->market));
    EXPECT_OK(capstab_market_write_csv(context, s->market, path_in(&s->folder, "market").text));
    EXPECT_OK(capstab_market_write_graphml(context, s->market, s->graphml_file.text, s->best.count,
                                           s->best.items));
    EXPECT_OK(capstab_market_write_edges(
        context, s->market, s->share_file.text, s->deals.count, s->deals.items, 2,
        (const char *[]){"source_share", "target_share"}, capstab_outcome_shares(s->outcome)));
    EXPECT_OK(capstab_market_write_vertices(context, s->market, s->payoff_file.text, s->n, NULL, 1,
                                            (const char *[]){"payoff"},
                                            capstab_outcome_payoffs(s->outcome)));
    write_gzip(s);
}

static struct fixture fixtures[MOST_FIXTURES];
static int32_t fixture_count;

int32_t scene_add_fixture(struct fixture fixture)
{
    if (fixture_count == MOST_FIXTURES)
        abort();
    fixtures[fixture_count] = fixture;
    return fixture_count++;
}

static void prepare_fixtures(struct scene *s)
{
    for (int32_t i = 0; i < fixture_count; i++) {
        s->fixtures[i] = calloc(1, fixtures[i].size);
        EXPECT(s->fixtures[i]);
        fixtures[i].prepare(s, s->fixtures[i]);
    }
}

struct scene *scene_create(const struct recipe *recipe)
{
    struct scene *s = pool_owner_create(sizeof *s);
    EXPECT(s);
    s->n = recipe->vertex_count;
    s->is_small = s->n <= SMALL_VERTEX_COUNT;
    s->search_seconds = s->is_small ? INFINITY : 0;
    choose_graph(s, recipe);
    EXPECT(s->is_small || s->m > 1000);
    spell_graph(s);
    solve(s);
    if (s->is_small)
        solve_hard_problems(s);
    write_files(s);
    prepare_fixtures(s);
    return s;
}

void scene_free(struct scene *s)
{
    for (int32_t i = 0; i < fixture_count; i++) {
        fixtures[i].release(s->fixtures[i]);
        free(s->fixtures[i]);
    }
    folder_remove(&s->folder);
    capstab_options_free(s->options);
    capstab_market_free(s->market);
    capstab_reduction_free(s->reduction);
    capstab_membership_free(s->membership);
    capstab_numbers_free(s->allocation);
    capstab_core_free(s->core);
    capstab_outcome_free(s->outcome);
    capstab_stabilizer_free(s->explained);
    capstab_walk_free(s->lifted);
    capstab_auxiliary_free(s->auxiliary);
    capstab_numbers_free(s->epsilon);
    capstab_walk_free(s->return_trip);
    capstab_stability_free(s->stability);
    capstab_fractional_free(s->fractional);
    capstab_matching_free(s->matching);
    igraph_destroy(&s->igraph);
    drop_graph(s);
    pool_owner_free(s);
}
