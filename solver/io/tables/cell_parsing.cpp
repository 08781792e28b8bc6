#include "solver/io/tables/cell_parsing.h"

#include "solver/io/text.h"
#include "solver/text/numbers.h"

#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>
#include <regex>

namespace paretour {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view digits = "0123456789";

constexpr std::array lookalikes{
    std::pair{"\u00A0"sv, ' '}, std::pair{"\u202F"sv, ' '},  std::pair{"\u2009"sv, ' '},
    std::pair{"\u3000"sv, ' '}, std::pair{"\u2212"sv, '-'},  std::pair{"\u2013"sv, '-'},
    std::pair{"\u2014"sv, '-'}, std::pair{"\u2019"sv, '\''}, std::pair{"\u2032"sv, '\''},
    std::pair{"\u2033"sv, '"'}, std::pair{"\u201D"sv, '"'}};

/// The first letter in its plain form, and the bytes that it takes.
std::pair<char, std::size_t> plainLetter(std::string_view text) {
    const auto byte = [&](std::size_t index) { return static_cast<unsigned char>(text[index]); };
    if (byte(0) < 0x80) {
        return {byte(0) < ' ' ? ' ' : text[0], 1};
    }
    // The full-width forms, U+FF01 to U+FF5E, run parallel to ASCII.
    if (text.size() >= 3 && byte(0) == 0xEF &&
        (byte(1) == 0xBC || (byte(1) == 0xBD && byte(2) < 0x9F))) {
        return {static_cast<char>((byte(1) - 0xBC) * 0x40 + byte(2) - 0x60), 3};
    }
    for (const auto& [lookalike, plain] : lookalikes) {
        if (text.starts_with(lookalike)) {
            return {plain, lookalike.size()};
        }
    }
    return {text[0], 1};
}

/// Thousands must stand in threes, behind a first group that does not start with 0.
std::optional<double> numberWith(std::string_view text, char mark) {
    const std::string groupMarks{mark == '.' ? ',' : '.', ' ', '\''};
    const std::size_t start = text.starts_with('-') || text.starts_with('+') ? 1 : 0;
    const std::size_t end = std::min(text.find_first_of(std::string{mark, 'e'}), text.size());
    const std::size_t first = text.substr(0, end).find_first_of(groupMarks);
    std::string plain(text.substr(0, std::min(first, end)));
    if (first != std::string_view::npos &&
        (first == start || first > start + 3 || text[start] == '0' || (end - first) % 4 != 0)) {
        return std::nullopt;
    }
    for (std::size_t at = first; at < end; at += 4) {
        if (text[at] != text[first]) {
            return std::nullopt;
        }
        plain += text.substr(at + 1, 3);
    }
    const bool isPlain = plain.find_first_not_of(digits, start) == std::string::npos;
    plain += text.substr(end);
    std::ranges::replace(plain, mark, '.');
    return isPlain ? parseNumber(plain) : std::nullopt;
}

/// Matches only short text, since std::regex recurses once for each letter.
bool matches(const std::string& text, std::smatch& parts, const std::regex& pattern) {
    constexpr std::size_t longest = 48;
    return text.size() <= longest && std::regex_match(text, parts, pattern);
}

double valueOf(const std::ssub_match& part) {
    std::string text = part.str();
    std::ranges::replace(text, ',', '.');
    return parseNumber(text).value_or(0);
}

std::optional<double> minutesOfDay(const std::string& text) {
    static const std::regex twelveHours(
        R"((\d\d?)(?:[:.]([0-5]\d)(?::([0-5]\d))?)? ?([ap])\.? ?(?:m\.?)?)");
    static const std::regex withWord(
        R"((\d\d?)(?:[:.]([0-5]\d))? ?(?:h|hrs?|hs|uhr|uur|u|wib|o'clock|点|时))");
    std::smatch parts;
    if (matches(text, parts, twelveHours)) {
        const double hour = valueOf(parts[1]);
        const double minutes = 60 * (std::fmod(hour, 12) + (parts[4] == "p" ? 12 : 0)) +
                               valueOf(parts[2]) + valueOf(parts[3]) / 60;
        return hour <= 12 ? std::optional(minutes) : std::nullopt;
    }
    if (matches(text, parts, withWord)) {
        return 60 * valueOf(parts[1]) + valueOf(parts[2]);
    }
    if (offsetInList("midnight noon midday", text)) {
        return text == "midnight" ? 0 : 720;
    }
    return durationOf(text);
}

} // namespace

std::string folded(std::string_view text) {
    std::string plain;
    while (!text.empty()) {
        const auto [letter, length] = plainLetter(text);
        plain += letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
        text.remove_prefix(length);
    }
    return std::string(trimmed(plain));
}

std::string keyOf(std::string_view text) {
    std::string key = folded(text);
    std::erase_if(key, [](unsigned char byte) {
        return byte < 0x80 && (byte < '0' || byte > '9') && (byte < 'a' || byte > 'z');
    });
    return key;
}

std::optional<std::size_t> offsetInList(std::string_view keys, std::string_view key) {
    for (std::size_t at = keys.find(key); !key.empty() && at != std::string_view::npos;
         at = keys.find(key, at + 1)) {
        const std::size_t end = at + key.size();
        if ((at == 0 || keys[at - 1] == ' ') && (end == keys.size() || keys[end] == ' ') &&
            key.find(' ') == std::string_view::npos) {
            return at;
        }
    }
    return std::nullopt;
}

