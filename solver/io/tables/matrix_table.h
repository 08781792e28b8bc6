#pragma once

#include "solver/io/tables/table_options.h"
#include "solver/model/instance.h"

namespace paretour {

enum class Measure : std::uint8_t { Distance, Time };

/// What one source gives: at least the measure that it was read for, unless there was a fault.
struct Matrices {
    std::shared_ptr<const Matrix> distances;
    std::shared_ptr<const Matrix> times; ///< In minutes.
    bool inKilometres = false;           ///< The source has a unit of distance.
};

/// A square with ids on both edges, or rows of from, to and a value.
[[nodiscard]] Matrices readMatrixTable(const Sheet& sheet, Measure measure,
                                       const Instance& instance, const TableOptions& options,
                                       Findings& findings);

} // namespace paretour
