#include "solver/io/tables/row_filters.h"

#include "solver/io/tables/cell_parsing.h"
#include "solver/io/tables/column_content.h"
#include "solver/io/tables/position_columns.h"
#include "solver/io/tables/unapplied_rules.h"
#include "solver/text/lists.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <ranges>
#include <unordered_set>

namespace paretour {
namespace {

int firstFilledIn(const Row& row) {
    return static_cast<int>(std::ranges::find_if_not(row.cells, &Cell::empty) - row.cells.begin());
}

class FooterFinder {
public:
    FooterFinder(const Table& table, std::span<const Sheet* const> related)
        : table_(&table), related_(related), sums_(table.columns.size()), parts_(sums_) {}

    /// Call this for each row in order, since it keeps running sums. A firm may be called Total, so
    /// that word alone is not enough.
    bool isTotal(const Row& row) {
        const bool isFleet = table_->has(Field::Capacity) || table_->has(Field::Count);
        const bool mayBe = isFleet || lacksPosition(row) || sumsUpPosition(row);
        if (mayBe && (isFleet ? isFleetTotal(row) : isStopTotal(row))) {
            std::ranges::fill(parts_, 0);
            return true;
        }
        ++rowsAbove_;
        for (int column = 0; column < std::ssize(sums_); ++column) {
            const double value =
                table_->columns[column].field ? parseCell(row[column]).likeliest() : 0;
            sums_[column] += value;
            parts_[column] += value;
        }
        fleetCapacity_ += parseCell(table_->cell(row, Field::Count)).likeliest() *
                          parseCell(table_->cell(row, Field::Capacity)).likeliest();
        return false;
    }

    /// How many of the last rows are remarks.
    [[nodiscard]] std::size_t remarksAtEnd(const std::vector<const Row*>& rows) {
        std::size_t remarks = 0;
        for (std::size_t count = 1; count < rows.size(); ++count) {
            const Row& row = *rows[rows.size() - count];
            const Cell& first = row[firstFilledIn(row)];
            const bool isSetting = hasPositions(*table_) && lacksPosition(row) &&
                                   row.filledCount() <= 3 && statesRule(row);
            // A number counts as an id only in a column where ids can stand.
            const bool mayBeId =
                parseCell(first).exists() && (!hasPositions(*table_) || !lacksPosition(row) ||
                                              !row[0].empty() || !lacks(row, {Field::Id}));
            if (!isSetting && (row.filledCount() > 1 || mayBeId || isKnownPlace(first) ||
                               cellFits(first, Field::LatLon) || hasAddress(row))) {
                break;
            }
            const Phrase lead(first.text.substr(0, first.text.find(':')));
            const bool followsBlank = (&row - 1)->number + 1 < row.number;
            if (followsBlank || first.content().starts_with('*') ||
                (first.text.find(':') != std::string::npos && lead.means(Term::Note))) {
                remarks = count;
            }
        }
        return remarks;
    }

private:
    [[nodiscard]] bool lacks(const Row& row, std::initializer_list<Field> fields) const {
        return std::ranges::all_of(fields,
                                   [&](Field field) { return table_->cell(row, field).empty(); });
    }
    /// In a table with coordinates, a text in the column of addresses may as well be a remark.
    [[nodiscard]] bool hasAddress(const Row& row) const {
        const Cell& cell = table_->cell(row, Field::Address);
        return !hasCoordinateColumns(*table_) && !cell.empty() && !saysTotal(cell) &&
               !cell.content().starts_with('*');
    }
    [[nodiscard]] bool lacksPosition(const Row& row) const {
        using enum Field;
        return !hasAddress(row) &&
               std::ranges::all_of(std::array{Lat, Lon, LatLon, LonLat, X, Y}, [&](Field field) {
                   const Cell& cell = table_->cell(row, field);
                   return cell.empty() || (!cellFits(cell, field) && saysTotal(cell));
               });
    }
    /// Whether the row's value is the sum of all rows above, or of those since the last total.
    [[nodiscard]] bool sumsUp(const Row& row, Field field) const {
        const int column = table_->columnOf(field);
        const ParsedNumber parsed = parseCell(row[column]);
        const auto equals = [&](double sum) { return std::abs(parsed.likeliest() - sum) < 0.011; };
        return parsed.exists() && rowsAbove_ > 0 &&
               (equals(sums_[column]) || equals(parts_[column]));
    }
    [[nodiscard]] bool sumsUpPosition(const Row& row) const {
        return rowsAbove_ > 1 && ((sumsUp(row, Field::Lat) && sumsUp(row, Field::Lon)) ||
                                  (sumsUp(row, Field::X) && sumsUp(row, Field::Y)));
    }

    [[nodiscard]] bool isKnownPlace(const Cell& label) {
        if (!known_) {
            known_.emplace();
            for (const Sheet* sheet : related_) {
                for (const Row& row : sheet->rows) {
                    const bool isTop = &row == sheet->rows.data();
                    for (const Cell& cell : row.cells | std::views::take(isTop ? row.width() : 3)) {
                        known_->insert(folded(cell.text));
                    }
                }
            }
        }
        return known_->contains(folded(label.text));
    }

