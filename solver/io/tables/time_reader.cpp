#include "solver/io/tables/time_reader.h"

#include "solver/io/tables/column_content.h"
#include "solver/io/tables/compound_cells.h"
#include "solver/text/lists.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace paretour {
namespace {

constexpr double minutesPerDay = 1440;
constexpr double hoursPerDay = 24;
constexpr double secondsPerDay = 86'400;

struct WindowEnd {
    int column;
    Cell cell;
};

std::array<int, 2> endColumnsOf(const Table& table) {
    return {std::max(table.columnOf(Field::Opens), table.columnOf(Field::Start)),
            std::max(table.columnOf(Field::Closes), table.columnOf(Field::End))};
}

/// Returns the window's ends, from two columns or from one such as "8:00 - 12:00". Returns nothing
/// if that one column holds something else.
std::optional<std::array<WindowEnd, 2>> endsIn(const Table& table, const Row& row) {
    const auto [first, last] = endColumnsOf(table);
    const int both = table.columnOf(Field::Window);
    if (meansNoLimit(row[both])) {
        return std::array{WindowEnd{first, row[first]}, WindowEnd{last, row[last]}};
    }
    const std::optional<WindowCells> cells = windowCellsOf(row[both]);
    return cells ? std::optional(
                       std::array{WindowEnd{both, cells->opens}, WindowEnd{both, cells->closes}})
                 : std::nullopt;
}

bool isMultipleOf(double value, double step) {
    return std::abs(value / step - std::round(value / step)) < 0.01;
}

bool couldBeHhmm(double value) {
    return value == std::floor(value) && std::fmod(value, 100) < 60 && value <= 2400;
}

bool isBare(const ParsedNumber& parsed, const std::string& titleUnit) {
    return parsed.exists() && parsed.unit.empty() &&
           (titleUnit.empty() || isClockFormat(titleUnit));
}

/// Whether the number may be hours and minutes: 8.3 hours are 8:18, but far more often mean 8:30.
/// Quarters such as 8.25 count as decimal hours.
bool couldBeDottedClock(double hours) {
    const double hundredths = 100 * (hours - std::floor(hours));
    const long whole = std::lround(hundredths);
    return std::abs(hundredths - static_cast<double>(whole)) < 1e-6 && whole < 60 &&
           whole % 25 != 0;
}

/// Whether the values are fractions of a day, as time cells become when their format is lost: 0.25
/// is 6:00.
bool areDayParts(const std::set<double>& values) {
    return !values.empty() && *values.begin() < 1 && *values.rbegin() <= 1.5;
}

/// Returns enough rows to tell how the table writes its times.
std::span<const Row* const> topRowsOf(const Table& table) {
    constexpr std::size_t most = 500;
    return std::span(table.rows).first(std::min(table.rows.size(), most));
}

/// Rounds to the second, which undoes the rounding of a spreadsheet's fractions.
double minutesOfDays(double days) {
    return std::round(days * secondsPerDay) / 60;
}

/// A title "Time window" may stand over two columns, merged or repeated.
void findWindowOverTwoColumns(Table& table) {
    for (int first = 0; first + 1 < std::ssize(table.columns); ++first) {
        Column& left = table.columns[first];
        Column& right = table.columns[first + 1];
        const auto holdsTimes = [&](int column) {
            return !table.sampleOf(column).empty() &&
                   shareThatFits(table, column, Field::Opens) >= 0.9;
        };
        if (left.title.phrase.mentions(Term::Window) &&
            !left.title.phrase.mentions(Term::Pickup | Term::Break) &&
            (!left.field || left.field == Field::Window) && !left.isChosen && !right.field &&
            (right.title.text.empty() || right.title.text == left.title.text) &&
            holdsTimes(first) && holdsTimes(first + 1)) {
            left.field = Field::Opens;
            right.field = Field::Closes;
            right.title.setUnit(left.title.unitAsTyped);
            return;
        }
    }
}

} // namespace

