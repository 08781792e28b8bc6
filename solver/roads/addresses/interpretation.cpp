#include "solver/roads/addresses/interpretation.h"

#include <set>

namespace paretour::addresses {
namespace {

constexpr std::size_t mostWordsInName = 10;

// These are indexed by NameFit and by PlaceDoubt. The same name in another town weighs about as
// much as a similar name in the right town, so that the planner is offered both.
constexpr auto namePenalties = std::to_array({0, 3, 5, 14});
constexpr auto placePenalties = std::to_array({0, 1, 2, 8, 12});
constexpr int unknownWordPenalty = 6;
constexpr int otherStreetPenalty = 15;

/// Returns the runs of words that might be a name.
std::vector<Words> runsOf(Words words) {
    std::vector<Words> runs;
    for (std::size_t begin = 0; begin < words.size(); ++begin) {
        if (words[begin].gap == Gap::None && words[begin].text.size() < 3) {
            continue;
        }
        const Words rest = words.subspan(begin);
        for (std::size_t count = 1; count <= std::min(rest.size(), mostWordsInName); ++count) {
            if (count > 1 && rest[count - 1].gap == Gap::Comma) {
                break;
            }
            if (!std::ranges::all_of(rest.first(count), &Word::isNumber)) {
                runs.push_back(rest.first(count));
            }
        }
    }
    return runs;
}

bool isNamePart(const Word& word) {
    return isA(WordClass::Qualifier, word.text) || isA(WordClass::Particle, word.text) ||
           termOf(word.text).kind != TermKind::Name;
}

/// "Old Mill Lane" is not Mill Lane, but "Acme Tools Mill Lane 4 Averley" is in it.
bool mayBeOtherStreet(const Reading& reading, const StreetNames::Name& name) {
    if (!reading.number && reading.hasStrayNumber) {
        return true;
    }
    const Word& first = reading.street[0];
    const bool typeLeads = termOf(first.text).kind == TermKind::LeadingType ||
                           first.text == "triq" || isA(WordClass::OmittedType, first.text);
    const bool typeTrails = !name.parts.type.empty() && !name.parts.typeLeads && !typeLeads;
    if (!reading.before.empty()) {
        const bool isDistinctive = typeTrails || name.spelled.size() > 6;
        const bool standsApart = typeLeads || (isDistinctive && reading.before.size() > 1 &&
                                               reading.street.size() == name.wordCount &&
                                               std::ranges::none_of(reading.before, isNamePart));
        if (!standsApart || first.isJoined() || isNamePart(reading.before.back())) {
            return true;
        }
    }
    return !reading.after.empty() && (!typeTrails || !reading.number ||
                                      reading.after[0].isJoined() || isNamePart(reading.after[0]));
}

class Interpreter {
public:
    Interpreter(Words words, const Directory& directory) : words_(words), directory_(&directory) {}

    void add(Words run, std::span<const StreetNames::Hit> hits) {
        if (hits.empty()) {
            return;
        }
        const auto reading = std::make_shared<Reading>(readingOf(words_, run, directory_->places));
        // Without a number of its own, the name of a town means the town, even if a street has it.
        const bool hasOwnNumber =
            reading->number &&
            (!reading->numberIsApart || (reading->towns.empty() && reading->unknown.empty()));
        if (!hasOwnNumber && !directory_->places.townsNamed(run).empty()) {
            return;
        }
        int unexplained = reading->number ? 0 : 1;
        for (const Reading::Unknown& unknown : reading->unknown) {
            unexplained +=
                unknown.isRegion ? 0 : unknownWordPenalty * static_cast<int>(unknown.words.size());
        }
        for (const StreetNames::Hit& hit : hits) {
            const bool isOther = mayBeOtherStreet(*reading, *hit.name);
            const int penalty = namePenalties[static_cast<int>(hit.fit)] + unexplained +
                                (isOther ? otherStreetPenalty : 0);
            for (const int street : hit.name->streets) {
                add({reading, &directory_->gazetteer.streets[street], hit, isOther, {}, penalty});
            }
        }
    }

    std::vector<Interpretation> sorted() {
        std::ranges::stable_sort(found_, {}, [](const Interpretation& one) {
            return std::pair(one.penalty, -one.place.support);
        });
        std::set<const Street*> seen;
        std::vector<Interpretation> distinct;
        for (const Interpretation& one : found_) {
            if (seen.insert(one.street).second) {
                distinct.push_back(one);
            }
        }
        return distinct;
    }

private:
    void add(Interpretation one) {
        one.place = std::ranges::min(one.sites(*directory_), {}, [](const FittedSite& site) {
                        return std::pair(site.place.doubt, -site.place.support);
                    }).place;
        one.penalty += placePenalties[static_cast<int>(one.place.doubt)];
        found_.push_back(std::move(one));
    }

    Words words_;
    const Directory* directory_;
    std::vector<Interpretation> found_;
};

} // namespace

FittedSites Interpretation::sites(const Directory& directory) const {
    FittedSites fitted;
    fitted.reserve(street->sites.size());
    std::unordered_map<int, PlaceFit> fitOfLocality;
    for (const Site& site : street->sites) {
        const auto [entry, isNew] = fitOfLocality.try_emplace(site.locality);
        if (isNew) {
            entry->second = placeFit(*reading, directory.gazetteer.localities[site.locality],
                                     site.position, directory.places);
        }
        fitted.push_back({street, &site, entry->second});
    }
    return fitted;
}

std::vector<Interpretation> interpretationsOf(Words words, const Directory& directory) {
    Interpreter interpreter(words, directory);
    const std::vector<Words> runs = runsOf(words);
    for (const Words run : runs) {
        interpreter.add(run, directory.streets.same(run));
    }
    std::vector<Interpretation> found = interpreter.sorted();
    if (!found.empty() && found.front().penalty == 0) {
        return found;
    }
    // Once a street, its number and its town fit, only a longer name of that street can do better.
    const bool fits = !found.empty() && !found[0].isNameInDoubt() && found[0].reading->number &&
                      found[0].place.doubt == PlaceDoubt::None;
    const Words street = fits ? found[0].reading->street : Words();
    for (const Words run : runs) {
        if ((fits && (run.begin() > street.begin() || run.end() < street.end())) ||
            !directory.places.townsNamed(run).empty() || directory.places.isRegion(run)) {
            continue;
        }
        std::vector<StreetNames::Hit> hits = directory.streets.resembling(run);
        // Words that are some street's very name are hardly a typing error.
        if (!hits.empty() && !directory.streets.same(run).empty()) {
            for (StreetNames::Hit& hit : hits) {
                hit.fit = hit.fit == NameFit::Mistyped ? NameFit::Similar : hit.fit;
            }
        }
        interpreter.add(run, hits);
    }
    return interpreter.sorted();
}

} // namespace paretour::addresses
