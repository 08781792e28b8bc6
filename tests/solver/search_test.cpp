#include "solver/distance/broken_pairs.h"
#include "solver/search/crossover.h"
#include "solver/search/detours.h"
#include "solver/search/recreate.h"
#include "solver/search/regions.h"
#include "solver/search/route_moves.h"
#include "solver/search/ruin.h"
#include "tests/support/brute_force.h"
#include "tests/support/properties.h"

#include <QTest>

using namespace paretour;
using namespace paretour::test;

namespace {

Instance withUnlimitedFleet(Instance instance) {
    for (VehicleType& type : instance.fleet) {
        type.count = unlimitedCount;
    }
    return instance;
}

bool servesEachStopOnce(const Evaluation& evaluation) {
    return std::ranges::none_of(evaluation.violations, [](const Violation& violation) {
        return violation.kind == ViolationKind::MissingStop ||
               violation.kind == ViolationKind::RepeatedStop;
    });
}

/// Holds the solution's incremental figures against the plain evaluator.
void requireAgreement(const Solution& solution, const Figures& figures, double tolerance) {
    const Instance& instance = solution.space().instance();
    const Evaluation truth = evaluate(instance, solution.plan());
    require(servesEachStopOnce(truth));
    requireNear(figures.cost, truth[Objective::Cost], tolerance);
    requireNear(solution.routeCount(), truth[Objective::Vehicles]);
    for (int slot = 0; slot < solution.slotCount(); ++slot) {
        const Tour& tour = solution.tour(slot);
        Route route;
        tour.copyTo(route);
        require(std::ranges::all_of(route.stops,
                                    [&](int stop) { return solution.slotOf(stop) == slot; }));
        const Schedule schedule = scheduleOf(instance, route);
        requireNear(tour.load(), schedule.load);
        // Lateness is measured differently, by time warp, so times agree only on time.
        if (tour.figures().late == 0 && !tour.empty()) {
            requireNear(tour.figures().waiting, schedule.waiting, tolerance);
            requireNear(tour.figures().duration, schedule.duration(), tolerance);
        }
    }
}

double priceOf(const Prices& prices, const Tour& tour, Workload kind) {
    const Figures& figures = tour.figures();
    return prices.penalisedCost(figures) + prices.waiting * figures.waiting +
           prices.duration * figures.duration + prices.band.charge(0, tour.workload(kind));
}

} // namespace

class SearchTest : public QObject {
    Q_OBJECT

private slots:
    void incrementalValuesEqualTheEvaluators() {
        QVERIFY(holdsForAllVariants(200, 45, [](const Instance& limited, Random& random) {
            const Instance instance = withUnlimitedFleet(limited);
            const SearchSpace space(instance);
            Solution solution(space);
            Recreate recreate(space);
            RouteMoves moves;
            solution.load(randomPlan(instance, random).routes, Garage(instance));
            const Prices prices{random.logUniform(1, 1000), random.logUniform(0.1, 100), 0, 0, {}};
            for (int step = 0; step < 40; ++step) {
                const Plan before = solution.plan();
                const int seed = random.pick(instance.stops());
                const auto move = random.pick(std::array{&RouteMoves::swapTails, &RouteMoves::split,
                                                         &RouteMoves::changeVehicle});
                (moves.*move)(solution, seed, random);
                std::vector<int> removed;
                removeStrings(solution, seed, {}, 6, random, removed);
                recreate.order(removed, random);
                require(recreate.insertAll(solution, removed, prices, unlimited, random));
                requireAgreement(solution, solution.draftFigures(), 0.01);
                solution.settle();
                if (random.chance(0.6)) {
                    solution.commit();
                } else {
                    solution.rollback();
                    require(solution.plan() == before);
                }
                requireAgreement(solution, solution.figures(), 1e-7);
                require(solution.figures().feasible() ==
                        evaluate(instance, solution.plan()).feasible());
            }
        }));
    }

