#pragma once

#include "solver/io/tables/address_lookup.h"
#include "solver/io/tables/import_report.h"
#include "solver/io/tables/table_set.h"
#include "solver/model/overrides.h"

namespace paretour {

/// The result of importing a planner's tables. It can be large, so move it rather than copy it.
struct TableImport {
    TableFiles files; ///< These own the cells that `tables` points to.
    TableSet tables = {};
    /// The instance is complete only if there are no faults. Otherwise it has the nodes with valid
    /// positions, for a preview.
    Instance instance = {};
    Findings findings = {};
    std::vector<ColumnMapping> columns = {};
    /// The addresses of the rows without a position. If there was no map, none of them is found.
    std::vector<LocatedAddress> addresses = {};
};

/// Reads the tables into an instance. Faults are not thrown but collected in the result's findings,
/// and reading goes on as far as it can. `lookup` is called only for addresses without a position.
[[nodiscard]] TableImport importTables(TableFiles files, const TableOptions& options,
                                       const AddressLookup& lookup = {});

/// Whether there are loads to carry, and nothing says how much a vehicle holds.
[[nodiscard]] bool lacksCapacity(const Instance& instance);

/// Returns the import's warnings, and one more if there is a demand without a capacity or a
/// capacity without a demand. That depends on `changes`, which may set the capacity.
[[nodiscard]] std::vector<std::string>
warningsOf(const TableImport& import, const Overrides& changes, const TableOptions& options);

/// Removes the warning about a missing capacity or demand if an edit has since given the instance
/// what was missing, and returns the other warnings.
[[nodiscard]] std::vector<std::string> warningsThatApply(std::vector<std::string> warnings,
                                                         const Instance& instance);

} // namespace paretour
