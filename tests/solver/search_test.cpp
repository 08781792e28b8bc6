#include "solver/search/crossover.h"
#include "solver/search/detours.h"
#include "solver/search/recreate.h"
#include "solver/search/regions.h"
#include "solver/search/route_moves.h"
#include "solver/search/ruin.h"
#include "solver/similarity/broken_pairs.h"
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
void requireAgreement(const Solution& solution, const CostTerms& terms, double tolerance) {
    const Instance& instance = solution.data().instance();
    const Evaluation truth = evaluate(instance, solution.plan());
    require(servesEachStopOnce(truth));
    requireNear(terms.cost, truth[Objective::Cost], tolerance);
    requireNear(solution.routeCount(), truth[Objective::Vehicles]);
    for (int slot = 0; slot < solution.slotCount(); ++slot) {
        const Tour& tour = solution.tour(slot);
        Route route;
        tour.copyTo(route);
        require(std::ranges::all_of(route.stops,
                                    [&](int stop) { return solution.slotOf(stop) == slot; }));
        const Schedule schedule = scheduleOf(instance, route);
        requireNear(tour.totals().load, schedule.load);
        // Lateness is measured differently, by time warp, so times agree only on time.
        if (tour.terms().breaches[TimeLimit] == 0 && !tour.empty()) {
            requireNear(tour.terms().waiting, schedule.waiting, tolerance);
            requireNear(tour.terms().duration, schedule.duration(), tolerance);
        }
    }
}

double priceOf(const CostWeights& weights, const Tour& tour, Workload kind) {
    const CostTerms& terms = tour.terms();
    return weights.penalisedCost(terms) + weights.waiting * terms.waiting +
           weights.duration * terms.duration + weights.band.charge(0, tour.workload(kind));
}

} // namespace

class SearchTest : public QObject {
    Q_OBJECT

private slots:
    void incrementalValuesEqualTheEvaluators() {
        QVERIFY(holdsForAllVariants(200, 45, [](const Instance& limited, Random& random) {
            const Instance instance =
                withUnlimitedFleet(random.chance(0.2) ? withOwnProfile(limited, random) : limited);
            const ProblemData data(instance);
            Solution solution(data);
            Recreate recreate(data);
            RouteMoves moves;
            solution.load(randomPlan(instance, random).routes, AvailableVehicles(instance));
            const CostWeights weights{
                {random.logUniform(1, 1000), random.logUniform(0.1, 100), 50}};
            for (int step = 0; step < 40; ++step) {
                const Plan before = solution.plan();
                const int seed = random.pick(instance.stops());
                const auto move = random.pick(std::array{&RouteMoves::swapTails, &RouteMoves::split,
                                                         &RouteMoves::changeVehicle});
                (moves.*move)(solution, seed, random);
                std::vector<int> removed;
                removeStrings(solution, seed, {}, 6, random, removed);
                recreate.order(removed, random);
                require(recreate.insertAll(solution, removed, weights, unlimited, random));
                requireAgreement(solution, solution.candidateTerms(), 0.01);
                solution.recompute();
                if (random.chance(0.6)) {
                    solution.commit();
                } else {
                    solution.rollback();
                    require(solution.plan() == before);
                }
                requireAgreement(solution, solution.terms(), 1e-7);
                require(solution.terms().feasible() ==
                        evaluate(instance, solution.plan()).feasible());
            }
        }));
    }

    void theScanFindsTheCheapestPlaceAndItsPrice() {
        QVERIFY(holdsForAllVariants(600, 60, [](const Instance& instance, Random& random) {
            const ProblemData data(instance);
            std::vector<int> stops(instance.stops().begin(), instance.stops().end());
            random.shuffle(stops);
            const int stop = stops.back();
            stops.resize(random.below(instance.stopCount()));
            const Tour tour(data, random.below(instance.typeCount()), stops);
            const double timePrice = random.chance(0.5) ? 0 : 0.5;
            const bool banded = random.chance(0.3);
            const CostWeights weights{{3, 2, 40},
                                      timePrice,
                                      timePrice,
                                      banded ? WorkloadBand{50, 200, 0.3, 0.7} : WorkloadBand{}};
            const std::vector<float> noBlinks(blinkPeriod + Tour::padding);
            Insertion place;
            scanInsertions({&data, &weights, stop, noBlinks.data()}, std::array{&tour}, place);

            const auto addedAt = [&](int position) {
                std::vector<int> longer = stops;
                longer.insert(longer.begin() + position, stop);
                return priceOf(weights, Tour(data, tour.type(), longer), instance.workload) -
                       priceOf(weights, tour, instance.workload);
            };
            const double tolerance = 0.05 + 1e-4 * std::abs(place.price);
            requireNear(place.price, addedAt(place.position), tolerance);
            // The band chooses among tours only; within one it would reward detours.
            for (int position = 0; position <= tour.size() && !banded; ++position) {
                require(addedAt(position) > place.price - tolerance);
            }
        }));
    }

    void noDetourIsLeft() {
        QVERIFY(holdsForAllVariants(300, 90, [](const Instance& original, Random& random) {
            // Wide limits keep long routes feasible, so that they are straightened at all.
            Instance instance = original;
            for (Node& node : instance.nodes) {
                node.window.closes *= random.chance(0.9) ? 50 : 8;
            }
            instance.fleet[0].capacity = instance.fleet[0].maxDuration =
                instance.fleet[0].shift.closes = unlimited;
            instance.fleet[0].maxStops = unlimitedCount;
            Route route{0, {instance.stops().begin(), instance.stops().end()}};
            random.shuffle(route.stops);
            route.stops.resize(random.between(1, instance.stopCount()));
            const Route before = route;
            const Schedule was = scheduleOf(instance, before);
            const ProblemData data(instance);
            const bool changed = DetourRemover(data).removeDetours(route);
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
            const Neighbours neighbours(instance, Legs(instance), 20, 2);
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
            AvailableVehicles available(instance, plan.routeCount() + 3);
            std::ranges::fill(available.ofType, plan.routeCount() + 1);
            const int count = random.between(1, plan.routeCount());
            const auto regions =
                cutIntoRegions(ProblemData(instance), plan, count, available, random);
            require(std::ssize(regions) == count);
            std::vector<Route> routes;
            for (const Region& region : regions) {
                require(!region.routes.empty() &&
                        region.available.total >= std::ssize(region.routes));
                routes.insert(routes.end(), region.routes.begin(), region.routes.end());
                available.total -= region.available.total;
                available.ofType[0] -= region.available.ofType[0];
            }
            require(std::ranges::is_permutation(routes, plan.routes));
            require(available.total == 0 && available.ofType[0] == 0);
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
