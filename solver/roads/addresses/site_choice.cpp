#include "solver/roads/addresses/site_choice.h"

#include "solver/roads/addresses/name_keys.h"

#include <fmt/format.h>
#include <map>

namespace paretour::addresses {
namespace {

/// The entrances and shops of one large building lie within this.
constexpr double oneHouseMetres = 150;
/// Parts of a street in one town count as one street across a gap of this width.
constexpr double widestGapKilometres = 1;
constexpr double farthestNeighboursMetres = 500;
constexpr int farthestNumber = 20;

/// Returns nothing if the site is not the house. Less is better.
std::optional<int> houseRank(const Site& site, const Reading& reading) {
    if (site.kind == SiteKind::NamedHouse && !reading.number) {
        const std::string name = spelledKey(wordsOf(site.number.suffix));
        const auto isName = [&](const Reading::Unknown& unknown) {
            return spelledKey(unknown.words) == name;
        };
        return std::ranges::any_of(reading.unknown, isName) ? std::optional(0) : std::nullopt;
    }
    if (site.kind > SiteKind::Tenant || !reading.number) {
        return std::nullopt;
    }
    const HouseNumber& asked = *reading.number;
    NumberFit fit = numberFit(asked, site.number);
    if (fit == NumberFit::Sibling && reading.letterMayBeStaircase && site.number.suffix.empty()) {
        fit = NumberFit::Building;
    }
    // "3/12 Mill Lane" is flat 3 of number 12 in Australia, and the reverse in Scotland.
    if (fit > NumberFit::Building || (fit == NumberFit::Building && reading.numberLeads)) {
        return std::nullopt;
    }
    return 2 * static_cast<int>(fit) + (site.number.covers(asked.first) ? 0 : 1);
}

GeoBox boxOf(const FittedSites& sites) {
    GeoBox box;
    std::ranges::for_each(sites,
                          [&](const FittedSite& entry) { box.extend(entry.site->position); });
    return box;
}

bool overlap(const GeoBox& one, const GeoBox& other) {
    return one.west <= other.east && other.west <= one.east && one.south <= other.north &&
           other.south <= one.north;
}

bool areInOneTown(const FittedSites& one, const FittedSites& other, const Gazetteer& gazetteer) {
    const std::vector<int>& towns = gazetteer.localities[one[0].site->locality].towns;
    const std::vector<int>& others = gazetteer.localities[other[0].site->locality].towns;
    return (one[0].place.support > 0 && other[0].place.support > 0) || towns.empty() ||
           others.empty() || std::ranges::count(towns, others[0]) > 0 ||
           std::ranges::count(others, towns[0]) > 0;
}

/// Returns the point on the road that is nearest to the middle of the best supported sites.
const FittedSite& middleAmong(const FittedSites& sites) {
    const int support = std::ranges::max(sites, {}, [](const FittedSite& entry) {
                            return entry.place.support;
                        }).place.support;
    FittedSites best = sites;
    std::erase_if(best, [&](const FittedSite& entry) { return entry.place.support < support; });
    const GeoBox box = boxOf(best);
    const Point middle = pointBetween({box.west, box.south, 0}, {box.east, box.north, 0}, 0.5);
    return *std::ranges::min_element(sites, {}, [&](const FittedSite& entry) {
        return std::tuple(-entry.place.support, entry.site->kind != SiteKind::Road,
                          metresBetween(middle, entry.site->position));
    });
}

/// Returns the house with the nearest number in that direction, on the same side if there is one.
const Site* neighbourOf(int number, int direction, const FittedSites& sites) {
    const auto distance = [&](const Site& site) {
        const int gap = direction * (site.number.first - number);
        return gap + (gap % 2 == 0 ? 0 : farthestNumber);
    };
    const Site* best = nullptr;
    for (const FittedSite& entry : sites) {
        if (entry.site->hasNumber() && direction * (entry.site->number.first - number) > 0 &&
            (best == nullptr || distance(*entry.site) < distance(*best))) {
            best = entry.site;
        }
    }
    return best;
}

/// Returns a point that the numbers on the map suggest, and how they do.
std::optional<std::pair<Site, std::string>> estimateByNumber(const HouseNumber& asked,
                                                             const FittedSites& sites) {
    const FittedSite& closest = *std::ranges::min_element(sites, {}, [&](const FittedSite& entry) {
        return entry.site->hasNumber() ? numberFit(asked, entry.site->number) : NumberFit::Other;
    });
    if (const Site& site = *closest.site;
        site.hasNumber() && numberFit(asked, site.number) != NumberFit::Other) {
        return std::pair(site, site.kind == SiteKind::Interpolated
                                   ? "on a line of numbers"
                                   : "at number " + site.number.text());
    }

    const Site* const below = neighbourOf(asked.first, -1, sites);
    const Site* const above = neighbourOf(asked.first, 1, sites);
    if (below != nullptr && above != nullptr &&
        metresBetween(below->position, above->position) <= farthestNeighboursMetres) {
        const double share = static_cast<double>(asked.first - below->number.first) /
                             (above->number.first - below->number.first);
        return std::pair(
            Site{pointBetween(below->position, above->position, share),
                 {},
                 below->locality,
                 SiteKind::Road},
            fmt::format("between numbers {} and {}", below->number.text(), above->number.text()));
    }
    const auto gap = [&](const Site* site) {
        return site == nullptr ? mostHouseNumber : std::abs(site->number.first - asked.first);
    };
    const Site* const nearer = gap(below) <= gap(above) ? below : above;
    if (gap(nearer) <= farthestNumber) {
        return std::pair(*nearer, "at number " + nearer->number.text());
    }
    return std::nullopt;
}

} // namespace

FittedSites housesAmong(const FittedSites& sites, const Reading& reading) {
    std::vector<std::pair<std::pair<int, int>, FittedSite>> ranked;
    for (const FittedSite& entry : sites) {
        if (const std::optional<int> rank = houseRank(*entry.site, reading)) {
            ranked.push_back({{-entry.place.support, *rank}, entry});
        }
    }
    std::ranges::stable_sort(ranked, {}, [](const auto& entry) {
        return std::pair(entry.first, entry.second.site->kind);
    });
    FittedSites houses;
    for (const auto& [rank, entry] : ranked) {
        const auto isSameHouse = [&, site = entry.site](const FittedSite& house) {
            // A mapper of shops errs more often than one of houses, and a campus has one number.
            return metresBetween(house.site->position, site->position) <=
                   oneHouseMetres * (site->kind > house.site->kind ? 2 : 1);
        };
        if (rank == ranked.front().first && std::ranges::none_of(houses, isSameHouse)) {
            houses.push_back(entry);
        }
    }
    return houses;
}

std::vector<FittedSites> separateStreets(const FittedSites& sites, const Gazetteer& gazetteer) {
    std::map<std::pair<const Street*, int>, FittedSites> inOneTown;
    for (const FittedSite& entry : sites) {
        const std::vector<int>& towns = gazetteer.localities[entry.site->locality].towns;
        inOneTown[{entry.street, towns.empty() ? -1 : towns.front()}].push_back(entry);
    }
    std::vector<FittedSites> parts;
    parts.reserve(inOneTown.size());
    for (auto& [key, part] : inOneTown) {
        std::ranges::stable_sort(part, {},
                                 [](const FittedSite& entry) { return -entry.place.support; });
        parts.push_back(std::move(part));
    }
    std::ranges::stable_sort(parts, {}, [](const FittedSites& part) {
        return std::pair(-part[0].place.support, -std::ssize(part));
    });
    std::vector<FittedSites> streets;
    std::vector<GeoBox> boxes;
    for (const FittedSites& part : parts) {
        const GeoBox reach = boxOf(part).widened(widestGapKilometres);
        std::size_t same = 0;
        while (same < streets.size() &&
               !(overlap(boxes[same], reach) && areInOneTown(streets[same], part, gazetteer))) {
            ++same;
        }
        if (same == streets.size()) {
            streets.emplace_back();
            boxes.emplace_back();
        }
        streets[same].insert(streets[same].end(), part.begin(), part.end());
        boxes[same] = boxOf(streets[same]);
    }
    return streets;
}

Estimate estimateAmong(const FittedSites& sites, const Reading& reading,
                       const Gazetteer& gazetteer) {
    const FittedSite& middle = middleAmong(sites);
    const Street& street = *middle.street;
    const std::string lack = reading.number ? fmt::format("the map has {}, but not number {}",
                                                          street.names[0], reading.number->text())
                                            : "the address has no house number";
    if (const auto found =
            reading.number ? estimateByNumber(*reading.number, sites) : std::nullopt) {
        return {{gazetteer.labelOf(street, found->first), found->first.position},
                fmt::format("{}; it is placed {}", lack, found->second)};
    }
    const Site point{middle.site->position, {}, middle.site->locality, SiteKind::Road};
    const GeoBox box = boxOf(sites);
    const double metres = metresBetween({box.west, box.south, 0}, {box.east, box.north, 0});
    return {
        {gazetteer.labelOf(street, point), point.position},
        fmt::format("{}; it is placed in the middle of the street, of which the map has about {} m",
                    lack, 50 * std::max(1L, std::lround(metres / 50)))};
}

} // namespace paretour::addresses
