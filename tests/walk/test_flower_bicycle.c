/* Lemma 2(b): every feasible augmenting walk yields a structure that meets its definition. */
#include "support/sample.h"
#include "support/walks.h"

static void expect_contained(const capstab_walk *walk, const capstab_structure *structure)
{
    const capstab_walk *whole = capstab_structure_walk(structure);
    for (int32_t i = 0; i < whole->length; i++) {
        int32_t at = 0;
        while (at < walk->length && walk->edges[at] != whole->edges[i])
            at++;
        EXPECT(at < walk->length);
    }
    bool same_start = whole->vertices[0] == walk->vertices[0];
    bool same_end = whole->vertices[whole->length] == walk->vertices[walk->length];
    if (capstab_structure_shape(structure) == CAPSTAB_SHAPE_PATH)
        EXPECT(same_start && same_end);
    if (capstab_structure_shape(structure) == CAPSTAB_SHAPE_FLOWER)
        EXPECT(same_start || same_end);
}

START_TEST(random_walks_give_all_four_shapes)
{
    uint64_t seed = 1;
    int32_t seen[4] = {0};
    for (int round = 0; round < 3000; round++) {
        struct instance in = instance_maze(&seed);
        for (int i = 0; i < 20; i++) {
            capstab_walk *walk = sample_alternating_walk(&seed, &in, i % 2 ? 16 : 100);
            capstab_structure *structure = NULL;
            capstab_status status =
                capstab_structure_create(context, INSTANCE(&in), walk, &structure);
            bool fit = capstab_walk_verify(context, INSTANCE(&in), walk) == CAPSTAB_OK;
            EXPECT(status == (fit ? CAPSTAB_OK : CAPSTAB_ERROR_INPUT));
            if (fit) {
                expect_structure(in.graph, &in.deals, structure);
                expect_contained(walk, structure);
                seen[capstab_structure_shape(structure)]++;
            }
            capstab_structure_free(structure);
            capstab_walk_free(walk);
        }
        instance_release(&in);
    }
    for (int shape = 0; shape < 4; shape++)
        ck_assert_int_gt(seen[shape], 100);
}
END_TEST

/* The triangles 0 1 2 and 3 4 5, joined by the edge 2 3. */
static struct instance dumbbell(const int64_t *capacities)
{
    const int32_t ends[] = {0, 1, 0, 2, 1, 2, 2, 3, 3, 4, 3, 5, 4, 5};
    const int64_t weights[] = {2, 2, 2, 1, 2, 2, 2};
    return instance_of(sample_graph(6, 7, ends, weights, capacities), 3,
                       (const int32_t[]){0, 3, 6});
}

START_TEST(a_bicycle_is_found_from_any_start)
{
    const int32_t lap[] = {0, 1, 2, 3, 4, 5, 3, 2, 0, 1, 2, 3, 4, 5, 3, 2, 0};
    struct instance in = dumbbell(NULL);
    for (int start = 0; start < 8; start++) {
        capstab_walk *walk = sample_walk(in.graph, 9, lap + start);
        capstab_structure *structure = NULL;
        EXPECT_OK(capstab_structure_create(context, INSTANCE(&in), walk, &structure));
        ck_assert_int_eq(capstab_structure_shape(structure), CAPSTAB_SHAPE_BICYCLE);
        expect_structure(in.graph, &in.deals, structure);
        ck_assert_ptr_null(capstab_structure_blossom(structure, 2));
        ck_assert_ptr_null(capstab_structure_blossom(structure, -1));
        capstab_structure_free(structure);
        capstab_walk_free(walk);
    }
    instance_release(&in);
}
END_TEST

static void expect_refused(const struct instance *in, capstab_walk *walk, const char *words)
{
    capstab_structure *structure = NULL;
    EXPECT_ERROR(capstab_structure_create(context, INSTANCE(in), walk, &structure),
                 CAPSTAB_ERROR_INPUT, words);
    ck_assert_ptr_null(structure);
    capstab_walk_free(walk);
}

START_TEST(other_walks_are_refused)
{
    struct instance in = dumbbell((const int64_t[]){1, 1, 1, 1, 1, 2});
    expect_refused(&in, WALK(in.graph, 0, 2, 1), "does not alternate");
    expect_refused(&in, WALK(in.graph, 0, 1), "not augmenting");
    expect_refused(&in, WALK(in.graph, 0, 2), "not feasible");
    expect_refused(&in, WALK(in.graph, 5, 3, 2), "vertex 5 has a capacity above 1");
    instance_release(&in);
}
END_TEST

START_TEST(accessors_accept_null)
{
    ck_assert_int_eq(capstab_structure_shape(NULL), 0);
    ck_assert_ptr_null(capstab_structure_walk(NULL));
    ck_assert_ptr_null(capstab_structure_path(NULL));
    ck_assert_ptr_null(capstab_structure_blossom(NULL, 0));
    ck_assert_int_eq(capstab_structure_root(NULL), -1);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, random_walks_give_all_four_shapes);
    tcase_add_test(tests, a_bicycle_is_found_from_any_start);
    tcase_add_test(tests, other_walks_are_refused);
    tcase_add_test(tests, accessors_accept_null);
}
