#include "solver/io/tables/position_columns.h"

#include "solver/io/tables/cell_parsing.h"
#include "solver/io/tables/column_content.h"
#include "solver/io/tables/column_guess.h"
#include "solver/io/tables/compound_cells.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace paretour {
namespace {

bool hasDegreeColumns(const Table& table) {
    return (table.has(Field::Lat) && table.has(Field::Lon)) || table.has(Field::LatLon) ||
           table.has(Field::LonLat);
}

bool isBeyondThePoles(const Cell& cell) {
    const ParsedNumber parsed = parseCell(cell);
    const double degrees = std::abs(parsed.likeliest());
    return degrees > 90 && degrees <= 180 && !parsed.isAmbiguous();
}

/// Whether most cells of the column can only be longitudes.
bool holdsLongitudes(const Table& table, int column) {
    const std::vector<const Cell*> cells = table.sampleOf(column);
    return 10 * std::ranges::count_if(cells,
                                      [](const Cell* cell) { return isBeyondThePoles(*cell); }) >
           9 * std::ssize(cells);
}

double rangeOf(const Table& table, int column) {
    std::vector<double> values;
    for (const Cell* cell : table.sampleOf(column)) {
        values.push_back(parseCell(*cell).likeliest());
    }
    return values.empty() ? 0 : std::ranges::max(values) - std::ranges::min(values);
}

/// Random points of a plane have many decimals too, but start near 0 or spread widely.
bool areDegrees(const Table& table, int one, int other) {
    const auto sizeOf = [&](int column) {
        return std::abs(parseCell(*table.sampleOf(column).front()).likeliest());
    };
    if (!holdsDegrees(table, one) || !holdsDegrees(table, other)) {
        return false;
    }
    const double spread = std::max(rangeOf(table, one), rangeOf(table, other));
    return spread < 15 && std::max(sizeOf(one), sizeOf(other)) > std::max(5.0, 3 * spread) &&
           std::min(sizeOf(one), sizeOf(other)) <= 90;
}

/// Returns what was done, for a message.
std::string readAsDegrees(Table& table, int lat, int lon, std::string_view option) {
    const bool isSwapped = holdsLongitudes(table, lat);
    if (isSwapped) {
        std::swap(lat, lon);
    }
    table.columns[lat].field = Field::Lat;
    table.columns[lon].field = Field::Lon;
    return fmt::format("{} is read as the latitude and {} as the longitude; choose the columns "
                       "if that is wrong{}",
                       excerpt(table.columns[lat].name), excerpt(table.columns[lon].name),
                       choiceHint(option, "lat"));
}

void findUntitledPositions(Table& table, std::string_view option, Findings& findings) {
    const auto isFree = [&](int index) {
        const Column& column = table.columns[index];
        return !column.isChosen && (!column.field || column.field == Field::Name);
    };
    for (int index = 0; index < std::ssize(table.columns); ++index) {
        const std::vector<const Cell*> cells = table.sampleOf(index);
        const auto isPair = [](const Cell* cell) {
            return std::ranges::all_of(splitPair(*cell), [](const Cell& half) {
                return half.text.find_first_of(".,") != std::string::npos &&
                       cellFits(half, Field::Lon);
            });
        };
        if (isFree(index) && 2 * std::ranges::count_if(cells, isPair) > std::ssize(cells)) {
            table.columns[index].field = Field::LatLon;
            table.columns[index].guessedAs = "lat_lon";
            return;
        }
    }
    // Two columns are taken as degrees only in a table without a header. Under unknown titles they
    // could be anything, so the planner is asked.
    for (int index = 1; index < std::ssize(table.columns) && table.header->width() == 0; ++index) {
        if (isFree(index - 1) && isFree(index) && areDegrees(table, index - 1, index)) {
            findings.warnings.push_back(
                fmt::format("{}: there is no header, so {}", table.sheet->place(),
                            readAsDegrees(table, index - 1, index, option)));
            if (index > 1 && isFree(0) && table.isUnique(0)) {
                table.columns[0].field = Field::Id;
            }
            return;
        }
    }
}

/// GIS programs write the longitude first, and so do Chinese titles.
void resolvePairOrder(Table& table, std::string_view option, Findings& findings) {
    Column& column = table.columns[table.columnOf(Field::LatLon)];
    const std::vector<const Cell*> cells = table.sampleOf(table.columnOf(Field::LatLon));
    const auto mostHave = [&](const auto& test) {
        return 2 * std::ranges::count_if(cells, test) > std::ssize(cells);
    };
    const auto first = std::ranges::find_if(column.title.phrase.words, [](const Word& word) {
        return word.terms.hasAny(Term::Latitude | Term::Longitude);
    });
    const bool isTitledSo =
        first != column.title.phrase.words.end() && first->terms.hasAny(Term::Longitude);
    if (!column.isChosen &&
        !mostHave([](const Cell* cell) { return isBeyondThePoles(splitPair(*cell)[1]); }) &&
        (isTitledSo || mostHave([](const Cell* cell) {
             return isBeyondThePoles(splitPair(*cell)[0]) ||
                    folded(cell->text).starts_with("point");
         }))) {
        column.field = Field::LonLat;
        column.guessedAs = "lon_lat";
    } else if (!column.isChosen && first == column.title.phrase.words.end() &&
               mostHave([](const Cell* cell) {
                   return cell->content().starts_with('[') &&
                          !isBeyondThePoles(splitPair(*cell)[1]);
               })) {
        findings.warnings.push_back(
            fmt::format("{} is read with the latitude first, though GeoJSON has it last; choose "
                        "the column to say which{}",
                        table.place(table.columnOf(Field::LatLon)), choiceHint(option, "lon_lat")));
    }
}

/// Of two columns that could be the field, the one that is the same in every row.
std::optional<int> constantCandidateFor(const Table& table, Field field) {
    std::vector<ColumnCandidate> found = candidatesFor(table, infoOf(stopFields(), field));
    if (found.size() != 2 || table.rows.size() < 3) {
        return std::nullopt;
    }
    std::erase_if(found, [&](const ColumnCandidate& one) {
        const std::vector<const Cell*> cells = table.sampleOf(one.column);
        return cells.empty() || std::ranges::any_of(cells, [&](const Cell* cell) {
                   return cell->text != cells.front()->text;
               });
    });
    return found.size() == 1 ? std::optional(found.front().column) : std::nullopt;
}

/// Takes the field from columns that a better kind of position replaces. They go to the exports
/// like any unknown column.
void dropSuperseded(Table& table) {
    using enum Field;
    const bool hasBoth = table.has(Lat) && table.has(Lon);
    const bool isGeographic = hasDegreeColumns(table);
    for (Column& column : table.columns) {
        if (((column.field == LatLon || column.field == LonLat) && hasBoth) ||
            ((column.field == X || column.field == Y) && isGeographic) ||
            ((column.field == Lat || column.field == Lon) && !hasBoth && !column.isChosen &&
             hasCoordinateColumns(table))) {
            column.field.reset();
        }
    }
}

} // namespace

