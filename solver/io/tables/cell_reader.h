#pragma once

#include "solver/io/tables/cell_parsing.h"
#include "solver/io/tables/table_options.h"

namespace paretour {

/// The one of unitFieldNames that sets the unit of a field.
[[nodiscard]] Field unitFieldOf(Field field, bool isTime = true);

/// Gives a table's cells their values. Where one has none, or might have two, it notes a fault with
/// the cell's place and returns nothing; so it does, without a fault, for an empty cell.
class CellReader {
public:
    /// A cell, or a part of one.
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
    /// Without a unit, or with the column's own.
    [[nodiscard]] std::optional<double> number(const CellRef& ref);
    [[nodiscard]] std::optional<double> money(const CellRef& ref);
    /// In `unit`. Where that is empty, the first that a title or a cell has becomes it.
    [[nodiscard]] std::optional<double> load(const CellRef& ref, std::string& unit);
    [[nodiscard]] std::optional<double> minutes(const CellRef& ref);
    /// In kilometres where the cell or its title has a unit.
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
    /// A matrix would otherwise look its unit up a million times.
    std::map<std::pair<UnitFactor, std::string>, std::optional<double>> factors_;
    std::set<std::string> askedUnits_;
};

} // namespace paretour