ParsedNumber parseCell(const Cell& cell) {
    if (const std::size_t gap = cell.text.find(' ');
        cell.kind == Cell::Kind::Number && gap != std::string::npos) {
        const std::optional<double> value = parseNumber(std::string_view(cell.text).substr(0, gap));
        const std::string unit = folded(cell.text.substr(gap));
        return {value, value,
                minutesPer(unit) || kilometresPer(unit) || kilogramsPer(unit) ? unit : ""};
    }
    const std::optional<double> plain = parseNumber(cell.content());
    if (cell.kind != Cell::Kind::Text || (plain && cell.text.find('.') == std::string::npos)) {
        return {plain, plain};
    }
    std::string text = folded(cell.text);
    std::string unit;
    for (const std::string_view currency : {"$"sv, "€"sv, "£"sv, "¥"sv}) {
        if (text.starts_with(currency)) {
            unit = currency;
            text.erase(0, currency.size());
        }
    }
    const std::size_t end = std::min(text.find_last_of(digits) + 1, text.size());
    const std::string_view behind = trimmed(std::string_view(text).substr(end));
    unit += behind == "'" ? "min" : behind;
    const std::string_view number = trimmed(std::string_view(text).substr(0, end));
    return number.empty() ? ParsedNumber()
                          : ParsedNumber{numberWith(number, '.'), numberWith(number, ','), unit};
}

bool isDottedClock(std::string_view unit) {
    return offsetInList("hh.mm h.mm hh,mm h,mm", unit).has_value();
}

bool isClockFormat(std::string_view unit) {
    return offsetInList("hh:mm h:mm hh:mm:ss h:mm:ss mm:ss hhmm 24h am/pm", unit).has_value();
}

bool isUnit(std::string_view word) {
    const Phrase phrase(word);
    return isDottedClock(word) || isClockFormat(word) || offsetInList("°n °s °e °w", word) ||
           (phrase.words.size() == 1 && phrase.mentions(allUnits));
}

bool isLoadUnit(std::string_view word) {
    return Phrase(word).means(loadUnits | Term::Pallets | Term::Parcels);
}

std::optional<ClockTime> clockTimeOf(std::string_view text) {
    static const std::regex dated(R"((.{6,}?)(?:t|,? +)(\d\d?[:.]\d.*))");
    static const std::regex zoned(R"((.*:.*?) ?(?:z|utc|gmt|(?:utc|gmt)?([-+])(\d\d):?(\d\d)?))");
    std::string plain = folded(text);
    std::smatch parts;
    ClockTime clock;
    if (matches(plain, parts, dated)) {
        clock.date = dateOf(parts.str(1));
        plain = clock.date ? parts.str(2) : plain;
    }
    // Without a date, "8:00-12:00" is a window, not a time in a zone.
    if (matches(plain, parts, zoned) && (clock.date || parts[2] != "-")) {
        const int ahead = static_cast<int>(60 * valueOf(parts[3]) + valueOf(parts[4]));
        clock.zone = parts[2] == "-" ? -ahead : ahead;
        plain = parts.str(1);
    }
    const std::optional<double> minutes = minutesOfDay(plain);
    clock.minutes = minutes.value_or(0);
    return minutes ? std::optional(clock) : std::nullopt;
}

std::optional<double> durationOf(std::string_view text) {
    // pandas writes "0 days 00:05:00".
    static const std::regex withColons(
        R"((?:(\d) days?,? )?(\d{1,3}):([0-5]\d|\d(?=:)|0)(?::([0-5]?\d(?:[.,]\d+)?))?(?: ?h)?)");
    static const std::regex withLetters(
        R"(()(\d{1,3}) ?(?:h|hrs?|hours?) ?([0-5]?\d)(?: ?(?:m|mins?|minutes?))?())");
    static const std::regex iso(R"(p(?:(\d)d)?t(?=\d)(?:(\d+)h)?(?:(\d+)m)?(?:(\d+)s)?)");
    const std::string plain = folded(text);
    std::smatch parts;
    if (!matches(plain, parts, withColons) && !matches(plain, parts, withLetters) &&
        !matches(plain, parts, iso)) {
        return std::nullopt;
    }
    return 1440 * valueOf(parts[1]) + 60 * valueOf(parts[2]) + valueOf(parts[3]) +
           valueOf(parts[4]) / 60;
}

std::optional<double> degreesOf(std::string_view text, std::string_view letters) {
    static const std::regex pattern(
        R"re(([-nsew]?) ?(\d{1,3}(?:[.,]\d+)?) ?(?:(?:°|º) ?(?:([0-5]?\d(?:[.,]\d+)?) ?' ?(?:([0-5]?\d(?:[.,]\d+)?) ?(?:"|'') ?)?)?)?([nsew]?))re");
    const std::string plain = folded(text);
    std::smatch parts;
    if (!matches(plain, parts, pattern)) {
        return std::nullopt;
    }
    const double degrees = valueOf(parts[2]) + valueOf(parts[3]) / 60 + valueOf(parts[4]) / 3600;
    const std::string side = parts.str(1) + parts.str(5);
    if (side.empty() || side == letters.substr(0, 1)) {
        return degrees;
    }
    return side == "-" || side == letters.substr(1) ? std::optional(-degrees) : std::nullopt;
}

std::optional<bool> booleanOf(std::string_view text) {
    const std::string key = keyOf(text);
    const Phrase phrase(text);
    if (phrase.means(Term::Yes) || offsetInList("1 open", key) || text == "1.0") {
        return true;
    }
    const bool isFalse =
        key.empty() || text == "0.0" || phrase.means(Term::No) || offsetInList("0 closed", key);
    return isFalse ? std::optional(false) : std::nullopt;
}

bool meansNoLimit(const Cell& cell) {
    if (cell.kind != Cell::Kind::Text) {
        return false;
    }
    const std::string text = folded(cell.text);
    return text.empty() || text == "-" ||
           (text.find_first_of(digits) == std::string::npos && Phrase(text).means(Term::Unlimited));
}

} // namespace paretour
