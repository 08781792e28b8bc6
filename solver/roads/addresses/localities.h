#pragma once

#include "solver/roads/addresses/survey.h"

namespace paretour::addresses {

/// Sets the locality of each site, and returns a gazetteer that lacks only the streets. A site
/// without tags for its town or postcode gets them from the boundaries, from the houses around it,
/// or from the nearest place. Throws Cancelled.
[[nodiscard]] Gazetteer assignLocalities(Survey& survey, const Progress& progress);

} // namespace paretour::addresses
