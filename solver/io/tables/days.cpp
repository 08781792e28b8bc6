#include "solver/io/tables/days.h"

#include "solver/io/tables/cell_parsing.h"
#include "solver/io/tables/column_content.h"
#include "solver/io/words/tokens.h"
#include "solver/text/lists.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <ranges>

namespace paretour {
namespace {

constexpr std::array<std::string_view, 7> weekdayNames{
    "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"};

/// A day in any of the ways in which a cell or the planner names one.
struct NamedDay {
    std::optional<Date> date = {};
    std::set<int> weekdays = {};
    std::string text = {}; ///< Folded.
};

/// "Mon, Wed" or "Mon-Fri".
std::set<int> weekdaysIn(std::string_view text) {
    if (const std::optional<int> only = weekdayOf(text)) {
        return {*only};
    }
    std::set<int> weekdays;
    std::optional<int> rangeStart;
    while (!text.empty()) {
        const std::size_t end = std::min(text.find_first_of(",;/|&+ -"), text.size());
        const std::optional<int> weekday = weekdayOf(text.substr(0, end));
        if (end > 0 && !weekday) {
            return {};
        }
        for (int day = rangeStart.value_or(weekday.value_or(0)); weekday; day = (day + 1) % 7) {
            if (weekdays.insert(day); day == *weekday) {
                break;
            }
        }
        const bool opensRange = trimmed(text.substr(end)).starts_with('-');
        rangeStart = !weekday ? rangeStart : opensRange ? weekday : std::nullopt;
        text.remove_prefix(std::min(end + 1, text.size()));
    }
    return weekdays;
}

NamedDay namedDayOf(std::string_view text) {
    if (namesDepot(text)) {
        return {};
    }
    NamedDay day{dateOf(trimmed(text)), {}, caseFolded(folded(text))};
    if (const std::optional<ClockTime> clock = day.date ? std::nullopt : clockTimeOf(text)) {
        day.date = clock->date;
    }
    if (!day.date) {
        day.weekdays = weekdaysIn(folded(text));
    }
    return day;
}

bool isMarked(const Cell& cell) {
    return !cell.empty() && booleanOf(cell.content()).value_or(true);
}

class DayFilter {
public:
    DayFilter(Table& table, const TableOptions& options, Findings& findings)
        : table_(&table), options_(&options), findings_(&findings), order_(options.dateOrder) {
        column_ = table.columnOf(Field::Day);
        if (column_ == Table::noColumn) {
            findWeekdayColumns();
        }
        const bool isByWindow = column_ == Table::noColumn && weekdayColumns_.empty();
        if (isByWindow) {
            column_ = table.columnOf(table.has(Field::Opens) ? Field::Opens : Field::Closes);
        }
        std::map<std::string_view, NamedDay> known;
        for (const Row* row : table.rows) {
            const auto [entry, isNew] = known.try_emplace((*row)[column_].content());
            if (isNew) {
                entry->second = namedDayOf(entry->first);
            }
            NamedDay& day =
                days_.emplace_back(isByWindow && !entry->second.date ? NamedDay() : entry->second);
            for (const auto& [weekday, column] : weekdayColumns_) {
                if (isMarked((*row)[column])) {
                    day.weekdays.insert(weekday);
                }
            }
            order_ = order_ || !day.date ? order_ : day.date->orderShown();
        }
    }

    void run(std::vector<std::string>& names) {
        names = dayNames();
        if (!options_->day.empty()) {
            warnOfOtherDates();
            keep(namedDayOf(options_->day), names);
        } else if (names.size() > 1) {
            findings_->warnings.push_back(
                fmt::format("{}: the rows are for {} days, and are all planned together; choose "
                            "one{}: {}",
                            place(), names.size(), options_->hint("--day"), someOf(names)));
        }
    }

private:
    /// The day of an order or an invoice is seldom the day of its delivery.
    void warnOfOtherDates() const {
        using enum Term;
        if (!table_->has(Field::Day) || table_->columns[column_].isChosen ||
            table_->columns[column_].title.phrase.mentions(Delivery | Service | Stop)) {
            return;
        }
        for (int index = 0; index < std::ssize(table_->columns); ++index) {
            const Column& other = table_->columns[index];
            const std::vector<const Cell*> cells = table_->sampleOf(index);
            if (!other.field && !cells.empty() && holdsDate(*cells.front()) &&
                !other.title.phrase.mentions(Order | Contact | Note | Result | Money)) {
                findings_->warnings.push_back(fmt::format(
                    "{} is read as 'day', though {} holds dates too; choose the column to confirm "
                    "that{}",
                    place(), excerpt(other.name), options_->hint("--column day=TITLE")));
            }
        }
    }

    void findWeekdayColumns() {
        for (int index = 0; index < std::ssize(table_->columns); ++index) {
            const Column& column = table_->columns[index];
            if (const std::optional<int> weekday = weekdayOf(column.title.key);
                weekday && !column.field) {
                weekdayColumns_.emplace(*weekday, index);
            }
        }
        if (weekdayColumns_.size() < 3) {
            weekdayColumns_.clear();
        }
    }

