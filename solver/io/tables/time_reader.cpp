#include "solver/io/tables/time_reader.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace paretour {
namespace {

constexpr double minutesPerDay = 1440;
constexpr double hoursPerDay = 24;

struct End {
    int column;
    Cell cell;
};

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

/// From two columns, or from one with "8:00 - 12:00".
std::array<End, 2> endsIn(const Table& table, const Row& row) {
    const int first = std::max(table.columnOf(Field::Opens), table.columnOf(Field::Start));
    const int last = std::max(table.columnOf(Field::Closes), table.columnOf(Field::End));
    const int both = table.columnOf(Field::Window);
    if (first != Table::noColumn || last != Table::noColumn || meansNoLimit(row[both])) {
        return {End{first, row[first]}, End{last, row[last]}};
    }
    const std::string text = folded(row[both].text);
    for (const std::string_view dash : {" - ", " to ", " bis ", "-"}) {
        if (const std::size_t at = text.find(dash); at != std::string::npos) {
            const std::string end = text.substr(at + dash.size());
            return {End{both, {withHalfOfDay(text.substr(0, at), end)}}, End{both, {end}}};
        }
    }
    const std::string word = text.substr(0, text.find(' '));
    const End only{both, {text.substr(word.size())}};
    if (!only.cell.empty() && placeIn("before by until till bis", word)) {
        return {End{both, {}}, only};
    }
    if (!only.cell.empty() && placeIn("after from ab", word)) {
        return {only, End{both, {}}};
    }
    return {End{both, {"one time where a window needs two", Cell::Kind::Broken}}, End{both, {}}};
}

bool couldBeHhmm(double value) {
    return value == std::floor(value) && std::fmod(value, 100) < 60 && value <= 2400;
}

bool isBare(const Figure& figure, const std::string& titleUnit) {
    return figure.exists() && figure.unit.empty() && !minutesPer(titleUnit) &&
           !isDottedClock(titleUnit);
}

/// 8.3 hours are 8:18, but far more often stand for 8:30. Quarters are taken at their word.
bool couldBeDottedClock(double hours) {
    const double hundredths = 100 * (hours - std::floor(hours));
    const long whole = std::lround(hundredths);
    return std::abs(hundredths - static_cast<double>(whole)) < 1e-6 && whole < 60 &&
           whole % 25 != 0;
}

} // namespace

void TimeReader::survey(const Table& table) {
    for (const Row* row : table.rows) {
        for (const auto& [column, cell] : endsIn(table, *row)) {
            if (cell.empty()) {
                continue;
            }
            if (const Figure figure = figureOf(cell);
                isBare(figure, table.columns[column].title.unit)) {
                largestBare_ = std::max(largestBare_, figure.likeliest());
                allCouldBeHhmm_ = allCouldBeHhmm_ && couldBeHhmm(figure.likeliest());
                sawLeadingZero_ =
                    sawLeadingZero_ || (cell.content().size() == 4 &&
                                        cell.content().starts_with('0') && figure.likeliest() >= 1);
            } else if (isDottedClock(table.columns[column].title.unit)) {
                sawClock_ = true;
            } else if (const std::optional<ClockTime> clock = clockTimeOf(cell.text)) {
                sawClock_ = true;
                firstDay_ =
                    clock->day ? std::min(*clock->day, firstDay_.value_or(*clock->day)) : firstDay_;
                lastDay_ = std::max(lastDay_, clock->day);
            }
        }
    }
    sawClock_ = sawClock_ || (sawLeadingZero_ && allCouldBeHhmm_);
}

std::optional<std::string> TimeReader::assumption() const {
    if (firstDay_ != lastDay_) {
        return fmt::format(
            "the times lie on {} days, and count on from the first: 32:00 is 8:00 on the second",
            *lastDay_ - *firstDay_ + 1);
    }
    if (largestBare_ > hoursPerDay && (isRealWorld_ || sawClock_) &&
        !(sawLeadingZero_ && allCouldBeHhmm_)) {
        return "times that are plain numbers count as minutes after midnight: 510 is 8:30";
    }
    return std::nullopt;
}

