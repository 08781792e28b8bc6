#pragma once

#include "solver/methods/method.h"

namespace paretour {

/// The non-dominated sorting genetic algorithm. See docs/methods.md.
[[nodiscard]] Method nsga2Method();

} // namespace paretour
