#include "solver/model/violation.h"

#include "solver/model/wording.h"

#include <fmt/format.h>

namespace paretour {

std::string describe(const Instance& instance, const Violation& violation) {
    const int route = violation.route.value_or(0) + 1;
    const std::string node = instance.nodes[violation.node.value_or(0)].label();
    const std::string actual = formatTime(instance, violation.actual);
    const std::string limit = formatTime(instance, violation.limit);
    switch (violation.kind) {
    case ViolationKind::MissingStop: return fmt::format("stop {} is not served", node);
    case ViolationKind::RepeatedStop:
        return fmt::format("stop {} is served {} times", node, violation.actual);
    case ViolationKind::Overload:
        return fmt::format("route {} carries {}, above the capacity of {}", route,
                           formatLoad(instance, violation.actual),
                           formatLoad(instance, violation.limit));
    case ViolationKind::Late:
        return fmt::format("route {} reaches stop {} at {}, after it closes at {}", route, node,
                           actual, limit);
    case ViolationKind::LateStart:
        return fmt::format("route {} starts at {}, after its depot closes at {}", route, actual,
                           limit);
    case ViolationKind::LateFinish:
        return fmt::format("route {} ends at {}, but must end by {}", route, actual, limit);
    case ViolationKind::TooLong:
        return fmt::format("route {} takes {}, above the limit of {}", route, actual, limit);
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
