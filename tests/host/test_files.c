/* A file that is replaced keeps its permissions, and a pair of files is replaced as one. */
#include <dirent.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

#include "host/folder.h"
#include "host/hooks.h"
#include "support/sample.h"
#include "support/suite.h"

#define ACCESS_LIST "system.posix_acl_access"

enum {
    STRANGER = 12345,
    TEAM = 23456
};

/* As Linux stores it: the owner may read and write, user 7 may read, and the group may not. */
static const unsigned char ACL[] = "\2\0\0\0"
                                   "\1\0\6\0\377\377\377\377"
                                   "\2\0\4\0\7\0\0\0"
                                   "\4\0\0\0\377\377\377\377"
                                   "\20\0\4\0\377\377\377\377"
                                   "\40\0\0\0\377\377\377\377";

static struct path folder;
static capstab_market *market;

static void put(const char *path)
{
    FILE *file = fopen(path, "w");
    EXPECT(file && fputs("old", file) >= 0 && fclose(file) == 0);
}

static bool is_old(const char *path)
{
    char text[8] = "";
    FILE *file = fopen(path, "r");
    EXPECT(file && fgets(text, sizeof text, file) && fclose(file) == 0);
    return !strcmp(text, "old");
}

static struct stat facts_of(const char *path)
{
    struct stat facts;
    EXPECT(stat(path, &facts) == 0);
    return facts;
}

static int count_files(void)
{
    int count = -2;
    DIR *listing = opendir(".");
    EXPECT(listing);
    while (readdir(listing))
        count++;
    closedir(listing);
    return count;
}

static capstab_status replace(void)
{
    return capstab_market_write_bytes(context, market, "file", "new", 3);
}

static void set_up(void)
{
    folder = folder_create();
    EXPECT(chdir(folder.text) == 0);
    capstab_graph *graph = sample_figure_3();
    EXPECT_OK(capstab_market_create(context, graph, NULL, NULL, &market));
    capstab_graph_free(graph);
}

static void tear_down(void)
{
    capstab_market_free(market);
    folder_remove(&folder);
}

START_TEST(an_access_list_is_kept)
{
    unsigned char kept[2 * sizeof ACL];
    put("file");
    ck_assert_int_eq(setxattr("file", ACCESS_LIST, ACL, sizeof ACL - 1, 0), 0);
    EXPECT_OK(replace());
    ck_assert(!is_old("file"));
    ck_assert_int_eq(getxattr("file", ACCESS_LIST, kept, sizeof kept), sizeof ACL - 1);
    ck_assert_mem_eq(kept, ACL, sizeof ACL - 1);
    ck_assert_int_eq(facts_of("file").st_mode & 0777, 0640);
}
END_TEST

START_TEST(no_access_list_is_gained_from_the_folder)
{
    put("file");
    ck_assert_int_eq(chmod("file", 0640), 0);
    ck_assert_int_eq(setxattr(".", "system.posix_acl_default", ACL, sizeof ACL - 1, 0), 0);
    EXPECT_OK(replace());
    ck_assert_int_eq(getxattr("file", ACCESS_LIST, NULL, 0), -1);
    ck_assert_int_eq(facts_of("file").st_mode & 0777, 0640);
}
END_TEST

START_TEST(the_owner_and_group_are_kept)
{
    put("file");
    ck_assert_int_eq(chown("file", STRANGER, TEAM), 0);
    EXPECT_OK(replace());
    ck_assert(!is_old("file"));
    ck_assert(facts_of("file").st_uid == STRANGER && facts_of("file").st_gid == TEAM);
}
END_TEST

START_TEST(a_file_whose_owner_cannot_be_kept_is_left_alone)
{
    put("file");
    ck_assert(chmod("file", 0666) == 0 && chmod(".", 0777) == 0 && seteuid(STRANGER) == 0);
    capstab_status status = replace();
    ck_assert_int_eq(seteuid(0), 0);
    EXPECT_ERROR(status, CAPSTAB_ERROR_FILE, "owner and group could not be kept");
    ck_assert(is_old("file") && count_files() == 1);
}
END_TEST

/* Fails each rename in turn, with and without hard links, until the write succeeds. */
START_TEST(an_old_pair_survives_a_failed_rename)
{
    put("m.edges.csv");
    put("m.capacities.csv");
    ino_t inode = facts_of("m.edges.csv").st_ino;
    int32_t rename_count = _i ? 3 : 2;
    for (int32_t failing = 0; failing < rename_count; failing++) {
        hooks = (struct hooks){.failing_renames = 1U << failing, .lacks_links = _i};
        EXPECT_ERROR(capstab_market_write_csv(context, market, "m"), CAPSTAB_ERROR_FILE, "busy");
        ck_assert(is_old("m.edges.csv") && is_old("m.capacities.csv") && count_files() == 2);
        ck_assert(facts_of("m.edges.csv").st_ino == inode);
    }
    hooks = (struct hooks){.lacks_links = _i};
    EXPECT_OK(capstab_market_write_csv(context, market, "m"));
    ck_assert(!is_old("m.edges.csv") && !is_old("m.capacities.csv") && count_files() == 2);
}
END_TEST

START_TEST(half_a_new_pair_does_not_stay)
{
    hooks = (struct hooks){.failing_renames = 2};
    EXPECT_ERROR(capstab_market_write_csv(context, market, "m"), CAPSTAB_ERROR_FILE, "capacities");
    ck_assert_int_eq(count_files(), 0);
}
END_TEST

START_TEST(a_file_that_cannot_be_put_back_is_named)
{
    char backup[64];
    (void)snprintf(backup, sizeof backup, ".capstab-%ld-2.tmp", (long)getpid());
    put("m.edges.csv");
    hooks = (struct hooks){.failing_renames = 2 | 4};
    EXPECT_ERROR(capstab_market_write_csv(context, market, "m"), CAPSTAB_ERROR_FILE, backup);
    ck_assert(is_old(backup));
}
END_TEST

static bool has_access_lists(void)
{
    struct path probe = folder_create();
    bool has = setxattr(probe.text, "system.posix_acl_default", ACL, sizeof ACL - 1, 0) == 0;
    (void)rmdir(probe.text);
    return has;
}

void add_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_add_loop_test(tests, an_old_pair_survives_a_failed_rename, 0, 2);
    tcase_add_test(tests, half_a_new_pair_does_not_stay);
    tcase_add_test(tests, a_file_that_cannot_be_put_back_is_named);
    if (has_access_lists()) {
        tcase_add_test(tests, an_access_list_is_kept);
        tcase_add_test(tests, no_access_list_is_gained_from_the_folder);
    } else {
        puts("Skipped: access control lists, which the temporary folder lacks.");
    }
    if (geteuid() == 0) {
        tcase_add_test(tests, the_owner_and_group_are_kept);
        tcase_add_test(tests, a_file_whose_owner_cannot_be_kept_is_left_alone);
    } else {
        puts("Skipped: files of other owners, which only root can make.");
    }
}
