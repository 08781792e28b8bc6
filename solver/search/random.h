#pragma once

#include <cmath>
#include <cstdint>
#include <ranges>
#include <utility>

namespace paretour {

/// A SplitMix64 generator. Unlike the standard distributions, it draws alike in every library.
class Random {
public:
    explicit Random(std::uint64_t seed) : state_(seed) {}

    std::uint64_t next() {
        std::uint64_t bits = state_ += 0x9e3779b97f4a7c15U;
        bits = (bits ^ (bits >> 30U)) * 0xbf58476d1ce4e5b9U;
        bits = (bits ^ (bits >> 27U)) * 0x94d049bb133111ebU;
        return bits ^ (bits >> 31U);
    }

    /// Returns an integer from 0 to count - 1.
    int below(int count) {
        return static_cast<int>(((next() >> 32U) * static_cast<std::uint32_t>(count)) >> 32U);
    }

    /// Returns an integer from `least` to `most`, both included.
    int between(int least, int most) { return least + below(most - least + 1); }

    /// Returns a number in [0, 1).
    double uniform() {
        return static_cast<double>(static_cast<std::int64_t>(next() >> 11U)) * 0x1p-53;
    }
    double uniform(double least, double most) { return least + (most - least) * uniform(); }
    double logUniform(double least, double most) {
        return least * std::pow(most / least, uniform());
    }
    bool chance(double probability) { return uniform() < probability; }

    template <std::ranges::random_access_range Range>
    auto pick(const Range& range) {
        return range[below(static_cast<int>(std::ranges::size(range)))];
    }

    template <std::ranges::random_access_range Range>
    void shuffle(Range& range) {
        for (auto left = static_cast<int>(std::ranges::size(range)); left > 1; --left) {
            std::swap(range[left - 1], range[below(left)]);
        }
    }

private:
    std::uint64_t state_;
};

} // namespace paretour
