#pragma once

#include "solver/io/tables/table.h"

namespace paretour {

/// The meaning of a cell in the column of types. OtherStop is an unknown word, and OtherDepot a
/// word such as "warehouse"; the planner is told how those are read.
enum class RowType : std::uint8_t { Stop, OtherStop, Pickup, Depot, OtherDepot, Facility };

[[nodiscard]] RowType rowTypeOf(const Column& column, std::string_view text);

} // namespace paretour
