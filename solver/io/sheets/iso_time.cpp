#include "solver/io/sheets/iso_time.h"

#include "solver/text/numbers.h"

#include <algorithm>
#include <array>
#include <chrono>

namespace paretour {
namespace {

constexpr double secondsInADay = 86'400;

bool takePrefix(std::string_view& text, char letter) {
    const bool found = text.starts_with(letter);
    text.remove_prefix(found ? 1 : 0);
    return found;
}

template <typename Number>
std::optional<Number> takeNumber(std::string_view& text) {
    const std::string_view digits = text.substr(0, text.find_first_not_of("0123456789."));
    text.remove_prefix(digits.size());
    return parseNumber<Number>(digits);
}

/// Returns the duration in days, given the text after the "P". Years and months have no fixed
/// length, so they must be 0.
std::optional<double> isoDuration(std::string_view text) {
    struct Part {
        char letter;
        bool followsT;
        double seconds;
    };
    constexpr auto parts = std::to_array<Part>({{'Y', false, 0},
                                                {'M', false, 0},
                                                {'W', false, 7 * secondsInADay},
                                                {'D', false, secondsInADay},
                                                {'H', true, 3600},
                                                {'M', true, 60},
                                                {'S', true, 1}});
    double seconds = 0;
    bool followsT = false;
    auto part = parts.begin();
    do {
        followsT = followsT || takePrefix(text, 'T');
        const std::optional<double> count = takeNumber<double>(text);
        part = std::find_if(part, parts.end(), [&](const Part& each) {
            return each.followsT == followsT && text.starts_with(each.letter);
        });
        if (!count || part == parts.end() || (part->seconds == 0 && *count != 0)) {
            return std::nullopt;
        }
        seconds += *count * part->seconds;
        text.remove_prefix(1);
        ++part;
    } while (!text.empty());
    return std::isfinite(seconds) ? std::optional(seconds / secondsInADay) : std::nullopt;
}

bool isTimeZoneOrNothing(std::string_view text) {
    return text.empty() || text == "Z" ||
           (text.size() == 6 && (text[0] == '+' || text[0] == '-') && text[3] == ':' &&
            text.find_first_not_of("0123456789:", 1) == std::string_view::npos);
}

/// Returns "08:30" or "08:30:00.000Z" as a fraction of a day.
std::optional<double> isoTimeOfDay(std::string_view text) {
    const std::optional<int> hours = takeNumber<int>(text);
    const int minutes = takePrefix(text, ':') ? takeNumber<int>(text).value_or(-1) : -1;
    const std::optional<double> seconds = takePrefix(text, ':') ? takeNumber<double>(text) : 0.0;
    if (!hours || minutes < 0 || !seconds || *hours > 24 || minutes > 59 || *seconds > 60 ||
        !isTimeZoneOrNothing(text)) {
        return std::nullopt;
    }
    return (*hours * 3600 + minutes * 60 + *seconds) / secondsInADay;
}

/// Removes the date from the start of the text, and returns it in days since day zero.
std::optional<int> takeIsoDate(std::string_view& text, DayZero dayZero) {
    using namespace std::chrono;
    const int yearNumber = takeNumber<int>(text).value_or(0);
    const int monthNumber = takePrefix(text, '-') ? takeNumber<int>(text).value_or(0) : 0;
    const int dayNumber = takePrefix(text, '-') ? takeNumber<int>(text).value_or(0) : 0;
    if (yearNumber > 9999 || monthNumber > 12 || dayNumber > 31) {
        return std::nullopt;
    }
    const year_month_day date = year(yearNumber) / monthNumber / dayNumber;
    if (!date.ok()) {
        return std::nullopt;
    }
    const bool isShifted =
        dayZero == DayZero::Excel1900 && date > 1899y / December / 30 && date < 1900y / March / 1;
    const sys_days zero = dayZero == DayZero::Of1904 ? 1904y / January / 1
                          : isShifted                ? 1899y / December / 31
                                                     : 1899y / December / 30;
    return static_cast<int>((sys_days(date) - zero).count());
}

} // namespace

std::optional<Cell> cellOfIsoTime(std::string_view text, const NumberFormat& format,
                                  DayZero dayZero) {
    // Without a format of its own for times, the value would come out as a bare number of days.
    const auto shown = [&](double days, const char* usualCode) {
        return (format.showsDateOrTime() ? format : NumberFormat(usualCode))
            .cellOf(days, dayZero == DayZero::Of1904);
    };
    std::string_view rest = text;
    if (text.starts_with('P') || text.starts_with("-P")) {
        const double sign = takePrefix(rest, '-') ? -1 : 1;
        const std::optional<double> days = isoDuration(rest.substr(1));
        return days ? std::optional(shown(sign * *days, "h")) : std::nullopt;
    }
    if (takePrefix(rest, 'T') || rest.find(':') < rest.find('-')) {
        const std::optional<double> time = isoTimeOfDay(rest);
        return time ? std::optional(shown(*time, "h")) : std::nullopt;
    }
    const std::optional<int> day = takeIsoDate(rest, dayZero);
    const bool hasTime = takePrefix(rest, 'T');
    const std::optional<double> time = hasTime ? isoTimeOfDay(rest) : 0.0;
    if (!day || !time || (!hasTime && !isTimeZoneOrNothing(rest))) {
        return std::nullopt;
    }
    return *day < 0 ? Cell{std::string(text)} : shown(*day + *time, hasTime ? "d h" : "d");
}

} // namespace paretour
