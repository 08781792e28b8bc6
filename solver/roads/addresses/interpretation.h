#pragma once

#include "solver/roads/addresses/site_choice.h"
#include "solver/roads/addresses/street_names.h"

#include <memory>

namespace paretour::addresses {

/// A gazetteer with the tables that find things in it.
struct Directory {
    explicit Directory(Gazetteer content)
        : gazetteer(std::move(content)), streets(gazetteer.streets), places(gazetteer) {}

    Gazetteer gazetteer;
    StreetNames streets;
    PlaceNames places;
};

/// One street that an address may mean.
struct Interpretation {
    std::shared_ptr<const Reading> reading;
    const Street* street = nullptr;
    StreetNames::Hit name;
    /// The words beside the name suggest that the address means another street.
    bool mayBeOtherStreet = false;
    PlaceFit place;  ///< That of the street's best site.
    int penalty = 0; ///< It grows with all that is left unexplained.

    [[nodiscard]] bool isNameInDoubt() const {
        return mayBeOtherStreet || name.fit == NameFit::Similar;
    }
    /// Returns every site of the street.
    [[nodiscard]] FittedSites sites(const Directory& directory) const;
};

/// Tries each run of words as the name of a street. The least penalty comes first, and no street
/// comes twice. The result refers to both arguments.
[[nodiscard]] std::vector<Interpretation> interpretationsOf(Words words,
                                                            const Directory& directory);

} // namespace paretour::addresses
