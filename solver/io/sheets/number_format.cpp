#include "solver/io/sheets/number_format.h"

#include "solver/io/text.h"

#include <fmt/format.h>

#include <cctype>
#include <chrono>
#include <cmath>

namespace paretour {
namespace {

/// The code's first section in upper case, without its literal text, colours and locales.
std::string placeholdersOf(std::string_view code) {
    const std::string upper = upperCase(code);
    std::string kept;
    for (std::size_t at = 0; at < upper.size() && upper[at] != ';'; ++at) {
        const char letter = upper[at];
        if (letter == '"' || letter == '[') {
            const std::size_t end =
                std::min(upper.find(letter == '"' ? '"' : ']', at + 1), upper.size());
            const bool isElapsed = letter == '[' && upper.find_first_not_of("HMS", at + 1) == end;
            kept += isElapsed ? "H" : "";
            at = end;
        } else if (letter == '\\' || letter == '_' || letter == '*') {
            ++at;
        } else {
            kept += letter;
        }
    }
    return kept;
}

/// The word at the end of the first section, as in `0.0 "kg"` and `0\ \k\g`.
std::string unitOf(std::string_view code) {
    std::string word;
    bool quoted = false;
    bool escaped = false;
    for (const char letter : code.substr(0, code.find(';'))) {
        const bool isLiteral = quoted || escaped;
        quoted = quoted != (letter == '"');
        escaped = letter == '\\';
        if (isLiteral && letter > 0 && std::isalpha(letter) != 0) {
            word += letter;
        } else if (std::string_view("\"\\ .").find(letter) == std::string_view::npos) {
            word.clear();
        }
    }
    constexpr std::size_t longest = 12;
    return word.empty() || word.size() > longest ? "" : ' ' + word;
}

std::string clockOf(std::int64_t seconds) {
    return fmt::format("{}:{:02}{}", seconds / 3600, seconds / 60 % 60,
                       seconds % 60 == 0 ? "" : fmt::format(":{:02}", seconds % 60));
}

} // namespace

NumberFormat::NumberFormat(std::string_view code) : unit_(unitOf(code)) {
    constexpr std::size_t longestCode = 30;
    const std::string placeholders = placeholdersOf(code);
    if (placeholders.find_first_not_of('0') == std::string::npos) {
        digits_ = static_cast<int>(std::min(placeholders.size(), longestCode));
    } else if (!placeholders.starts_with("GENERAL")) {
        hasDate_ = placeholders.find_first_of("DY") != std::string::npos;
        hasTime_ = placeholders.find_first_of("HS") != std::string::npos;
        isPercent_ = placeholders.ends_with('%');
    }
}

NumberFormat NumberFormat::builtIn(int id) {
    const auto within = [id](int first, int last) { return id >= first && id <= last; };
    if (within(18, 21) || within(32, 35) || within(45, 47) || within(55, 56)) {
        return NumberFormat("h");
    }
    if (within(14, 17) || within(27, 36) || within(50, 58)) {
        return NumberFormat("d");
    }
    if (within(9, 10)) {
        return NumberFormat("0%");
    }
    return id == 22 ? NumberFormat("d h") : NumberFormat();
}

Cell NumberFormat::cellOf(double value, bool daysFrom1904) const {
    using namespace std::chrono;
    constexpr double lastDay = 2'958'465;
    // A time of this many days or more is really a date and time, whose format hides the date.
    constexpr double longestTime = 1000;
    constexpr std::int64_t secondsPerDay = 86'400;
    if (isPercent_) {
        return {fmt::format("{:.12g}%", 100 * value)};
    }
    if ((!hasDate_ && !hasTime_) || value < 0 || value > lastDay) {
        const bool isWhole = value == std::floor(value) && std::abs(value) < 1e18;
        return {(isWhole
                     ? fmt::format("{:0{}}", static_cast<std::int64_t>(value), std::max(1, digits_))
                     : fmt::to_string(value)) +
                    unit_,
                Cell::Kind::Number};
    }
    const std::int64_t time = std::llround(value * secondsPerDay);
    if (value < (hasDate_ ? 1 : longestTime)) {
        return {clockOf(time)};
    }
    const sys_days epoch = daysFrom1904 ? 1904y / January / 1 : 1899y / December / 30;
    const year_month_day date(epoch + days(time / secondsPerDay));
    const bool showsTime = hasTime_ || time % secondsPerDay != 0;
    return {fmt::format("{}-{:02}-{:02}{}", static_cast<int>(date.year()),
                        static_cast<unsigned>(date.month()), static_cast<unsigned>(date.day()),
                        showsTime ? ' ' + clockOf(time % secondsPerDay) : "")};
}

} // namespace paretour
