#pragma once

#include "solver/io/vroom/vroom_refusals.h"
#include "solver/model/instance.h"

namespace paretour {

/// Returns the vehicle's `max_tasks`, or unlimitedCount if it has none or may serve all `jobs`.
[[nodiscard]] int vroomMaxStopsOf(const JsonField& vehicle, std::size_t jobs,
                                  VroomRefusals& refusals);

/// Adds "max_travel_time" and "max_distance" to `refusals`, unless no route could exceed them. The
/// instance must have one type for each of `vehicles`. `metres` is the file's matrix of distances
/// by node, or null.
void checkVroomLimits(std::span<const JsonField> vehicles, const Instance& instance,
                      const Matrix* metres, VroomRefusals& refusals, Notices& notices);

} // namespace paretour
