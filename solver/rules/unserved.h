#pragma once

#include "solver/model/evaluation.h"

/// Stops that a plan leaves out, and why.
namespace paretour {

enum class UnservedCause : std::uint8_t {
    TooHeavy,
    Window,
    TooFar,
    NoRoom,
    NoTime,
    NotPlanned,
    MaxStops
};

inline constexpr auto unservedCauseNames = std::to_array<Named<UnservedCause>>({
    {UnservedCause::TooHeavy, "too_heavy"},
    {UnservedCause::Window, "window"},
    {UnservedCause::TooFar, "too_far"},
    {UnservedCause::NoRoom, "no_room"},
    {UnservedCause::NoTime, "no_time"},
    {UnservedCause::NotPlanned, "not_planned"},
    {UnservedCause::MaxStops, "max_stops"},
});

class RouteRules;

struct Unserved {
    int stop = 0;
    UnservedCause cause = UnservedCause::NoRoom;
    std::string reason; ///< Without the stop's name: "it needs 40 kg, and …".
};

/// Why no vehicle can serve the stop even on a route of its own, if none can.
[[nodiscard]] std::optional<Unserved> whyUnservableAlone(const RouteRules& rules, int stop);

/// The stops that no plan can serve, however large the fleet.
[[nodiscard]] std::vector<Unserved> impossibleStops(const Instance& instance);

/// A plan from a search leaves out no stop that would still fit into it; any other may.
[[nodiscard]] std::vector<Unserved> unservedBy(const Instance& instance, const EvaluatedPlan& plan);

/// The lines of a message: "2 stops" and then `verdict`, and up to `most` of them with their
/// reasons.
[[nodiscard]] std::string describe(const Instance& instance, std::span<const Unserved> stops,
                                   std::string_view verdict, std::size_t most);

/// "stop Mill Bakery (12): it needs …".
[[nodiscard]] std::string describe(const Instance& instance, const Unserved& unserved);

} // namespace paretour
