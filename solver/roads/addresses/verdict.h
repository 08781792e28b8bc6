#pragma once

#include "solver/roads/addresses/interpretation.h"

namespace paretour::addresses {

/// Decides what the address matches, and words the reason if that is not one house.
[[nodiscard]] AddressResult verdictOn(std::string_view address, const Directory& directory);

} // namespace paretour::addresses
