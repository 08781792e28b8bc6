#pragma once

#include "solver/roads/addresses/address_index.h"
#include "solver/roads/addresses/place_fit.h"

/// Chooses among the sites of the streets that an address may mean.
namespace paretour::addresses {

struct FittedSite {
    const Street* street = nullptr;
    const Site* site = nullptr;
    PlaceFit place;
};

using FittedSites = std::vector<FittedSite>;

/// Returns the houses that have the address's number or name, one for each separate place.
[[nodiscard]] FittedSites housesAmong(const FittedSites& sites, const Reading& reading);

/// Parts the sites into streets that a planner would call different, the best supported first.
[[nodiscard]] std::vector<FittedSites> separateStreets(const FittedSites& sites,
                                                       const Gazetteer& gazetteer);

struct Estimate {
    AddressCandidate candidate;
    std::string reason;
};

/// Returns the best point on one street for an address whose house is not among the sites, which
/// must not be empty.
[[nodiscard]] Estimate estimateAmong(const FittedSites& sites, const Reading& reading,
                                     const Gazetteer& gazetteer);

} // namespace paretour::addresses
