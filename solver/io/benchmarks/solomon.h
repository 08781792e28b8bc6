#pragma once

#include "solver/io/text.h"
#include "solver/model/instance.h"

/// The time-window files of Solomon, and of Gehring and Homberger.
namespace paretour {

[[nodiscard]] bool looksLikeSolomon(const Text& text);
[[nodiscard]] Instance readSolomon(const Text& text, Notices& notices);

} // namespace paretour
