#pragma once

#include "solver/io/vroom/vroom_refusals.h"

namespace paretour {

struct VroomLoads {
    std::vector<double> capacities; ///< By vehicle.
    std::vector<double> demands;    ///< By job.
};

/// VROOM's loads have several dimensions and the model's have one. This gives the dimension that
/// decides what fits, and refuses the others, and pickups, where they could fill a vehicle too.
[[nodiscard]] VroomLoads readVroomLoads(std::span<const JsonField> vehicles,
                                        std::span<const JsonField> jobs, VroomRefusals& refusals,
                                        Notices& notices);

} // namespace paretour
