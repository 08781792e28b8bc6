#pragma once

#include "solver/io/tables/matrix_table.h"

namespace paretour {

/// Reads the reply to an OSRM table request. The reply has no ids, so its places must be in the
/// order of `rows`. Throws FileError if the JSON is not such a reply.
[[nodiscard]] TravelMatrices readOsrmTable(const Text& text, std::span<const NodeRow> rows,
                                           bool isGeographic, Findings& findings);

} // namespace paretour
