#pragma once

#include "solver/roads/addresses/house_number.h"
#include "solver/roads/addresses/place_names.h"

namespace paretour::addresses {

/// What the words of an address mean, supposing that certain ones name the street. It refers to
/// the words and to the PlaceNames.
struct Reading {
    struct NamedTown {
        Words words;
        std::span<const int> towns;
        /// Unknown words stand beside it, so it may be part of a company's name.
        bool isEmbedded = false;
        bool isRegionToo = false;
    };
    /// Words in a row that mean nothing known: a name, a remark, or a town that the map lacks.
    struct Unknown {
        Words words;
        bool followsPostcode = false;
        bool followsStreet = false;
        /// They stand between the street and a town, where a village's name would.
        bool precedesTown = false;
        /// They name a region or a foreign country, whose capital may have the same name.
        bool isRegion = false;
    };

    Words street;
    std::optional<HouseNumber> number;
    bool numberLeads = false;
    bool numberIsApart = false;        ///< A comma parts it from the street.
    bool letterMayBeStaircase = false; ///< As in the Finnish "12 A 5".
    bool hasStrayNumber = false;       ///< A number is neither the house, a flat nor a postcode.
    std::vector<Words> postcodes;
    std::vector<NamedTown> towns;
    std::vector<Unknown> unknown;
    Words before; ///< Unknown words that touch the street's name, and may be part of it.
    Words after;
};

/// `street` must be a part of `all`.
[[nodiscard]] Reading readingOf(Words all, Words street, const PlaceNames& places);

} // namespace paretour::addresses
