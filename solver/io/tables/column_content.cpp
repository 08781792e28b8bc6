#include "solver/io/tables/column_content.h"

#include "solver/io/tables/cell_parsing.h"
#include "solver/io/tables/compound_cells.h"
#include "solver/io/tables/days.h"
#include "solver/model/roads.h"

#include <algorithm>
#include <cmath>

namespace paretour {
namespace {

std::optional<double> angleIn(const Cell& cell) {
    const ParsedNumber parsed = parseCell(cell);
    if (parsed.exists() && parsed.unit.empty()) {
        return std::min(std::abs(parsed.likeliest()),
                        std::abs(parsed.withComma.value_or(parsed.likeliest())));
    }
    const std::optional<double> north = degreesOf(cell.text, "ns");
    return north ? north : degreesOf(cell.text, "ew");
}

bool isAngle(const Cell& cell) {
    const std::optional<double> angle = angleIn(cell);
    return angle && std::abs(*angle) <= 180;
}

bool isPairOfAngles(const Cell& cell) {
    const std::array<Cell, 2> halves = splitPair(cell);
    return isAngle(halves[0]) && isAngle(halves[1]);
}

bool isTimeValue(const ParsedNumber& parsed) {
    return parsed.exists() && parsed.likeliest() >= 0 &&
           (parsed.unit.empty() || parsed.unit == "m" || minutesPer(parsed.unit));
}

} // namespace

bool cellFits(const Cell& cell, Field field) {
    using enum Field;
    const ParsedNumber parsed = parseCell(cell);
    switch (field) {
    case Lat:
    case Lon:
    case DepotLat:
    case DepotLon: return isAngle(cell);
    case LatLon:
    case LonLat: return isPairOfAngles(cell);
    case X:
    case Y:
    case Demand:
    case Distance:
    case FixedCost:
    case CostPerDistance: return parsed.exists();
    case Capacity: return parsed.exists() || meansNoLimit(cell);
    case Count:
    case MaxStops:
        return (parsed.exists() && parsed.likeliest() == std::floor(parsed.likeliest())) ||
               meansNoLimit(cell);
    case Service:
    case Time:
    case MaxDuration: return isTimeValue(parsed) || durationOf(cell.text) || meansNoLimit(cell);
    case Opens:
    case Closes:
    case Start:
    case End: return isTimeValue(parsed) || clockTimeOf(cell.text) || meansNoLimit(cell);
    case Window: return meansNoLimit(cell) || windowCellsOf(cell);
    case Field::Profile: return valueIn(profileNames, folded(cell.text)).has_value();
    case Day: return isDay(cell);
    case Active: return activeFlagOf(cell).has_value();
    case EndDepot: return !Phrase(cell.text).means(Term::Yes | Term::No) || cell.text.size() == 1;
    case Open: return booleanOf(cell.content()).has_value();
    default: return true;
    }
}

double shareThatFits(const Table& table, int column, Field field) {
    const std::vector<const Cell*> cells = table.sampleOf(column);
    const auto fitting =
        std::ranges::count_if(cells, [&](const Cell* cell) { return cellFits(*cell, field); });
    return cells.empty() ? 1 : static_cast<double>(fitting) / static_cast<double>(cells.size());
}

bool holdsDigits(const Table& table, int column) {
    return std::ranges::any_of(table.sampleOf(column), [](const Cell* cell) {
        return cell->kind == Cell::Kind::Broken ||
               (cell->text.find_first_of("0123456789") != std::string::npos && !dateOf(cell->text));
    });
}

bool holdsDegrees(const Table& table, int column) {
    const std::vector<const Cell*> cells = table.sampleOf(column);
    const auto isFine = [](const Cell* cell) {
        const double thousandths = 1000 * angleIn(*cell).value_or(0);
        return std::abs(thousandths - std::round(thousandths)) > 1e-6;
    };
    return !cells.empty() && shareThatFits(table, column, Field::Lon) >= 0.9 &&
           2 * std::ranges::count_if(cells, isFine) > std::ssize(cells);
}

bool numbersTheRows(const Table& table, int column) {
    const auto isNoStep = [&](const Row* one, const Row* next) {
        return parseCell((*next)[column]).likeliest() != parseCell((*one)[column]).likeliest() + 1;
    };
    return table.rows.size() > 1 && parseCell((*table.rows[0])[column]).likeliest() <= 1 &&
           std::ranges::adjacent_find(table.rows, isNoStep) == table.rows.end();
}

std::optional<bool> activeFlagOf(const Cell& cell) {
    using enum Term;
    const Phrase phrase(cell.text);
    const bool isNegated = phrase.words.size() > 1 && phrase.words[0].terms.hasAny(No) &&
                           phrase.mentions(Active | Available);
    if (phrase.means(Inactive) || isNegated) {
        return false;
    }
    return phrase.means(Active | Available) ? true : booleanOf(cell.content());
}

bool namesDepot(std::string_view text) {
    const Phrase phrase(text);
    return phrase.mentions(Term::Depot) && std::ranges::all_of(phrase.words, [](const Word& word) {
               return word.text.size() == 1 ||
                      word.terms.hasAny(Term::Depot | Term::Filler | Term::Numeral);
           });
}

} // namespace paretour
