#pragma once

#include "solver/model/names.h"

#include <array>
#include <cstdint>

/// Dates and weekdays as people write them. A day is counted from 1 January 1970.
namespace paretour {

enum class DateOrder : std::uint8_t { DayFirst, MonthFirst };

inline constexpr auto dateOrderNames = std::to_array<Named<DateOrder>>({
    {DateOrder::DayFirst, "day-first"},
    {DateOrder::MonthFirst, "month-first"},
});

/// A written date as a day number under each order in which it is valid. "03/04/2027" is valid in
/// both.
struct Date {
    std::optional<int> dayFirst;
    std::optional<int> monthFirst;

    [[nodiscard]] bool isAmbiguous() const {
        return dayFirst && monthFirst && dayFirst != monthFirst;
    }
    /// `order` matters only if the date is ambiguous.
    [[nodiscard]] int day(DateOrder order) const {
        return monthFirst && (order == DateOrder::MonthFirst || !dayFirst) ? *monthFirst
                                                                           : *dayFirst;
    }
    /// Returns the order in which the date is valid, or nothing if it is valid in both.
    [[nodiscard]] std::optional<DateOrder> orderShown() const;
    bool operator==(const Date&) const = default;
};

/// Parses a date such as "2027-02-15", "15.02.27", "2/15/2027", "Mon, 15 Feb 2027", "2027年2月15日"
/// or "20270215".
[[nodiscard]] std::optional<Date> dateOf(std::string_view text);
/// Returns the day as in "2027-02-15".
[[nodiscard]] std::string formatDate(int day);

/// Returns the weekday, with 0 for Monday, given its full or short name in a known language.
[[nodiscard]] std::optional<int> weekdayOf(std::string_view text);
[[nodiscard]] int weekdayOf(int day);

} // namespace paretour
