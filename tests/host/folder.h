/* Temporary folders. */
#ifndef CAPSTAB_TESTS_FOLDER_H
#define CAPSTAB_TESTS_FOLDER_H

struct path {
    char text[512];
};

/* Makes an empty folder, or fails the test. */
struct path folder_create(void);

struct path path_in(const struct path *folder, const char *name);

/* Removes a folder with all that it holds. */
void folder_remove(const struct path *folder);

#endif
