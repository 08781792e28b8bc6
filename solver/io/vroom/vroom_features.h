#pragma once

#include "solver/io/vroom/vroom_refusals.h"

namespace paretour {

/// Adds to `refusals` the unknown keys and the features that the model lacks. A key whose value
/// constrains nothing is accepted.
void checkVroomFeatures(const JsonField& root, VroomRefusals& refusals);

/// Returns the matrices of the vehicle's profile, or nothing if the problem has no "matrices".
[[nodiscard]] std::optional<JsonField> vroomMatricesOf(const JsonField& root,
                                                       const JsonField& vehicle);

} // namespace paretour
