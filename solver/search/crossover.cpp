#include "solver/search/crossover.h"

#include "solver/similarity/route_matching.h"

namespace paretour {
namespace {

/// The routes chosen from one parent. `covered` counts, for each of its routes, the stops that the
/// other parent's chosen routes serve.
struct Choice {
    const Plan* plan;
    std::vector<int> routeOf;
    std::vector<char> chosen;
    std::vector<int> covered;

    Choice(const Instance& instance, const Plan& parent)
        : plan(&parent),
          routeOf(routeOfEachNode(instance, parent)),
          chosen(parent.routes.size()),
          covered(parent.routes.size()) {}

    [[nodiscard]] bool serves(int stop) const { return chosen[routeOf[stop]] != 0; }

    void choose(int route, Choice& other) {
        chosen[route] = 1;
        for (const int stop : plan->routes[route].stops) {
            ++other.covered[other.routeOf[stop]];
        }
    }

    /// Returns the unchosen route with the largest share of covered stops, if any has one.
    [[nodiscard]] std::optional<int> bestCovered() const {
        std::optional<int> best;
        double most = 0;
        for (int route = 0; route < plan->routeCount(); ++route) {
            const double share =
                covered[route] / static_cast<double>(plan->routes[route].stops.size());
            if (chosen[route] == 0 && share > most) {
                most = share;
                best = route;
            }
        }
        return best;
    }
};

/// Returns a random route of the donor, preferring one whose stops the receiver has split up.
int differingRoute(const Choice& donor, const Choice& receiver, Random& random) {
    const int count = donor.plan->routeCount();
    const int offset = random.below(count);
    for (int step = 0; step < count; ++step) {
        const std::vector<int>& stops = donor.plan->routes[(offset + step) % count].stops;
        if (std::ranges::any_of(stops, [&](int stop) {
                return receiver.routeOf[stop] != receiver.routeOf[stops.front()];
            })) {
            return (offset + step) % count;
        }
    }
    return offset;
}

} // namespace

PartialPlan exchangeRoutes(const Instance& instance, const Plan& receiver, const Plan& donor,
                           Random& random) {
    Choice given(instance, donor);
    Choice dropped(instance, receiver);
    std::optional<int> next = differingRoute(given, dropped, random);
    const int most = std::max(2, donor.routeCount() * 3 / 5);
    for (int left = random.between(std::min(2, donor.routeCount() - 1), most); next; --left) {
        given.choose(*next, dropped);
        if (const std::optional<int> route = dropped.bestCovered()) {
            dropped.choose(*route, given);
        }
        next = left > 1 ? given.bestCovered() : std::nullopt;
    }

    // A stop that would be served twice stays with one parent's route, the same parent each time.
    const bool donorKeeps = random.chance(0.5);
    PartialPlan child;
    const auto inherit = [&](Route route, auto isLost) {
        std::erase_if(route.stops, isLost);
        child.routes.push_back(std::move(route));
    };
    for (int route = 0; route < donor.routeCount(); ++route) {
        if (given.chosen[route] != 0) {
            inherit(donor.routes[route],
                    [&](int stop) { return !donorKeeps && !dropped.serves(stop); });
        }
    }
    for (int route = 0; route < receiver.routeCount(); ++route) {
        if (dropped.chosen[route] == 0) {
            inherit(receiver.routes[route],
                    [&](int stop) { return donorKeeps && given.serves(stop); });
        }
    }
    std::ranges::copy_if(instance.stops(), std::back_inserter(child.missing),
                         [&](int stop) { return dropped.serves(stop) && !given.serves(stop); });
    random.shuffle(child.missing);
    return child;
}

} // namespace paretour
