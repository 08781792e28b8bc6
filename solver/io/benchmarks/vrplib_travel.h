#pragma once

#include "solver/io/benchmarks/vrplib_outline.h"
#include "solver/model/instance.h"

namespace paretour {

struct VrplibTravel {
    Travel travel;
    bool threeDimensional = false;
};

/// Reads the weight type and any matrix. `indexOf` gives, for each node in the file's numbering,
/// its index in the instance.
[[nodiscard]] VrplibTravel readVrplibTravel(VrplibOutline& outline, std::span<const int> indexOf);

} // namespace paretour
