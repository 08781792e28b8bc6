#pragma once

#include <span>
#include <vector>

namespace paretour {

inline constexpr int unmatched = -1;

/// A pair that may be matched, and what matching it gains. The gain is above 0.
struct Pairing {
    int row = 0;
    int column = 0;
    int gain = 0;
};

/// Each row's column, or `unmatched`, in a one-to-one matching with the largest total gain.
/// Sparse, because each of a plan's routes shares stops with only a few of another's.
[[nodiscard]] std::vector<int> bestAssignment(int rows, int columns,
                                              std::span<const Pairing> pairings);

} // namespace paretour
