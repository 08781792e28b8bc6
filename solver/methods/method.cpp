#include "solver/methods/method.h"

#include "solver/methods/auto/auto_method.h"
#include "solver/model/errors.h"

#include <fmt/format.h>

namespace paretour {

bool SearchContext::offer(Plan plan) {
    std::erase_if(plan.routes, [](const Route& route) { return route.stops.empty(); });
    const Evaluation evaluation = evaluate(instance, plan);
    return evaluation.feasible() &&
           archive.add(scoresOf(evaluation, settings.objectives), evaluation[Objective::Cost],
                       std::make_shared<const Plan>(std::move(plan)));
}

std::span<const Method> methods() {
    static const std::vector<Method> all{autoMethod()};
    return all;
}

const Method& methodNamed(std::string_view name) {
    const auto found = std::ranges::find(methods(), name, &Method::name);
    if (found == methods().end()) {
        throw UsageError(
            fmt::format("unknown algorithm '{}'; choose from {}", name, listNames(methods())));
    }
    return *found;
}

} // namespace paretour