    void theScanFindsTheCheapestPlaceAndItsPrice() {
        QVERIFY(holdsForAllVariants(600, 60, [](const Instance& instance, Random& random) {
            const SearchSpace space(instance);
            std::vector<int> stops(instance.stops().begin(), instance.stops().end());
            random.shuffle(stops);
            const int stop = stops.back();
            stops.resize(random.below(instance.stopCount()));
            const Tour tour(space, random.below(instance.typeCount()), stops);
            const double timePrice = random.chance(0.5) ? 0 : 0.5;
            const bool banded = random.chance(0.3);
            const Prices prices{3, 2, timePrice, timePrice,
                                banded ? WorkloadBand{50, 200, 0.3, 0.7} : WorkloadBand{}};
            const std::vector<float> noBlinks(blinkPeriod + Tour::padding);
            Place place;
            scanPlaces({&space, &prices, stop, noBlinks.data()}, std::array{&tour}, place);

            const auto addedAt = [&](int position) {
                std::vector<int> longer = stops;
                longer.insert(longer.begin() + position, stop);
                return priceOf(prices, Tour(space, tour.type(), longer), instance.workload) -
                       priceOf(prices, tour, instance.workload);
            };
            const double tolerance = 0.05 + 1e-4 * std::abs(place.price);
            requireNear(place.price, addedAt(place.position), tolerance);
            // The band chooses among tours only; within one it would reward detours.
            for (int position = 0; position <= tour.size() && !banded; ++position) {
                require(addedAt(position) > place.price - tolerance);
            }
        }));
    }

    void straighteningLeavesNoDetour() {
        QVERIFY(holdsForAllVariants(300, 90, [](const Instance& original, Random& random) {
            // Wide limits keep long routes feasible, so that they are straightened at all.
            Instance instance = original;
            for (Node& node : instance.nodes) {
                node.window.closes *= random.chance(0.9) ? 50 : 8;
            }
            instance.fleet[0].capacity = instance.fleet[0].maxDuration =
                instance.fleet[0].shift.closes = unlimited;
            Route route{0, {instance.stops().begin(), instance.stops().end()}};
            random.shuffle(route.stops);
            route.stops.resize(random.between(1, instance.stopCount()));
            const Route before = route;
            const Schedule was = scheduleOf(instance, before);
            const SearchSpace space(instance);
            const bool changed = DetourRemover(space).straighten(route);
            require(changed == (route != before) &&
                    std::ranges::is_permutation(route.stops, before.stops));
            if (violationsOf(instance, before, was).empty()) {
                const Schedule now = scheduleOf(instance, route);
                require(!hasDetour(instance, route) && violationsOf(instance, route, now).empty());
                require(now.length <= was.length && now.waiting <= was.waiting + 1e-4);
            }
        }));
    }

    void neighboursAreTheNearestInOrder() {
        QVERIFY(holdsForAllVariants(40, 120, [](const Instance& original, Random& random) {
            Instance instance = original;
            instance.travel.metric =
                random.pick(std::array{Metric::Euclidean, Metric::Manhattan, Metric::GreatCircle});
            const Neighbours neighbours(instance, 20, 2);
            const int stop = random.pick(instance.stops());
            const auto gap = [&](int other) {
                return std::min(instance.distance(stop, other), instance.distance(other, stop));
            };
            std::vector<int> others;
            std::ranges::copy_if(instance.stops(), std::back_inserter(others),
                                 [&](int other) { return other != stop; });
            std::ranges::sort(others, {}, gap);
            others.resize(std::min<std::size_t>(others.size(), 20));
            require(neighbours.of(stop).size() == others.size());
            for (std::size_t rank = 0; rank < others.size(); ++rank) {
                requireNear(gap(neighbours.of(stop)[rank]), gap(others[rank]));
            }
        }));
    }

    void regionsShareOutTheRoutesAndTheVehicles() {
        QVERIFY(holdsForAllVariants(100, 60, [](const Instance& instance, Random& random) {
            const Plan plan = randomPlan(instance, random);
            Garage garage(instance, plan.routeCount() + 3);
            std::ranges::fill(garage.ofType, plan.routeCount() + 1);
            const int count = random.between(1, plan.routeCount());
            const auto regions = cutIntoRegions(SearchSpace(instance), plan, count, garage, random);
            require(std::ssize(regions) == count);
            std::vector<Route> routes;
            for (const Region& region : regions) {
                require(!region.routes.empty() && region.garage.total >= std::ssize(region.routes));
                routes.insert(routes.end(), region.routes.begin(), region.routes.end());
                garage.total -= region.garage.total;
                garage.ofType[0] -= region.garage.ofType[0];
            }
            require(std::ranges::is_permutation(routes, plan.routes));
            require(garage.total == 0 && garage.ofType[0] == 0);
        }));
    }

    void aChildHasEachStopOnceOrMissing() {
        QVERIFY(holdsForAllVariants(200, 50, [](const Instance& instance, Random& random) {
            const Plan first = randomPlan(instance, random);
            const Plan second = randomPlan(instance, random);
            PartialPlan child = exchangeRoutes(instance, first, second, random);
            child.routes.push_back({0, child.missing});
            require(servesEachStopOnce(evaluate(instance, {child.routes})));
            require(brokenPairs(instance, first, first) == 0);
        }));
    }
};

QTEST_APPLESS_MAIN(SearchTest)
#include "search_test.moc"
