#include "solver/io/tables/unapplied_rules.h"

#include "solver/io/tables/cell_parsing.h"
#include "solver/io/tables/compound_cells.h"
#include "solver/io/tables/days.h"
#include "solver/text/lists.h"

#include <fmt/format.h>

#include <algorithm>
#include <ranges>

namespace paretour {
namespace {

/// What a title speaks of, in a planner's words.
struct RuleKind {
    Terms terms;
    std::string_view label;
};

constexpr Terms timesOfDay = Term::Window | Term::Opens | Term::Closes | Term::Shift;

/// The first that fits is the one that is named.
constexpr auto ruleKinds = std::to_array<RuleKind>({
    {Term::Latitude | Term::Longitude, "another position"},
    {Term::Pickup, "a pickup"},
    {Term::Priority, "a priority"},
    {Term::Penalty, "a penalty"},
    {Term::Break, "a break"},
    {Term::Speed, "a speed"},
    {Term::Capacity, "a capacity"},
    {Term::Maximum, "a limit"},
    {Term::Skill, "a skill or an equipment"},
    {Term::Release, "a release time"},
    {timesOfDay, "a time window"},
    {Term::Service | Term::Duration, "a duration"},
    {Term::Demand | Term::Quantity | Term::Weight | Term::Volume | Term::Pallets | Term::Parcels |
         weightUnits | volumeUnits,
     "a load"},
    {Term::Active | Term::Inactive | Term::Available, "a choice of rows"},
    {Term::Restriction, "a rule"},
});

/// A lone letter, as in "Block L", is no unit, and a note or a result is no rule.
std::optional<std::string_view> ruleIn(const Phrase& phrase) {
    // An "actual weight" or a "line weight" is still a weight.
    const bool isLoad =
        phrase.mentions(Term::Weight | Term::Quantity | Term::Volume | Term::Pallets);
    if (phrase.mentions(Term::Money) || std::ranges::any_of(phrase.words, [&](const Word& word) {
            return word.terms == Term::Note ||
                   (!isLoad && (word.terms == Term::Result || word.terms == Term::Contact));
        })) {
        return phrase.mentions(Term::Maximum) && !phrase.mentions(Term::Money)
                   ? std::optional("a limit")
                   : std::nullopt;
    }
    if (phrase.means(Term::Tag)) {
        return "a skill or an equipment";
    }
    for (const RuleKind& kind : ruleKinds) {
        if (std::ranges::any_of(phrase.words, [&](const Word& word) {
                return word.text.size() > 1 && word.terms.hasAny(kind.terms);
            })) {
            return kind.label;
        }
    }
    return std::nullopt;
}

/// Whether the cell sets a requirement. An empty cell, a zero and "no" do not.
bool asksForSomething(const Cell* cell) {
    const ParsedNumber parsed = parseCell(*cell);
    return !meansNoLimit(*cell) &&
           (parsed.exists() ? parsed.likeliest() != 0 : booleanOf(cell->content()).value_or(true));
}

bool varies(const std::vector<const Cell*>& cells) {
    return std::ranges::any_of(
        cells, [&](const Cell* cell) { return cell->content() != cells.front()->content(); });
}

/// Returns the rule that the title suggests in this kind of table only.
std::optional<std::string_view> ruleFor(TableKind tableKind, const Phrase& title,
                                        const std::vector<const Cell*>& cells) {
    using enum Term;
    if (tableKind == TableKind::Vehicles) {
        if (title.mentions(Cost) || title.mentions(Currency)) {
            return "a cost";
        }
        if (title.mentions(Latitude | Longitude)) {
            return "the vehicle's own start";
        }
        if (title.mentions(Status) && varies(cells)) {
            return "a choice of rows";
        }
        return !title.mentions(Contact) &&
                       title.mentions(Start | End | From | To | Depot | Distance | Time | Count |
                                      Minimum | lengthUnits | Minutes)
                   ? std::optional("a rule for the vehicle")
                   : std::nullopt;
    }
    if (title.mentions(Vehicle | Plate | Driver)) {
        return tableKind == TableKind::Depots ? "a fleet" : "a choice of vehicle";
    }
    if (tableKind == TableKind::Stops && varies(cells) && title.isKnown()) {
        if (title.mentions(Depot | From) && !title.mentions(Distance | Time | Note | Contact)) {
            return "a choice of depot";
        }
        if (title.mentions(Status)) {
            return "a choice of rows";
        }
    }
    return title.mentions(Time | Minutes) &&
                   !title.mentions(Result | Contact | Date | Travel | Order)
               ? std::optional("a time or a duration")
               : std::nullopt;
}

bool isTimeOfDay(const Cell& cell) {
    const std::string text = folded(cell.text);
    if (text == "am" || text == "pm" || Phrase(text).means(Term::Window)) {
        return true;
    }
    const std::optional<ClockTime> clock = clockTimeOf(text);
    return clock ? !clock->date && !parseCell(cell).exists()
                 : text.find(':') != std::string::npos && windowCellsOf(cell).has_value();
}

/// "Actual arrival", "Order time" and "Paid in cash" tell what happened.
bool describesThePast(const Phrase& title) {
    return title.mentions(Term::Result | Term::Money) ||
           (title.mentions(Term::Order) && title.mentions(Term::Time));
}

/// Returns the rule that the cells suggest whatever their title, as "14:00", "Mon, Thu" and
/// "Collect" do.
std::optional<std::string_view> ruleInCells(const std::vector<const Cell*>& cells) {
    const auto countOf = [&](const auto& test) {
        return std::ranges::count_if(cells, [&](const Cell* cell) { return test(*cell); });
    };
    const auto some = [&](Terms terms) {
        return countOf([&](const Cell& cell) { return Phrase(cell.text).means(terms); }) > 0;
    };
    if (2 * countOf(isTimeOfDay) > std::ssize(cells)) {
        return "a time window";
    }
    if (!varies(cells)) {
        return std::nullopt;
    }
    if (countOf(holdsWeekdays) == std::ssize(cells)) {
        return "a choice of days";
    }
    const auto isLetter = [](const Cell& cell) {
        return offsetInList("p d", folded(cell.text)).has_value();
    };
    if (some(Term::Pickup) || countOf(isLetter) == std::ssize(cells)) {
        return "a pickup";
    }
    if (some(Term::Inactive)) {
        return "a choice of rows";
    }
    if (some(Term::Skill)) {
        return "a skill or an equipment";
    }
    const auto isAnswer = [](const Cell& cell) {
        return Phrase(cell.text).means(Term::Yes | Term::No);
    };
    // The depot's row may say something else.
    return countOf(isAnswer) >= std::max<std::ptrdiff_t>(2, std::ssize(cells) - 1)
               ? std::optional("a rule")
               : std::nullopt;
}

std::optional<std::string_view> ruleOfColumn(const Table& table, int index, TableKind tableKind) {
    const Phrase& title = table.columns[index].title.phrase;
    const std::vector<const Cell*> cells = table.sampleOf(index);
    const bool isDemanding = std::ranges::any_of(
        table.rows, [&](const Row* row) { return asksForSomething(&(*row)[index]); });
    const bool isSwitch = title.mentions(Term::Active | Term::Available);
    if ((!isDemanding && (!isSwitch || cells.empty())) ||
        (title.mentions(Term::Priority) && !varies(cells) && cells.size() == table.rows.size())) {
        return std::nullopt;
    }
    const auto most = [&](const auto& test) {
        return 2 * std::ranges::count_if(cells, test) > std::ssize(cells);
    };
    if (most([&](const Cell* cell) {
            return (cell->text.size() > 1 && isUnit(folded(cell->text))) ||
                   (title.mentions(Term::Each) && isLoadUnit(cell->text));
        })) {
        return varies(cells) ? std::optional("the units of another column") : std::nullopt;
    }
    // "Last visit" over dates is history.
    if (most([](const Cell* cell) { return holdsDate(*cell); }) &&
        !title.mentions(timesOfDay | Term::Time | Term::Release | Term::Pickup | Term::Restriction |
                        Term::Available)) {
        return std::nullopt;
    }
    if (tableKind == TableKind::Vehicles && weekdayOf(table.columns[index].title.key)) {
        return "a choice of days";
    }
    if (tableKind == TableKind::Vehicles && !table.has(Field::Count) &&
        title.mentions(Term::Vehicle) && !title.isKnown() &&
        most([](const Cell* cell) { return parseCell(*cell).exists(); })) {
        return "a number of vehicles";
    }
    for (const std::optional<std::string_view> rule :
         {ruleIn(title), ruleFor(tableKind, title, cells),
          describesThePast(title) ? std::nullopt : ruleInCells(cells)}) {
        if (rule) {
            return rule;
        }
    }
    const bool isUntitled = table.header->width() == 0 && index > 0;
    return isUntitled && most([](const Cell* cell) { return parseCell(*cell).exists(); })
               ? std::optional("a load or a time")
               : std::nullopt;
}

std::string textOf(const Row& row) {
    std::string text;
    for (const Cell& cell : row.cells) {
        text += cell.empty() ? "" : (text.empty() ? "" : " ") + std::string(cell.content());
    }
    return text;
}

void warnOfRowsAbove(const Table& table, Findings& findings) {
    const Sheet& sheet = *table.sheet;
    std::vector<std::string> full;
    for (const Row& row : std::span(sheet.rows.data(), table.header)) {
        const Phrase phrase(textOf(row));
        const bool hasFigure = std::ranges::any_of(
            row.cells, [](const Cell& cell) { return parseCell(cell).exists(); });
        // A line such as "All weights in tonnes" sets a unit.
        const bool setsUnit =
            row.filledCount() == 1 && phrase.words.size() > 2 &&
            std::ranges::any_of(phrase.words, [](const Word& word) {
                return word.text.size() > 1 &&
                       word.terms.without(weightUnits | volumeUnits | Term::Seconds).empty() &&
                       !word.terms.empty();
            });
        if (setsUnit) {
            findings.warnings.push_back(
                fmt::format("{}: the unit in {} is not applied; put it in the column's title",
                            sheet.place(row), excerpt(textOf(row))));
        } else if (row.filledCount() > 3 && hasFigure && !statesRule(row)) {
            full.push_back(std::to_string(row.number));
        } else {
            warnOfRuleInRow(sheet, row, findings);
        }
    }
    if (full.size() > 1) {
        findings.warnings.push_back(fmt::format(
            "{}: the header is taken to be row {}, so the data above it is left out: row {}",
            sheet.place(), table.header->number, someOf(full)));
    }
}

} // namespace

void warnOfRulesIn(const Table& table, TableKind tableKind, Findings& findings) {
    std::vector<std::string> others;
    for (int index = 0; index < std::ssize(table.columns); ++index) {
        const Column& column = table.columns[index];
        if (column.field || column.isBlank) {
            continue;
        }
        if (const std::optional<std::string_view> rule = ruleOfColumn(table, index, tableKind)) {
            findings.warnings.push_back(
                fmt::format("{} looks like {}, and is not applied", table.place(index), *rule));
        } else {
            others.push_back(excerpt(column.name));
        }
    }
    if (!others.empty()) {
        findings.notices.push_back(
            fmt::format("{}: not used for planning, only carried to the exports: {}",
                        table.sheet->place(), someOf(others, 20)));
    }
    if (table.header->width() > 0) {
        warnOfRowsAbove(table, findings);
    }
}

bool statesRule(const Row& row) {
    const std::string text = textOf(row);
    const Phrase phrase(text);
    return text.find_first_of("0123456789") != std::string::npos && !phrase.mentions(Term::Total) &&
           (phrase.mentions(Term::Capacity | Term::Maximum | Term::Speed | Term::Window |
                            Term::Service | Term::Break | Term::Restriction) ||
            (phrase.mentions(Term::Vehicle | Term::Depot) && phrase.isKnown()) ||
            (phrase.mentions(Term::Delivery | Term::Stop | Term::Depot) &&
             text.find(':') != std::string::npos &&
             phrase.mentions(Term::To | Term::From | Term::Closes | Term::Opens)));
}

void warnOfRuleInRow(const Sheet& sheet, const Row& row, Findings& findings) {
    if (statesRule(row)) {
        findings.warnings.push_back(fmt::format("{}: {} looks like a rule, and is not applied",
                                                sheet.place(row), excerpt(textOf(row))));
    }
}

bool looksLikeRules(const Sheet& sheet) {
    const Phrase name(sheet.name);
    if (name.mentions(Term::Note | Term::Result)) {
        return false;
    }
    if (ruleIn(name) || name.mentions(Term::Settings | Term::Vehicle | Term::Driver | Term::Depot |
                                      Term::Distance | Term::Matrix | Term::Cost)) {
        return true;
    }
    const auto isRule = [](const Cell& cell) {
        const Phrase phrase(cell.text);
        return phrase.words.size() <= 6 && ruleIn(phrase);
    };
    return sheet.rows.size() > 1 &&
           (std::ranges::any_of(sheet.rows.front().cells | std::views::take(maxTableColumns),
                                isRule) ||
            std::ranges::any_of(topOf(sheet), [](const Row& row) {
                return row.filledCount() <= 3 && statesRule(row);
            }));
}

} // namespace paretour
