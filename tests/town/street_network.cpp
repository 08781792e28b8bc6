#include "tests/town/street_network.h"

#include <algorithm>
#include <array>

namespace paretour::town {
namespace {

constexpr double stepMetres = 42;
/// This is well above a step, so that a street cannot slip between two marks.
constexpr double clearanceMetres = 80;

std::pair<int, int> cellAt(Spot spot) {
    return {static_cast<int>(std::floor(spot.real() / clearanceMetres)),
            static_cast<int>(std::floor(spot.imag() / clearanceMetres))};
}

} // namespace

StreetNetwork::StreetNetwork(const TownPlan& plan, Random& random) : plan_(&plan) {
    mark(plan.river, false);
    mark(plan.railway, false);
    for (const TownPlan::Road& road : plan.roads) {
        Street street{road.name, road.tags, curveThrough(road.corners, stepMetres), true};
        street.tags["highway"] = road.highway;
        mark(street.line, road.name != plan.bypass);
        names_.insert(road.name);
        streets_.push_back(std::move(street));
    }
    for (const TownPlan::Settlement& settlement : plan.settlements) {
        fill(settlement.area, random);
    }
}

void StreetNetwork::mark(const Line& line, bool canBeJoined) {
    for (const Spot spot : line) {
        marksByCell_[cellAt(spot)].push_back({spot, canBeJoined});
    }
}

std::optional<StreetNetwork::Mark> StreetNetwork::nearestMark(Spot spot, double within) const {
    const auto [column, row] = cellAt(spot);
    std::optional<Mark> nearest;
    for (int around = 0; around < 9; ++around) {
        const auto cell = marksByCell_.find({column + around % 3 - 1, row + around / 3 - 1});
        if (cell == marksByCell_.end()) {
            continue;
        }
        for (const Mark& other : cell->second) {
            if (std::abs(other.spot - spot) < within) {
                within = std::abs(other.spot - spot);
                nearest = other;
            }
        }
    }
    return nearest;
}

/// Each round lets streets branch off those of the round before.
void StreetNetwork::fill(const Blob& area, Random& random) {
    for (std::size_t next = 0; next < streets_.size();) {
        std::vector<Bud> buds;
        for (; next < streets_.size(); ++next) {
            const Line& line = streets_[next].line;
            for (std::size_t index = 1; index + 1 < line.size(); ++index) {
                if (streets_[next].name != plan_->bypass && area.contains(line[index]) &&
                    random.chance(0.45)) {
                    const Spot along = line[index + 1] - line[index - 1];
                    const Spot side(0, random.chance(0.5) ? 1 : -1);
                    buds.push_back({line[index], along / std::abs(along) * side});
                }
            }
        }
        random.shuffle(buds);
        for (const Bud& bud : buds) {
            if (std::optional<Street> street = grow(bud, area, random)) {
                mark(street->line, true);
                streets_.push_back(std::move(*street));
            }
        }
    }
}

std::optional<Street> StreetNetwork::grow(Bud bud, const Blob& area, Random& random) {
    const int steps = random.between(5, 15);
    double bend = random.uniform(-0.13, 0.13);
    Line line{bud.spot};
    bool isDeadEnd = true;
    for (int step = 1; step <= steps; ++step) {
        const Spot spot = line.back() + stepMetres * bud.heading;
        if (!area.contains(spot) || std::ranges::any_of(plan_->areas, [&](const auto& other) {
                return other.shape.contains(spot);
            })) {
            break;
        }
        if (const auto met =
                nearestMark(spot, std::min(clearanceMetres, 0.9 * stepMetres * step))) {
            const bool isAhead = std::abs(std::arg((met->spot - spot) / bud.heading)) < 0.8;
            if (step > 2 && met->canBeJoined && isAhead) {
                line.insert(line.end(), {spot, met->spot});
                isDeadEnd = false;
            }
            break;
        }
        line.push_back(spot);
        bud.heading *= std::polar(1.0, bend);
        bend += random.uniform(-0.05, 0.05);
    }
    if (line.size() < 4) {
        return std::nullopt;
    }
    return Street{
        newName(isDeadEnd && line.size() < 7, random), {{"highway", "residential"}}, line};
}

std::string StreetNetwork::newName(bool isClose, Random& random) {
    static constexpr std::array words{
        "Abbey",    "Alder",   "Anvil",   "Aspen",    "Badger",  "Barley",   "Beacon",  "Birch",
        "Bramble",  "Cedar",   "Chapel",  "Cherry",   "Clover",  "Cooper",   "Cowslip", "Curlew",
        "Damson",   "Elm",     "Falcon",  "Fern",     "Forge",   "Foxglove", "Glebe",   "Granary",
        "Harvest",  "Hazel",   "Heron",   "Holly",    "Juniper", "Kestrel",  "Kiln",    "Lapwing",
        "Larch",    "Laurel",  "Linnet",  "Maple",    "Meadow",  "Mulberry", "Oak",     "Orchard",
        "Otter",    "Paddock", "Pippin",  "Plover",   "Poplar",  "Primrose", "Priory",  "Quarry",
        "Rectory",  "Rowan",   "Saddler", "Saffron",  "Sorrel",  "Spinney",  "Swallow", "Tanner",
        "Teasel",   "Thistle", "Tithe",   "Vicarage", "Walnut",  "Weaver",   "Willow",  "Windmill",
        "Woodbine", "Wren",    "Yarrow",  "Yew"};
    static constexpr std::array closes{"Close", "Court", "Gardens", "Grove", "Mews"};
    static constexpr std::array throughWays{"Avenue", "Crescent", "Drive", "Road", "Way"};
    std::string name;
    do {
        name = random.pick(words);
        name += std::string(" ") + random.pick(isClose ? closes : throughWays);
    } while (!names_.insert(name).second);
    return name;
}

} // namespace paretour::town
