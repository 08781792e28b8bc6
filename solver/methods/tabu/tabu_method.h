#pragma once

#include "solver/methods/method.h"

namespace paretour {

/// Tabu search on a weighted sum, once for each weight of a sweep. See docs/methods.md.
[[nodiscard]] Method tabuMethod();

} // namespace paretour
