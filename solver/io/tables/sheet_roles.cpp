#include "solver/io/tables/sheet_roles.h"

#include "solver/io/tables/cell_parsing.h"
#include "solver/io/tables/header.h"
#include "solver/io/tables/matrix_edges.h"

#include <algorithm>

namespace paretour {
namespace {

/// A sheet whose name is only the role's word gets that role whatever its header, so that its
/// faults are reported.
std::optional<SheetRole> roleByName(const Sheet& sheet) {
    using enum Term;
    const Phrase name = Title(sheet.name).phrase;
    const auto isJust = [&](Terms terms, Terms beside = {}) {
        return name.mentions(terms) && name.hasOnly(terms | beside | Filler | Numeral);
    };
    constexpr Terms stops =
        Stop | Customer | Order | Place | Delivery | Address | Demand | Coordinates;
    if (isJust(Distance, Matrix | Travel | lengthUnits)) {
        return SheetRole::Distances;
    }
    if (isJust(Time | Duration, Matrix | Travel | timeUnits) &&
        (looksLikeMatrix(sheet) || !looksLikeStops(sheet))) {
        return SheetRole::Times;
    }
    if (isJust(Vehicle, Type)) {
        return SheetRole::Vehicles;
    }
    if (isJust(Depot)) {
        return SheetRole::Depots;
    }
    if (isJust(stops) && !looksLikeMatrix(sheet)) {
        return SheetRole::Stops;
    }
    if (sheet.hidden || holdsResultsOrNotes(sheet)) {
        return std::nullopt;
    }
    if (name.mentions(Distance | Time | Duration | Matrix | Travel | Kilometres) &&
        !name.mentions(Cost | Window | Service) && looksLikeMatrix(sheet)) {
        return name.mentions(Time | Duration) && !name.mentions(Distance) ? SheetRole::Times
                                                                          : SheetRole::Distances;
    }
    if (name.mentions(Vehicle | Driver) &&
        fieldsIn(sheet, vehicleFields()).contains(Field::Capacity)) {
        return SheetRole::Vehicles;
    }
    if (name.mentions(Depot) && !name.mentions(Customer | Order | Stop) && namesPositions(sheet)) {
        return SheetRole::Depots;
    }
    return name.mentions(stops) && looksLikeStops(sheet) ? std::optional(SheetRole::Stops)
                                                         : std::nullopt;
}

/// "Weight" alone is a stop's demand, so the title itself must speak of a limit.
bool looksLikeVehicles(const Sheet& sheet) {
    const std::set<Field> named = fieldsIn(sheet, vehicleFields());
    const auto isLimit = [](const std::string& text) {
        const Title title(text);
        return rankOf(title, infoOf(vehicleFields(), Field::Capacity)) &&
               title.phrase.mentions(Term::Capacity | Term::Maximum);
    };
    return named.contains(Field::Capacity) && named.size() > 1 &&
           named.size() >= fieldsIn(sheet, stopFields()).size() &&
           std::ranges::any_of(headerOf(sheet, vehicleFields(), {}).titles, isLimit);
}

std::optional<SheetRole> roleByHeader(const Sheet& sheet) {
    if (sheet.hidden || holdsResultsOrNotes(sheet)) {
        return std::nullopt;
    }
    if (looksLikeVehicles(sheet)) {
        return SheetRole::Vehicles;
    }
    return looksLikeStops(sheet) ? std::optional(SheetRole::Stops) : std::nullopt;
}

} // namespace

std::vector<const Sheet*> sheetsFor(const TableFile& tableFile, SheetRole role) {
    std::vector<const Sheet*> named;
    std::vector<const Sheet*> alike;
    for (const Sheet& sheet : tableFile.sheets) {
        if (const std::optional<SheetRole> own = roleByName(sheet); own == role) {
            named.push_back(&sheet);
        } else if (!own && (role == SheetRole::Stops || role == SheetRole::Vehicles) &&
                   roleByHeader(sheet) == role) {
            alike.push_back(&sheet);
        }
    }
    if (role == SheetRole::Distances) {
        std::ranges::stable_partition(
            named, [](const Sheet* sheet) { return Phrase(sheet->name).mentions(Term::Distance); });
    }
    named.insert(named.end(), alike.begin(), alike.end());
    return named;
}

bool namesPositions(const Sheet& sheet) {
    const std::set<Field> named = fieldsIn(sheet, stopFields());
    const auto has = [&](Field field) { return named.contains(field); };
    return (has(Field::Lat) && has(Field::Lon)) || (has(Field::X) && has(Field::Y)) ||
           has(Field::LatLon) || has(Field::LonLat);
}

bool looksLikeStops(const Sheet& sheet) {
    const std::set<Field> named = fieldsIn(sheet, stopFields());
    const bool hasLabel = named.contains(Field::Id) || named.contains(Field::Name);
    const bool isList =
        hasLabel && sheet.rows.size() > 2 &&
        std::ranges::all_of(topOf(sheet), [](const Row& row) { return row.width() == 1; });
    return isList || namesPositions(sheet) ||
           ((named.size() > 2 || (hasLabel && named.contains(Field::Demand))) &&
            !looksLikeMatrix(sheet));
}

bool looksLikeMatrix(const Sheet& sheet) {
    return isLegList(sheet) ? !namesPositions(sheet) && fieldsIn(sheet, legFields()).size() > 2 &&
                                  !fieldsIn(sheet, stopFields()).contains(Field::Demand) &&
                                  !fieldsIn(sheet, stopFields()).contains(Field::Service)
                            : isSquareOfNumbers(sheet);
}

std::vector<std::string> numeralsIn(const Sheet& sheet) {
    std::vector<std::string> numerals;
    for (const Word& word : Phrase(sheet.name).words) {
        if (word.terms == Term::Numeral) {
            numerals.push_back(word.text);
        }
    }
    return numerals;
}

bool holdsResultsOrNotes(const Sheet& sheet) {
    // "Route" may mean a result, but a sheet called so usually holds the stops.
    const Phrase name(sheet.name);
    return std::ranges::any_of(name.words, [](const Word& word) {
        return word.terms == Term::Note || word.terms == Term::Result;
    });
}

} // namespace paretour
