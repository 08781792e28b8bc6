#pragma once

#include "solver/methods/method.h"

namespace paretour {

/// The evolutionary algorithm based on decomposition, with learning. See docs/methods.md.
[[nodiscard]] Method moeadMethod();

} // namespace paretour
