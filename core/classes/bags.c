/* Numbering the bags, and the tables for adding a part and for splitting. */
#include "core/classes/bags.h"

#include "core/base/memory.h"

static Bag bag_with_largest(const BagTable *table, BagId rest, int part, int cost)
{
    const Bag *const old = &table->bags[rest];
    const bool again = old->largest == part;
    return (Bag){.cost = cost,
                 .size = old->size + 1,
                 .total = old->total + part,
                 .largest = part,
                 .repeats = again ? old->repeats + 1 : 1,
                 .rest = rest,
                 .smaller = again ? old->smaller : rest};
}

static void list_bags(BagTable *table, int slope)
{
    size_t capacity = 0;
    table->bags = memory_grow(NULL, &capacity, 1, sizeof(Bag));
    table->bags[table->count++] = (Bag){0};
    for (int cost = 1; cost <= table->budget; cost++) {
        const size_t cheaper = table->count;
        for (size_t rest = 0; rest < cheaper; rest++) {
            const int spare = cost - table->bags[rest].cost - 1;
            const int part = spare / slope + 1;
            if (spare % slope != 0 || part < table->bags[rest].largest)
                continue;
            table->bags = memory_grow(table->bags, &capacity, table->count + 1, sizeof(Bag));
            table->bags[table->count++] = bag_with_largest(table, (BagId)rest, part, cost);
        }
    }
}

void bag_table_init(BagTable *table, int budget, int slope)
{
    *table = (BagTable){.budget = budget};
    list_bags(table, slope);
    const size_t row = (size_t)budget + 1;
    table->plus = memory_alloc(table->count * row, sizeof(BagId));
    for (size_t id = 1; id < table->count; id++)
        table->plus[table->bags[id].rest * row + (size_t)table->bags[id].largest] = (BagId)id;
    /* A smaller part goes in underneath the largest one. */
    for (size_t id = 1; id < table->count; id++) {
        const Bag *const bag = &table->bags[id];
        for (int part = 1; part < bag->largest && bag->cost + slope * (part - 1) < budget; part++)
            table->plus[id * row + (size_t)part] =
                bag_plus(table, bag_plus(table, bag->rest, part), bag->largest);
    }
}

static BagId bag_plus_several(const BagTable *table, BagId bag, int part, int copies)
{
    for (int i = 0; i < copies; i++)
        bag = bag_plus(table, bag, part);
    return bag;
}

void bag_table_split(BagTable *table)
{
    size_t capacity = 0, count = 0;
    size_t *const first = table->first_split = memory_alloc(table->count + 1, sizeof(size_t));
    table->splits = memory_grow(NULL, &capacity, 1, sizeof(Split));
    table->splits[count++] = (Split){EMPTY_BAG, EMPTY_BAG, 1};
    first[1] = count;
    for (size_t id = 1; id < table->count; id++) {
        const Bag *const bag = &table->bags[id];
        for (size_t i = first[bag->smaller]; i < first[bag->smaller + 1]; i++) {
            const Split start = table->splits[i];
            uint64_t ways = start.ways;
            for (int left = 0, right = bag->repeats; right >= 0; left++, right--) {
                table->splits = memory_grow(table->splits, &capacity, count + 1, sizeof(Split));
                table->splits[count++] = (Split){
                    bag_plus_several(table, start.left, bag->largest, left),
                    bag_plus_several(table, start.right, bag->largest, right), (uint32_t)ways};
                ways = ways * (uint64_t)right / (uint64_t)(left + 1);
            }
        }
        first[id + 1] = count;
    }
}

void bag_table_clear(BagTable *table)
{
    memory_free(table->bags);
    memory_free(table->plus);
    memory_free(table->splits);
    memory_free(table->first_split);
}
