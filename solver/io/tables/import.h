#pragma once

#include "solver/io/tables/book.h"
#include "solver/io/tables/table_options.h"
#include "solver/model/instance.h"

namespace paretour {

/// The file with the stops, and those beside it, which take the place of its sheets.
struct TableFiles {
    SharedBook main;
    SharedBook fleet = {};
    SharedBook distances = {};
    SharedBook times = {};
};

/// What was made of the tables. It is moved rather than copied, since it can be large.
struct Import {
    TableFiles files; ///< They hold the cells of the tables.
    std::optional<Table> stops = {};
    std::optional<Table> vehicles = {};
    /// Whole only where there are no faults. Otherwise it has the nodes that could be placed, which
    /// serve for a preview.
    Instance instance = {};
    Findings findings = {};
};

/// Reads on after a fault, and throws none.
[[nodiscard]] Import importTables(TableFiles files, const TableOptions& options);

/// Whether there are loads to carry, and nothing says how much a vehicle holds.
[[nodiscard]] bool lacksCapacity(const Instance& instance);

} // namespace paretour
