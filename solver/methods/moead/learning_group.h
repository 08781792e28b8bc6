#pragma once

#include "solver/model/plan.h"
#include "solver/search/random.h"

#include <array>
#include <unordered_map>

namespace paretour::moead {

inline constexpr int longestPattern = 5;
/// So that the indices of a pattern's nodes fit into one 64-bit key.
inline constexpr int bitsPerNode = 12;

/// Counts the patterns, stops in a row, of the local optima of one subproblem and its neighbours.
class LearningGroup {
public:
    /// Counts each pattern of 2 to `maxSize` stops.
    void extract(const Plan& plan, int maxSize);

    /// One of the `frequent` most frequent patterns of this size; none before there are any.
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
