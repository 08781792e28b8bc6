#pragma once

#include "solver/rules/rule_set.h"

#include <algorithm>
#include <string_view>

namespace paretour {

/// The value of "format" in a project file, and the newest "version" that this release reads.
inline constexpr std::string_view projectFormat = "paretour";
inline constexpr int projectVersion = 2;

/// Returns the oldest version that can hold the instance. A project that uses nothing new therefore
/// still opens in the first release, and that release refuses one whose rules it would not keep.
[[nodiscard]] inline int projectVersionFor(const Instance& instance) {
    const bool namesNoProfile =
        std::ranges::all_of(instance.fleet, &std::string::empty, &VehicleType::profile);
    return namesNoProfile && !instance.travel.roads &&
                   rulesBeyond(classicRules.with(Rule::Locks), instance).empty()
               ? 1
               : projectVersion;
}

} // namespace paretour
