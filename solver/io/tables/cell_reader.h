#pragma once

#include "solver/io/tables/cell_parsing.h"
#include "solver/io/tables/table_options.h"

namespace paretour {

/// Returns the entry of unitFieldNames that sets this field's unit. `isTime` says whether
/// Field::Value holds times or distances.
[[nodiscard]] Field unitFieldOf(Field field, bool isTime = true);

/// Converts a table's cells to values. If a cell is invalid or ambiguous, a conversion adds a fault
/// with the cell's place to the findings and returns nothing. For an empty cell it returns nothing
/// and adds no fault, except in degrees().
class CellReader {
public:
    /// A cell with its place in the table. `cell` may be a part of the row's cell, such as one end
    /// of a window.
    struct CellRef {
        const Row* row;
        int column;
        const Cell* cell;
    };

    CellReader(const Table& table, const TableOptions& options, Findings& findings)
        : table_(&table), options_(&options), findings_(&findings) {}

    [[nodiscard]] const Table& table() const { return *table_; }
    [[nodiscard]] CellRef at(const Row& row, Field field) const {
        return at(row, table_->columnOf(field));
    }
    [[nodiscard]] static CellRef at(const Row& row, int column) {
        return {&row, column, &row[column]};
    }
    [[nodiscard]] const std::string& unitOf(const CellRef& ref) const {
        return table_->columns[ref.column].title.unit;
    }

    std::nullopt_t fail(const CellRef& ref, const std::string& cause) const;
    std::nullopt_t failToBe(const CellRef& ref, std::string_view wanted) const;

    [[nodiscard]] std::string text(const CellRef& ref) const;
    /// Returns a number that has no unit, or the unit of the column's title.
    [[nodiscard]] std::optional<double> number(const CellRef& ref);
    [[nodiscard]] std::optional<double> money(const CellRef& ref);
    /// Returns the load converted to `unit`. If `unit` is empty, it is set to the unit of the title
    /// or the cell.
    [[nodiscard]] std::optional<double> load(const CellRef& ref, std::string& unit);
    [[nodiscard]] std::optional<double> minutes(const CellRef& ref);
    /// Returns kilometres if the cell or its title has a unit, and otherwise the number as it
    /// stands.
    [[nodiscard]] std::optional<double> length(const CellRef& ref);
    [[nodiscard]] std::optional<double> degrees(const CellRef& ref, bool isLatitude) const;

private:
    using UnitFactor = std::optional<double> (*)(std::string_view);

    struct Amount {
        double value = 0;
        std::string unit;
    };

    [[nodiscard]] std::optional<Amount> amount(const CellRef& ref, std::string_view wanted,
                                               bool mayBeNegative = false);
    [[nodiscard]] std::optional<double> converted(const CellRef& ref, std::string_view wanted,
                                                  UnitFactor factorOf);
    [[nodiscard]] std::optional<DecimalMark> decimalMark();

    const Table* table_;
    const TableOptions* options_;
    Findings* findings_;
    bool markIsSought_ = false;
    std::optional<DecimalMark> mark_;
    /// Caches the units' factors, which a matrix would otherwise look up for every cell.
    std::map<std::pair<UnitFactor, std::string>, std::optional<double>> factors_;
    std::set<std::string> askedUnits_;
};

} // namespace paretour