TimeReader::TimeReader(std::span<const Table* const> tables, bool isRealWorld,
                       const TableOptions& options, Findings& findings)
    : options_(&options), isRealWorld_(isRealWorld) {
    for (const Table* table : tables) {
        std::vector<std::string> withMore;
        for (const Row* row : table->rows) {
            survey(*table, *row);
            const std::optional<WindowCells> cells =
                windowCellsOf(table->cell(*row, Field::Window));
            if (cells && cells->hasMore) {
                withMore.push_back(std::to_string(row->number));
            }
        }
        if (!withMore.empty()) {
            findings.warnings.push_back(fmt::format("{}: a second window is not applied, in row {}",
                                                    table->place(table->columnOf(Field::Window)),
                                                    someOf(withMore)));
        }
    }
    const std::string place = tables.front()->sheet->place();
    inferBareTimeUnit(place, findings);
    resolveDates(place, findings);
    warnOfNightHours(tables, findings);
}

void TimeReader::warnOfNightHours(std::span<const Table* const> tables, Findings& findings) const {
    constexpr double firstOfAfternoon = 13 * 60;
    constexpr double dawn = 5 * 60;
    std::vector<std::string> early;
    std::size_t late = 0;
    Findings ignored;
    for (const Table* table : tables) {
        CellReader cells(*table, *options_, ignored);
        for (const Row* row : sawClock_ || bareUnit_ == BareTimeUnit::Hours
                                  ? topRowsOf(*table)
                                  : std::span<const Row* const>()) {
            const double closes = window(cells, *row).closes;
            late += closes >= firstOfAfternoon && closes < unlimited ? 1 : 0;
            if (closes >= 60 && closes <= dawn) {
                early.push_back(table->sheet->place(*row));
            }
        }
    }
    // Many windows of both kinds mean work around the clock.
    if (!early.empty() && isRealWorld_ && (late == 0 || early.size() <= 3)) {
        findings.warnings.push_back(
            early.front() +
            ": the window closes before dawn; for the afternoon write 15:00 or 3 pm");
    }
}

void TimeReader::survey(const Table& table, const Row& row) {
    for (const auto& [column, cell] : endsIn(table, row).value_or(std::array<WindowEnd, 2>())) {
        if (cell.empty()) {
            continue;
        }
        const std::string& unit = table.columns[column].title.unit;
        const ParsedNumber parsed = parseCell(cell);
        if (isBare(parsed, unit)) {
            bareValues_.insert(parsed.likeliest());
            sawLeadingZero_ = sawLeadingZero_ || unit == "hhmm" ||
                              (cell.content().size() == 4 && cell.content().starts_with('0') &&
                               parsed.likeliest() >= 1);
        } else if (isDottedClock(unit)) {
            sawClock_ = true;
        } else if (parsed.exists() && parsed.unit.empty()) {
            valuesInHours_.insert(minutesPer(unit) == 60 ? parsed.likeliest() : 0);
        } else if (const std::optional<ClockTime> clock = clockTimeOf(cell.text)) {
            sawClock_ = true;
            if (clock->date) {
                dates_.push_back(*clock->date);
            }
            if (clock->zone && std::ranges::count(zones_, *clock->zone) == 0) {
                zones_.push_back(*clock->zone);
            }
        }
    }
}

