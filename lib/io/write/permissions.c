/*
 * Carries a file's permissions over to the file that replaces it. The mode alone would not do: with
 * an access control list its group bits are the list's mask, and would let the whole group in.
 */
#include "io/write/permissions.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

#include "base/pool.h"

enum {
    MODE_BITS = 0777,
    ATTRIBUTE_SIZE = 1 << 16 /* Linux's limit on a value, and on a file's list of names. */
};

#ifdef HAVE_LINUX_XATTR
#include <sys/xattr.h>

static bool starts_with(const char *text, const char *start)
{
    return !strncmp(text, start, strlen(start));
}

/* Linux keeps an ACL, POSIX or NFS, as an attribute named "system.". Others are kept if possible.
 */
static bool copy_attributes(const char *path, int copy, char *names, char *value)
{
    /* The copy may have inherited a list from its folder. */
    if (fremovexattr(copy, "system.posix_acl_access") != 0 && errno != ENODATA && errno != ENOTSUP)
        return false;
    ssize_t length = listxattr(path, names, ATTRIBUTE_SIZE);
    if (length < 0)
        return errno == ENOTSUP;
    for (const char *name = names; name < names + length; name += strlen(name) + 1) {
        bool is_acl = starts_with(name, "system.");
        if (!is_acl && !starts_with(name, "user.") && strcmp(name, "security.selinux"))
            continue;
        ssize_t size = getxattr(path, name, value, ATTRIBUTE_SIZE);
        if ((size < 0 || fsetxattr(copy, name, value, (size_t)size, 0) != 0) && is_acl)
            return false;
    }
    return true;
}

static capstab_status copy_acl(struct job *job, const char *path, int copy, bool *copied)
{
    struct pool scratch = {0};
    char *names = POOL_ARRAY(&scratch, char, ATTRIBUTE_SIZE);
    char *value = POOL_ARRAY(&scratch, char, ATTRIBUTE_SIZE);
    capstab_status status = pool_status(&scratch, job);
    *copied = status == CAPSTAB_OK && copy_attributes(path, copy, names, value);
    pool_release(&scratch);
    return status;
}

#else

static capstab_status copy_acl(struct job *job, const char *path, int copy, bool *copied)
{
    (void)job, (void)path, (void)copy;
    *copied = true;
    return CAPSTAB_OK;
}

#endif

/* A file system with one fixed owner and mode refuses to set them, so only a change is asked for.
 */
static bool copy_owner(const struct stat *facts, int copy)
{
    struct stat now;
    return fstat(copy, &now) == 0 &&
           ((now.st_uid == facts->st_uid && now.st_gid == facts->st_gid) ||
            fchown(copy, facts->st_uid, facts->st_gid) == 0);
}

static bool copy_mode(const struct stat *facts, int copy)
{
    struct stat now;
    mode_t mode = facts->st_mode & MODE_BITS;
    return fstat(copy, &now) == 0 && ((now.st_mode & MODE_BITS) == mode || fchmod(copy, mode) == 0);
}

/* In this order the copy is at no moment open to anybody whom the original keeps out. */
capstab_status permissions_copy(struct job *job, const char *path, const struct stat *facts,
                                int copy, const char **lost)
{
    *lost = "owner and group";
    if (!copy_owner(facts, copy))
        return CAPSTAB_OK;
    bool copied = false;
    TRY(copy_acl(job, path, copy, &copied));
    if (copied)
        *lost = copy_mode(facts, copy) ? NULL : "mode";
    else
        *lost = "access control list";
    return CAPSTAB_OK;
}
