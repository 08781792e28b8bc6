#include "solver/io/tables/demand_warnings.h"

#include "solver/io/tables/cell_parsing.h"
#include "solver/io/tables/column_content.h"
#include "solver/io/tables/row_type.h"

#include <fmt/format.h>

#include <algorithm>

namespace paretour {
namespace {

bool looksLikeDemand(const Table& table, int column, const Row& depot) {
    const Column& own = table.columns[column];
    const auto isKnown = [](const Word& word) { return !word.terms.empty(); };
    const auto isAmount = [&](const Row* row) {
        return row == &depot || parseCell((*row)[column]).likeliest() > 0;
    };
    const ParsedNumber atDepot = parseCell(depot[column]);
    return !own.field && !own.isBlank && std::ranges::none_of(own.title.phrase.words, isKnown) &&
           atDepot.exists() && atDepot.likeliest() == 0 && !numbersTheRows(table, column) &&
           4 * std::ranges::count_if(table.rows, isAmount) > 3 * std::ssize(table.rows);
}

} // namespace

void warnOfUnreadDemand(std::span<const NodeRow> rows, Findings& findings) {
    const auto depot = std::ranges::find(rows, true, &NodeRow::isDepot);
    if (depot == rows.end() || depot->sources.empty() || std::ranges::any_of(rows, hasDemand)) {
        return;
    }
    const auto& [table, row] = depot->sources.front();
    for (int column = 0; column < std::ssize(table->columns) && table->rows.size() > 2; ++column) {
        if (looksLikeDemand(*table, column, *row)) {
            findings.warnings.push_back(
                fmt::format("{} is not applied, but could be the demand: it is 0 at the depot. If "
                            "it is, choose that column",
                            table->place(column)));
            return;
        }
    }
}

void warnOfTypesWithoutDemand(std::span<const NodeRow> rows, Findings& findings) {
    std::map<std::string_view, bool> isDelivered;
    const Table* table = nullptr;
    for (const NodeRow& row : rows) {
        if (!row.isDepot && !row.cell(Field::Type).empty()) {
            isDelivered[row.cell(Field::Type).content()] |= hasDemand(row);
            table = row.sourceOf(Field::Type).table;
        }
    }
    if (std::ranges::count(isDelivered | std::views::values, true) == 0) {
        return;
    }
    for (const auto& [type, hasAny] : isDelivered) {
        if (!hasAny && rowTypeOf(table->column(Field::Type), type) == RowType::OtherStop) {
            findings.warnings.push_back(fmt::format(
                "{}: the rows of the type {} are planned as stops, though none has a demand",
                table->place(table->columnOf(Field::Type)), excerpt(type)));
        }
    }
}

} // namespace paretour
