#include "solver/io/tables/column_guess.h"

#include "solver/io/tables/cell_parsing.h"
#include "solver/io/tables/column_content.h"
#include "solver/io/tables/days.h"
#include "solver/io/tables/load_columns.h"

#include <fmt/format.h>

#include <algorithm>
#include <functional>

namespace paretour {
namespace {

bool isAmong(Field field, std::initializer_list<Field> fields) {
    return std::ranges::count(fields, field) > 0;
}

bool isPositionField(Field field) {
    using enum Field;
    return isAmong(field, {Lat, Lon, LatLon, LonLat, X, Y, DepotLat, DepotLon});
}

/// Whether the field only labels a row, so that a wrong guess changes no plan.
bool isLabelField(Field field) {
    return isAmong(field, {Field::Id, Field::Name});
}

/// Whether the column marks some row as a depot. One such as "Cylinder type" does not, and so is
/// not the type of stop.
bool marksDepots(const Table& table, int column) {
    const bool isFlag = !table.columns[column].title.phrase.mentions(Term::Type);
    if (isFlag) {
        const auto isMarked = [&](const Row* row) {
            return booleanOf((*row)[column].text) == true;
        };
        const auto marked = std::ranges::count_if(table.rows, isMarked);
        // "Warehouse: yes" may say that a customer has one, if another row is called the depot.
        const auto isOtherDepot = [&](const Row* row) {
            return !isMarked(row) && std::ranges::any_of(row->cells, [](const Cell& cell) {
                return folded(cell.text) == "depot";
            });
        };
        return std::ranges::none_of(table.rows, isOtherDepot) &&
               shareThatFits(table, column, Field::Open) == 1 && marked > 0 &&
               2 * marked <= std::ssize(table.rows) &&
               table.columns[column].title.phrase.means(Term::Depot);
    }
    return std::ranges::any_of(table.rows,
                               [&](const Row* row) { return namesDepot((*row)[column].text); });
}

/// Whether the column switches rows on and off. Under "Status", 0 and 1 could mean anything, so
/// only words count there.
bool holdsSwitches(const Table& table, int column) {
    if (!table.columns[column].title.phrase.mentions(Term::Status)) {
        return shareThatFits(table, column, Field::Active) == 1;
    }
    const auto says = [&](Terms terms) {
        return std::ranges::any_of(
            table.rows, [&](const Row* row) { return Phrase((*row)[column].text).means(terms); });
    };
    return says(Term::Inactive | Term::Active | Term::Available);
}

/// Whether a column "number" identifies the vehicles rather than counts them. It does if it holds
/// 1, 2, 3, or high numbers such as 101, 205, 310, or if each row has a driver or a plate.
bool labelsTheRows(const Table& table, int column) {
    const auto isHigh = [&](const Row* row) { return parseCell((*row)[column]).likeliest() > 100; };
    const auto namesOne = [](const Column& one) {
        return one.title.phrase.mentions(Term::Driver | Term::Plate) &&
               one.title.phrase.hasOnly(Term::Driver | Term::Plate | Term::Name | Term::Filler);
    };
    return table.isUnique(column) &&
           (std::ranges::any_of(table.columns, namesOne) ||
            (table.rows.size() > 1 &&
             (numbersTheRows(table, column) || std::ranges::all_of(table.rows, isHigh))));
}

/// "Time min" and "Max delivery time" are the ends of a window only if they hold times of day.
bool needsClockTimes(const Title& title, Field field) {
    using enum Term;
    const Phrase& phrase = title.phrase;
    // "do", "da" and "ke" are words for "to" and "from", and abbreviations of much else.
    const bool isLittleWords =
        phrase.words.size() > 1 &&
        !phrase.mentions(Time | Window | Opens | Closes | Start | End | timeUnits) &&
        !(phrase.isKnown() && phrase.mentions(Available | Delivery | Service | Arrival));
    return isAmong(field, {Field::Opens, Field::Closes}) &&
           (isLittleWords || !phrase.mentions(Window | Opens | Closes | Start | End | From | To));
}

/// A "Due date" is a date, but a "Closing day" is the weekday on which nobody is there.
bool namesClosingDay(const Table& table, int column) {
    return table.columns[column].title.phrase.mentions(Term::Closes) &&
           std::ranges::any_of(table.sampleOf(column),
                               [](const Cell* cell) { return holdsWeekdays(*cell); });
}

/// A column "A" after "De" is Spanish for "to". Anywhere else, a single letter is only a name.
bool isLoneLetter(const Table& table, int column) {
    return table.columns[column].title.key.size() == 1 &&
           (column == 0 || !table.columns[column - 1].title.phrase.mentions(Term::From));
}

/// "Delivery time" may be a time of day or a duration.
bool mayBeTimeOfDay(const Title& title, Field field) {
    return field == Field::Service &&
           !title.phrase.mentions(Term::Service | Term::Duration | Term::Stop);
}

bool allCells(const Table& table, int column, bool (*test)(const Cell&)) {
    return std::ranges::all_of(table.sampleOf(column),
                               [&](const Cell* cell) { return test(*cell); });
}

bool isClockCell(const Cell& cell) {
    return cell.text.find(':') != std::string::npos || meansNoLimit(cell);
}

bool isShortDuration(const Cell& cell) {
    constexpr double longest = 120;
    return parseCell(cell).exists() && parseCell(cell).likeliest() <= longest;
}

/// Returns the reason why the planner should check this guess, if there is one.
std::optional<std::string_view> doubtAbout(const Table& table, int column, TitleRank::Fit fit,
                                           Field field) {
    const Title& title = table.columns[column].title;
    if (fit == TitleRank::Fit::Key || isLabelField(field) || isPositionField(field) ||
        field == Field::Type) {
        return std::nullopt;
    }
    if (mayBeTimeOfDay(title, field)) {
        return "it could be a time of day, or the time of a drive";
    }
    using enum Term;
    if (field == Field::Service && !title.phrase.mentions(Service | Stop) && column > 0 &&
        table.columns[column - 1].title.phrase.mentions(Distance)) {
        return "beside a distance it could be the time of a drive";
    }
    if (isAmong(field, {Field::Opens, Field::Closes}) && title.phrase.mentions(Pickup)) {
        return "it is the time of a pickup";
    }
    if (field == Field::Capacity && title.phrase.mentions(Weight) &&
        !title.phrase.mentions(Capacity | Maximum | Demand)) {
        return "it could include the vehicle's own weight";
    }
    // Many things come in litres or kilograms that are not delivered.
    const bool hasOnlyItsUnit =
        field == Field::Demand && !title.phrase.mentions(Demand | Quantity | Weight | Volume |
                                                         Pallets | Parcels | Delivery | Order);
    if (isUnit(title.unit) && !hasOnlyItsUnit) {
        return std::nullopt;
    }
    if (fit == TitleRank::Fit::SomeWords) {
        return "its title is only partly understood";
    }
    const bool mayBeMoney = field == Field::Demand && title.phrase.mentions(Term::Money) &&
                            !title.phrase.mentions(Term::Demand);
    return mayBeMoney ? std::optional("it could be money") : std::nullopt;
}

bool isConfirmed(const Table& table, const ColumnCandidate& candidate, const FieldInfo& info) {
    using enum TitleRank::Fit;
    const Field field = info.value;
    const int column = candidate.column;
    const TitleRank::Fit fit = candidate.rank.fit;
    const Title& title = table.columns[column].title;
    if (field == Field::Active) {
        return fit != SomeWords && holdsSwitches(table, column);
    }
    if (field == Field::Profile) {
        return shareThatFits(table, column, field) > 0;
    }
    if (field == Field::Type && fit != Key) {
        return marksDepots(table, column);
    }
    if (field == Field::Count && title.key == "number" && labelsTheRows(table, column)) {
        return false;
    }
    if ((field == Field::Day && namesClosingDay(table, column)) ||
        (field == Field::Closes && isLoneLetter(table, column))) {
        return false;
    }
    const double share = shareThatFits(table, column, field);
    if (fit == Key) {
        // Under an exact title, invalid cells are reported as faults. They do not give the column
        // another meaning.
        const bool isOwnName = title.key == keyOf(info.name) &&
                               !isAmong(field, {Field::Service, Field::Window, Field::Day});
        return share > 0 || isPositionField(field) || isOwnName ||
               (holdsDigits(table, column) && field != Field::Day &&
                (field != Field::Window || !title.phrase.mentions(Term::Start | Term::End)));
    }
    if (fit != VagueKey && table.sampleOf(column).empty()) {
        return false;
    }
    if ((needsClockTimes(title, field) && !allCells(table, column, isClockCell)) ||
        (mayBeTimeOfDay(title, field) &&
         !(minutesPer(title.unit) == 1 && allCells(table, column, isShortDuration)))) {
        return false;
    }
    if (isLabelField(field)) {
        return field == Field::Id ? fit != SomeWords || table.isUnique(column)
                                  : shareThatFits(table, column, Field::X) < 0.5 &&
                                        shareThatFits(table, column, Field::Opens) < 0.5 &&
                                        shareThatFits(table, column, Field::LatLon) < 0.5;
    }
    if (fit != SomeWords) {
        return share >= 0.5;
    }
    // The word that is not known could be a unit.
    const bool needsUnit = isAmong(field, {Field::Service, Field::MaxDuration});
    return share >= 0.9 && (!needsUnit || minutesPer(title.unit)) &&
           !isAmong(field, {Field::Count, Field::Day, Field::Depot, Field::EndDepot, Field::Open});
}

bool holdTheSame(const Table& table, int one, int other) {
    return std::ranges::all_of(table.rows, [&](const Row* row) {
        return (*row)[one].content() == (*row)[other].content();
    });
}

/// Whether the two columns fit so equally that the planner must choose.
bool areEquallyLikely(const Table& table, const ColumnCandidate& first,
                      const ColumnCandidate& second, Field field) {
    const Title& one = table.columns[first.column].title;
    const Title& other = table.columns[second.column].title;
    const bool isLoad = field == Field::Demand || field == Field::Capacity;
    const bool mayBeTwoEnds =
        field == Field::Window && second.column == first.column + 1 && one.text == other.text;
    return first.rank == second.rank && !mayBeTwoEnds && !isLabelField(field) &&
           !isAmong(field, {Field::Type, Field::Day, Field::Active}) &&
           !(isLoad && measureOf(one) != measureOf(other)) &&
           !holdTheSame(table, first.column, second.column);
}

void guessColumn(Table& table, const FieldInfo& field, TitleRank::Fit fit, std::string_view option,
                 Findings& findings) {
    std::vector<ColumnCandidate> fitting = candidatesFor(table, field);
    const auto isUnique = [&](const ColumnCandidate& one) { return table.isUnique(one.column); };
    // An order's number names a row better than its customer's, which may repeat.
    if (field.value == Field::Id && std::ranges::any_of(fitting, isUnique)) {
        std::erase_if(fitting, std::not_fn(isUnique));
    }
    std::erase_if(fitting, [&](const ColumnCandidate& one) { return one.rank.fit != fit; });
    if (fitting.empty()) {
        return;
    }
    if (fitting.size() > 1 && areEquallyLikely(table, fitting[0], fitting[1], field.value)) {
        // Both are weak guesses, so neither gets the field. Each is later warned of as a rule that
        // is not applied.
        if (fit == TitleRank::Fit::SomeWords && !isPositionField(field.value)) {
            return;
        }
        findings.addFault(table.place(*table.header, fitting[1].column),
                          fmt::format("both {} and {} could be '{}'; choose one{}",
                                      excerpt(table.columns[fitting[0].column].name),
                                      excerpt(table.columns[fitting[1].column].name), field.name,
                                      choiceHint(option, field.name)));
    }
    assignField(table, fitting[0], field, option, findings);
}

} // namespace

std::vector<ColumnCandidate> candidatesFor(const Table& table, const FieldInfo& field) {
    std::vector<ColumnCandidate> fitting;
    for (int index = 0; index < std::ssize(table.columns); ++index) {
        const Column& column = table.columns[index];
        const std::optional<TitleRank> rank =
            column.field ? std::nullopt : rankOf(column.title, field);
        if (rank && isConfirmed(table, {*rank, index}, field)) {
            fitting.push_back({*rank, index});
        }
    }
    // Of two measures of load, the weight is the one that every vehicle has a limit for.
    std::ranges::sort(fitting, {}, [&](const ColumnCandidate& one) {
        return std::tuple(one.rank, measureOf(table.columns[one.column].title) != "weight",
                          one.column);
    });
    return fitting;
}

void assignField(Table& table, const ColumnCandidate& candidate, const FieldInfo& field,
                 std::string_view option, Findings& findings) {
    Column& column = table.columns[candidate.column];
    const TitleRank::Fit fit = candidate.rank.fit;
    column.field = field.value;
    if (!column.title.wholeKey.starts_with(keyOf(field.name))) {
        column.guessedAs = field.name;
    }
    const bool isByWords = fit == TitleRank::Fit::Words || fit == TitleRank::Fit::SomeWords;
    column.isAlsoExtra = (isByWords && !isPositionField(field.value)) || isAlwaysExtra(field.value);
    if (const std::optional<std::string_view> doubt =
            doubtAbout(table, candidate.column, fit, field.value)) {
        findings.warnings.push_back(fmt::format(
            "{} is read as '{}', though {}; choose the column to confirm that{}",
            table.place(candidate.column), field.name, *doubt, choiceHint(option, field.name)));
    }
}

void guessColumns(Table& table, Fields fields, const ColumnChoices& choices,
                  std::string_view option, Findings& findings) {
    using enum TitleRank::Fit;
    const auto guessAll = [&](TitleRank::Fit fit, bool labels) {
        for (const FieldInfo& field : fields) {
            if ((fit == Key || isLabelField(field.value) == labels) &&
                !choices.contains(field.value) && !table.has(field.value)) {
                guessColumn(table, field, fit, option, findings);
            }
        }
    };
    // Nearly any title could be a name, so the id and the name are guessed after the other fields.
    guessAll(Key, false);
    guessAll(Words, false);
    guessAll(VagueKey, false);
    guessAll(Words, true);
    guessAll(SomeWords, false);
    guessAll(SomeWords, true);
}

std::string choiceHint(std::string_view option, std::string_view field) {
    return option.empty() ? "" : fmt::format(" ({} {}=TITLE)", option, field);
}

} // namespace paretour
