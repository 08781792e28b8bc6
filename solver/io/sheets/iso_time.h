#pragma once

#include "solver/io/sheets/number_format.h"

#include <optional>

namespace paretour {

/// The day from which a workbook counts.
enum class DayZero {
    Standard, ///< 30 December 1899.
    /// Like Standard, but one day later for dates before March 1900, since Excel counts a 29
    /// February in that year.
    Excel1900,
    Of1904
};

/// Returns the cell for an ISO 8601 date, time, date with time or duration ("PT0H10M"), as if the
/// workbook had stored it as a number of days. A time zone is ignored, since spreadsheets have
/// none. A date before day zero stays as it is written. Returns nothing for any other text.
[[nodiscard]] std::optional<Cell> cellOfIsoTime(std::string_view text, const NumberFormat& format,
                                                DayZero dayZero);

} // namespace paretour
