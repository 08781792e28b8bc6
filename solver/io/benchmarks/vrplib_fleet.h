#pragma once

#include "solver/io/benchmarks/vrplib_outline.h"
#include "solver/model/instance.h"

namespace paretour {

/// Fills the fleet of an instance that already has its nodes. `basic` gives the values that the
/// file does not set.
void readVrplibFleet(VrplibOutline& outline, const VehicleType& basic, Instance& instance,
                     Notices& notices);

} // namespace paretour
