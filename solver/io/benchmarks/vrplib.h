#pragma once

#include "solver/io/text.h"
#include "solver/model/instance.h"

/// VRPLIB and TSPLIB, with the keywords that LKH and PyVRP added.
namespace paretour {

[[nodiscard]] bool looksLikeVrplib(const Text& text);
[[nodiscard]] Instance readVrplib(const Text& text, Notices& notices);

} // namespace paretour
