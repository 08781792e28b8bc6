#pragma once

#include "solver/model/instance.h"

namespace paretour {

enum class ViolationKind : std::uint8_t {
    MissingStop,
    RepeatedStop,
    Overload,
    Late,
    LateStart,
    LateFinish,
    TooLong,
    TooManyVehicles,
    BrokenLock,
    TooManyStops
};

inline constexpr auto violationNames = std::to_array<Named<ViolationKind>>({
    {ViolationKind::MissingStop, "missing_stop"},
    {ViolationKind::RepeatedStop, "repeated_stop"},
    {ViolationKind::Overload, "overload"},
    {ViolationKind::Late, "late"},
    {ViolationKind::LateStart, "late_start"},
    {ViolationKind::LateFinish, "late_finish"},
    {ViolationKind::TooLong, "too_long"},
    {ViolationKind::TooManyVehicles, "too_many_vehicles"},
    {ViolationKind::BrokenLock, "broken_lock"},
    {ViolationKind::TooManyStops, "too_many_stops"},
});

/// One broken rule: `actual` is what the plan has and `limit` what it may have.
struct Violation {
    ViolationKind kind = ViolationKind::MissingStop;
    double actual = 0;
    double limit = 0;
    std::optional<int> route; ///< Index into Plan::routes. For BrokenLock, it may be past the end.
    std::optional<int> node;  ///< The stop concerned, or for TooManyVehicles the depot.
    std::optional<int> type;  ///< Set for TooManyVehicles if the limit is a type's, not a depot's.
};

/// Describes the violation in a sentence for the planner.
[[nodiscard]] std::string describe(const Instance& instance, const Violation& violation);

} // namespace paretour
