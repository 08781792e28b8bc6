#include "solver/roads/addresses/place_fit.h"

#include "solver/roads/addresses/name_keys.h"
#include "solver/roads/addresses/postcode.h"

namespace paretour::addresses {
namespace {

using Towns = std::span<const Reading::NamedTown>;

enum class PostcodeFit : std::uint8_t { Differs, Unknown, Possible, Likely, Stated };

PostcodeFit postcodeFit(const std::string& key, const Locality& locality,
                        const PlaceNames& places) {
    const bool isStated = locality.postcodeEvidence == Evidence::Stated;
    PostcodeFit best = locality.postcodes.empty() ? PostcodeFit::Unknown : PostcodeFit::Differs;
    for (const int postcode : locality.postcodes) {
        const std::string& own = places.keyOfPostcode(postcode);
        if (own == key || own == postalDistrict(key)) {
            best = std::max(best, isStated                            ? PostcodeFit::Stated
                                  : postcode == locality.postcodes[0] ? PostcodeFit::Likely
                                                                      : PostcodeFit::Possible);
        } else if (postalDistrict(own) ==
                   (isStated ? std::string_view(key) : postalDistrict(key))) {
            best = std::max(best, PostcodeFit::Possible);
        } else if (locality.postcodeEvidence == Evidence::Guessed && own[0] == key[0]) {
            best = std::max(best, PostcodeFit::Unknown);
        }
    }
    return best;
}

/// Towns are one letter apart too often to allow a wrong letter, unless the postcode agrees.
bool isMistypedTown(Words words, const Locality& locality, const PlaceNames& places,
                    bool postcodeAgrees) {
    const std::string typed = spelledKey(words);
    const Typo worst = postcodeAgrees      ? Typo::Substitution
                       : typed.size() >= 7 ? Typo::Omission
                                           : Typo::Slip;
    return typed.size() >= 4 && std::ranges::any_of(locality.towns, [&](int town) {
               return std::ranges::any_of(places.keysOfTown(town), [&](const std::string& key) {
                   return typoBetween(typed, key) <= worst;
               });
           });
}

void raiseDoubt(PlaceFit& fit, PlaceDoubt doubt, Words words) {
    if (doubt > fit.doubt) {
        fit.doubt = doubt;
        fit.doubted = words;
    }
}

void weighUnknownWords(const Reading& reading, const Locality& locality, const PlaceNames& places,
                       bool postcodeAgrees, PlaceFit& fit) {
    bool isConfirmed = std::ranges::any_of(reading.towns, [&](const Reading::NamedTown& named) {
        return fit.townAgrees && !named.isEmbedded;
    });
    std::vector<Reading::Unknown> others;
    for (const Reading::Unknown& unknown : reading.unknown) {
        if (!unknown.isRegion && isMistypedTown(unknown.words, locality, places, postcodeAgrees)) {
            isConfirmed = fit.townAgrees = true;
            fit.support += 3;
        } else {
            others.push_back(unknown);
        }
    }
    for (const Reading::Unknown& unknown : others) {
        const bool isHarmless =
            postcodeAgrees ? isConfirmed || !unknown.followsPostcode || locality.towns.empty()
            : isConfirmed  ? !unknown.precedesTown
                           : fit.townAgrees && !unknown.followsStreet;
        // Of several, the last is the likeliest to be a town.
        if (!isHarmless && fit.doubt <= PlaceDoubt::UnknownWords) {
            fit.doubt = PlaceDoubt::UnknownWords;
            fit.doubted = unknown.words;
        }
    }
}

} // namespace

PlaceFit placeFit(const Reading& reading, const Locality& locality, const Point& position,
                  const PlaceNames& places) {
    PlaceFit fit;
    PostcodeFit postcode = reading.postcodes.empty() ? PostcodeFit::Unknown : PostcodeFit::Differs;
    for (const Words words : reading.postcodes) {
        postcode = std::max(postcode, postcodeFit(postcodeKey(words), locality, places));
    }
    const bool postcodeAgrees = postcode >= PostcodeFit::Possible;
    fit.postcodeIsStated = postcode == PostcodeFit::Stated;
    fit.support = postcode >= PostcodeFit::Likely ? 2 : postcodeAgrees ? 1 : 0;

    const auto agrees = [&](const Reading::NamedTown& named) {
        return std::ranges::find_first_of(named.towns, locality.towns) != named.towns.end();
    };
    const auto agreeing = static_cast<int>(std::ranges::count_if(reading.towns, agrees));
    fit.townAgrees = agreeing > 0;
    fit.support += 3 * agreeing;
    for (const Reading::NamedTown& named : reading.towns) {
        // The map's suburbs, and its towns without borders, have no sharp edges.
        const bool isNextDoor =
            (fit.townAgrees || (postcodeAgrees && locality.townEvidence != Evidence::Stated)) &&
            std::ranges::any_of(named.towns,
                                [&](int town) { return places.isNear(town, position); });
        const bool meansOtherThing =
            (named.isEmbedded && (fit.townAgrees || postcodeAgrees)) ||
            (named.isRegionToo && std::ranges::any_of(Towns(reading.towns.data(), &named), agrees));
        if (!agrees(named) && !isNextDoor && !meansOtherThing) {
            raiseDoubt(fit,
                       locality.towns.empty() ? PlaceDoubt::UnknownWords : PlaceDoubt::OtherTown,
                       named.words);
        }
    }
    weighUnknownWords(reading, locality, places, postcodeAgrees, fit);
    if (postcode == PostcodeFit::Differs) {
        raiseDoubt(fit, PlaceDoubt::OtherPostcode, reading.postcodes.front());
    } else if (!reading.postcodes.empty() && !postcodeAgrees && !fit.townAgrees) {
        raiseDoubt(fit, PlaceDoubt::UnknownPostcode, reading.postcodes.front());
    }
    return fit;
}

} // namespace paretour::addresses
