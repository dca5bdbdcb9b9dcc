/* Checks that gcc and clang can make for us, and the length of an array. */
#ifndef FDS_CORE_BASE_ATTRIBUTES_H
#define FDS_CORE_BASE_ATTRIBUTES_H

#if defined(__GNUC__)
#define PRINTF_LIKE(format_index, first) __attribute__((format(printf, format_index, first)))
#define NEVER_NULL __attribute__((returns_nonnull))
#else
#define PRINTF_LIKE(format_index, first)
#define NEVER_NULL
#endif

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

#endif
