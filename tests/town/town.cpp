#include "tests/town/town.h"

#include "tests/town/street_network.h"

#include <algorithm>
#include <array>

namespace paretour::town {
namespace {

using test::Tags;

class TownWriter {
public:
    Town write() && {
        town_.map.origin = {-0.81, 52.655, 0};
        town_.map.bounds =
            GeoBox::around(std::array{positionOf(plan_.northEast), positionOf(-plan_.northEast)});
        addLandscape();
        const StreetNetwork network(plan_, random_);
        for (const Street& street : network.streets()) {
            addStreet(street);
        }
        for (const Street& street : network.streets()) {
            if (street.name != plan_.bypass) {
                addHouses(street);
            }
        }
        chooseCustomers();
        return std::move(town_);
    }

private:
    [[nodiscard]] Point positionOf(Spot spot) const {
        return town_.map.at(spot.real(), spot.imag());
    }

    /// Lines share a node where they share a point.
    void addWay(std::span<const Spot> line, const Tags& tags) {
        std::vector<OsmId> nodes;
        nodes.reserve(line.size());
        for (const Spot spot : line) {
            OsmId& id = nodeAt_[{spot.real(), spot.imag()}];
            if (id == 0) {
                id = town_.map.node(spot.real(), spot.imag());
            }
            nodes.push_back(id);
        }
        town_.map.way(nodes, tags);
    }

    void addLandscape() {
        addWay(plan_.river, {{"waterway", "river"}, {"name", "River Aver"}});
        addWay(bandAlong(plan_.river, 36), {{"natural", "water"}, {"water", "river"}});
        addWay(plan_.railway, {{"railway", "rail"}});
        for (const TownPlan::Area& area : plan_.areas) {
            addWay(area.shape.outline(), area.tags);
        }
        for (const TownPlan::Settlement& settlement : plan_.settlements) {
            town_.map.node(
                settlement.area.centre.real(), settlement.area.centre.imag(),
                {{"place", settlement.place}, {"name", settlement.name}, {"invented", "yes"}});
        }
    }

    [[nodiscard]] const TownPlan::Settlement* settlementAt(Spot spot) const {
        const auto found = std::ranges::find_if(
            plan_.settlements, [&](const auto& place) { return place.area.contains(spot); });
        return found == plan_.settlements.end() ? nullptr : &*found;
    }

    [[nodiscard]] Tags tagsBetween(const Street& street, Spot from, Spot to) const {
        Tags tags = street.tags;
        tags["name"] = street.name;
        if (!street.isPlanned) {
            return tags;
        }
        tags.emplace("maxspeed", settlementAt(from) != nullptr ? "30 mph" : "50 mph");
        const bool meetsRailway = crosses(from, to, plan_.railway);
        if (meetsRailway && street.name == plan_.lowBridgeRoad) {
            tags.insert({{"maxheight", "2.9"}, {"tunnel", "yes"}, {"layer", "-1"}});
        } else if (meetsRailway || crosses(from, to, plan_.river)) {
            tags.insert({{"bridge", "yes"}, {"layer", "1"}});
        }
        return tags;
    }

    /// A new way begins wherever the tags change.
    void addStreet(const Street& street) {
        const std::span<const Spot> line = street.line;
        std::size_t first = 0;
        Tags tags = tagsBetween(street, line[0], line[1]);
        for (std::size_t index = 1; index < line.size(); ++index) {
            Tags next = index + 1 < line.size() ? tagsBetween(street, line[index], line[index + 1])
                                                : Tags();
            if (next != tags) {
                addWay(line.subspan(first, index - first + 1), tags);
                first = index;
                tags = std::move(next);
            }
        }
    }

    /// Odd numbers are on the left. They begin anew in each settlement.
    void addHouses(const Street& street) {
        std::map<std::string, int> lastNumbers;
        for (std::size_t index = 1; index < street.line.size(); ++index) {
            const Spot from = street.line[index - 1];
            const Spot to = street.line[index];
            const TownPlan::Settlement* settlement = settlementAt(from);
            if (settlement == nullptr ||
                (street.isPlanned && tagsBetween(street, from, to).contains("layer"))) {
                continue;
            }
            for (const double side : {12, -12}) {
                const Spot spot =
                    (from + to) / 2.0 + (to - from) / std::abs(to - from) * Spot(0, side);
                const int number = ++lastNumbers[settlement->name];
                town_.map.node(spot.real(), spot.imag(),
                               {{"addr:housenumber", std::to_string(number)},
                                {"addr:street", street.name},
                                {"addr:city", settlement->name}});
                houses_.push_back({number, street.name, settlement->name, positionOf(spot)});
            }
        }
    }

    /// No two customers share a street, so that they spread over their settlement.
    void chooseCustomers() {
        random_.shuffle(houses_);
        town_.customers.push_back(*std::ranges::find(houses_, plan_.depotRoad, &House::street));
        for (const TownPlan::Settlement& settlement : plan_.settlements) {
            std::set<std::string> streets{plan_.depotRoad};
            for (const House& house : houses_) {
                if (house.settlement == settlement.name &&
                    std::ssize(streets) <= settlement.customers &&
                    streets.insert(house.street).second) {
                    town_.customers.push_back(house);
                }
            }
        }
    }

    TownPlan plan_ = marketAverley();
    Random random_{1};
    Town town_;
    std::map<std::pair<double, double>, OsmId> nodeAt_;
    std::vector<House> houses_;
};

} // namespace

Town inventTown() {
    return TownWriter().write();
}

} // namespace paretour::town
