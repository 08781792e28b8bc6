#pragma once

#include "solver/io/tables/import_report.h"
#include "solver/io/tables/table_set.h"
#include "solver/model/overrides.h"

namespace paretour {

/// What was made of the tables. It is moved rather than copied, since it can be large.
struct TableImport {
    TableFiles files; ///< They hold the cells of the tables.
    TableSet tables = {};
    /// Whole only where there are no faults. Otherwise it has the nodes that could be placed, which
    /// serve for a preview.
    Instance instance = {};
    Findings findings = {};
    std::vector<ColumnMapping> columns = {};
};

/// Reads on after a fault, and throws none.
[[nodiscard]] TableImport importTables(TableFiles files, const TableOptions& options);

/// Whether there are loads to carry, and nothing says how much a vehicle holds.
[[nodiscard]] bool lacksCapacity(const Instance& instance);

/// A capacity may be among the planner's changes, so only with them can a demand without a
/// capacity, or a capacity without a demand, be added to the import's own warnings.
[[nodiscard]] std::vector<std::string>
warningsOf(const TableImport& import, const Overrides& changes, const TableOptions& options);

/// Removes the warning about a missing capacity or demand if an edit has since given the instance
/// what was missing, and returns the other warnings.
[[nodiscard]] std::vector<std::string> warningsThatApply(std::vector<std::string> warnings,
                                                         const Instance& instance);

} // namespace paretour
