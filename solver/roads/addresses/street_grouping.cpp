#include "solver/roads/addresses/street_grouping.h"

#include "solver/roads/addresses/name_keys.h"
#include "solver/roads/geo_box.h"

#include <boost/pending/disjoint_sets.hpp>
#include <map>

namespace paretour::addresses {
namespace {

using Namesakes = std::vector<const SurveyedSite*>;

/// Sites in the same or in touching squares of this width belong to one street.
constexpr double cellKilometres = 0.25;

std::vector<Namesakes> connectedParts(const Namesakes& sites) {
    boost::disjoint_sets_with_storage<> sets(sites.size());
    std::map<std::pair<long, long>, std::size_t> siteInCell;
    const double up = kilometresPerDegreeNorth / cellKilometres;
    const double across = up * std::cos(sites.front()->site.position.y * radiansPerDegree);
    for (std::size_t index = 0; index < sites.size(); ++index) {
        const Point& position = sites[index]->site.position;
        const std::pair cell(std::lround(position.x * across), std::lround(position.y * up));
        sets.union_set(index, siteInCell.try_emplace(cell, index).first->second);
        if (sites[index]->followsLast && index > 0) {
            sets.union_set(index, index - 1);
        }
    }
    for (const auto& [cell, index] : siteInCell) {
        for (const auto& [east, north] : {std::pair(0, 1), {1, -1}, {1, 0}, {1, 1}}) {
            const auto other = siteInCell.find({cell.first + east, cell.second + north});
            if (other != siteInCell.end()) {
                sets.union_set(index, other->second);
            }
        }
    }
    std::vector<Namesakes> parts(sites.size());
    for (std::size_t index = 0; index < sites.size(); ++index) {
        parts[sets.find_set(index)].push_back(sites[index]);
    }
    std::erase(parts, Namesakes());
    return parts;
}

Street streetOf(Namesakes sites, const std::vector<std::string>& texts) {
    // The street's own spelling comes before those of its houses.
    std::ranges::stable_partition(
        sites, [](const SurveyedSite* entry) { return entry->site.kind == SiteKind::Road; });
    Street street;
    street.isPlace = std::ranges::all_of(sites, &SurveyedSite::inPlace);
    street.sites.reserve(sites.size());
    int lastNames = 0;
    for (const SurveyedSite* entry : sites) {
        street.sites.push_back(entry->site);
        if (entry->street != lastNames) {
            lastNames = entry->street;
            for (std::string& name : partsBetween(texts[lastNames], ";")) {
                if (std::ranges::find(street.names, name) == street.names.end()) {
                    street.names.push_back(std::move(name));
                }
            }
        }
    }
    return street;
}

} // namespace

std::vector<Street> streetsOf(const Survey& survey, const Progress& progress) {
    std::map<std::string, Namesakes> byName;
    std::vector<Namesakes*> namesakesOfText(survey.texts.size());
    for (const SurveyedSite& site : survey.sites) {
        Namesakes*& namesakes = namesakesOfText[site.street];
        if (namesakes == nullptr) {
            const std::vector<std::string> names = partsBetween(survey.texts[site.street], ";");
            const std::vector<Word> words = wordsOf(names.empty() ? "" : names.front());
            const std::string key = shortKey(termsOf(words));
            namesakes = &byName[key.empty() ? spelledKey(words) : key];
        }
        namesakes->push_back(&site);
    }
    byName.erase("");
    std::vector<Street> streets;
    std::size_t done = 0;
    for (const auto& [key, namesakes] : byName) {
        if (done++ % 1024 == 0) {
            progress.report("Sorting the streets",
                            static_cast<double>(done) / static_cast<double>(byName.size()));
        }
        for (Namesakes& part : connectedParts(namesakes)) {
            streets.push_back(streetOf(std::move(part), survey.texts));
        }
    }
    return streets;
}

} // namespace paretour::addresses
