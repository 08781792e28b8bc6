#include "solver/roads/addresses/verdict.h"

#include <fmt/format.h>

namespace paretour::addresses {
namespace {

constexpr std::size_t longestAddress = 1000;
constexpr std::size_t mostWordsInAddress = 60;
constexpr std::size_t mostCandidates = 8;
/// Interpretations that are worse than the best by more than this are not offered.
constexpr int widestPenaltyGap = 14;
/// Within this, two streets of one name in one town are taken for one with a gap in the map.
constexpr double oneNumberingMetres = 3000;

/// The map may lack the number on another street of the same name.
bool mayBeOnNamesake(const FittedSite& house, const std::vector<FittedSites>& streets) {
    const auto isNear = [&](const FittedSite& other) {
        return metresBetween(house.site->position, other.site->position) <= oneNumberingMetres;
    };
    const auto isFar = [&](const FittedSites& street) {
        return std::ranges::none_of(street, isNear);
    };
    return !house.place.postcodeIsStated &&
           (house.place.support == 0 || std::ranges::any_of(streets, isFar));
}

class Judge {
public:
    Judge(std::vector<Interpretation> all, const Directory& directory)
        : all_(std::move(all)), directory_(&directory), gazetteer_(&directory.gazetteer) {}

    AddressResult verdict();

private:
    void offer(const AddressCandidate& candidate);
    void offer(const FittedSites& houses);
    void offerAll();
    AddressResult conclude(AddressMatch match, std::string reason);
    [[nodiscard]] std::string wordsFor(const FittedSite& site, bool isHouse) const;
    AddressResult doubtfulName(const Interpretation& best);
    AddressResult doubtfulPlace(const Interpretation& best);
    AddressResult amongSites(const FittedSites& fitting, const FittedSites& others);

