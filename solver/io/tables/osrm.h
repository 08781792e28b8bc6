#pragma once

#include "solver/io/tables/matrix_table.h"

namespace paretour {

/// The reply to an OSRM table request. It has no ids, so `nodeAt` gives the node for each of its
/// rows. Throws FileError for JSON of another shape.
[[nodiscard]] Matrices readOsrmTable(const Text& text, const Instance& instance,
                                     std::span<const int> nodeAt, Findings& findings);

} // namespace paretour