    [[nodiscard]] bool isStopTotal(const Row& row) {
        const auto word = std::ranges::find_if(row.cells, saysTotal);
        if (word == row.cells.end()) {
            const auto first = std::ranges::find(table_->columns, false, &Column::isBlank);
            const bool hasLabel = !lacks(row, {Field::Id, Field::Name}) ||
                                  (!hasPositions(*table_) &&
                                   !row[static_cast<int>(first - table_->columns.begin())].empty());
            return !hasLabel && lacksPosition(row) && rowsAbove_ > 1 && sumsUp(row, Field::Demand);
        }
        const Cell& id = table_->cell(row, Field::Id);
        if (hasPositions(*table_)) {
            return id.empty() || saysTotal(id) || (rowsAbove_ > 1 && sumsUp(row, Field::Demand));
        }
        const bool isLabel = word - row.cells.begin() == firstFilledIn(row);
        return (id.empty() ? isLabel : saysTotal(id)) && !isKnownPlace(*word);
    }

    [[nodiscard]] bool isFleetTotal(const Row& row) const {
        const double capacity = parseCell(table_->cell(row, Field::Capacity)).likeliest();
        const bool addsUp = sumsUp(row, Field::Capacity) || sumsUp(row, Field::Count) ||
                            (capacity > 0 && capacity == fleetCapacity_);
        const Cell& name = table_->cell(row, Field::Name);
        if (saysTotal(row[firstFilledIn(row)]) || saysTotal(name)) {
            return addsUp || lacks(row, {Field::Capacity});
        }
        return table_->has(Field::Name) && name.empty() && rowsAbove_ > 1 && addsUp &&
               &row == table_->rows.back();
    }

    const Table* table_;
    std::span<const Sheet* const> related_;
    int rowsAbove_ = 0;
    std::vector<double> sums_;
    std::vector<double> parts_;
    double fleetCapacity_ = 0;
    std::optional<std::unordered_set<std::string>> known_;
};

} // namespace

void dropTotalsAndRemarks(Table& table, std::span<const Sheet* const> related, Findings& findings) {
    FooterFinder finder(table, related);
    std::vector<const Row*> kept;
    for (const Row* row : table.rows) {
        if (finder.isTotal(*row)) {
            findings.notices.push_back(table.sheet->place(*row) + ": left out as a row of totals");
        } else {
            kept.push_back(row);
        }
    }
    const std::size_t count = kept.size() - finder.remarksAtEnd(kept);
    for (const Row* row : kept | std::views::drop(count)) {
        findings.notices.push_back(fmt::format("{}: left out as a remark: {}",
                                               table.sheet->place(*row),
                                               excerpt((*row)[firstFilledIn(*row)].content())));
        warnOfRuleInRow(*table.sheet, *row, findings);
    }
    kept.resize(count);
    table.rows = std::move(kept);
}

std::vector<const Row*> dropSwitchedOff(Table& table, Findings& findings) {
    const int column = table.columnOf(Field::Active);
    if (column == Table::noColumn) {
        return {};
    }
    const Phrase& title = table.columns[column].title.phrase;
    const bool isInverse = title.mentions(Term::Inactive) && !title.mentions(Term::Active);
    const auto says = [&](const Row* row, bool answer) {
        return !(*row)[column].empty() && activeFlagOf((*row)[column]) == answer;
    };
    // Where only ticks are set, the rows without one are off.
    const bool hasTicksOnly =
        !isInverse && !title.mentions(Term::Status) &&
        std::ranges::any_of(table.rows, [&](auto row) { return says(row, true); }) &&
        std::ranges::none_of(table.rows, [&](auto row) { return says(row, false); });
    const auto isDepot = [&](const Row* row) {
        return (row == table.rows.front() && !table.has(Field::Type) &&
                !table.has(Field::Capacity)) ||
               namesDepot(table.cell(*row, Field::Type).text);
    };
    std::vector<const Row*> kept;
    std::vector<const Row*> off;
    std::vector<std::string> numbers;
    std::set<std::string> unclear;
    for (const Row* row : table.rows) {
        const Cell& cell = (*row)[column];
        const bool isOff = says(row, isInverse) || (hasTicksOnly && cell.empty() && !isDepot(row));
        (isOff ? off : kept).push_back(row);
        if (isOff) {
            numbers.push_back(std::to_string(row->number));
        } else if (!activeFlagOf(cell)) {
            unclear.insert(excerpt(cell.content()));
        }
    }
    if (!off.empty()) {
        (hasTicksOnly ? findings.warnings : findings.notices)
            .push_back(fmt::format("{}: {} left out, since {}: row {}", table.place(column),
                                   counted(std::ssize(off), "row"),
                                   hasTicksOnly ? "the cell is empty" : "switched off",
                                   someOf(numbers)));
    }
    if (!unclear.empty()) {
        findings.warnings.push_back(
            fmt::format("{}: these are neither on nor off, and their rows are planned: {}",
                        table.place(column), someOf(std::vector(unclear.begin(), unclear.end()))));
    }
    table.rows = std::move(kept);
    return off;
}

} // namespace paretour
