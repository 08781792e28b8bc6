#pragma once

#include "solver/methods/method.h"

namespace paretour {

/// Multi-objective iterated local search. See docs/methods.md.
[[nodiscard]] Method moilsMethod();

} // namespace paretour