bool hasCoordinateColumns(const Table& table) {
    return hasDegreeColumns(table) || (table.has(Field::X) && table.has(Field::Y));
}

bool hasLatitudes(const Table& table) {
    return hasDegreeColumns(table) || (table.has(Field::Address) && !hasCoordinateColumns(table));
}

bool hasPositions(const Table& table) {
    return hasCoordinateColumns(table) || table.has(Field::Address);
}

void findDepotColumns(Table& table, const ColumnChoices& choices, Findings& findings) {
    const bool isFree =
        std::ranges::none_of(std::array{Field::Lat, Field::Lon, Field::DepotLat, Field::DepotLon},
                             [&](Field field) { return choices.contains(field); });
    const std::optional<int> lat = isFree ? constantCandidateFor(table, Field::Lat) : std::nullopt;
    if (const std::optional<int> lon = lat ? constantCandidateFor(table, Field::Lon) : std::nullopt;
        lat && lon) {
        table.columns[*lat].field = Field::DepotLat;
        table.columns[*lon].field = Field::DepotLon;
        return;
    }
    for (const auto& [depots, own] :
         {std::pair(Field::DepotLat, Field::Lat), {Field::DepotLon, Field::Lon}}) {
        const FieldInfo& info = infoOf(stopFields(), depots);
        const std::vector<ColumnCandidate> found = candidatesFor(table, info);
        if (!choices.contains(depots) && found.size() == 1 &&
            (table.has(own) || candidatesFor(table, infoOf(stopFields(), own)).size() > 1)) {
            assignField(table, found[0], info, {}, findings);
        }
    }
}

void dropNeedlessPositions(Table& table) {
    const bool isHalf = !hasCoordinateColumns(table);
    for (int index = 0; index < std::ssize(table.columns); ++index) {
        Column& column = table.columns[index];
        const bool isPosition = std::ranges::count(std::array{Field::Lat, Field::Lon, Field::LatLon,
                                                              Field::X, Field::Y},
                                                   column.field) > 0;
        const bool isNoAngle = isHalf && column.field != Field::X && column.field != Field::Y &&
                               !holdsDegrees(table, index);
        if (isPosition && !column.isChosen && (table.sampleOf(index).empty() || isNoAngle)) {
            column.field.reset();
        }
    }
}

void resolvePositionColumns(Table& table, const ColumnChoices& choices, std::string_view option,
                            Findings& findings) {
    using enum Field;
    const bool isFree = std::ranges::none_of(std::array{Lat, Lon, LatLon, LonLat, X, Y},
                                             [&](Field field) { return choices.contains(field); });
    if (isFree && !hasPositions(table)) {
        findUntitledPositions(table, option, findings);
    }
    dropSuperseded(table);
    if (table.has(LatLon)) {
        resolvePairOrder(table, option, findings);
    }
    if (!isFree) {
        return;
    }
    const int x = table.columnOf(X);
    const int y = table.columnOf(Y);
    if (table.has(Lat) && table.has(Lon) && holdsLongitudes(table, table.columnOf(Lat)) &&
        !holdsLongitudes(table, table.columnOf(Lon))) {
        findings.warnings.push_back(
            fmt::format("{}: no latitude is above 90, so {}", table.sheet->place(),
                        readAsDegrees(table, table.columnOf(Lat), table.columnOf(Lon), option)));
    } else if (table.has(X) && table.has(Y) && table.columns[x].title.unit.empty() &&
               areDegrees(table, x, y)) {
        const bool isCertain = holdsLongitudes(table, x) || holdsLongitudes(table, y);
        (isCertain ? findings.notices : findings.warnings)
            .push_back(fmt::format("{}: x and y look like degrees, so {}", table.sheet->place(),
                                   readAsDegrees(table, y, x, option)));
    }
}

} // namespace paretour
