// An assertion for the C and C++ tests that -DNDEBUG cannot switch off.
#ifndef CLOSING_TESTS_CHECK_H
#define CLOSING_TESTS_CHECK_H

#include <stdio.h>
#include <stdlib.h>

#define CHECK(condition) \
    ((condition) ? (void)0 : (fprintf(stderr, "%s:%d: failed: %s\n", __FILE__, __LINE__, #condition), abort()))

#endif
