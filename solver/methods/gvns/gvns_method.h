#pragma once

#include "solver/methods/method.h"

namespace paretour {

/// General variable neighbourhood search. See docs/methods.md.
[[nodiscard]] Method gvnsMethod();

} // namespace paretour