void TimeReader::inferBareTimeUnit(const std::string& place, Findings& findings) {
    bareValues_.erase(0);
    valuesInHours_.erase(0);
    const bool isOfADay = isRealWorld_ || sawClock_;
    hoursAreDayParts_ = isOfADay && areDayParts(valuesInHours_);
    if (hoursAreDayParts_) {
        findings.warnings.push_back(place + ": the titles say hours, but no time is above 1.5, so "
                                            "they count as parts of a day: 0.25 is 6:00");
    }
    if (bareValues_.empty()) {
        return;
    }
    const double least = *bareValues_.begin();
    const double most = *bareValues_.rbegin();
    const auto all = [&](const auto& test) { return std::ranges::all_of(bareValues_, test); };
    const bool isRoundHhmm =
        all(couldBeHhmm) && least >= 400 && all([](double one) { return isMultipleOf(one, 5); });
    const auto choose = [&](BareTimeUnit plain, std::string_view meaning, bool isInDoubt = false) {
        bareUnit_ = plain;
        (isInDoubt ? findings.warnings : findings.notices)
            .push_back(fmt::format("{}: times that are plain numbers count as {}{}", place, meaning,
                                   isInDoubt ? "; choose their unit if that is wrong" +
                                                   options_->hint("--unit window=UNIT")
                                             : ""));
    };
    if (sawLeadingZero_ && all(couldBeHhmm)) {
        bareUnit_ = BareTimeUnit::Hhmm;
    } else if (!isOfADay) {
        return;
    } else if (areDayParts(bareValues_)) {
        choose(BareTimeUnit::DayParts, "parts of a day: 0.25 is 6:00");
    } else if (most <= hoursPerDay) {
        if (std::ranges::none_of(bareValues_, couldBeDottedClock)) {
            choose(BareTimeUnit::Hours, "hours: 8.5 is 8:30");
        }
    } else if (least > 1e9) {
        choose(BareTimeUnit::Epoch, "seconds since 1970, shown in UTC");
        firstDay_ = static_cast<int>(std::min(least / secondsPerDay, 1e6));
    } else if (least > 30'000 && most < 80'000 && most - least < 32) {
        choose(BareTimeUnit::Serial, "a spreadsheet's dates: 46433.25 is 6:00 on 2027-02-15");
        firstDay_ = static_cast<int>(least);
    } else if (most >= 10 * minutesPerDay && most <= 2 * secondsPerDay) {
        choose(BareTimeUnit::Seconds, "seconds after midnight: 30600 is 8:30");
    } else if (isRoundHhmm && most > minutesPerDay) {
        choose(BareTimeUnit::Hhmm, "hours and minutes: 830 is 8:30");
    } else {
        const bool looksLikeHhmm =
            isRoundHhmm && !all([](double one) { return isMultipleOf(one, 15); }) &&
            all([](double one) { return isMultipleOf(std::fmod(one, 100), 15); });
        choose(BareTimeUnit::Minutes, "minutes after midnight: 510 is 8:30",
               looksLikeHhmm || most > 2 * minutesPerDay);
    }
}

void TimeReader::resolveDates(const std::string& place, Findings& findings) {
    if (zones_.size() > 1) {
        findings.warnings.push_back(
            place + ": the timestamps are in several zones, and all count in that of the first");
    }
    if (dates_.empty()) {
        return;
    }
    std::optional<DateOrder> order = options_->dateOrder;
    for (const Date& date : dates_) {
        order = order ? order : date.orderShown();
    }
    const auto spanIn = [&](DateOrder one) {
        return std::ranges::minmax(
            dates_ | std::views::transform([=](const Date& date) { return date.day(one); }));
    };
    const auto lengthIn = [&](DateOrder one) { return spanIn(one).max - spanIn(one).min; };
    // A plan covers days that follow each other, not the same day of several months.
    order_ = order.value_or(lengthIn(DateOrder::MonthFirst) < lengthIn(DateOrder::DayFirst)
                                ? DateOrder::MonthFirst
                                : DateOrder::DayFirst);
    firstDay_ = bareUnit_ == BareTimeUnit::Epoch || bareUnit_ == BareTimeUnit::Serial
                    ? firstDay_
                    : spanIn(order_).min;
    if (lengthIn(order_) > 0) {
        findings.notices.push_back(fmt::format("{}: the times lie on {} days, and count on from "
                                               "the first: 32:00 is 8:00 on the second",
                                               place, lengthIn(order_) + 1));
    }
}

void TimeReader::inferServiceUnit(Table& table, Findings& findings) const {
    const int column = table.columnOf(Field::Service);
    if (column == Table::noColumn || !table.columns[column].title.unit.empty()) {
        return;
    }
    std::set<double> values;
    for (const Row* row : table.rows) {
        const ParsedNumber parsed = parseCell((*row)[column]);
        values.insert(isBare(parsed, {}) ? parsed.likeliest() : 0);
    }
    values.erase(0);
    if (values.empty()) {
        return;
    }
    const std::string place = table.place(column);
    const std::string fix =
        "; choose the unit if that is wrong" + options_->hint("--unit service=UNIT");
    const bool areWholeMinutes = std::ranges::all_of(values, [](double days) {
        return days * minutesPerDay > 0.9 && isMultipleOf(days * minutesPerDay, 1);
    });
    if (areWholeMinutes && *values.rbegin() < 0.25 &&
        (bareUnit_ == BareTimeUnit::DayParts || hoursAreDayParts_ ||
         !isMultipleOf(*values.begin(), 0.001))) {
        table.columns[column].title.setUnit("days");
        findings.notices.push_back(place + " counts as parts of a day: 0.0125 is 18 minutes");
    } else if (bareUnit_ == BareTimeUnit::Seconds || bareUnit_ == BareTimeUnit::Epoch) {
        const bool isInSeconds = *values.begin() >= 60;
        table.columns[column].title.setUnit(isInSeconds ? "s" : "min");
        findings.warnings.push_back(place + " has no unit, and counts as " +
                                    (isInSeconds ? "seconds, like the windows" : "minutes") + fix);
    } else if (isRealWorld_ && *values.begin() >= 120 &&
               (*values.begin() >= 300 || *values.rbegin() > 480)) {
        table.columns[column].title.setUnit("s");
        findings.warnings.push_back(
            place +
            " has no unit, and counts as seconds, since as minutes a stop would take all day" +
            fix);
    } else if ((isRealWorld_ || sawClock_) && *values.rbegin() <= 2 && *values.begin() < 1) {
        findings.warnings.push_back(
            place + " has no unit, and counts as minutes, though it could be hours" + fix);
    }
}

