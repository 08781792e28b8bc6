#pragma once

#include "solver/io/vroom/vroom_refusals.h"

namespace paretour {

struct VroomLoads {
    std::vector<double> capacities; ///< By vehicle.
    std::vector<double> demands;    ///< By job.
};

/// VROOM's loads have several dimensions, and the model's have one. Returns the loads in the
/// dimension that decides what fits. Other dimensions and pickups are added to `refusals` if they
/// could fill a vehicle too.
[[nodiscard]] VroomLoads readVroomLoads(std::span<const JsonField> vehicles,
                                        std::span<const JsonField> jobs, VroomRefusals& refusals,
                                        Notices& notices);

} // namespace paretour
