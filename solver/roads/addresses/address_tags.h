#pragma once

#include "solver/roads/addresses/survey.h"
#include "solver/roads/osm_file.h"

/// What the tags of OpenStreetMap say about addresses.
namespace paretour::addresses {

/// Returns the value of `key` ("name" or "addr:street") and then its translations and
/// alternatives, with semicolons between them.
[[nodiscard]] std::string namesIn(const OsmTags& tags, std::string_view key);

/// Returns a site, without a position, for each number and name of the house.
[[nodiscard]] std::vector<Site> housesIn(const OsmTags& tags);

/// Returns whether it is a named street or square that an address may name.
[[nodiscard]] bool isNamedStreet(const OsmTags& tags);

/// Returns whether it is a node that names a county, an island or the like.
[[nodiscard]] bool isNamedRegion(const OsmTags& tags);

/// Each of these leaves out the geometry.
[[nodiscard]] std::optional<SurveyedPlace> placeIn(const OsmTags& tags);
[[nodiscard]] std::optional<SurveyedBoundary> boundaryIn(const OsmTags& tags);

/// Returns the numbers strictly between two ends of an addr:interpolation line of this kind.
[[nodiscard]] std::vector<HouseNumber> numbersBetween(const HouseNumber& from,
                                                      const HouseNumber& to, std::string_view kind);

} // namespace paretour::addresses
