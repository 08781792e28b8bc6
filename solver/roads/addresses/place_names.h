#pragma once

#include "solver/roads/addresses/gazetteer.h"
#include "solver/roads/geo_box.h"

#include <unordered_map>
#include <unordered_set>

namespace paretour::addresses {

[[nodiscard]] bool isCountry(Words words);

/// Finds the towns, regions and postcodes of a gazetteer by what people write.
class PlaceNames {
public:
    explicit PlaceNames(const Gazetteer& gazetteer);

    [[nodiscard]] std::span<const int> townsNamed(Words words) const;
    /// Returns whether the words name a country that the map may lie in.
    [[nodiscard]] bool isOwnCountry(Words words) const;
    [[nodiscard]] bool isRegion(Words words) const;
    /// The district of a postcode counts too.
    [[nodiscard]] bool hasPostcode(const std::string& key) const {
        return knownPostcodes_.contains(key);
    }

    [[nodiscard]] const std::string& keyOfPostcode(int postcode) const {
        return postcodeKeys_[postcode];
    }
    /// Returns the spelled and the short keys of its names.
    [[nodiscard]] std::span<const std::string> keysOfTown(int town) const {
        return townKeys_[town];
    }
    /// Returns whether the position is within a short walk of the box round the town's streets.
    [[nodiscard]] bool isNear(int town, const Point& position) const;

private:
    void add(Words name, int town);

    std::unordered_map<std::string, std::vector<int>> townsByKey_;
    std::vector<std::vector<std::string>> townKeys_;
    std::vector<GeoBox> townBoxes_;
    std::unordered_set<std::string> regionKeys_;
    std::unordered_set<std::string> countryCodes_;
    std::vector<std::string> postcodeKeys_;
    std::unordered_set<std::string> knownPostcodes_;
};

} // namespace paretour::addresses