std::optional<double> TimeReader::time(CellReader& cells, const CellReader::Spot& spot) const {
    if (meansNoLimit(*spot.cell)) {
        return std::nullopt;
    }
    const Figure figure = figureOf(*spot.cell);
    if (!isBare(figure, cells.unitOf(spot))) {
        if (const std::optional<ClockTime> clock = clockTimeOf(spot.cell->text)) {
            return clock->minutes +
                   (clock->day ? minutesPerDay * (*clock->day - firstDay_.value_or(0)) : 0);
        }
        if (figure.exists() && figure.unit.empty() && minutesPer(cells.unitOf(spot)) == 60 &&
            couldBeDottedClock(figure.likeliest())) {
            return cells.fail(spot, excerpt(spot.cell->content()) +
                                        " could be decimal hours, or hours and minutes; write "
                                        "times as 8:30, or end the title in (hh.mm)");
        }
        return figure.exists()
                   ? cells.minutes(spot)
                   : cells.failToBe(
                         spot, "a local time such as 8:30, 8:30 PM or 2027-01-05 8:30, or minutes");
    }
    const double value = figure.likeliest();
    if (sawLeadingZero_ && allCouldBeHhmm_ && value >= 100) {
        return std::floor(value / 100) * 60 + std::fmod(value, 100);
    }
    const bool couldBeHours = value > 0 && value <= hoursPerDay &&
                              (sawClock_ || (isRealWorld_ && largestBare_ <= hoursPerDay));
    const bool couldBeClock = isRealWorld_ && allCouldBeHhmm_ && value > minutesPerDay;
    if (couldBeHours || couldBeClock) {
        return cells.fail(spot, fmt::format("{} could be minutes or a time of day; write times as "
                                            "8:30, or end the title in (min), (h) or (hh.mm)",
                                            excerpt(spot.cell->content())));
    }
    return cells.minutes(spot);
}

TimeWindow TimeReader::window(CellReader& cells, const Row& row) const {
    const std::array<End, 2> ends = endsIn(cells.table(), row);
    const CellReader::Spot closing{&row, ends[1].column, &ends[1].cell};
    if (const int both = cells.table().columnOf(Field::Window);
        ends[0].column == both && ends[0].cell.kind == Cell::Kind::Broken) {
        cells.failToBe(CellReader::at(row, both), "two times, such as 8:00-12:00");
        return {};
    }
    TimeWindow window{time(cells, {&row, ends[0].column, &ends[0].cell}).value_or(0),
                      time(cells, closing).value_or(unlimited)};
    if (window.closes == 0 && clockTimeOf(closing.cell->text)) {
        window.closes = minutesPerDay;
    }
    if (window.closes < window.opens) {
        cells.fail(
            closing,
            fmt::format(
                "{} is before the start at {}; 1:30 PM is 13:30, and 1:30 on the next day is 25:30",
                excerpt(closing.cell->content()), excerpt(ends[0].cell.content())));
        return {};
    }
    return window;
}

std::optional<double> TimeReader::shiftLength(CellReader& cells,
                                              const CellReader::Spot& spot) const {
    if (meansNoLimit(*spot.cell)) {
        return std::nullopt;
    }
    const Figure figure = figureOf(*spot.cell);
    if (isBare(figure, cells.unitOf(spot)) && (isRealWorld_ || sawClock_) &&
        figure.likeliest() > 0 && figure.likeliest() <= hoursPerDay) {
        return cells.fail(
            spot, fmt::format(
                      "{} could be minutes or hours; write 8:00, or end the title in (min) or (h)",
                      excerpt(spot.cell->content())));
    }
    const std::optional<double> minutes = cells.minutes(spot);
    return minutes == 0 ? cells.failToBe(spot, "a duration above 0, or an empty cell for no limit")
                        : minutes;
}

} // namespace paretour
