#pragma once

#include "solver/io/sheets/sheet.h"
#include "solver/io/words/dates.h"
#include "solver/io/words/units.h"

#include <optional>

/// Words, numbers and times in the ways that people type them.
namespace paretour {

/// Returns the text trimmed and with ASCII letters in lower case. Typographic spaces, dashes and
/// quotes, and full-width characters, become their ASCII forms.
[[nodiscard]] std::string folded(std::string_view text);
/// Returns the folded text without ASCII spaces and punctuation, so that "Time_Window" equals "time
/// window".
[[nodiscard]] std::string keyOf(std::string_view text);
/// Returns the offset of `key` in a list of words separated by spaces, or nothing if it is not one
/// of them.
[[nodiscard]] std::optional<std::size_t> offsetInList(std::string_view keys, std::string_view key);

/// A cell's number under each decimal mark with which it is valid. "1,234" is valid with both, and
/// a text that is not a number with neither.
struct ParsedNumber {
    std::optional<double> withPoint;
    std::optional<double> withComma;
    std::string unit = {}; ///< The folded text beside the number, such as "kg".

    [[nodiscard]] bool exists() const { return withPoint || withComma; }
    [[nodiscard]] bool isAmbiguous() const {
        return withPoint && withComma && withPoint != withComma;
    }
    [[nodiscard]] double likeliest() const { return withPoint.value_or(withComma.value_or(0)); }
};

[[nodiscard]] ParsedNumber parseCell(const Cell& cell);

/// Whether the unit is "hh.mm" or the like, under which 8.30 means 8:30.
[[nodiscard]] bool isDottedClock(std::string_view unit);
/// Whether the unit is "hh:mm" or the like, which only says how times are written.
[[nodiscard]] bool isClockFormat(std::string_view unit);
[[nodiscard]] bool isUnit(std::string_view word);
/// Whether the word is a unit of load, such as "kg", "m³", "pallets" or "boxes".
[[nodiscard]] bool isLoadUnit(std::string_view word);

struct ClockTime {
    double minutes = 0;
    std::optional<Date> date = {}; ///< The date, if one stands before the time.
    /// The zone in minutes ahead of UTC, if one stands after the time.
    std::optional<int> zone = {};
};

/// Parses a time such as "8:30", "8:30 PM", "8h30", "5.1.2027 8:30" or "2027-01-05T08:30Z". Returns
/// nothing for a bare number.
[[nodiscard]] std::optional<ClockTime> clockTimeOf(std::string_view text);
/// Returns the minutes of a duration such as "1:30", "1:30:00" or "1 h 30 min", and nothing for a
/// bare number.
[[nodiscard]] std::optional<double> durationOf(std::string_view text);
/// Parses degrees such as "48.1° N" or "48°06'00\"N". `letters` names the positive and the negative
/// side, as in "ns".
[[nodiscard]] std::optional<double> degreesOf(std::string_view text, std::string_view letters);
/// Parses yes or no in a known language. An empty text means no.
[[nodiscard]] std::optional<bool> booleanOf(std::string_view text);
/// Whether the cell is empty, a dash, or a word for "no limit".
[[nodiscard]] bool meansNoLimit(const Cell& cell);

} // namespace paretour
