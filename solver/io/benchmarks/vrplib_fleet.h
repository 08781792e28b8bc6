#pragma once

#include "solver/io/benchmarks/vrplib_outline.h"
#include "solver/model/instance.h"

namespace paretour {

/// Fills the fleet of an instance whose nodes are read. Every vehicle starts out as `basic`.
void readVrplibFleet(VrplibOutline& outline, const VehicleType& basic, Instance& instance,
                     Notices& notices);

} // namespace paretour
