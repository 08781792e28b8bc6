#include "solver/roads/addresses/place_names.h"

#include "solver/roads/addresses/name_keys.h"
#include "solver/roads/addresses/postcode.h"
#include "solver/roads/addresses/street_names.h"

namespace paretour::addresses {

bool isCountry(Words words) {
    return !countryCodeOf(spelledKey(words)).empty();
}

PlaceNames::PlaceNames(const Gazetteer& gazetteer)
    : townKeys_(gazetteer.towns.size()), townBoxes_(gazetteer.towns.size()) {
    for (int town = 0; town < std::ssize(gazetteer.towns); ++town) {
        for (const std::string& name : gazetteer.towns[town].names) {
            for (const std::vector<Word>& words : readingsOfName(name)) {
                add(words, town);
                // People write "Frankfurt" for "Frankfurt am Main".
                const auto link =
                    std::find_if(words.begin() + 1, words.end(), [](const Word& word) {
                        return isA(WordClass::TownLink, word.text);
                    });
                add({words.begin(), link}, town);
            }
        }
    }
    for (const Street& street : gazetteer.streets) {
        for (const Site& site : street.sites) {
            for (const int town : gazetteer.localities[site.locality].towns) {
                townBoxes_[town].extend(site.position);
            }
        }
    }
    for (const std::string& region : gazetteer.regions) {
        regionKeys_.insert(spelledKey(wordsOf(region)));
    }
    for (const std::string& postcode : gazetteer.postcodes) {
        knownPostcodes_.insert(postcodeKeys_.emplace_back(postcodeKey(wordsOf(postcode))));
        knownPostcodes_.emplace(postalDistrict(postcodeKeys_.back()));
    }
    for (const std::string& country : gazetteer.countries) {
        countryCodes_.insert(postcodeKey(wordsOf(country)));
    }
}

void PlaceNames::add(Words name, int town) {
    for (const std::string& key : {spelledKey(name), shortKey(termsOf(name))}) {
        std::vector<int>& towns = townsByKey_[key];
        if (key.size() > 1 && (towns.empty() || towns.back() != town)) {
            towns.push_back(town);
            townKeys_[town].push_back(key);
        }
    }
}

std::span<const int> PlaceNames::townsNamed(Words words) const {
    auto found = townsByKey_.find(spelledKey(words));
    if (found == townsByKey_.end() && !isA(WordClass::Particle, words.back().text)) {
        found = townsByKey_.find(shortKey(termsOf(words)));
    }
    return found == townsByKey_.end() ? std::span<const int>() : found->second;
}

bool PlaceNames::isRegion(Words words) const {
    return regionKeys_.contains(spelledKey(words));
}

bool PlaceNames::isOwnCountry(Words words) const {
    const std::string code(countryCodeOf(spelledKey(words)));
    return !code.empty() && (countryCodes_.empty() || countryCodes_.contains(code));
}

bool PlaceNames::isNear(int town, const Point& position) const {
    return !townBoxes_[town].empty() && townBoxes_[town].widened(0.7).contains(position);
}

} // namespace paretour::addresses
