#pragma once

#include "solver/io/tables/table_set.h"

namespace paretour {

/// The sheets to read as tables. Any but `stops` may be null.
struct ChosenSheets {
    const Sheet* stops = nullptr;
    const Sheet* places = nullptr;
    const Sheet* depots = nullptr;
    const Sheet* vehicles = nullptr;
    /// Sheets that become the stops if they turn out to refer to `stops`.
    std::vector<const Sheet*> orders;
    std::vector<const Sheet*> details; ///< Sheets that may add columns to the stops.
};

/// Also sets the matrices in `tables`, and records there which sheets are used. Throws FileError if
/// a sheet that is needed is missing or too large.
[[nodiscard]] ChosenSheets chooseSheets(const TableFiles& files, const TableOptions& options,
                                        TableSet& tables, Findings& findings);

} // namespace paretour
