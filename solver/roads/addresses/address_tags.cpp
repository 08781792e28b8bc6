#include "solver/roads/addresses/address_tags.h"

#include <algorithm>
#include <array>
#include <charconv>

namespace paretour::addresses {
namespace {

struct PlaceKind {
    std::string_view tag;
    double reach;
    bool isPartOfTown;
};

constexpr auto placeKinds = std::to_array<PlaceKind>({{"city", 10'000, false},
                                                      {"town", 4000, false},
                                                      {"village", 2500, false},
                                                      {"borough", 4000, true},
                                                      {"suburb", 2000, true},
                                                      {"quarter", 1000, true},
                                                      {"hamlet", 800, true},
                                                      {"neighbourhood", 600, true}});

/// Returns 0 for what is no whole number.
int wholeNumberIn(std::string_view text) {
    int value = 0;
    std::from_chars(std::to_address(text.begin()), std::to_address(text.end()), value);
    return value;
}

bool isVariantOf(std::string_view key, std::string_view base) {
    if (base == "name") {
        for (const std::string_view kind : {"alt_", "official_", "short_", "loc_", "int_"}) {
            if (key.starts_with(kind) && key.substr(kind.size()).starts_with(base)) {
                key.remove_prefix(kind.size());
                if (key == base) {
                    return true;
                }
            }
        }
    }
    if (!key.starts_with(base) || !key.substr(base.size()).starts_with(':')) {
        return false;
    }
    const std::string_view rest = key.substr(base.size() + 1);
    const std::size_t language = std::min(rest.find('-'), rest.size());
    return language == 2 || language == 3;
}

} // namespace

std::string namesIn(const OsmTags& tags, std::string_view key) {
    std::string names(tags[key]);
    for (const auto& [other, value] : tags.all()) {
        if (isVariantOf(other, key)) {
            names += names.empty() ? "" : ";";
            names += value;
        }
    }
    return names;
}

std::vector<Site> housesIn(const OsmTags& tags) {
    std::vector<Site> houses;
    const std::string_view written = tags["addr:housenumber"];
    std::string_view name = tags["addr:housename"];
    if (written.empty() && name.empty()) {
        return houses;
    }
    const bool isTenant = tags["building"].empty() && !tags["name"].empty();
    // Czech and Slovak houses have two numbers, and people may give only that in the street.
    for (const std::string_view tag : {written, tags["addr:streetnumber"]}) {
        for (HouseNumber& number : numbersInTag(tag)) {
            houses.push_back(
                {{}, std::move(number), 0, isTenant ? SiteKind::Tenant : SiteKind::House});
        }
    }
    if (houses.empty() && name.empty()) {
        name = written;
    }
    if (!name.empty()) {
        houses.push_back({{}, {0, 0, cleaned(name)}, 0, SiteKind::NamedHouse});
    }
    return houses;
}

bool isNamedStreet(const OsmTags& tags) {
    constexpr auto unfit = std::to_array<std::string_view>(
        {"", "motorway", "motorway_link", "proposed", "platform", "bus_stop", "raceway", "corridor",
         "elevator", "abandoned", "razed", "via_ferrata"});
    return (std::ranges::find(unfit, tags["highway"]) == unfit.end() ||
            tags["place"] == "square") &&
           !tags["name"].empty();
}

bool isNamedRegion(const OsmTags& tags) {
    constexpr auto kinds = std::to_array<std::string_view>(
        {"state", "region", "province", "county", "district", "island"});
    return std::ranges::find(kinds, tags["place"]) != kinds.end();
}

std::optional<SurveyedPlace> placeIn(const OsmTags& tags) {
    const auto* const kind = std::ranges::find(placeKinds, tags["place"], &PlaceKind::tag);
    if (kind == placeKinds.end() || tags["name"].empty()) {
        return std::nullopt;
    }
    return SurveyedPlace{
        partsBetween(namesIn(tags, "name"), ";"), {}, kind->reach, kind->isPartOfTown};
}

std::optional<SurveyedBoundary> boundaryIn(const OsmTags& tags) {
    if (tags["boundary"] == "postal_code" && !tags["postal_code"].empty()) {
        return SurveyedBoundary{{}, std::string(tags["postal_code"]), 0, {}};
    }
    const int level = wholeNumberIn(tags["admin_level"]);
    if (tags["boundary"] != "administrative" || level <= 0 || tags["name"].empty()) {
        return std::nullopt;
    }
    return SurveyedBoundary{partsBetween(namesIn(tags, "name"), ";"), {}, level, {}};
}

std::vector<HouseNumber> numbersBetween(const HouseNumber& from, const HouseNumber& to,
                                        std::string_view kind) {
    constexpr int widestLine = 1000;
    std::vector<HouseNumber> numbers;
    const auto& [low, high] = std::minmax(from, to);
    if (kind == "alphabetic") {
        if (low.first == high.first && low.suffix.size() <= 1 && high.suffix.size() == 1) {
            for (char letter = 'a'; letter < high.suffix[0] && letter < 'z'; ++letter) {
                if (low.suffix.empty() || letter > low.suffix[0]) {
                    numbers.push_back({low.first, low.first, std::string(1, letter)});
                }
            }
        }
    } else {
        const int step = kind == "all"                     ? 1
                         : kind == "odd" || kind == "even" ? 2
                                                           : wholeNumberIn(kind);
        const int width = high.first - low.first;
        if (step > 0 && step < width && width <= widestLine && width % step == 0) {
            for (int number = low.first + step; number < high.first; number += step) {
                numbers.push_back({number, number, {}});
            }
        }
    }
    if (to < from) {
        std::ranges::reverse(numbers);
    }
    return numbers;
}

} // namespace paretour::addresses
