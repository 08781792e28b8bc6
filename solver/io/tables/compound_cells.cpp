#include "solver/io/tables/compound_cells.h"

#include "solver/io/tables/cell_parsing.h"
#include "solver/io/text.h"

#include <algorithm>
#include <regex>

namespace paretour {
namespace {

constexpr std::size_t longestCompound = 200;

std::string withoutBrackets(const Cell& cell) {
    std::string text = folded(cell.text);
    std::erase_if(text, [](char letter) {
        return std::string_view("()[]{}").find(letter) != std::string_view::npos;
    });
    return text;
}

/// "1-3 pm" starts at 1 pm, and "11-1 pm" at 11 am.
std::string withHalfOfDay(const std::string& start, const std::string& end) {
    const std::optional<ClockTime> last = clockTimeOf(end);
    if (!last || !(end.ends_with('m') || end.ends_with("m.") || end.ends_with('p'))) {
        return start;
    }
    for (const char* half : {"pm", "am"}) {
        const std::string full = std::string(trimmed(start)) + half;
        if (const std::optional<ClockTime> first = clockTimeOf(full);
            first && (first->minutes < last->minutes || last->minutes == 0)) {
            return full;
        }
    }
    return start;
}

/// Rewrites the ends as clock times where they are ones. "8.30" is one if the other end is too,
/// whereas "8.25" and "8.50" may be decimal hours. The "8" of "8-12 Uhr" is one as well.
WindowCells asClockTimes(std::string start, std::string end) {
    static const std::regex dotted(R"(([01]?\d|2[0-4])\.(?!25|50)([0-5]\d))");
    static const std::regex hour(R"([01]?\d|2[0-4])");
    start = trimmed(start);
    const bool endsWithClock = clockTimeOf(end) || std::regex_match(end, dotted);
    if (endsWithClock && std::regex_match(start, dotted)) {
        std::ranges::replace(start, '.', ':');
        end = clockTimeOf(end) ? end : std::regex_replace(end, dotted, "$1:$2");
    } else if (clockTimeOf(end) && std::regex_match(start, hour)) {
        start += ":00";
    }
    return {{start}, {end}};
}

/// Russian writes times with a hyphen, as in "до 12-00" and "9-30 - 14-00", and these get colons.
/// "9-12" and "10-30" are windows, and stay as they are.
std::string withColons(const std::string& text, bool endsOnly) {
    static const std::regex pair(R"(\b([01]?\d|2[0-4])-([0-5][05])\b)");
    static const std::regex sure(R"(\b\d\d?-00\b|\b\d\d?-30\b.*\b\d\d?-30\b)");
    const bool isHyphenated = text.find_first_of(":.") == std::string::npos &&
                              (endsOnly || std::regex_search(text, sure));
    return isHyphenated ? std::regex_replace(text, pair, "$1:$2") : text;
}

bool isTimeOrNumber(const std::string& text) {
    const ParsedNumber parsed = parseCell({text});
    return (parsed.exists() && (parsed.unit.empty() || minutesPer(parsed.unit))) ||
           clockTimeOf(text);
}

/// Returns the first split of the text that gives two times.
std::optional<WindowCells> twoTimesIn(const std::string& text) {
    std::vector<std::string> gaps{" - ", "-", "~", "至", "到", "/", ", ", ",", ";"};
    for (const std::string_view word : wordsOf(text)) {
        if (Phrase(word).means(Term::To)) {
            gaps.push_back(' ' + std::string(word) + ' ');
        }
    }
    for (const std::string& gap : gaps) {
        for (std::size_t at = text.find(gap); at != std::string::npos;
             at = text.find(gap, at + 1)) {
            const std::string end(trimmed(text.substr(at + gap.size())));
            const std::string start = withHalfOfDay(text.substr(0, at), end);
            if (isTimeOrNumber(start) && isTimeOrNumber(end)) {
                return asClockTimes(start, end);
            }
        }
    }
    return std::nullopt;
}

} // namespace

std::array<Cell, 2> splitPair(const Cell& cell) {
    std::string text = withoutBrackets(cell);
    text = trimmed(std::string_view(text).substr(text.starts_with("point") ? 5 : 0));
    for (const std::string_view gap : {";", ", ", " ,", " ", ","}) {
        if (const std::size_t at = text.find(gap); at != std::string::npos) {
            return {Cell{text.substr(0, at)}, Cell{text.substr(at + gap.size())}};
        }
    }
    return {cell, Cell()};
}

std::optional<WindowCells> windowCellsOf(const Cell& cell) {
    std::string text = withoutBrackets(cell);
    if (offsetInList("n/a nan null 24h 24/7", text)) {
        return WindowCells();
    }
    const std::size_t digit = text.find_first_of("0123456789");
    if (text.size() > longestCompound || digit == std::string::npos || dateOf(text) ||
        cell.kind != Cell::Kind::Text) {
        return std::nullopt;
    }
    const Phrase lead(text.substr(0, digit));
    const bool endsOnly = lead.means(Term::To | Term::Closes);
    const bool startsWithWord = endsOnly || lead.means(Term::From | Term::Opens);
    text = withColons(text.substr(startsWithWord ? digit : 0), endsOnly);
    if (std::optional<WindowCells> window = twoTimesIn(text)) {
        return window;
    }
    for (const std::string_view gap : {";", "|", "&", "/", ",", "+", " "}) {
        for (std::size_t at = text.find(gap); at != std::string::npos;
             at = text.find(gap, at + 1)) {
            std::optional<WindowCells> window = twoTimesIn(text.substr(0, at));
            if (window && text.find_first_of("0123456789", at) != std::string::npos) {
                window->hasMore = true;
                return window;
            }
        }
    }
    if (!startsWithWord) {
        return std::nullopt;
    }
    return endsOnly ? WindowCells{{}, {text}} : WindowCells{{text}, {}};
}

} // namespace paretour
