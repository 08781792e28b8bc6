#pragma once

#include "solver/io/tables/matrix_builder.h"
#include "solver/io/tables/table_set.h"

namespace paretour {

/// Stops that share places make a matrix larger than its file, so their number is limited.
inline constexpr int maxStopsSharingPlaces = 5'000;

/// What one source gives: at least the measure that it was read for, unless there was a fault or
/// it was set aside. The matrices are in the order of the rows.
struct TravelMatrices {
    std::optional<Matrix> distances;
    std::optional<Matrix> times;         ///< In minutes.
    bool inKilometres = false;           ///< The source has a unit of distance.
    bool inMinutes = false;              ///< It has one of time.
    const Column* labelColumn = nullptr; ///< Of the stops, where it is not their id or name.
};

/// A square or a triangle with labels on its edges, or rows of from, to and a value.
[[nodiscard]] TravelMatrices readMatrixTable(const TravelSource& source, TravelMeasure measure,
                                             std::span<const NodeRow> rows,
                                             const TableOptions& options, Findings& findings);

} // namespace paretour
