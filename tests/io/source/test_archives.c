/* Compressed files and zip archives. */
#include "io/archives.h"

static void expect_bytes(const char *bytes, size_t size, const char *result)
{
    capstab_market *market = NULL;
    capstab_status status = parse_bytes(bytes, size, NULL, NULL, &market);
    expect_outcome(&(struct example){"compressed", .result = result}, status, market);
}

START_TEST(streams_are_joined_and_may_be_padded)
{
    struct text file = {""};
    size_t first = compress_with(_i, "a,b,1\n", file.bytes, 0);
    size_t size = compress_with(_i, "b,c,2\n", file.bytes, first);
    expect_bytes(file.bytes, size, "a-b:1 b-c:2");
    expect_bytes(file.bytes, size + 512, "a-b:1 b-c:2");
    for (size_t cut = first + 1; cut < size - 4; cut++)
        expect_bytes(file.bytes, cut, "!is truncated");
    file.bytes[first] = 'x';
    expect_bytes(file.bytes, size, "!is damaged");
}
END_TEST

START_TEST(a_zip_gives_its_one_file_or_the_one_that_is_named)
{
    zipFile zip = zipOpen("one.zip", APPEND_STATUS_CREATE);
    add_member(zip, "data/", "", 1);
    add_member(zip, "__MACOSX/data/x.csv", "junk", 1);
    add_member(zip, "data/x.csv", "a,b,1\n", 1);
    ck_assert(zipClose(zip, NULL) == ZIP_OK);
    expect_file("one.zip", NULL, &(struct example){"one", "a-b:1", NULL, "zipped"});

    zip = zipOpen("one.zip", APPEND_STATUS_ADDINZIP);
    add_member(zip, "y.csv", "a,b,2\n", 1);
    add_member(zip, "z.dot", "a b\n", 1);
    ck_assert(zipClose(zip, NULL) == ZIP_OK);
    expect_file(
        "one.zip", NULL,
        &(struct example){
            "three",
            .result =
                "!has 3 files, such as \"data/x.csv\"; unpack it, or name one with --network"});
    expect_file("one.zip", NULL, &(struct example){"named", "a-b:2", .settings = "network=y.csv"});
    expect_file("one.zip", NULL,
                &(struct example){"ending", "!not supported", .settings = "network=z.dot"});

    zip = zipOpen("one.zip", APPEND_STATUS_ADDINZIP);
    add_member(zip, "META-INF/manifest.xml", "", 1);
    ck_assert(zipClose(zip, NULL) == ZIP_OK);
    expect_file("one.zip", NULL, &(struct example){"OpenDocument", .result = "!save it as .xlsx"});
}
END_TEST

START_TEST(no_changed_byte_of_a_zip_changes_a_weight)
{
    struct text file;
    zipFile zip = zipOpen("x.zip", APPEND_STATUS_CREATE);
    add_member(zip, "x.csv", "a,b,12345\n", 1);
    ck_assert(zipClose(zip, NULL) == ZIP_OK);
    FILE *stream = fopen("x.zip", "rb");
    size_t size = fread(file.bytes, 1, TEXT_SIZE, stream);
    ck_assert(fclose(stream) == 0);
    for (size_t bit = 8 * strlen("PK\3\4"); bit < 8 * size; bit++) {
        capstab_market *market = NULL;
        file.bytes[bit / 8] ^= (char)(1 << bit % 8);
        if (parse_bytes(file.bytes, size, NULL, NULL, &market) == CAPSTAB_OK)
            ck_assert_str_eq(describe(market).bytes, "a-b:12345");
        capstab_market_free(market);
        file.bytes[bit / 8] ^= (char)(1 << bit % 8);
    }
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, enter_folder, leave_folder);
    tcase_add_loop_test(tests, streams_are_joined_and_may_be_padded, 0, 4);
    tcase_add_test(tests, a_zip_gives_its_one_file_or_the_one_that_is_named);
    tcase_add_test(tests, no_changed_byte_of_a_zip_changes_a_weight);
}