std::optional<double> TimeReader::bareTime(CellReader& cells, const CellReader::CellRef& ref,
                                           double value) const {
    using enum BareTimeUnit;
    const bool couldBeHours =
        value > 0 && value <= hoursPerDay &&
        (sawClock_ || bareUnit_ == Hhmm || (isRealWorld_ && *bareValues_.rbegin() <= hoursPerDay));
    const bool couldBeClock = isRealWorld_ && value > minutesPerDay &&
                              *bareValues_.rbegin() <= 2400 &&
                              std::ranges::all_of(bareValues_, couldBeHhmm);
    if ((bareUnit_ == Minutes && (couldBeHours || couldBeClock)) ||
        (bareUnit_ == Hhmm && couldBeHours)) {
        return cells.fail(
            ref, fmt::format("{} could be minutes or a time of day; write times as 8:30, or "
                             "choose the unit min, h, hh.mm or hhmm{}",
                             excerpt(ref.cell->content()), options_->hint("--unit window=UNIT")));
    }
    if (bareUnit_ == Minutes || value <= 0 || value > maxMagnitude) {
        return cells.minutes(ref);
    }
    switch (bareUnit_) {
    case Hours: return 60 * value;
    case Hhmm: return std::floor(value / 100) * 60 + std::fmod(value, 100);
    case Seconds: return value / 60;
    case Epoch: return (value - secondsPerDay * firstDay_) / 60;
    default: return minutesOfDays(value - (bareUnit_ == Serial ? firstDay_ : 0));
    }
}

std::optional<double> TimeReader::time(CellReader& cells, const CellReader::CellRef& ref) const {
    if (meansNoLimit(*ref.cell)) {
        return std::nullopt;
    }
    const ParsedNumber parsed = parseCell(*ref.cell);
    if (isBare(parsed, cells.unitOf(ref))) {
        return bareTime(cells, ref, parsed.likeliest());
    }
    if (const std::optional<ClockTime> clock = clockTimeOf(ref.cell->text)) {
        const double days = clock->date ? clock->date->day(order_) - firstDay_ : 0;
        const int shift = clock->zone && !zones_.empty() ? zones_.front() - *clock->zone : 0;
        return std::max(0.0, clock->minutes + minutesPerDay * days + shift);
    }
    if (parsed.exists() && parsed.unit.empty() && minutesPer(cells.unitOf(ref)) == 60) {
        const double hours = parsed.likeliest();
        if (hoursAreDayParts_ && hours >= 0) {
            return minutesOfDays(hours);
        }
        if (couldBeDottedClock(hours)) {
            return cells.fail(ref, excerpt(ref.cell->content()) +
                                       " could be decimal hours, or hours and minutes; write "
                                       "times as 8:30, or end the title in (hh.mm)");
        }
        // "Opening hour" need not be a unit.
        if (hours > 7 * hoursPerDay) {
            return cells.fail(
                ref, excerpt(ref.cell->content()) +
                         " is too much for the hours that the title speaks of; choose the unit" +
                         options_->hint("--unit window=UNIT"));
        }
    }
    return parsed.exists()
               ? cells.minutes(ref)
               : cells.failToBe(
                     ref, "a local time such as 8:30, 8:30 PM or 2027-01-05 8:30, or minutes");
}

