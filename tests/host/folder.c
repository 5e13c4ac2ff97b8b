#define _XOPEN_SOURCE 700
#include "host/folder.h"

#include <ftw.h>
#include <stdio.h>
#include <stdlib.h>

#include "support/suite.h"

struct path path_in(const struct path *folder, const char *name)
{
    struct path path;
    int length = snprintf(path.text, sizeof path.text, "%s/%s", folder->text, name);
    EXPECT(length < (int)sizeof path.text);
    return path;
}

struct path folder_create(void)
{
    struct path parent;
    const char *chosen = getenv("TMPDIR");
    snprintf(parent.text, sizeof parent.text, "%s", chosen ? chosen : "/tmp");
    struct path folder = path_in(&parent, "capstab-XXXXXX");
    EXPECT(mkdtemp(folder.text));
    return folder;
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *place)
{
    (void)status;
    (void)kind;
    (void)place;
    return remove(path);
}

void folder_remove(const struct path *folder)
{
    EXPECT(nftw(folder->text, remove_entry, 8, FTW_DEPTH | FTW_PHYS) == 0);
}
