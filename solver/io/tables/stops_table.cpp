#include "solver/io/tables/stops_table.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <set>

namespace paretour {
namespace {

/// "48.1, 11.5", or with decimal commas "48,1; 11,5".
std::array<Cell, 2> halvesOf(const Cell& cell) {
    std::string text = folded(cell.text);
    std::erase_if(text, [](char letter) { return letter == '(' || letter == ')'; });
    for (const std::string_view gap : {";", ", ", " ", ","}) {
        if (const std::size_t at = text.find(gap); at != std::string::npos) {
            return {Cell{text.substr(0, at)}, Cell{text.substr(at + gap.size())}};
        }
    }
    return {cell, Cell()};
}

class NodeReader {
public:
    NodeReader(const Table& table, const TableOptions& options, Findings& findings)
        : table_(&table), findings_(&findings), cells_(table, options, findings) {}

    /// A firm may be called Total, so the word alone does not tell.
    bool isTotal(const Row& row) {
        const auto sumsUp = [&](Field field) {
            const Figure figure = figureOf(table_->cell(row, field));
            return figure.exists() && rowsAbove_ > 1 &&
                   std::abs(figure.likeliest() - sums_[field]) < 0.011;
        };
        const auto lacks = [&](std::initializer_list<Field> fields) {
            return std::ranges::all_of(
                fields, [&](Field field) { return table_->cell(row, field).empty(); });
        };
        using enum Field;
        const bool lacksPlace = hasPositions(*table_)
                                    ? lacks({Lat, Lon, LatLon, LonLat, X, Y})
                                    : lacks({Id}) || mentionsTotal({0, {table_->cell(row, Id)}});
        if (mentionsTotal(row)
                ? lacksPlace || (sumsUp(Lat) && sumsUp(Lon)) || (sumsUp(X) && sumsUp(Y))
                : lacksPlace && lacks({Id, Name}) && sumsUp(Demand)) {
            findings_->notices.push_back(table_->sheet->place(row) +
                                         ": left out as a row of totals");
            return true;
        }
        ++rowsAbove_;
        for (const Field field : {Lat, Lon, X, Y, Demand}) {
            sums_[field] += figureOf(table_->cell(row, field)).likeliest();
        }
        return false;
    }

    NodeRow read(const Row& row, const TimeReader& times, std::string& loadUnit) {
        NodeRow result{{}, table_, &row, isDepot(row)};
        Node& node = result.node;
        node.id = cells_.text(cells_.at(row, Field::Id));
        if (node.id.empty() && table_->has(Field::Id) && !result.isDepot) {
            cells_.fail(cells_.at(row, Field::Id), "the id is missing");
        }
        node.name = cells_.text(cells_.at(row, Field::Name));
        if (const std::optional<Point> position = positionIn(row)) {
            node.position = *position;
            result.hasPosition = true;
        }
        node.demand = cells_.load(cells_.at(row, Field::Demand), loadUnit).value_or(0);
        node.service = cells_.minutes(cells_.at(row, Field::Service)).value_or(0);
        node.window = times.window(cells_, row);
        return result;
    }

    void finish() const {
        for (const auto& [types, role] :
             {std::pair(&otherTypes_, "stops"), std::pair(&depotTypes_, "depots")}) {
            if (!types->empty()) {
                findings_->notices.push_back(
                    fmt::format("{}: these types count as {}: {}", table_->sheet->place(), role,
                                someOf(std::vector(types->begin(), types->end()))));
            }
        }
    }

private:
    bool isDepot(const Row& row) {
        const CellReader::Spot spot = cells_.at(row, Field::Type);
        const std::string text = cells_.text(spot);
        const std::string key = keyOf(text);
        if (key.empty() ||
            placeIn("stop customer client delivery dropoff drop job order kunde", key)) {
            return false;
        }
        if (table_->columns[spot.column].title.key == "isdepot" && truthOf(text)) {
            return *truthOf(text);
        }
        if (placeIn("pickup collection backhaul return", key)) {
            cells_.fail(spot, "pick-ups are not supported");
        } else if (placeIn("depot dépôt warehouse hub base lager", key)) {
            if (!placeIn("depot dépôt", key)) {
                depotTypes_.insert(excerpt(text));
            }
            return true;
        } else {
            otherTypes_.insert(excerpt(text));
        }
        return false;
    }

    std::optional<Point> positionIn(const Row& row) {
        std::optional<double> x;
        std::optional<double> y;
        if (table_->has(Field::Lat) && table_->has(Field::Lon)) {
            y = cells_.degrees(cells_.at(row, Field::Lat), true);
            x = cells_.degrees(cells_.at(row, Field::Lon), false);
        } else if (hasLatitudes(*table_)) {
            const int column =
                table_->columnOf(table_->has(Field::LatLon) ? Field::LatLon : Field::LonLat);
            auto [latitude, longitude] = halvesOf(row[column]);
            if (!table_->has(Field::LatLon)) {
                std::swap(latitude, longitude);
            }
            y = cells_.degrees({&row, column, &latitude}, true);
            x = y ? cells_.degrees({&row, column, &longitude}, false) : std::nullopt;
        } else if (hasPositions(*table_)) {
            x = coordinate(cells_.at(row, Field::X));
            y = coordinate(cells_.at(row, Field::Y));
        }
        return x && y ? std::optional(Point{*x, *y, 0}) : std::nullopt;
    }

    std::optional<double> coordinate(const CellReader::Spot& spot) {
        const std::optional<double> value =
            spot.cell->empty() ? cells_.failToBe(spot, "a number") : cells_.number(spot);
        return value ? std::optional(*value * kilometresPer(cells_.unitOf(spot)).value_or(1))
                     : std::nullopt;
    }

    const Table* table_;
    Findings* findings_;
    CellReader cells_;
    int rowsAbove_ = 0;
    std::map<Field, double> sums_;
    std::set<std::string> otherTypes_;
    std::set<std::string> depotTypes_;
};

} // namespace

bool hasLatitudes(const Table& table) {
    return (table.has(Field::Lat) && table.has(Field::Lon)) || table.has(Field::LatLon) ||
           table.has(Field::LonLat);
}

bool hasPositions(const Table& table) {
    return hasLatitudes(table) || (table.has(Field::X) && table.has(Field::Y));
}

void readNodeRows(const Table& table, const TimeReader& times, const TableOptions& options,
                  Instance& instance, std::vector<NodeRow>& rows, Findings& findings) {
    std::vector<std::string>& titles = instance.stopColumns;
    std::vector<std::size_t> places;
    for (const std::string& name : table.extraNames()) {
        places.push_back(std::ranges::find(titles, name) - titles.begin());
        if (places.back() == titles.size()) {
            titles.push_back(name);
        }
    }
    NodeReader reader(table, options, findings);
    for (const Row* row : table.rows) {
        if (reader.isTotal(*row)) {
            continue;
        }
        Node& node = rows.emplace_back(reader.read(*row, times, instance.units.load)).node;
        std::vector<std::string> extras = table.extrasOf(*row);
        node.extras.resize(extras.empty() ? 0 : titles.size());
        for (std::size_t index = 0; index < extras.size(); ++index) {
            node.extras[places[index]] = std::move(extras[index]);
        }
    }
    reader.finish();
}

} // namespace paretour
