#include "solver/roads/addresses/localities.h"

#include "solver/roads/addresses/name_keys.h"
#include "solver/roads/addresses/nearest_points.h"
#include "solver/roads/addresses/polygon.h"
#include "solver/roads/addresses/postcode.h"

#include <map>
#include <set>
#include <unordered_map>

namespace paretour::addresses {
namespace {

constexpr int lastMunicipalLevel = 8;
constexpr double nextDoorMetres = 150;
constexpr double neighbourhoodMetres = 400;
constexpr double farthestGuessMetres = 2000;
/// A town that fewer addresses name may be a mapper's slip.
constexpr int usesOfKnownTown = 3;

template <typename Item>
void addOnce(std::vector<Item>& items, const Item& item) {
    if (std::ranges::find(items, item) == items.end()) {
        items.push_back(item);
    }
}

class LocalityFinder {
public:
    explicit LocalityFinder(const Survey& survey);

    int localityOf(const SurveyedSite& site);

    Gazetteer gazetteer;

private:
    struct Area {
        Polygon polygon;
        int level = 0;
        int index = 0; ///< Of its town, or of its postcode if the level is 0.
    };

    int townNamed(const std::vector<std::string>& names);
    int postcodeWritten(const std::string& text);
    void addBoundaries();
    void addTags();
    [[nodiscard]] std::vector<const Area*> areasAt(const Point& position) const;
    [[nodiscard]] int municipalityAt(const Point& position) const;
    [[nodiscard]] std::vector<NearestPoints::Neighbour>
    neighboursIn(const NearestPoints& tagged, const Point& position, double metres) const;
    void findTown(const SurveyedSite& site, Locality& locality) const;
    void addPlaces(const Point& position, Locality& locality) const;
    void findPostcode(const SurveyedSite& site, Locality& locality) const;

