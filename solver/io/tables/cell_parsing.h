#pragma once

#include "solver/io/sheets/sheet.h"
#include "solver/io/words/dates.h"
#include "solver/io/words/units.h"

#include <optional>

/// Words, numbers and times in the ways that people type them.
namespace paretour {

/// Trimmed and in lower case, with plain spaces, dashes, quotes and digits for their lookalikes.
[[nodiscard]] std::string folded(std::string_view text);
/// Folded, and nothing but letters and digits: "Time_Window" and "time window" are one.
[[nodiscard]] std::string keyOf(std::string_view text);
/// The place of a key in a list of them with spaces between.
[[nodiscard]] std::optional<std::size_t> offsetInList(std::string_view keys, std::string_view key);

/// A number under each decimal mark with which it makes sense. "1,234" does with both.
struct ParsedNumber {
    std::optional<double> withPoint;
    std::optional<double> withComma;
    std::string unit = {}; ///< What stands beside it, folded.

    [[nodiscard]] bool exists() const { return withPoint || withComma; }
    [[nodiscard]] bool isAmbiguous() const {
        return withPoint && withComma && withPoint != withComma;
    }
    [[nodiscard]] double likeliest() const { return withPoint.value_or(withComma.value_or(0)); }
};

[[nodiscard]] ParsedNumber parseCell(const Cell& cell);

/// "hh.mm", in which 8.30 is 8:30.
[[nodiscard]] bool isDottedClock(std::string_view unit);
/// "hh:mm" and the like, which only says how times are written.
[[nodiscard]] bool isClockFormat(std::string_view unit);
[[nodiscard]] bool isUnit(std::string_view word);
/// "kg", "m³", "pallets" or "boxes".
[[nodiscard]] bool isLoadUnit(std::string_view word);

struct ClockTime {
    double minutes = 0;
    std::optional<Date> date = {}; ///< Where one stands before the time.
    std::optional<int> zone = {};  ///< In minutes ahead of UTC, where one stands after it.
};

/// "8:30", "8:30 PM", "8h30", "5.1.2027 8:30", "2027-01-05T08:30Z"; never a bare number.
[[nodiscard]] std::optional<ClockTime> clockTimeOf(std::string_view text);
/// The minutes of "1:30", "1:30:00" or "1 h 30 min"; never of a bare number.
[[nodiscard]] std::optional<double> durationOf(std::string_view text);
/// "48.1° N", "48°06'00\"N". `letters` names the positive and the negative side: "ns".
[[nodiscard]] std::optional<double> degreesOf(std::string_view text, std::string_view letters);
/// Yes or no in a known language. An empty text is no.
[[nodiscard]] std::optional<bool> booleanOf(std::string_view text);
/// Empty, or a word for "no limit".
[[nodiscard]] bool meansNoLimit(const Cell& cell);

} // namespace paretour
