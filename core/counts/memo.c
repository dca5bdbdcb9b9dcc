#include "core/counts/memo.h"

#include <string.h>

#include "core/base/memory.h"

typedef struct {
    Sweep sweep;
    Traces traces;
    uint32_t prime;
} Request;

struct MemoEntry {
    MemoEntry *older;
    Request request;
    int *contacts; /* what the sweep's `fixed` and `moving` point into */
    size_t bytes;
    uint32_t results[];
};

static size_t contacts_length(const Sweep *sweep)
{
    return (size_t)sweep_width(sweep, sweep->floors) + 1;
}

static bool reads_enough(const Sweep *known, const Sweep *wanted)
{
    if (known->floors != wanted->floors)
        return known->floors > wanted->floors && known->every_level && !wanted->moving;
    if (wanted->every_level && !known->every_level)
        return false;
    if (!known->moving || !wanted->moving)
        return !known->moving && !wanted->moving;
    const size_t bytes = contacts_length(known) * sizeof(int);
    return memcmp(known->fixed, wanted->fixed, bytes) == 0 &&
           memcmp(known->moving, wanted->moving, bytes) == 0;
}

static bool answers(const Request *known, const Request *wanted)
{
    const int skipped = wanted->traces.first - known->traces.first;
    return known->prime == wanted->prime && skipped >= 0 &&
           skipped + wanted->traces.count <= known->traces.count &&
           known->sweep.bottom == wanted->sweep.bottom &&
           known->sweep.growth == wanted->sweep.growth &&
           known->sweep.cogenus >= wanted->sweep.cogenus &&
           reads_enough(&known->sweep, &wanted->sweep);
}

static int lowest_level_read(const Sweep *sweep)
{
    return sweep->every_level ? 0 : sweep->floors;
}

bool memo_recall(uint32_t *results, const Memo *memo, const Sweep *sweep, Traces traces,
                 uint32_t prime)
{
    const Request wanted = {*sweep, traces, prime};
    const MemoEntry *entry = memo->newest;
    while (entry && !answers(&entry->request, &wanted))
        entry = entry->older;
    if (!entry)
        return false;
    const Sweep *const known = &entry->request.sweep;
    const size_t length = (size_t)sweep->cogenus + 1;
    for (int trace = traces.first; trace < traces.first + traces.count; trace++) {
        const uint32_t *const pass =
            entry->results +
            (size_t)(trace - entry->request.traces.first) * sweep_result_length(known);
        for (int level = lowest_level_read(sweep); level <= sweep->floors; level++) {
            const size_t row = (size_t)(level - lowest_level_read(known));
            memcpy(results, pass + row * ((size_t)known->cogenus + 1), length * sizeof *results);
            results += length;
        }
    }
    return true;
}

static void forget(MemoEntry **link)
{
    MemoEntry *const entry = *link;
    *link = entry->older;
    memory_free(entry->contacts);
    memory_free(entry);
}

/* Drops what the newest entry makes useless, and the oldest if there is too much. */
static void prune(Memo *memo, size_t allowance)
{
    size_t count = 1, bytes = memo->newest->bytes;
    for (MemoEntry **link = &memo->newest->older; *link;) {
        if (count == MEMO_MAX_ENTRIES || bytes + (*link)->bytes > allowance ||
            answers(&memo->newest->request, &(*link)->request)) {
            forget(link);
        } else {
            count++;
            bytes += (*link)->bytes;
            link = &(*link)->older;
        }
    }
}

void memo_keep(Memo *memo, const uint32_t *results, const Sweep *sweep, Traces traces,
               uint32_t prime)
{
    const size_t share = memory_budget() / 16;
    const size_t allowance = share < MEMO_MAX_BYTES ? share : MEMO_MAX_BYTES;
    const size_t bytes = (size_t)traces.count * sweep_result_length(sweep) * sizeof *results;
    if (bytes > allowance)
        return;
    MemoEntry *const entry = memory_alloc(1, sizeof *entry + bytes);
    entry->older = memo->newest;
    entry->request = (Request){*sweep, traces, prime};
    entry->bytes = bytes;
    memcpy(entry->results, results, bytes);
    if (sweep->moving) {
        const size_t length = contacts_length(sweep), size = length * sizeof(int);
        entry->contacts = memory_alloc(2, size);
        entry->request.sweep.fixed = memcpy(entry->contacts, sweep->fixed, size);
        entry->request.sweep.moving = memcpy(entry->contacts + length, sweep->moving, size);
        entry->bytes += 2 * size;
    }
    memo->newest = entry;
    prune(memo, allowance);
}

void memo_clear(Memo *memo)
{
    while (memo->newest)
        forget(&memo->newest);
}
