#include "solver/decision/contrast.h"

#include "solver/layout/layout.h"
#include "solver/model/descriptions.h"
#include "solver/model/objective_text.h"
#include "solver/pareto/dominance.h"
#include "solver/similarity/plan_difference.h"
#include "solver/text/lists.h"
#include "solver/text/quantities.h"

#include <fmt/format.h>

#include <map>
#include <numbers>

namespace paretour {
namespace {

/// Words a difference as "2.1 % in cost", without a sign, since the sentence gives the direction.
std::string amountOf(Objective objective, double own, double other) {
    return objective == Objective::Vehicles
               ? counted(std::llround(std::abs(own - other)), "vehicle")
               : formatChange(objective, own, other).substr(1) + " in " + wordsFor(objective);
}

std::string tradeOffOf(const Evaluation& plan, const Evaluation& reference,
                       std::span<const Objective> objectives) {
    std::vector<Objective> compared(objectives.begin(), objectives.end());
    if (std::ranges::count(compared, Objective::Cost) == 0) {
        compared.push_back(Objective::Cost);
    }
    std::vector<std::string> gains;
    std::vector<std::string> losses;
    for (const Objective objective : compared) {
        const double own = plan[objective];
        const double other = reference[objective];
        if (withTolerance(own) < other || withTolerance(other) < own) {
            (own < other ? gains : losses).push_back(amountOf(objective, own, other));
        }
    }
    if (gains.empty() && losses.empty()) {
        return "The same figures.";
    }
    return fmt::format("{}; {}.",
                       gains.empty() ? "No gain in the figures"
                                     : fmt::format("Gains {}", fmt::join(gains, " and ")),
                       losses.empty() ? "gives up nothing"
                                      : fmt::format("gives up {}", fmt::join(losses, " and ")));
}

Point centreOf(std::span<const Point> points, const auto& nodes) {
    Point centre;
    const auto count = static_cast<double>(std::ranges::size(nodes));
    for (const int node : nodes) {
        centre.x += points[node].x / count;
        centre.y += points[node].y / count;
    }
    return centre;
}

/// Returns the compass direction of these stops from the middle of all stops, or "centre".
std::string_view quarterOf(const Instance& instance, std::span<const int> stops) {
    constexpr auto names = std::to_array<std::string_view>(
        {"west", "south-west", "south", "south-east", "east", "north-east", "north", "north-west"});
    const std::vector<Point> points = layoutOf(instance).points;
    const Point middle = centreOf(points, instance.stops());
    const auto gapTo = [&](const Point& at) {
        return std::hypot(at.x - middle.x, at.y - middle.y);
    };
    double meanGap = 0;
    for (const int stop : instance.stops()) {
        meanGap += gapTo(points[stop]) / instance.stopCount();
    }
    const Point own = centreOf(points, stops);
    const double turns = std::atan2(own.y - middle.y, own.x - middle.x) / (2 * std::numbers::pi);
    return gapTo(own) <= meanGap / 3 ? "centre" : names[std::lround(8 * turns + 4) % names.size()];
}

/// Words a group of stops as "12 stops in the north-east, around Mill Bakery,".
std::string describeArea(const Instance& instance, std::span<const int> stops) {
    // A sample is enough to find a stop in the middle of a long route.
    const std::size_t stride = 1 + stops.size() / 50;
    const Node& middle = instance.nodes[std::ranges::min(stops, {}, [&](int stop) {
        double sum = 0;
        for (std::size_t index = 0; index < stops.size(); index += stride) {
            sum += instance.distance(stop, stops[index]);
        }
        return sum;
    })];
    std::string name = middle.name.empty() ? "stop " + middle.id : middle.name;
    if (stops.size() == 1) {
        return name;
    }
    return instance.hasCoordinates ? fmt::format("{} stops in the {}, around {},", stops.size(),
                                                 quarterOf(instance, stops), name)
                                   : fmt::format("{} stops around {}", stops.size(), name);
}

class Comparison {
public:
    Comparison(const Instance& instance, const Plan& plan, const Plan& reference, Matching matching)
        : instance_(&instance),
          plan_(&plan),
          reference_(&reference),
          difference_(differenceOf(instance, reference, plan, matching)) {}

    void addFleet(std::vector<std::string>& facts) const {
        if (const int more = plan_->vehiclesUsed() - reference_->vehiclesUsed(); more != 0) {
            facts.push_back(fmt::format(
                "{} {}", std::abs(more) == 1 ? "one vehicle" : counted(std::abs(more), "vehicle"),
                more > 0 ? "more" : "fewer"));
        }
    }

