#pragma once

#include "solver/roads/addresses/survey.h"

namespace paretour::addresses {

/// Joins the sites that have one name and lie together. Throws Cancelled.
[[nodiscard]] std::vector<Street> streetsOf(const Survey& survey, const Progress& progress);

} // namespace paretour::addresses
