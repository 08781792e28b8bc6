#include "solver/io/tables/cell_reader.h"

#include "solver/model/instance.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <utility>

namespace paretour {
namespace {

bool holdsNumbers(Field field) {
    using enum Field;
    constexpr std::array fields{Lat,      Lon,      X,           Y,         Demand,
                                Service,  Capacity, MaxDuration, FixedCost, CostPerDistance,
                                Distance, Time,     Value};
    return std::ranges::count(fields, field) > 0;
}

/// Returns the decimal mark on which all of the table's unambiguous numbers agree, if there is one.
std::optional<DecimalMark> markShownBy(const Table& table) {
    bool point = false;
    bool comma = false;
    for (const Row* row : table.rows) {
        for (int column = 0;
             column < std::min<int>(row->width(), static_cast<int>(table.columns.size()));
             ++column) {
            const std::optional<Field> field = table.columns[column].field;
            const ParsedNumber parsed =
                field && holdsNumbers(*field) ? parseCell((*row)[column]) : ParsedNumber();
            // Coordinates are often pasted from maps, and then have a point even if the other
            // numbers have a comma.
            const bool isPasted =
                (field == Field::Lat || field == Field::Lon) && table.sheet->separator == ';';
            point = point || (parsed.withPoint && !parsed.withComma && !isPasted);
            comma = comma || (parsed.withComma && !parsed.withPoint);
        }
    }
    if (point == comma) {
        return std::nullopt;
    }
    return point ? DecimalMark::Point : DecimalMark::Comma;
}

} // namespace

Field unitFieldOf(Field field, bool isTime) {
    using enum Field;
    if (field == Opens || field == Closes || field == Start || field == End) {
        return Window;
    }
    if (field == Value) {
        return isTime ? Time : Distance;
    }
    return field;
}

std::nullopt_t CellReader::fail(const CellRef& ref, const std::string& cause) const {
    findings_->addFault(table_->place(*ref.row, ref.column), cause);
    return std::nullopt;
}

std::nullopt_t CellReader::failToBe(const CellRef& ref, std::string_view wanted) const {
    if (ref.cell->kind == Cell::Kind::Broken) {
        return fail(ref,
                    fmt::format("the cell holds {}; mend it in a spreadsheet program, and save",
                                ref.cell->text));
    }
    return fail(ref,
                fmt::format("expected {}, not {}", wanted,
                            ref.cell->empty() ? "an empty cell" : excerpt(ref.cell->content())));
}

std::string CellReader::text(const CellRef& ref) const {
    if (ref.cell->kind == Cell::Kind::Broken) {
        failToBe(ref, {});
    }
    return std::string(ref.cell->content());
}

std::optional<DecimalMark> CellReader::decimalMark() {
    if (!std::exchange(markIsSought_, true)) {
        mark_ = options_->decimalMark ? options_->decimalMark : markShownBy(*table_);
    }
    return mark_;
}

std::optional<CellReader::Amount> CellReader::amount(const CellRef& ref, std::string_view wanted,
                                                     bool mayBeNegative) {
    if (ref.cell->empty()) {
        return std::nullopt;
    }
    const ParsedNumber parsed = parseCell(*ref.cell);
    if (!parsed.exists()) {
        return failToBe(ref, wanted);
    }
    double value = parsed.likeliest();
    if (parsed.isAmbiguous()) {
        const std::optional<DecimalMark> mark = decimalMark();
        // If commas separate the cells, a point is the decimal mark.
        const bool isPlain = table_->sheet->separator == ',' &&
                             std::abs(*parsed.withPoint) < std::abs(*parsed.withComma);
        if (!mark && !isPlain) {
            return fail(ref,
                        fmt::format("{} is {} with a decimal point, and {} with a decimal comma; "
                                    "choose the decimal mark{}",
                                    excerpt(ref.cell->content()), *parsed.withPoint,
                                    *parsed.withComma, options_->hint("--decimal point|comma")));
        }
        value = mark == DecimalMark::Comma ? *parsed.withComma : *parsed.withPoint;
    }
    if (std::abs(value) > maxMagnitude) {
        return failToBe(ref, "a number of at most 1e12");
    }
    if (value < 0 && !mayBeNegative) {
        return failToBe(ref, "a number from 0 up");
    }
    return Amount{value, parsed.unit};
}

std::optional<double> CellReader::number(const CellRef& ref) {
    const std::optional<Amount> found = amount(ref, "a number", true);
    if (found && !found->unit.empty() && found->unit != unitOf(ref)) {
        return failToBe(ref, "a number");
    }
    return found ? std::optional(found->value) : std::nullopt;
}

std::optional<double> CellReader::money(const CellRef& ref) {
    const std::optional<Amount> found = amount(ref, "a number");
    if (found && !found->unit.empty() && !Phrase(found->unit).means(Term::Currency)) {
        return failToBe(ref, "a number");
    }
    return found ? std::optional(found->value) : std::nullopt;
}

std::optional<double> CellReader::load(const CellRef& ref, std::string& unit) {
    const std::optional<Amount> found = amount(ref, "a number");
    if (!found) {
        return std::nullopt;
    }
    const std::string& own = found->unit.empty() ? unitOf(ref) : found->unit;
    if (own != unitOf(ref) && own != folded(unit) && !isUnit(own) &&
        !Phrase(own).means(Term::Pallets | Term::Parcels)) {
        return failToBe(ref, "a number");
    }
    if (unit.empty()) {
        unit = unitOf(ref).empty() ? own : table_->columns[ref.column].title.unitAsTyped;
    }
    if (own.empty() || own == folded(unit)) {
        return found->value;
    }
    const std::optional<double> factor = loadFactor(own, folded(unit));
    if (!factor) {
        return fail(ref, fmt::format("this is in {}, but other loads are in {}", excerpt(own),
                                     excerpt(unit)));
    }
    return found->value * *factor;
}

std::optional<double> CellReader::converted(const CellRef& ref, std::string_view wanted,
                                            UnitFactor factorOf) {
    const std::optional<Amount> found = amount(ref, wanted);
    if (!found) {
        return std::nullopt;
    }
    const std::string& unit = found->unit.empty() ? unitOf(ref) : found->unit;
    const auto [known, isNew] = factors_.try_emplace({factorOf, unit});
    if (isNew) {
        const bool isPlain = unit.empty() || (found->unit.empty() && isClockFormat(unit)) ||
                             (unit == "m" && factorOf == minutesPer);
        known->second = isPlain ? 1 : factorOf(unit);
    }
    if (known->second || found->value == 0) {
        return found->value * known->second.value_or(1);
    }
    if (!found->unit.empty()) {
        return failToBe(ref, wanted);
    }
    if (askedUnits_.insert(unit).second) {
        const Column& column = table_->columns[ref.column];
        const bool isTime = factorOf == minutesPer;
        const Field field = unitFieldOf(column.field.value_or(Field::Value), isTime);
        fail(ref, fmt::format(
                      "the unit {} is not understood; choose the unit{}, or end the "
                      "title in {}",
                      excerpt(column.title.unitAsTyped),
                      options_->hint(fmt::format("--unit {}=UNIT", nameIn(unitFieldNames, field))),
                      isTime ? "(s), (min) or (h)" : "(m), (km) or (miles)"));
    }
    return std::nullopt;
}

std::optional<double> CellReader::minutes(const CellRef& ref) {
    if (ref.cell->text.find_first_of(":hHP") != std::string::npos) {
        if (const std::optional<double> duration = durationOf(ref.cell->text)) {
            return *duration /
                   (unitOf(ref) == "mm:ss" && std::ranges::count(ref.cell->text, ':') == 1 ? 60
                                                                                           : 1);
        }
    }
    const ParsedNumber parsed = parseCell(*ref.cell);
    if (parsed.exists() && isDottedClock(unitOf(ref))) {
        const double hours = std::floor(parsed.likeliest());
        const double minutes = std::round(100 * (parsed.likeliest() - hours));
        return hours >= 0 && hours < 1000 && minutes < 60 && parsed.unit.empty()
                   ? std::optional(60 * hours + minutes)
                   : failToBe(ref, "hours and minutes, as in 8.30");
    }
    return converted(ref, "minutes or h:mm", minutesPer);
}

std::optional<double> CellReader::length(const CellRef& ref) {
    return converted(ref, "a distance", kilometresPer);
}

std::optional<double> CellReader::degrees(const CellRef& ref, bool isLatitude) const {
    const ParsedNumber parsed = parseCell(*ref.cell);
    std::optional<double> value = parsed.likeliest();
    if (!parsed.exists() || !parsed.unit.empty()) {
        value = degreesOf(ref.cell->text, isLatitude ? "ns" : "ew");
    } else if (parsed.isAmbiguous() && std::abs(*parsed.withComma) < std::abs(*value)) {
        // Degrees never reach a thousand, so the mark is a decimal one.
        value = parsed.withComma;
    }
    const std::string& side = unitOf(ref);
    if (value && parsed.exists() && parsed.unit.empty() && !side.empty() &&
        Phrase(side).mentions(isLatitude ? Term::South : Term::West)) {
        value = -std::abs(*value);
    }
    const int most = isLatitude ? 90 : 180;
    if (!value || std::abs(*value) > most) {
        const bool looksSwapped = value && std::abs(*value) <= 180;
        const std::string wanted =
            fmt::format("a {} from -{} to {}", isLatitude ? "latitude" : "longitude", most, most);
        if (value && std::abs(*value) >= 1e5 && *value == std::floor(*value)) {
            return fail(ref, fmt::format("expected {}, not {}; has it lost its decimal mark?",
                                         wanted, excerpt(ref.cell->content())));
        }
        return looksSwapped
                   ? fail(ref,
                          fmt::format("expected {}, not {}; are latitude and longitude swapped?",
                                      wanted, *value))
                   : failToBe(ref, wanted);
    }
    return value;
}

} // namespace paretour
