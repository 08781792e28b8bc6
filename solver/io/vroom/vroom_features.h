#pragma once

#include "solver/io/vroom/vroom_refusals.h"

namespace paretour {

/// Refuses unknown keys, and those for which the model has no place at all. A key that constrains
/// nothing passes.
void checkVroomFeatures(const JsonField& root, VroomRefusals& refusals);

/// The matrices of the vehicle's profile; nothing where the problem has no `matrices`.
[[nodiscard]] std::optional<JsonField> vroomMatricesOf(const JsonField& root,
                                                       const JsonField& vehicle);

} // namespace paretour
