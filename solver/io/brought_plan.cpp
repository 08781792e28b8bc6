#include "solver/io/brought_plan.h"

#include "solver/io/files.h"
#include "solver/io/formats.h"
#include "solver/io/stated_cost.h"
#include "solver/model/errors.h"
#include "solver/model/wording.h"

#include <fmt/format.h>

namespace paretour {
namespace {

const ImportedPlan& chosenPlan(const std::vector<ImportedPlan>& plans, const std::string& file,
                               const std::string& id, Notices& notices) {
    if (!id.empty()) {
        const auto found = std::ranges::find(plans, id, &ImportedPlan::id);
        if (found == plans.end()) {
            throw UsageError(fmt::format("{} has no plan {}", file, excerpt(id)));
        }
        return *found;
    }
    const ImportedPlan& plan = *std::ranges::max_element(plans, {}, &ImportedPlan::isPreferred);
    if (plans.size() > 1) {
        notices.push_back(
            fmt::format("of its {} plans, {} is taken", plans.size(), excerpt(plan.id)));
    }
    return plan;
}

void noteMisfits(const Instance& instance, const NamedPlan& named, const std::string& file,
                 Notices& notices) {
    const CarriedPlan plan = carried(instance, named);
    std::vector<std::string> strangers;
    strangers.reserve(plan.strangers.size());
    for (const std::string& id : plan.strangers | std::views::keys) {
        strangers.push_back(excerpt(id));
    }
    std::size_t stops = 0;
    for (const NamedRoute& route : named.routes) {
        stops += route.stops.size();
    }
    if (2 * strangers.size() > stops) {
        throw FileError(file, "this is a plan for another problem: the instance has no stops " +
                                  someOf(strangers));
    }
    if (!strangers.empty()) {
        notices.push_back("left out, since the instance has no such stops: " + someOf(strangers));
    }
    for (const int route : plan.orphans | std::views::keys) {
        notices.push_back(fmt::format("route {} is left out, since the fleet has no {}", route + 1,
                                      excerpt(named.routes[route].vehicle)));
    }
}

} // namespace

NamedPlan bringPlan(const std::filesystem::path& path, const Instance& instance,
                    const std::string& id, Notices& notices) {
    const std::string file = path.string();
    const std::vector<ImportedPlan> plans =
        readPlans(file, readFile(path), instance, notices, Strangers::Allow);
    const ImportedPlan& plan = chosenPlan(plans, file, id, notices);
    if (plan.named) {
        noteMisfits(instance, *plan.named, file, notices);
        return *plan.named;
    }
    if (const CostVerdict verdict = plan.statedCost
                                        ? checkStatedCost(instance, plan.plan, *plan.statedCost)
                                        : CostVerdict{true, {}};
        !verdict.agrees) {
        notices.push_back(verdict.remark +
                          ". This file counts the stops and does not name them, so it "
                          "is misread if any were removed, or inserted before others");
    }
    return namedPlanOf(instance, plan.plan, plan.id);
}

} // namespace paretour
