#include "solver/model/violation.h"

#include "solver/model/locks.h"
#include "solver/text/quantities.h"

#include <fmt/format.h>

namespace paretour {

std::string describe(const Instance& instance, const Violation& violation) {
    const std::string route =
        violation.route ? fmt::format("route {}", *violation.route + 1) : "it";
    const std::string node = instance.nodes[violation.node.value_or(0)].label();
    const auto [actual, limit] =
        formatTimesApart(instance.units, violation.actual, violation.limit);
    switch (violation.kind) {
    case ViolationKind::MissingStop: return fmt::format("stop {} is not served", node);
    case ViolationKind::RepeatedStop:
        return fmt::format("stop {} is served {} times", node, violation.actual);
    case ViolationKind::Overload:
        return fmt::format("{} carries {}, above the capacity of {}", route,
                           formatLoad(instance.units, violation.actual),
                           formatLoad(instance.units, violation.limit));
    case ViolationKind::Late:
        return fmt::format("{} reaches stop {} at {}, after it closes at {}", route, node, actual,
                           limit);
    case ViolationKind::LateStart:
        return fmt::format("{} starts at {}, after its depot closes at {}", route, actual, limit);
    case ViolationKind::LateFinish:
        return fmt::format("{} ends at {}, but must end by {}", route, actual, limit);
    case ViolationKind::TooLong:
        return fmt::format("{} takes {}, above the limit of {}", route, actual, limit);
    case ViolationKind::TooManyStops:
        return fmt::format("{} has {} stops, above the limit of {}", route, violation.actual,
                           violation.limit);
    case ViolationKind::BrokenLock:
        return fmt::format(
            "stop {} breaks the lock that {}", node,
            describe(instance, *std::ranges::find(instance.locks, *violation.route, &Lock::route)));
    case ViolationKind::TooManyVehicles: {
        const bool nameType = violation.type && instance.typeCount() > 1;
        return fmt::format("{} vehicles{} leave depot {}, which has {}", violation.actual,
                           nameType ? " of type " + instance.fleet[*violation.type].name : "", node,
                           violation.limit);
    }
    }
    return {};
}

} // namespace paretour
