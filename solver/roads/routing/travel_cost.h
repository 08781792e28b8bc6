#pragma once

#include "solver/roads/bytes.h"

#include <cmath>
#include <compare>

namespace paretour::routing {

/// What a way costs. Whole numbers add up alike in any order, and all three members take part in a
/// comparison, so every correct search finds exactly the same cost.
struct TravelCost {
    /// Milliseconds, with the penalties that keep legs off roads that are not for through traffic.
    std::uint64_t weight = 0;
    std::uint32_t decimetres = 0;
    std::uint32_t centiseconds = 0;

    [[nodiscard]] static TravelCost of(double metres, double seconds) {
        return {static_cast<std::uint64_t>(std::llround(seconds * 1000)),
                static_cast<std::uint32_t>(std::llround(metres * 10)),
                static_cast<std::uint32_t>(std::llround(seconds * 100))};
    }
    [[nodiscard]] static constexpr TravelCost infinite() { return {UINT64_MAX / 4, 0, 0}; }

    [[nodiscard]] double metres() const { return decimetres / 10.0; }
    [[nodiscard]] double seconds() const { return centiseconds / 100.0; }

    [[nodiscard]] TravelCost operator+(const TravelCost& other) const {
        return {weight + other.weight, decimetres + other.decimetres,
                centiseconds + other.centiseconds};
    }
    auto operator<=>(const TravelCost&) const = default;

    void write(ByteWriter& writer) const {
        writer.number(decimetres);
        writer.number(centiseconds);
        writer.number(static_cast<std::int64_t>(weight) - std::int64_t{10} * centiseconds);
    }
    [[nodiscard]] static TravelCost read(ByteReader& reader) {
        TravelCost cost;
        cost.decimetres = static_cast<std::uint32_t>(reader.number(0, UINT32_MAX));
        cost.centiseconds = static_cast<std::uint32_t>(reader.number(0, UINT32_MAX));
        const std::int64_t milliseconds = std::int64_t{10} * cost.centiseconds;
        cost.weight = milliseconds + reader.number(-milliseconds, UINT32_MAX);
        return cost;
    }
};

} // namespace paretour::routing
