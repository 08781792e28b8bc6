#include "solver/similarity/baseline.h"

#include "solver/model/locks.h"
#include "solver/model/plan_edits.h"

namespace paretour {

Baseline::Baseline(const Instance& instance, NamedPlan source)
    : source_(std::move(source)),
      carried_(paretour::carried(instance, source_)),
      instance_(instance),
      whole_(carried_.plan),
      positions_(instance.nodes.size()),
      directionFree_(isDirectionFree(instance)) {
    whole_.routes.resize(source_.routes.size());
    for (const auto& [number, route] : carried_.orphans) {
        whole_.routes[number] = {instance_.typeCount(), route.stops};
        instance_.fleet.push_back(instance.fleet[route.type]);
        instance_.fleet.back().count = 0;
    }
    homes_ = routeOfEachNode(instance_, whole_);
    for (const Route& route : whole_.routes) {
        for (int position = 0; position < std::ssize(route.stops); ++position) {
            positions_[route.stops[position]] = position;
        }
    }
}

const Baseline::Measure& Baseline::measure() const {
    std::call_once(measuring_, [this] {
        const PlanDistance distance(instance_);
        measure_ = Measure{distance, distance.prepare(whole_)};
    });
    return *measure_;
}

bool Baseline::isFreeToTurn(const Route& route) const {
    return directionFree_ && drivesRoundTrips(instance_.fleet[route.type]) &&
           std::ranges::none_of(instance_.locks, [&](const Lock& lock) {
               return !lock.first.empty() &&
                      std::ranges::count(route.stops, lock.first.front()) > 0;
           });
}

bool Baseline::has(const Route& route) const {
    if (route.stops.empty() || homes_[route.stops.front()] == unmatched) {
        return false;
    }
    const Route& home = whole_.routes[homes_[route.stops.front()]];
    return home == route || (home.type == route.type &&
                             std::ranges::equal(home.stops, route.stops | std::views::reverse) &&
                             isFreeToTurn(route));
}

/// Returns each route's index in the baseline or its lock, or `unmatched` if it has neither.
std::vector<int> Baseline::numbersOf(const Plan& plan) const {
    const std::vector<int> routeOf = routeOfEachNode(instance_, plan);
    std::vector<Pairing> overlaps = overlapsOf(routeOf, homes_);
    std::map<int, int> locked;
    for (const Lock& lock : instance_.locks) {
        const int route = routeOf[lock.anchor()];
        if (route != unmatched && locked.emplace(route, lock.route).second) {
            std::erase_if(overlaps, [&](const Pairing& pair) {
                return pair.row == route || pair.column == lock.route;
            });
        }
    }
    std::vector<int> numbers = matchRoutes(plan, whole_, std::move(overlaps), Matching::Best);
    for (const auto& [route, number] : locked) {
        numbers[route] = number;
    }
    return numbers;
}

double Baseline::changeOf(const Plan& plan) const {
    if (plan == carried_.plan && carried_.orphans.empty() && instance_.locks.empty()) {
        return 0;
    }
    const PlanDistance& distance = measure().distance;
    const PreparedPlan prepared = distance.prepare(plan);
    DistanceTerms terms = distance.between(measure().prepared, prepared, Matching::Best);
    if (!instance_.locks.empty()) {
        const std::vector<int> numbers = numbersOf(plan);
        const auto moved = std::ranges::count_if(instance_.stops(), [&](int stop) {
            const int route = prepared.routeOf[stop];
            const int home = homes_[stop];
            return route == unmatched || home == unmatched
                       ? route != home
                       : numbers[route] != home ||
                             plan.routes[route].type != whole_.routes[home].type;
        });
        terms.tours = static_cast<double>(moved) / instance_.stopCount();
    }
    return terms.weighted();
}

RouteShare Baseline::shareOf(const Route& route, const Lock* lock) const {
    const auto mayBe = [&](int number) {
        return lock != nullptr ? number == lock->route
                               : std::ranges::count(instance_.locks, number, &Lock::route) == 0;
    };
    if (has(route) && mayBe(homes_[route.stops.front()])) {
        return {0, homes_[route.stops.front()]};
    }
    return measure().distance.shareOf(measure().prepared, route, mayBe);
}

Plan Baseline::numbered(Plan plan) const {
    const std::vector<int> numbers = numbersOf(plan);
    Plan result;
    result.routes.resize(whole_.routes.size());
    for (int index = 0; index < plan.routeCount(); ++index) {
        if (numbers[index] == unmatched) {
            continue;
        }
        std::vector<int>& stops = plan.routes[index].stops;
        int forwards = 0;
        for (std::size_t next = 1; next < stops.size(); ++next) {
            if (homes_[stops[next]] == numbers[index] &&
                homes_[stops[next - 1]] == numbers[index]) {
                forwards += positions_[stops[next]] > positions_[stops[next - 1]] ? 1 : -1;
            }
        }
        if (forwards < 0 && isFreeToTurn(plan.routes[index])) {
            std::ranges::reverse(stops);
        }
        result.routes.resize(std::max(result.routeCount(), numbers[index] + 1));
        std::swap(result.routes[numbers[index]], plan.routes[index]);
    }
    // Unmatched routes take the lowest free index that was not a lost vehicle's or another type's.
    for (const Route& route : withoutUnused(std::move(plan)).routes) {
        const auto isTaken = [&](int number) {
            return std::ranges::count(instance_.lostRoutes, number) > 0 ||
                   (number < result.routeCount() && !result.routes[number].stops.empty()) ||
                   (number < whole_.routeCount() && !source_.routes[number].stops.empty() &&
                    whole_.routes[number].type != route.type);
        };
        int number = 0;
        while (isTaken(number)) {
            ++number;
        }
        result.routes.resize(std::max(result.routeCount(), number + 1));
        result.routes[number] = route;
    }
    result.dropUnusedAtEnd();
    return result;
}

SharedPlan evaluated(const Instance& instance, const SharedBaseline& baseline, Plan plan,
                     Origin origin) {
    Evaluation evaluation = evaluate(instance, plan);
    if (baseline) {
        evaluation.hasChange = true;
        evaluation.values[static_cast<std::size_t>(Objective::Change)] = baseline->changeOf(plan);
    }
    return std::make_shared<const EvaluatedPlan>(
        EvaluatedPlan{std::move(plan), std::move(evaluation), origin, baseline});
}

SharedPlan numberedAndEvaluated(const Instance& instance, const SharedBaseline& baseline,
                                Plan plan) {
    // Sorting groups the routes by vehicle type, and makes their order independent of the search.
    plan = withoutUnused(std::move(plan));
    std::ranges::sort(plan.routes);
    return evaluated(instance, baseline,
                     baseline ? baseline->numbered(std::move(plan))
                              : numberedForLocks(instance, std::move(plan)));
}

} // namespace paretour