    std::vector<Interpretation> all_;
    const Directory* directory_;
    const Gazetteer* gazetteer_;
    std::vector<AddressCandidate> candidates_;
};

void Judge::offer(const AddressCandidate& candidate) {
    const auto isSame = [&](const AddressCandidate& other) {
        return other.label == candidate.label &&
               metresBetween(other.position, candidate.position) < 100;
    };
    if (candidates_.size() < mostCandidates && std::ranges::none_of(candidates_, isSame)) {
        candidates_.push_back(candidate);
    }
}

void Judge::offer(const FittedSites& houses) {
    for (const FittedSite& house : houses) {
        offer(AddressCandidate{gazetteer_->labelOf(*house.street, *house.site),
                               house.site->position});
    }
}

void Judge::offerAll() {
    std::vector<std::pair<int, AddressCandidate>> offers;
    for (const Interpretation& one : all_) {
        if (one.penalty > all_.front().penalty + widestPenaltyGap ||
            offers.size() > 10 * mostCandidates) {
            break;
        }
        for (const FittedSites& street : separateStreets(one.sites(*directory_), *gazetteer_)) {
            const int penalty = 2 * one.penalty - street[0].place.support;
            const FittedSites houses = housesAmong(street, *one.reading);
            for (const FittedSite& house : houses) {
                offers.push_back(
                    {penalty - 1,
                     {gazetteer_->labelOf(*house.street, *house.site), house.site->position}});
            }
            if (houses.empty() && !one.street->isPlace) {
                offers.emplace_back(penalty,
                                    estimateAmong(street, *one.reading, *gazetteer_).candidate);
            }
        }
    }
    std::ranges::stable_sort(offers, {}, [](const auto& entry) { return entry.first; });
    for (const auto& [penalty, candidate] : offers) {
        offer(candidate);
    }
}

AddressResult Judge::conclude(AddressMatch match, std::string reason) {
    if (match >= AddressMatch::Ambiguous) {
        offerAll();
    }
    return {candidates_.empty() ? AddressMatch::None : match, std::move(candidates_),
            std::move(reason)};
}

std::string Judge::wordsFor(const FittedSite& site, bool isHouse) const {
    const std::string name =
        site.street->names[0] +
        (isHouse && site.site->hasNumber() ? ' ' + site.site->number.text() : "");
    const std::string place = gazetteer_->labelOf(gazetteer_->localities[site.site->locality]);
    return place.empty() ? name : fmt::format("{} in {}", name, place);
}

AddressResult Judge::doubtfulName(const Interpretation& best) {
    const Reading& reading = *best.reading;
    const std::string& name = best.street->names[0];
    const bool isLikely = best.place.doubt == PlaceDoubt::None &&
                          !housesAmong(best.sites(*directory_), reading).empty();
    if (best.name.fit != NameFit::Similar && reading.before.empty() && reading.after.empty()) {
        return conclude(AddressMatch::Ambiguous,
                        fmt::format("the map has {}, but it is unclear whether the number in the "
                                    "address belongs to that street",
                                    name));
    }
    const Words typed(reading.before.begin(), reading.after.end());
    const bool isElsewhere = !directory_->streets.same(typed).empty();
    return conclude(isLikely ? AddressMatch::Ambiguous : AddressMatch::None,
                    fmt::format("the map has no street “{}”{}; the nearest name is {}",
                                asTyped(typed), isElsewhere ? " in that place" : "", name));
}

AddressResult Judge::doubtfulPlace(const Interpretation& best) {
    const FittedSites sites = best.sites(*directory_);
    const FittedSites houses = housesAmong(sites, *best.reading);
    const FittedSite site = houses.empty() ? separateStreets(sites, *gazetteer_)[0][0] : houses[0];
    const std::string known = wordsFor(site, !houses.empty());
    const bool hasTown = !gazetteer_->localities[site.site->locality].towns.empty();
    const std::string typed = asTyped(best.place.doubted);
    switch (best.place.doubt) {
    case PlaceDoubt::UnknownPostcode:
        return conclude(AddressMatch::Ambiguous,
                        fmt::format("the map has {}, but does not say whether its postcode is {}",
                                    known, typed));
    case PlaceDoubt::UnknownWords:
        return conclude(
            AddressMatch::Ambiguous,
            fmt::format("the map has {}, but {} “{}”", known,
                        hasTown ? "does not know that place as" : "does not say whether that is in",
                        typed));
    case PlaceDoubt::OtherPostcode:
        return conclude(best.place.townAgrees ? AddressMatch::Ambiguous : AddressMatch::None,
                        fmt::format("the map has {}, but not with the postcode {}", known, typed));
    default:
        return conclude(AddressMatch::None,
                        fmt::format("the map has {}, but not in {}", known, typed));
    }
}

/// `fitting` are the sites in the address's town and postcode, and `others` the rest of the street.
AddressResult Judge::amongSites(const FittedSites& fitting, const FittedSites& others) {
    const Interpretation& best = all_.front();
    const Reading& reading = *best.reading;
    const std::string& name = best.street->names[0];
    const FittedSites houses = housesAmong(fitting, reading);
    offer(houses);
    if (houses.size() > 1) {
        return conclude(AddressMatch::Ambiguous,
                        fmt::format("the map has this address in {} places", houses.size()));
    }
    std::vector<FittedSites> streets = separateStreets(fitting, *gazetteer_);
    const int support = houses.empty() ? streets[0][0].place.support : houses[0].place.support;
    std::erase_if(streets,
                  [&](const FittedSites& street) { return street[0].place.support < support; });
    if (streets.size() > 1 && (houses.empty() || mayBeOnNamesake(houses[0], streets))) {
        return conclude(AddressMatch::Ambiguous,
                        fmt::format("the map has {} in {} places", name, streets.size()));
    }
    if (!houses.empty()) {
        return conclude(AddressMatch::Exact, {});
    }
    // The house is just across a border that the address or the map may have wrong.
    for (const FittedSite& house : housesAmong(others, reading)) {
        if (!house.street->isPlace &&
            (house.place.townAgrees ||
             gazetteer_->localities[house.site->locality].townEvidence != Evidence::Stated)) {
            offer(FittedSites{house});
            offer(estimateAmong(streets[0], reading, *gazetteer_).candidate);
            return conclude(AddressMatch::Ambiguous,
                            fmt::format("the map has {}, but the address says {}",
                                        wordsFor(house, true), asTyped(house.place.doubted)));
        }
    }
    if (streets[0][0].street->isPlace) {
        return conclude(AddressMatch::None,
                        fmt::format("{} is no street, and the map has no such house there", name));
    }
    Estimate estimate = estimateAmong(streets[0], reading, *gazetteer_);
    offer(estimate.candidate);
    if (best.name.fit != NameFit::Same) {
        estimate.reason =
            fmt::format("“{}” is read as {}; {}", asTyped(reading.street), name, estimate.reason);
    }
    // Neither a house nor a town bears out a name that is not quite the same.
    const bool isBorneOut = best.name.fit == NameFit::Same || support > 0;
    return conclude(isBorneOut ? AddressMatch::Street : AddressMatch::Ambiguous,
                    std::move(estimate.reason));
}

AddressResult Judge::verdict() {
    const Interpretation& best = all_.front();
    if (best.isNameInDoubt()) {
        return doubtfulName(best);
    }
    if (best.place.doubt != PlaceDoubt::None) {
        return doubtfulPlace(best);
    }
    FittedSites fitting;
    FittedSites others;
    for (const Interpretation& one : all_) {
        if (one.penalty > best.penalty) {
            break;
        }
        const bool isSameName = one.name.name->shortened == best.name.name->shortened ||
                                (one.reading == best.reading && one.name.fit == NameFit::Same);
        if (!isSameName || one.reading->number != best.reading->number) {
            return conclude(AddressMatch::Ambiguous,
                            fmt::format("the address may mean {} or {}", best.street->names[0],
                                        one.street->names[0]));
        }
        for (const FittedSite& site : one.sites(*directory_)) {
            (site.place.doubt == PlaceDoubt::None ? fitting : others).push_back(site);
        }
    }
    return amongSites(fitting, others);
}

} // namespace

AddressResult verdictOn(std::string_view address, const Directory& directory) {
    const std::vector<Word> words = wordsOf(address.substr(0, longestAddress));
    if (words.empty()) {
        return {AddressMatch::None, {}, "the address is empty"};
    }
    if (address.size() > longestAddress || words.size() > mostWordsInAddress) {
        return {AddressMatch::None, {}, "the text is too long for an address"};
    }
    if (directory.gazetteer.streets.empty()) {
        return {AddressMatch::None, {}, "the map has no named streets and no addresses"};
    }
    std::vector<Interpretation> all = interpretationsOf(words, directory);
    if (all.empty()) {
        return {AddressMatch::None, {}, "the address names no street that is on the map"};
    }
    return Judge(std::move(all), directory).verdict();
}

} // namespace paretour::addresses
