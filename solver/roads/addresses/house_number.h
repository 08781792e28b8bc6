#pragma once

#include "solver/roads/addresses/words.h"

#include <optional>

namespace paretour::addresses {

inline constexpr int mostHouseNumber = 999'999;

/// A number such as 12, 12a, 12-14 or 12/3.
struct HouseNumber {
    int first = 0;
    int last = 0;       ///< It equals `first` unless this is a range.
    std::string suffix; ///< Such as "a", "bis" or "/3".

    [[nodiscard]] std::string text() const;
    /// A range such as 12-16 covers only its own side of the street.
    [[nodiscard]] bool covers(int number) const;

    auto operator<=>(const HouseNumber&) const = default;
};

struct NumberInText {
    HouseNumber number;
    std::size_t length = 0; ///< In words.
};

/// Reads the number that the words begin with.
[[nodiscard]] std::optional<NumberInText> leadingNumber(Words words);

/// Returns each number in a tag such as "12;14", "12a-c" or "4, 5th floor".
[[nodiscard]] std::vector<HouseNumber> numbersInTag(std::string_view tag);

/// How well a house on the map answers a number that was asked for. The best comes first.
enum class NumberFit : std::uint8_t {
    Same,
    InRange,  ///< 12 and 12-14.
    Building, ///< 12/3 was asked for, which is a flat in 12.
    Sibling,  ///< 12a and 12, which are different houses.
    Other
};

[[nodiscard]] NumberFit numberFit(const HouseNumber& asked, const HouseNumber& house);

} // namespace paretour::addresses