TimeWindow TimeReader::window(CellReader& cells, const Row& row) const {
    const std::optional<std::array<WindowEnd, 2>> ends = endsIn(cells.table(), row);
    if (!ends) {
        cells.failToBe(cells.at(row, Field::Window), "two times, such as 8:00-12:00");
        return {};
    }
    const CellReader::CellRef opening{&row, ends->front().column, &ends->front().cell};
    const CellReader::CellRef closing{&row, ends->back().column, &ends->back().cell};
    TimeWindow window{time(cells, opening).value_or(0), time(cells, closing).value_or(unlimited)};
    if (window.closes == 0 &&
        (clockTimeOf(closing.cell->text) || bareUnit_ != BareTimeUnit::Minutes)) {
        window.closes = minutesPerDay;
    } else if (window.closes == 0 && window.opens == 0) {
        // Two zeros are how many programs write that there is no window.
        window.closes = unlimited;
    }
    if (window.closes < window.opens) {
        cells.fail(
            closing,
            fmt::format(
                "{} is before the start at {}; 1:30 PM is 13:30, and 1:30 on the next day is 25:30",
                excerpt(closing.cell->content()), excerpt(opening.cell->content())));
        return {};
    }
    return window;
}

std::optional<double> TimeReader::shiftLength(CellReader& cells,
                                              const CellReader::CellRef& ref) const {
    if (meansNoLimit(*ref.cell)) {
        return std::nullopt;
    }
    const ParsedNumber parsed = parseCell(*ref.cell);
    const double value = parsed.likeliest();
    if (isBare(parsed, cells.unitOf(ref)) && value > 0) {
        if (bareUnit_ == BareTimeUnit::DayParts && value <= 1) {
            return minutesOfDays(value);
        }
        const bool couldBeSeconds = bareUnit_ == BareTimeUnit::Seconds && value > minutesPerDay;
        if (couldBeSeconds || ((isRealWorld_ || sawClock_) && value <= hoursPerDay)) {
            return cells.fail(
                ref, fmt::format("{} could be minutes or {}; write 8:00, or choose the unit{}",
                                 excerpt(ref.cell->content()), couldBeSeconds ? "seconds" : "hours",
                                 options_->hint("--unit max_duration=UNIT")));
        }
    }
    const std::optional<double> minutes = cells.minutes(ref);
    return minutes == 0 ? cells.failToBe(ref, "a duration above 0, or an empty cell for no limit")
                        : minutes;
}

bool hasWindow(const Table& table, const Row& row) {
    const auto [first, last] = endColumnsOf(table);
    return !row[first].empty() || !row[last].empty() || !table.cell(row, Field::Window).empty();
}

void resolveWindowColumns(Table& table, bool mayGuess) {
    if (mayGuess && !table.has(Field::Opens) && !table.has(Field::Closes)) {
        findWindowOverTwoColumns(table);
    }
    const auto [first, last] = endColumnsOf(table);
    const auto isVague = [&](int column) {
        return column != Table::noColumn && !table.columns[column].isChosen &&
               table.columns[column].title.phrase.hasOnly(Term::Start | Term::End | Term::From |
                                                          Term::To);
    };
    // Under "Start" and "End", a pair such as 1 and 1 is a vehicle's depots rather than its shift.
    const auto isNoWindow = [&, first = first, last = last](const Row* row) {
        const ParsedNumber opens = parseCell((*row)[first]);
        const ParsedNumber closes = parseCell((*row)[last]);
        return isBare(opens, {}) && isBare(closes, {}) && closes.likeliest() <= opens.likeliest();
    };
    if (isVague(first) && isVague(last) &&
        2 * std::ranges::count_if(table.rows, isNoWindow) > std::ssize(table.rows)) {
        table.columns[first].field.reset();
        table.columns[last].field.reset();
    } else if (table.has(Field::Window) && (first != Table::noColumn || last != Table::noColumn)) {
        const bool isChosen = table.column(Field::Window).isChosen;
        for (const int column :
             isChosen ? std::vector{first, last} : std::vector{table.columnOf(Field::Window)}) {
            if (column != Table::noColumn) {
                table.columns[column].field.reset();
            }
        }
    }
}

} // namespace paretour
