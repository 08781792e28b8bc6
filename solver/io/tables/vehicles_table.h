#pragma once

#include "solver/io/tables/time_reader.h"

namespace paretour {

inline constexpr int maxVehicleRows = 10'000;

/// Fills the fleet of an instance that has its nodes.
void readVehicles(const Table& table, const TimeReader& times, const TableOptions& options,
                  Instance& instance, Findings& findings);

/// Any number of vehicles without limits, at each depot.
void addDefaultFleet(Instance& instance);

} // namespace paretour
