#pragma once

#include "solver/rules/legs.h"

#include <span>

namespace paretour {

/// Lists each stop's nearest other stops, nearest first, by the shorter of the two directions.
class Neighbours {
public:
    Neighbours(const Instance& instance, const Legs& legs, int count, int threads);

    [[nodiscard]] std::span<const std::uint16_t> of(int stop) const {
        return {lists_.data() + static_cast<std::size_t>(stop) * count_,
                static_cast<std::size_t>(count_)};
    }

private:
    static_assert(maxStops + maxDepots <= std::numeric_limits<std::uint16_t>::max());

    int count_;
    std::vector<std::uint16_t> lists_;
};

} // namespace paretour
