#pragma once

#include <span>
#include <vector>

namespace paretour {

inline constexpr int unmatched = -1;

/// A row and a column that may be matched, with the gain from matching them, which must be above 0.
struct Pairing {
    int row = 0;
    int column = 0;
    int gain = 0;
};

/// Finds the one-to-one matching with the largest total gain, and returns each row's column or
/// `unmatched`. The input is sparse, because a route shares stops with few routes of another plan.
[[nodiscard]] std::vector<int> bestAssignment(int rows, int columns,
                                              std::span<const Pairing> pairings);

} // namespace paretour
