#pragma once

#include "solver/roads/addresses/words.h"

namespace paretour::addresses {

/// Returns how many words at the start have the shape of a postcode, or else 0.
[[nodiscard]] std::size_t postcodeLength(Words words);

/// Joins the words, without a country's prefix such as that of "D-52062".
[[nodiscard]] std::string postcodeKey(Words words);

/// Some countries give a postcode to a few houses only. For such a key this returns the part that
/// names the district, as "sw1a" of "sw1a1aa". Any other key is its own district.
[[nodiscard]] std::string_view postalDistrict(std::string_view key);

} // namespace paretour::addresses
