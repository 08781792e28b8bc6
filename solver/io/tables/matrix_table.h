#pragma once

#include "solver/io/tables/matrix_builder.h"
#include "solver/io/tables/table_set.h"

namespace paretour {

/// Stops that share places make a matrix larger than its file, so their number is limited.
inline constexpr int maxStopsSharingPlaces = 5'000;

/// The matrices from one sheet or OSRM reply, in the order of the NodeRows. The measure that was
/// asked for is present unless there was a fault or the source was set aside.
struct TravelMatrices {
    std::optional<Matrix> distances;
    std::optional<Matrix> times; ///< In minutes.
    bool inKilometres = false;   ///< Whether the source states a unit of distance.
    bool inMinutes = false;      ///< Whether the source states a unit of time.
    /// The stops' column with the labels, or null for their id or name.
    const Column* labelColumn = nullptr;
};

/// Reads a square or triangular matrix, or a list with the columns from, to and a value.
[[nodiscard]] TravelMatrices readMatrixTable(const TravelSource& source, TravelMeasure measure,
                                             std::span<const NodeRow> rows,
                                             const TableOptions& options, Findings& findings);

} // namespace paretour
