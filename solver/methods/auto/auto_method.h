#pragma once

#include "solver/methods/method.h"

namespace paretour {

/// The default engine. docs/engine.md tells how it works.
[[nodiscard]] Method autoMethod();

} // namespace paretour
