#include <criterion/criterion.h>

#include "tests/support/counting.h"

Counting counting;

void counting_start(void)
{
    task_init(&counting.task, 2);
    counting.cache = count_cache_new();
    fmpz_init(counting.found);
    fmpz_init(counting.expected);
}

void counting_finish(void)
{
    count_cache_free(counting.cache);
    fmpz_clear(counting.found);
    fmpz_clear(counting.expected);
}

void counting_severi(fmpz_t result, int degree, int delta, CountMethod method)
{
    cr_assert(
        count_severi(result, &counting.task, counting.cache, SMALL(degree), SMALL(delta), method),
        "%s", counting.task.cause);
}

void counting_expect(const char *digits)
{
    char *const text = fmpz_get_str(NULL, 10, counting.found);
    cr_expect_str_eq(text, digits, "found %s, not %s", text, digits);
    flint_free(text);
}
