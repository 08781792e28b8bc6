#pragma once

#include "solver/roads/addresses/reading.h"

namespace paretour::addresses {

/// Why a site may not be where an address says. The mildest comes first.
enum class PlaceDoubt : std::uint8_t {
    None,
    UnknownPostcode, ///< The map neither confirms the postcode nor contradicts it.
    UnknownWords,    ///< They may name a town that the map lacks.
    OtherPostcode,
    OtherTown
};

/// How the town and postcode of an address fit a site.
struct PlaceFit {
    PlaceDoubt doubt = PlaceDoubt::None;
    Words doubted;   ///< The words that raise the doubt.
    int support = 0; ///< It grows with each town and postcode that agrees.
    bool townAgrees = false;
    bool postcodeIsStated = false; ///< The map gives the site this very postcode.
};

[[nodiscard]] PlaceFit placeFit(const Reading& reading, const Locality& locality,
                                const Point& position, const PlaceNames& places);

} // namespace paretour::addresses
