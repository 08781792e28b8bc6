#include "solver/io/tables/node_row.h"

#include "solver/io/tables/cell_parsing.h"

#include <algorithm>

namespace paretour {

const SourceRow& NodeRow::sourceOf(Field field) const {
    auto found = std::ranges::find_if(
        sources, [&](const SourceRow& one) { return !one.cell(field).empty(); });
    if (found == sources.end()) {
        found = std::ranges::find_if(sources,
                                     [&](const SourceRow& one) { return one.table->has(field); });
    }
    return found == sources.end() ? sources.front() : *found;
}

const Cell& NodeRow::cell(Field field) const {
    static const Cell none;
    return sources.empty() ? none : sourceOf(field).cell(field);
}

bool hasDemand(const NodeRow& row) {
    return parseCell(row.cell(Field::Demand)).likeliest() > 0;
}

} // namespace paretour
