#pragma once

#include "solver/model/plan.h"
#include "solver/search/random.h"

#include <array>
#include <unordered_map>

namespace paretour::moead {

inline constexpr int longestPattern = 5;
/// With this many bits for each node index, a whole pattern fits into one 64-bit key.
inline constexpr int bitsPerNode = 12;

/// Counts patterns (runs of consecutive stops) in the local optima of neighbouring subproblems.
class LearningGroup {
public:
    /// Counts each pattern of 2 to `maxSize` stops.
    void extract(const Plan& plan, int maxSize);

    /// Draws one of the `frequent` most frequent patterns of this size. It is empty if none exist.
    [[nodiscard]] std::vector<int> draw(int size, int frequent, Random& random) const;

private:
    struct Pattern {
        std::uint64_t key = 0;
        int count = 0;
    };
    struct Ranking {
        std::vector<Pattern> patterns; ///< The most frequent first.
        std::unordered_map<std::uint64_t, int> places;

        void count(std::uint64_t key);
    };

    std::array<Ranking, longestPattern + 1> bySize_;
};

} // namespace paretour::moead
