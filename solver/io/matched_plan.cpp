#include "solver/io/matched_plan.h"

#include "solver/io/encoding.h"
#include "solver/io/files.h"
#include "solver/io/plan_formats.h"
#include "solver/io/stated_cost.h"
#include "solver/io/tables/node_finder.h"
#include "solver/model/errors.h"
#include "solver/text/lists.h"
#include "solver/text/numbers.h"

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

/// Matches the stops of a plan file to those of the instance. Ids that are only row numbers shift
/// when a row is removed. The names or positions reveal such a shift, and are then used instead.
class StopMatcher {
public:
    StopMatcher(const Instance& instance, const StopDescriptions& descriptions)
        : instance_(&instance), descriptions_(&descriptions), find_(instance.nodes) {
        for (const int stop : instance.stops()) {
            byMatchKey_.emplace(
                matchKeyOf(instance.nodes[stop].name, instance.nodes[stop].position), stop);
        }
        idsHaveShifted_ =
            std::ranges::any_of(descriptions | std::views::keys, [&](const std::string& id) {
                const std::vector<int> alike = stopsLike(id);
                return alike.size() == 1 && find_(id).value_or(alike.front()) != alike.front() &&
                       stopsLike(instance.nodes[alike.front()].id) != alike;
            });
    }

    [[nodiscard]] bool idsHaveShifted() const { return idsHaveShifted_; }

    /// Returns the stop's id in the instance. A stop that is gone gets an id that no stop has.
    [[nodiscard]] std::string presentIdOf(const std::string& id) const {
        std::optional<int> stop = find_(id);
        if (idsHaveShifted_) {
            const std::vector<int> alike = stopsLike(id);
            // Of several stops with the same name, the one nearest to the former row is taken.
            stop = alike.empty() ? std::nullopt
                                 : std::optional(std::ranges::min(alike, {}, [&](int one) {
                                       return std::abs(one - stop.value_or(instance_->nodeCount()));
                                   }));
        }
        return stop && !instance_->isDepot(*stop) ? instance_->nodes[*stop].id
               : idsHaveShifted_                  ? "formerly " + id
                                                  : id;
    }

private:
    static std::string matchKeyOf(const std::string& name, const std::optional<Point>& position) {
        return !name.empty() || !position ? name : fmt::format("\n{} {}", position->x, position->y);
    }

    [[nodiscard]] std::vector<int> stopsLike(const std::string& id) const {
        std::vector<int> stops;
        if (const auto description = descriptions_->find(id); description != descriptions_->end()) {
            constexpr std::size_t most = 100;
            auto [next, end] = byMatchKey_.equal_range(
                matchKeyOf(description->second.name, description->second.position));
            for (; next != end && stops.size() < most; ++next) {
                stops.push_back(next->second);
            }
        }
        return stops;
    }

    const Instance* instance_;
    const StopDescriptions* descriptions_;
    NodeFinder find_;
    std::multimap<std::string, int> byMatchKey_;
    bool idsHaveShifted_ = false;
};

NamedPlan matched(NamedPlan plan, const Instance& instance, const StopDescriptions& descriptions,
                  Notices& notices) {
    const StopMatcher matcher(instance, descriptions);
    if (matcher.idsHaveShifted()) {
        notices.emplace_back("its ids mean other stops now, so stops are matched by name or place; "
                             "a column 'id' avoids that");
    }
    std::map<std::string, std::string> names;
    for (NamedRoute& route : plan.routes) {
        for (std::string& id : route.stops) {
            const auto description = descriptions.find(id);
            id = matcher.presentIdOf(id);
            if (description != descriptions.end() && !description->second.name.empty()) {
                names[id] = description->second.name;
            }
        }
    }
    for (const auto& [id, route] : carried(instance, plan).unknownStops) {
        if (names.contains(id)) {
            plan.formerNames[id] = names[id];
        }
    }
    return plan;
}

void noteMismatches(const Instance& instance, const NamedPlan& named, const std::string& file,
                    Notices& notices) {
    const CarriedPlan plan = carried(instance, named);
    std::vector<std::string> unknownStops;
    unknownStops.reserve(plan.unknownStops.size());
    for (const std::string& id : plan.unknownStops | std::views::keys) {
        unknownStops.push_back(
            excerpt(named.formerNames.contains(id) ? named.formerNames.at(id) : id));
    }
    std::ptrdiff_t known = -std::ssize(unknownStops);
    for (const NamedRoute& route : named.routes) {
        known += std::ssize(route.stops);
    }
    if (known < std::ssize(unknownStops) && 2 * known < instance.stopCount()) {
        throw FileError(file, "this is a plan for another problem: the instance has no stops " +
                                  someOf(unknownStops));
    }
    if (!unknownStops.empty()) {
        notices.push_back("left out, since the instance has no such stops: " +
                          someOf(unknownStops));
    }
    const auto isHighest = [&](const std::string& id) {
        return parseNumber<int>(id).value_or(0) >= instance.nodeCount();
    };
    if (!unknownStops.empty() && named.formerNames.empty() &&
        std::ranges::all_of(plan.unknownStops | std::views::keys, isHighest) &&
        parseNumber<int>(instance.nodes.back().id).value_or(unlimitedCount) <=
            instance.nodeCount()) {
        notices.emplace_back("if the ids only count the rows, and a row above the last was "
                             "removed, the plan is misread; give the table a column 'id'");
    }
    for (const int route : plan.orphans | std::views::keys) {
        notices.push_back(fmt::format("route {} is left out, since its vehicle {} is gone",
                                      route + 1, excerpt(named.routes[route].vehicle)));
    }
}

} // namespace

NamedPlan readMatchedPlan(const std::filesystem::path& path, const Instance& instance,
                          const std::string& id, Notices& notices) {
    return readMatchedPlan(path.string(), readFile(path), instance, id, notices);
}

NamedPlan readMatchedPlan(const std::string& file, std::string bytes, const Instance& instance,
                          const std::string& id, Notices& notices) {
    const std::vector<ImportedPlan> plans =
        readPlans(file, std::move(bytes), instance, notices, UnknownStops::Allow);
    const ImportedPlan& plan = chosenPlan(plans, file, id, notices);
    NamedPlan named =
        plan.named ? matched(*plan.named, instance,
                             plan.descriptions ? *plan.descriptions : StopDescriptions(), notices)
                   : namedPlanOf(instance, plan.plan);
    const std::string name = decodeText(std::filesystem::path(file).filename().string(), file);
    named.id = plans.size() > 1 ? plan.id + " of " + name : name;
    noteMismatches(instance, named, file, notices);
    if (const CostVerdict verdict = plan.statedCost
                                        ? checkStatedCost(instance, plan.plan, *plan.statedCost)
                                        : CostVerdict{true, {}};
        !verdict.agrees) {
        notices.push_back(verdict.remark +
                          ". This file counts the stops and does not name them, so it "
                          "is misread if any were removed, or inserted before others");
    }
    return named;
}

} // namespace paretour
