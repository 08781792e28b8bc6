#pragma once

#include "solver/io/text.h"
#include "solver/model/instance.h"

/// Cordeau's files: VRP and MDVRP, with and without time windows.
namespace paretour {

[[nodiscard]] bool looksLikeCordeau(const Text& text);
[[nodiscard]] Instance readCordeau(const Text& text, Notices& notices);

} // namespace paretour
