#pragma once

#include "solver/io/tables/node_row.h"
#include "solver/io/tables/time_reader.h"

namespace paretour {

inline constexpr int maxVehicleRows = 10'000;

/// Fills the fleet of an instance that already has its nodes, which were read from `rows`.
void readVehicles(const Table& table, std::span<const NodeRow> rows, const TimeReader& times,
                  const TableOptions& options, Instance& instance, Findings& findings);

/// Gives each depot an unlimited number of vehicles without limits.
void addDefaultFleet(Instance& instance);

} // namespace paretour
