#pragma once

#include "solver/roads/osm_file.h"
#include "solver/roads/streets/street_map.h"

/// What OpenStreetMap's tags mean for the drawn map.
namespace paretour {

/// Returns nothing for a way that is not drawn. The coastline is of the kind Sea.
[[nodiscard]] std::optional<FeatureKind> featureKindOf(const OsmTags& tags);
[[nodiscard]] bool isInlandWater(const OsmTags& tags);
/// Returns what a feature is labelled with, which is empty for the kinds that get no label.
[[nodiscard]] std::string featureNameOf(FeatureKind kind, const OsmTags& tags);
/// Returns nothing unless the node is a settlement, or a part of one, and has a name.
[[nodiscard]] std::optional<PlaceName> placeNameOf(const OsmNode& node);

} // namespace paretour
