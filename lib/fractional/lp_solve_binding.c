/*
 * Finds lp_solve so that none of its names can meet one of the host's. It has about a thousand,
 * such as `solve` and `gcd`, and a linker would give a host's function of the same name precedence,
 * even in lp_solve's calls of itself.
 *
 * An archive is copied into the library, where its names are local. A shared lp_solve is not linked
 * but opened on first use, with its own names ahead of the host's.
 */
#define _GNU_SOURCE /* For RTLD_DEFAULT. */
#include "fractional/lp_solve_binding.h"

#include <dlfcn.h>
#include <string.h>

#include "fractional/lp_solve.h"

#ifndef LP_SOLVE_IS_SHARED

bool lp_solve_is_contained(void)
{
    return true;
}

capstab_status lp_solve_bind(struct job *job, const struct lp_solve_calls **calls)
{
#define ADDRESS(name) name,
    static const struct lp_solve_calls linked = {LP_SOLVE_FUNCTIONS(ADDRESS)};
    (void)job;
    *calls = &linked;
    return CAPSTAB_OK;
}

#else

bool lp_solve_is_contained(void)
{
    return false;
}

/* macOS binds a library to its own names anyway. A sanitizer would end the process at this flag. */
static int own_names_first(void)
{
#ifdef RTLD_DEEPBIND
    if (!dlsym(RTLD_DEFAULT, "__sanitizer_set_report_path"))
        return RTLD_DEEPBIND;
#endif
    return 0;
}

static void *open_library(void)
{
    static const char *const names[] = {"liblpsolve55.so.5", "liblpsolve55.so",
                                        "liblpsolve55.dylib"};
    void *library = NULL;
    for (size_t i = 0; !library && i < sizeof names / sizeof *names; i++)
        library = dlopen(names[i], RTLD_NOW | RTLD_LOCAL | own_names_first());
    return library;
}

/* ISO C has no cast from dlsym()'s result to a pointer to a function. */
static bool look_up(void *library, const char *name, void *function)
{
    void *address = dlsym(library, name);
    memcpy(function, &address, sizeof address);
    return address;
}

capstab_status lp_solve_bind(struct job *job, const struct lp_solve_calls **calls)
{
#define FOUND(name) &&look_up(library, #name, &loaded.name)
    static struct lp_solve_calls loaded;
    static bool is_loaded;
    if (!is_loaded) {
        void *library = open_library();
        is_loaded = library LP_SOLVE_FUNCTIONS(FOUND);
    }
    *calls = &loaded;
    return is_loaded
               ? CAPSTAB_OK
               : JOB_FAIL(job, CAPSTAB_ERROR_FILE, "cannot load lp_solve's library, liblpsolve55");
}

#endif
