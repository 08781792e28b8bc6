#pragma once

#include "solver/io/tables/matrix_table.h"

namespace paretour {

/// The reply to an OSRM table request. It has no ids, so it follows the order of the rows. Throws
/// FileError for JSON of another shape.
[[nodiscard]] TravelMatrices readOsrmTable(const Text& text, std::span<const NodeRow> rows,
                                           bool isGeographic, Findings& findings);

} // namespace paretour
