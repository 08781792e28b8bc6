#pragma once

#include "solver/model/evaluation.h"

/// Functions that explain why stops are not served.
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
    std::string reason; ///< A clause without the stop's name: "it needs 40 kg, and …".
};

/// Returns why no vehicle can serve the stop on a route of its own, or nothing if one can.
[[nodiscard]] std::optional<Unserved> whyUnservableAlone(const RouteRules& rules, int stop);

/// Returns the stops that provably no plan can serve, however many vehicles each type has.
[[nodiscard]] std::vector<Unserved> impossibleStops(const Instance& instance);

/// Returns the stops that the plan leaves out, with reasons. Only a search's plan is assumed to
/// have no room for them. In any other plan, a stop that could be served alone is NotPlanned.
[[nodiscard]] std::vector<Unserved> unservedBy(const Instance& instance, const EvaluatedPlan& plan);

/// Returns a message of several lines. The first counts the stops and adds `verdict`, and the
/// others give the reasons for up to `most` stops.
[[nodiscard]] std::string describe(const Instance& instance, std::span<const Unserved> stops,
                                   std::string_view verdict, std::size_t most);

/// Returns the line for one stop: "stop Mill Bakery (12): it needs …".
[[nodiscard]] std::string describe(const Instance& instance, const Unserved& unserved);

} // namespace paretour
