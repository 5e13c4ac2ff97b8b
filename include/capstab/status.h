/** @file The version, and the status that every fallible call returns. */
#ifndef CAPSTAB_STATUS_H
#define CAPSTAB_STATUS_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/** The release these headers belong to. */
#define CAPSTAB_VERSION "1.1.0"
#define CAPSTAB_VERSION_MAJOR 1
#define CAPSTAB_VERSION_MINOR 1
#define CAPSTAB_VERSION_PATCH 0

/** Marks the functions that the library exports. */
#if defined(__GNUC__)
#define CAPSTAB_API __attribute__((visibility("default")))
#else
#define CAPSTAB_API
#endif

/** How a call ended. "Unstable" and "infeasible" are answers, and come with CAPSTAB_OK. */
typedef enum capstab_status {
    CAPSTAB_OK = 0,
    CAPSTAB_ERROR_ARGUMENT = 1,   /**< A NULL pointer, or a count, id or option out of range. */
    CAPSTAB_ERROR_INPUT = 2,      /**< Data that the library refuses, such as a negative weight. */
    CAPSTAB_ERROR_MEMORY = 3,     /**< An allocation failed. */
    CAPSTAB_ERROR_LIMIT = 4,      /**< The instance is beyond a documented size limit. */
    CAPSTAB_ERROR_TIME_LIMIT = 5, /**< The context's time limit passed. */
    CAPSTAB_ERROR_CANCELLED = 6,  /**< The context's callback asked to stop. */
    CAPSTAB_ERROR_FILE = 7,       /**< A file could not be read or written. */
    CAPSTAB_ERROR_REJECTED = 8,   /**< A `_verify` function found that the claim does not hold. */
    CAPSTAB_ERROR_INTERNAL = 9    /**< A fault in the library. Please report it. */
} capstab_status;

/** A short, static description of a status, such as "out of memory". */
CAPSTAB_API const char *capstab_status_text(capstab_status status);

/** The release of the library that is loaded, in the form of CAPSTAB_VERSION. */
CAPSTAB_API const char *capstab_version(void);

#ifdef __cplusplus
}
#endif

#endif
