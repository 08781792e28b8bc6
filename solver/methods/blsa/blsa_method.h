#pragma once

#include "solver/methods/method.h"

namespace paretour {

/// The broad local search algorithm. See docs/methods.md.
[[nodiscard]] Method blsaMethod();

} // namespace paretour