    /// Adds a fact about the largest group of stops that moves from one vehicle to another.
    void addHandover(std::vector<std::string>& facts) const {
        std::map<std::pair<int, int>, std::vector<int>> groups;
        for (const PlanDifference::Transfer& transfer : difference_.transfers) {
            if (transfer.from != unmatched && transfer.to != unmatched) {
                groups[{transfer.from, transfer.to}].push_back(transfer.stop);
            }
        }
        if (groups.empty()) {
            facts.emplace_back(!difference_.transfers.empty() ? "other stops are served"
                               : difference_.own[0].empty()   ? "the routes are the same"
                                                              : "only the order of stops changes");
            return;
        }
        const auto& [routes, stops] = *std::ranges::max_element(
            groups, {}, [](const auto& group) { return group.second.size(); });
        const std::size_t others = difference_.transfers.size() - stops.size();
        facts.push_back(fmt::format("{} {} from {} to {}{}", describeArea(*instance_, stops),
                                    stops.size() == 1 ? "goes" : "go", nameOf(routes.first),
                                    nameOfOwn(routes.second),
                                    others == 0 ? ""
                                                : fmt::format(", and {} more change{} vehicle",
                                                              others, others == 1 ? "s" : "")));
    }

    /// Adds a fact about the longest working day that becomes shorter, and another if the longest
    /// day of the whole plan becomes longer.
    void addDays(std::vector<std::string>& facts) const {
        std::optional<std::tuple<double, double, int>> shortened;
        double longestBefore = 0;
        for (const Route& route : reference_->routes) {
            longestBefore = std::max(longestBefore, dayOf(route));
        }
        double longestAfter = 0;
        for (int route = 0; route < plan_->routeCount(); ++route) {
            const int vehicle = difference_.vehicleOfSecond[route];
            const double after = dayOf(plan_->routes[route]);
            longestAfter = std::max(longestAfter, after);
            if (!plan_->routes[route].stops.empty() && vehicle < reference_->routeCount()) {
                const double before = dayOf(reference_->routes[vehicle]);
                const std::tuple day(before, after, vehicle);
                shortened = isShorter(after, before) && shortened < day ? day : shortened;
            }
        }
        const std::string_view noun = instance_->units.clockTimes ? "day" : "route";
        if (shortened) {
            const auto [before, after, vehicle] = *shortened;
            facts.push_back(fmt::format("the {} of {} shortens from {} to {}", noun,
                                        nameOf(vehicle), formatDay(before), formatDay(after)));
        }
        if (isShorter(longestBefore, longestAfter)) {
            facts.push_back(
                fmt::format("the longest {} grows to {}", noun, formatDay(longestAfter)));
        }
    }

private:
    /// Returns the route's duration if the instance has clock times, and otherwise its length.
    [[nodiscard]] double dayOf(const Route& route) const {
        const Schedule schedule = scheduleOf(*instance_, route);
        return instance_->units.clockTimes ? schedule.duration() : schedule.length;
    }
    /// Whether `day` is shorter than `other` by more than 2 %, and visibly so once formatted.
    [[nodiscard]] bool isShorter(double day, double other) const {
        return day < 0.98 * other && formatDay(day) != formatDay(other);
    }
    [[nodiscard]] std::string formatDay(double day) const {
        return instance_->units.clockTimes ? formatClock(day) + " h"
                                           : formatDistance(instance_->units, day);
    }
    [[nodiscard]] std::string nameOf(int vehicle) const {
        return vehicleName(instance_->fleet[reference_->routes[vehicle].type].name, vehicle);
    }
    [[nodiscard]] std::string nameOfOwn(int route) const {
        const int vehicle = difference_.vehicleOfSecond[route];
        const std::string& type = instance_->fleet[plan_->routes[route].type].name;
        return vehicle < reference_->routeCount()
                   ? nameOf(vehicle)
                   : "another " + (instance_->typeCount() > 1 ? type : "vehicle");
    }

    const Instance* instance_;
    const Plan* plan_;
    const Plan* reference_;
    PlanDifference difference_;
};

} // namespace

std::string contrastOf(const Instance& instance, const EvaluatedPlan& plan,
                       const EvaluatedPlan& reference, std::span<const Objective> objectives,
                       Matching matching) {
    const Comparison comparison(instance, plan.plan, reference.plan, matching);
    std::vector<std::string> facts;
    comparison.addFleet(facts);
    comparison.addHandover(facts);
    comparison.addDays(facts);
    return fmt::format("{} On the ground: {}.",
                       tradeOffOf(plan.evaluation, reference.evaluation, objectives),
                       fmt::join(facts, "; "));
}

} // namespace paretour