    [[nodiscard]] std::string place() const {
        return column_ == Table::noColumn ? table_->sheet->place() : table_->place(column_);
    }
    [[nodiscard]] bool isInDoubt(const NamedDay& day) const {
        return day.date && day.date->isAmbiguous() && !order_;
    }
    [[nodiscard]] int numberOf(const NamedDay& day) const {
        return day.date->day(order_.value_or(DateOrder::DayFirst));
    }

    [[nodiscard]] std::vector<std::string> dayNames() const {
        std::set<std::pair<double, std::string>> sorted;
        std::set<int> doubtful;
        for (const NamedDay& day : days_) {
            for (const int weekday : day.weekdays) {
                sorted.emplace(weekday, weekdayNames[weekday]);
            }
            if (isInDoubt(day) && doubtful.insert(numberOf(day)).second) {
                sorted.emplace(numberOf(day), day.text.substr(0, day.text.find(' ')));
            } else if (day.date && !isInDoubt(day)) {
                sorted.emplace(numberOf(day), formatDate(numberOf(day)));
            } else if (!day.date && day.weekdays.empty() && !day.text.empty()) {
                sorted.emplace(parseCell({day.text}).likeliest(), day.text);
            }
        }
        const auto names = sorted | std::views::values;
        return {names.begin(), names.end()};
    }

    /// Returns whether `day` is the chosen one, or nothing if that depends on the order of day and
    /// month.
    [[nodiscard]] std::optional<bool> isOn(const NamedDay& day, const NamedDay& chosen) const {
        if (day.date && chosen.date && isInDoubt(day) == isInDoubt(chosen)) {
            return numberOf(day) == numberOf(chosen);
        }
        if ((isInDoubt(day) && (chosen.date || !chosen.weekdays.empty())) ||
            (isInDoubt(chosen) && (day.date || !day.weekdays.empty()))) {
            return std::nullopt;
        }
        const auto weekdaysOf = [&](const NamedDay& one) {
            return one.date ? std::set{weekdayOf(numberOf(one))} : one.weekdays;
        };
        const std::set<int> own = weekdaysOf(day);
        return day.text == chosen.text ||
               std::ranges::any_of(weekdaysOf(chosen), [&](int one) { return own.contains(one); });
    }

    void keep(const NamedDay& chosen, const std::vector<std::string>& names) {
        std::vector<const Row*> kept;
        bool isFound = false;
        for (std::size_t index = 0; index < days_.size(); ++index) {
            const NamedDay& day = days_[index];
            const bool hasNone = day.text.empty() && day.weekdays.empty();
            const std::optional<bool> isChosen = hasNone ? false : isOn(day, chosen);
            if (!isChosen) {
                throw FileError(place(),
                                fmt::format("in {}, either the day or the month could be first; "
                                            "choose the order of dates{}",
                                            excerpt(isInDoubt(day) ? day.text : chosen.text),
                                            options_->hint("--date-order day-first|month-first")));
            }
            isFound = isFound || *isChosen;
            if (hasNone || *isChosen) {
                kept.push_back(table_->rows[index]);
            }
        }
        if (!isFound && !names.empty()) {
            throw FileError(place(), fmt::format("no row is for the day {}; the days are {}",
                                                 excerpt(options_->day), someOf(names, 14)));
        }
        if (names.empty()) {
            findings_->warnings.push_back(fmt::format(
                "{}: no column names a day, so all rows are planned", table_->sheet->place()));
        } else if (kept.size() < days_.size()) {
            findings_->notices.push_back(
                fmt::format("{}: left out, since they are for other days: {}", place(),
                            counted(std::ssize(days_) - std::ssize(kept), "row")));
        }
        table_->rows = std::move(kept);
        takeDemandOf(chosen);
    }

    /// The column of a weekday may hold amounts instead of ticks. It is then the demand.
    void takeDemandOf(const NamedDay& chosen) {
        const auto found =
            weekdayColumns_.find(chosen.date                   ? weekdayOf(numberOf(chosen))
                                 : chosen.weekdays.size() == 1 ? *chosen.weekdays.begin()
                                                               : -1);
        if (found == weekdayColumns_.end() || table_->has(Field::Demand)) {
            return;
        }
        if (std::ranges::any_of(table_->sampleOf(found->second), [](const Cell* cell) {
                return parseCell(*cell).likeliest() > 1;
            })) {
            table_->columns[found->second].field = Field::Demand;
            table_->columns[found->second].guessedAs = "demand";
        }
    }

    Table* table_;
    const TableOptions* options_;
    Findings* findings_;
    std::optional<DateOrder> order_;
    int column_ = Table::noColumn;
    std::map<int, int> weekdayColumns_;
    std::vector<NamedDay> days_; ///< By row.
};

} // namespace

bool isDay(const Cell& cell) {
    const NamedDay day = namedDayOf(cell.text);
    const ParsedNumber parsed = parseCell(cell);
    const double number = parsed.likeliest();
    return day.date || !day.weekdays.empty() ||
           (parsed.exists() && parsed.unit.empty() && number == std::floor(number) && number >= 0 &&
            number <= 31);
}

bool holdsWeekdays(const Cell& cell) {
    return !namedDayOf(cell.text).weekdays.empty();
}

bool holdsDate(const Cell& cell) {
    return namedDayOf(cell.text).date.has_value();
}

void keepChosenDay(Table& table, const TableOptions& options, std::vector<std::string>& days,
                   Findings& findings) {
    DayFilter(table, options, findings).run(days);
}

} // namespace paretour