    const Survey* survey_;
    std::unordered_map<std::string, int> townByKey_;
    std::unordered_map<std::string, int> postcodeByKey_;
    std::map<Locality, int> localityIndices_;
    std::unordered_map<int, std::vector<int>> townsOfText_;
    std::unordered_map<int, std::vector<int>> postcodesOfText_;
    std::vector<int> townOfPlace_;
    std::vector<int> usesOfTown_;
    std::set<int> boundedTowns_;
    std::vector<Area> areas_;
    /// The areas that reach into each tenth of a degree of latitude.
    std::map<long, std::vector<int>> areasOfStrip_;
    std::vector<int> municipalityOfSite_;
    NearestPoints withTown_;
    NearestPoints withPostcode_;
    std::map<double, NearestPoints> placesByReach_;
};

LocalityFinder::LocalityFinder(const Survey& survey) : survey_(&survey) {
    for (const SurveyedPlace& place : survey.places) {
        placesByReach_[place.reach].add(place.position, static_cast<int>(townOfPlace_.size()));
        townOfPlace_.push_back(townNamed(place.names));
    }
    for (auto& [reach, places] : placesByReach_) {
        places.seal();
    }
    gazetteer.regions.assign(survey.regions.begin(), survey.regions.end());
    addBoundaries();
    addTags();
    gazetteer.countries.assign(survey.countries.begin(), survey.countries.end());
}

/// Returns -1 for a name without letters.
int LocalityFinder::townNamed(const std::vector<std::string>& names) {
    const std::vector<Word> words = wordsOf(names.empty() ? "" : names.front());
    if (std::ranges::all_of(words, &Word::isNumber)) {
        return -1;
    }
    const auto [entry, isNew] =
        townByKey_.try_emplace(shortKey(termsOf(words)), static_cast<int>(gazetteer.towns.size()));
    if (isNew) {
        gazetteer.towns.emplace_back();
    }
    for (const std::string& name : names) {
        addOnce(gazetteer.towns[entry->second].names, name);
    }
    return entry->second;
}

int LocalityFinder::postcodeWritten(const std::string& text) {
    const auto [entry, isNew] = postcodeByKey_.try_emplace(
        postcodeKey(wordsOf(text)), static_cast<int>(gazetteer.postcodes.size()));
    if (isNew) {
        gazetteer.postcodes.push_back(cleaned(text));
    }
    return entry->second;
}

void LocalityFinder::addBoundaries() {
    for (const SurveyedBoundary& boundary : survey_->boundaries) {
        if (boundary.level > 0 && boundary.level < firstTownLevel) {
            gazetteer.regions.insert(gazetteer.regions.end(), boundary.names.begin(),
                                     boundary.names.end());
            continue;
        }
        const int index =
            boundary.level == 0 ? postcodeWritten(boundary.postcode) : townNamed(boundary.names);
        if (index >= 0 && !boundary.lines.empty()) {
            areas_.push_back({Polygon(boundary.lines), boundary.level, index});
            if (boundary.level > 0) {
                boundedTowns_.insert(index);
            }
        }
    }
    // A municipality comes before the union that it belongs to, and before its own parts.
    std::ranges::stable_sort(areas_, {},
                             [](const Area& area) { return area.level != lastMunicipalLevel; });
    for (int index = 0; index < std::ssize(areas_); ++index) {
        const GeoBox& box = areas_[index].polygon.box();
        for (long strip = std::lround(box.south * 10); strip <= std::lround(box.north * 10);
             ++strip) {
            areasOfStrip_[strip].push_back(index);
        }
    }
}

void LocalityFinder::addTags() {
    townsOfText_[0] = postcodesOfText_[0] = {};
    for (const SurveyedSite& site : survey_->sites) {
        for (const int text : {site.town, site.suburb}) {
            if (const auto [entry, isNew] = townsOfText_.try_emplace(text); isNew) {
                for (const std::string& name : partsBetween(survey_->texts[text], ",;")) {
                    entry->second.push_back(townNamed({name}));
                }
                std::erase(entry->second, -1);
            }
        }
        if (const auto [entry, isNew] = postcodesOfText_.try_emplace(site.postcode); isNew) {
            for (const std::string& code : partsBetween(survey_->texts[site.postcode], ",;")) {
                if (code.find_first_of("0123456789") != std::string::npos) {
                    entry->second.push_back(postcodeWritten(code));
                }
            }
        }
        const int index = static_cast<int>(municipalityOfSite_.size());
        municipalityOfSite_.push_back(municipalityAt(site.site.position));
        usesOfTown_.resize(gazetteer.towns.size());
        if (const std::vector<int>& towns = townsOfText_[site.town]; !towns.empty()) {
            ++usesOfTown_[towns.front()];
            withTown_.add(site.site.position, index);
        }
        if (!postcodesOfText_[site.postcode].empty()) {
            withPostcode_.add(site.site.position, index);
        }
    }
    withTown_.seal();
    withPostcode_.seal();
}

std::vector<const LocalityFinder::Area*> LocalityFinder::areasAt(const Point& position) const {
    std::vector<const Area*> found;
    if (const auto strip = areasOfStrip_.find(std::lround(position.y * 10));
        strip != areasOfStrip_.end()) {
        for (const int index : strip->second) {
            if (areas_[index].polygon.contains(position)) {
                found.push_back(&areas_[index]);
            }
        }
    }
    return found;
}

int LocalityFinder::municipalityAt(const Point& position) const {
    for (const Area* area : areasAt(position)) {
        if (area->level > 0 && area->level <= lastMunicipalLevel) {
            return area->index;
        }
    }
    return -1;
}

std::vector<NearestPoints::Neighbour> LocalityFinder::neighboursIn(const NearestPoints& tagged,
                                                                   const Point& position,
                                                                   double metres) const {
    std::vector<NearestPoints::Neighbour> neighbours = tagged.around(position, metres);
    const int municipality = municipalityAt(position);
    std::erase_if(neighbours, [&](const NearestPoints::Neighbour& neighbour) {
        return municipalityOfSite_[neighbour.item] != municipality;
    });
    return neighbours;
}

void LocalityFinder::findTown(const SurveyedSite& site, Locality& locality) const {
    const Point& position = site.site.position;
    const auto adoptNeighbours = [&](double metres) {
        for (const auto& neighbour : neighboursIn(withTown_, position, metres)) {
            for (const int town : townsOfText_.at(survey_->sites[neighbour.item].town)) {
                addOnce(locality.towns, town);
            }
            if (usesOfTown_[locality.towns.back()] >= usesOfKnownTown) {
                break;
            }
        }
    };
    locality.towns = townsOfText_.at(site.town);
    if (!locality.towns.empty()) {
        locality.townEvidence = Evidence::Stated;
    }
    if (locality.towns.empty() || usesOfTown_[locality.towns.front()] < usesOfKnownTown) {
        adoptNeighbours(neighbourhoodMetres);
    }
    if (!locality.towns.empty()) {
        locality.townEvidence = std::max(locality.townEvidence, Evidence::Neighbours);
    }
    for (const Area* area : areasAt(position)) {
        if (area->level > 0) {
            addOnce(locality.towns, area->index);
        }
    }
    addPlaces(position, locality);
    if (locality.towns.empty()) {
        adoptNeighbours(farthestGuessMetres);
    }
    if (municipalityAt(position) >= 0) {
        locality.townEvidence = Evidence::Stated;
    }
    for (const int suburb : townsOfText_.at(site.suburb)) {
        addOnce(locality.towns, suburb);
    }
}

void LocalityFinder::addPlaces(const Point& position, Locality& locality) const {
    // A larger place reaches farther, so distances count as shares of the root of each reach.
    std::vector<std::pair<double, int>> settlements;
    std::vector<int> parts;
    for (const auto& [reach, places] : placesByReach_) {
        for (const auto& [place, metres] : places.around(position, reach)) {
            if (townOfPlace_[place] >= 0 && survey_->places[place].isPartOfTown) {
                parts.push_back(townOfPlace_[place]);
            } else if (townOfPlace_[place] >= 0) {
                settlements.emplace_back(metres / std::sqrt(reach), townOfPlace_[place]);
            }
        }
    }
    std::ranges::sort(settlements);
    std::ranges::sort(parts);
    const bool isStated = locality.townEvidence == Evidence::Stated;
    for (const auto& [distance, town] : settlements) {
        // No border is known, so a place that is almost as near as the nearest counts too.
        if (distance <= 1.25 * settlements.front().first && !boundedTowns_.contains(town) &&
            !(isStated && usesOfTown_[town] >= usesOfKnownTown)) {
            addOnce(locality.towns, town);
        }
    }
    for (const int town : parts) {
        if (!boundedTowns_.contains(town) && !(isStated && usesOfTown_[town] >= usesOfKnownTown)) {
            addOnce(locality.towns, town);
        }
    }
}

void LocalityFinder::findPostcode(const SurveyedSite& site, Locality& locality) const {
    locality.postcodes = postcodesOfText_.at(site.postcode);
    for (const Area* area : areasAt(site.site.position)) {
        if (area->level == 0) {
            addOnce(locality.postcodes, area->index);
        }
    }
    if (!locality.postcodes.empty()) {
        locality.postcodeEvidence = Evidence::Stated;
        return;
    }
    const auto neighbours = neighboursIn(withPostcode_, site.site.position, farthestGuessMetres);
    for (const auto& [neighbour, metres] : neighbours) {
        if (metres <= std::max(nextDoorMetres, 2 * neighbours.front().metres)) {
            addOnce(locality.postcodes, postcodesOfText_.at(survey_->sites[neighbour].postcode)[0]);
        }
        if (metres <= nextDoorMetres) {
            locality.postcodeEvidence = Evidence::Neighbours;
        }
    }
}

int LocalityFinder::localityOf(const SurveyedSite& site) {
    Locality locality;
    findTown(site, locality);
    findPostcode(site, locality);
    const auto [entry, isNew] =
        localityIndices_.try_emplace(locality, static_cast<int>(gazetteer.localities.size()));
    if (isNew) {
        gazetteer.localities.push_back(std::move(locality));
    }
    return entry->second;
}

} // namespace

Gazetteer assignLocalities(Survey& survey, const Progress& progress) {
    LocalityFinder finder(survey);
    for (std::size_t index = 0; index < survey.sites.size(); ++index) {
        if (index % 4096 == 0) {
            progress.report("Finding towns and postcodes",
                            static_cast<double>(index) / static_cast<double>(survey.sites.size()));
        }
        survey.sites[index].site.locality = finder.localityOf(survey.sites[index]);
    }
    return std::move(finder.gazetteer);
}

} // namespace paretour::addresses
