#include "solver/methods/solve.h"
#include "solver/model/errors.h"
#include "solver/pareto/extent.h"
#include "solver/rules/feasibility.h"
#include "tests/support/brute_force.h"
#include "tests/support/properties.h"
#include "tests/support/scratch.h"

#include <QTest>
#include <hwy/targets.h>

#include <set>

using namespace paretour;
using namespace paretour::test;

namespace {

SearchSettings settingsFor(std::vector<Objective> objectives, std::int64_t iterations,
                           int threads = 1) {
    SearchSettings settings;
    settings.objectives = std::move(objectives);
    settings.iterations = iterations;
    settings.threads = threads;
    return settings;
}

std::vector<Plan> plansOf(const SearchResult& result) {
    std::vector<Plan> plans;
    plans.reserve(result.front.size());
    for (const SharedPlan& plan : result.front) {
        plans.push_back(plan->plan);
    }
    return plans;
}

std::vector<Scores> pointsOf(const SearchResult& result, const SearchSettings& settings) {
    std::vector<Scores> points;
    points.reserve(result.front.size());
    for (const SharedPlan& plan : result.front) {
        points.push_back(scoresOf(plan->evaluation, settings.objectives));
    }
    return points;
}

/// How many of the points are matched or beaten.
std::ptrdiff_t reached(const std::vector<Scores>& points, const std::vector<Scores>& by) {
    return std::ranges::count_if(points, [&](const Scores& point) {
        return std::ranges::any_of(by, [&](const Scores& other) { return covers(other, point); });
    });
}

Instance plain(int stops, unsigned features = 0) {
    Random random(7);
    Instance instance = randomInstance(stops, features, random);
    instance.workload = Workload::Length;
    return instance;
}

} // namespace

class SolveTest : public QObject {
    Q_OBJECT

private slots:
    void eachVehicleIsPlannedOnTheLegsOfItsProfile() {
        QVERIFY(holdsForAllVariants(40, 5, [](const Instance& common, Random& random) {
            const Instance instance = withOwnProfile(common, random);
            const SearchSettings settings =
                settingsFor({Objective::Cost, Objective::Duration}, 1000);
            const std::vector<Scores> truth = frontByBruteForce(instance, settings);
            require(reached(truth, pointsOf(solve(instance, settings), settings)) ==
                    std::ssize(truth));
        }));
        QVERIFY(holdsForAllVariants(20, 30, [](const Instance& common, Random& random) {
            const Instance instance = withOwnProfile(common, random);
            for (const SharedPlan& plan :
                 solve(instance, settingsFor({Objective::Cost, Objective::Longest}, 1500)).front) {
                require(evaluate(instance, plan->plan).keepsLimits());
                require(std::ranges::none_of(plan->plan.routes, [&](const Route& route) {
                    return hasDetour(instance, route);
                }));
            }
        }));
    }

    void frontsAreFeasibleUndominatedAndWithoutDetours() {
        QVERIFY(holdsForAllVariants(150, 40, [](const Instance& original, Random& random) {
            Instance instance = original;
            instance.fewestVehiclesFirst = random.chance(0.2);
            const int threads = random.between(1, 3);
            SearchSettings settings = settingsFor(randomObjectives(random), 3000, threads);
            settings.parameters["enumerate"] = "0";
            const SearchResult result = solve(instance, settings);
            require(!result.front.empty());
            const std::vector<Scores> points = pointsOf(result, settings);
            for (std::size_t index = 0; index < points.size(); ++index) {
                const Plan& plan = result.front[index]->plan;
                require(evaluate(instance, plan).feasible());
                require(std::ranges::none_of(
                    plan.routes, [&](const Route& route) { return hasDetour(instance, route); }));
                require(std::ranges::count_if(points, [&](const Scores& other) {
                            return covers(other, points[index]);
                        }) == 1);
                require(!instance.fewestVehiclesFirst ||
                        plan.routeCount() == result.front[0]->plan.routeCount());
            }
        }));
    }

    void tinyFrontsEqualBruteForce() {
        std::set<Objective> tried;
        QVERIFY(holdsForAllVariants(150, 6, [&](const Instance& original, Random& random) {
            Instance instance = original;
            instance.fewestVehiclesFirst = random.chance(0.15);
            SearchSettings settings = settingsFor(randomObjectives(random), 1000);
            settings.allowDetours = random.chance(0.15);
            tried.insert(settings.objectives.begin(), settings.objectives.end());
            const std::vector<Scores> truth = frontByBruteForce(instance, settings);
            const std::vector<Scores> found = pointsOf(solve(instance, settings), settings);
            require(found.size() == truth.size() && reached(truth, found) == std::ssize(truth));
        }));
        QCOMPARE(tried.size(), plainObjectives.size());
    }

    void frontsOfEightStopsEqualBruteForce() {
        Random random(2);
        for (const unsigned features :
             {0U, 0U + OpenRoutes + AsymmetricMatrix, 0U + Windows + TimeMatrix + DurationLimit,
              0U + AllFeatures}) {
            const Instance instance = randomInstance(8, features, random);
            const SearchSettings settings =
                settingsFor({Objective::Cost, Objective::Stdev, Objective::Waiting}, 1000);
            const SearchResult result = solve(instance, settings);
            QVERIFY(result.complete);
#ifndef PARETOUR_SANITIZED // There, brute force takes minutes.
            const std::vector<Scores> truth = frontByBruteForce(instance, settings);
            QCOMPARE(result.front.size(), truth.size());
            QCOMPARE(reached(truth, pointsOf(result, settings)), std::ssize(truth));
#endif
        }
    }

    void theSearchItselfFindsNearlyAllOfATinyFront() {
        std::ptrdiff_t all = 0;
        std::ptrdiff_t found = 0;
        QVERIFY(holdsForAllVariants(40, 8, [&](const Instance& instance, Random& random) {
            const auto other =
                static_cast<Objective>(random.between(1, plainObjectives.size() - 1));
            SearchSettings settings = settingsFor({Objective::Cost, other}, 30'000);
            const std::vector<Scores> truth = pointsOf(solve(instance, settings), settings);
            settings.parameters["enumerate"] = "0";
            all += std::ssize(truth);
            found += reached(truth, pointsOf(solve(instance, settings), settings));
        }));
        QVERIFY2(found >= all * 9 / 10, qPrintable(QString("%1 of %2").arg(found).arg(all)));
    }

    void theSameSeedGivesTheSamePlans() {
        const Instance instance = plain(70, Windows | SeveralDepots);
        for (const int threads : {1, 2, 5}) {
            SearchSettings settings =
                settingsFor({Objective::Cost, Objective::Range}, 20'000, threads);
            const SearchResult first = solve(instance, settings);
            QVERIFY(std::abs(first.iterations - 20'000) < threads);
            QCOMPARE(plansOf(solve(instance, settings, {{}, [](const SearchResult&) {}})),
                     plansOf(first));
            settings.seed = 2;
            QVERIFY(plansOf(solve(instance, settings)) != plansOf(first));
        }
    }

    void everyInstructionSetGivesTheSamePlans() {
        for (const unsigned features : {0U, 0U + Windows + OpenRoutes, 0U + AllFeatures}) {
            const Instance instance = plain(50, features);
            const SearchSettings settings =
                settingsFor({Objective::Cost, Objective::Duration}, 4000);
            const std::vector<Plan> expected = plansOf(solve(instance, settings));
            QVERIFY(!expected.empty());
            for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
                hwy::SetSupportedTargetsForTest(target);
                const std::vector<Plan> found = plansOf(solve(instance, settings));
                hwy::SetSupportedTargetsForTest(0);
                QVERIFY2(found == expected, hwy::TargetName(target));
            }
        }
    }

    void stoppingKeepsWhatWasFound() {
        std::stop_source stop;
        SearchSettings settings;
        settings.seconds = 1e6;
        const auto stopAtFirstPlan = [&](const SearchResult& found) {
            if (!found.front.empty()) {
                stop.request_stop();
            }
        };
        const SearchResult result =
            solve(plain(200), settings, {stop.get_token(), stopAtFirstPlan});
        QVERIFY(result.stopped);
        QVERIFY(!result.front.empty());
    }

    void weightsConcentrateTheSearchAndMarkAPlan() {
        const Instance instance = plain(60);
        SearchSettings settings = settingsFor({Objective::Cost, Objective::Range}, 60'000);
        QVERIFY(!solve(instance, settings).bestForWeights);
        const auto markedFor = [&](double costWeight) {
            settings.weights = {costWeight, 1 - costWeight};
            const SearchResult result = solve(instance, settings);
            return result.front.at(result.bestForWeights.value())->evaluation;
        };
        const Evaluation byCost = markedFor(0.95);
        const Evaluation fair = markedFor(0.1);
        QVERIFY(byCost[Objective::Cost] < fair[Objective::Cost]);
        QVERIFY(byCost[Objective::Range] > 2 * fair[Objective::Range]);
    }

    void aFleetWithNoSpareCapacityIsFilled() {
        Instance instance = plain(48);
        Random random(1);
        std::vector<int> stops(instance.stops().begin(), instance.stops().end());
        random.shuffle(stops);
        for (std::size_t first = 0; first < stops.size(); first += 6) {
            double left = instance.fleet[0].capacity = 100;
            for (std::size_t index = first; index < first + 6; ++index) {
                left -= instance.nodes[stops[index]].demand =
                    index == first + 5 ? left : random.between(5, 19);
            }
        }
        instance.fewestVehiclesFirst = true;
        QCOMPARE(
            solve(instance, settingsFor({Objective::Cost}, 60'000)).front.at(0)->plan.routeCount(),
            8);
    }

    void threeObjectivesGiveAFrontForEachFleetSize() {
        Instance instance = plain(30, OpenRoutes);
        instance.fleet[0].capacity = 70;
        const auto settings =
            settingsFor({Objective::Cost, Objective::Longest, Objective::Vehicles}, 100'000, 2);
        std::set<int> sizes;
        for (const Plan& plan : plansOf(solve(instance, settings))) {
            sizes.insert(plan.routeCount());
        }
        QCOMPARE(*sizes.begin(), vehicleLowerBound(instance));
        QVERIFY(sizes.size() >= 3);
        QCOMPARE(*sizes.rbegin() - *sizes.begin() + 1, std::ssize(sizes));
    }

    void oddInstancesAreSolved() {
        Instance instance = onALine({0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0});
        const SearchSettings settings =
            settingsFor({Objective::Cost, Objective::Shortfall}, 2000, 2);
        QCOMPARE(solve(instance, settings).front.size(), 1U);
        for (const int stop : instance.stops()) {
            instance.nodes[stop] = {std::to_string(stop), "", {1e9 + stop, 1e-3 * stop, 0}, 0, 0,
                                    {1.7e9, 1.7e9 + 600}};
        }
        instance.fleet[0].capacity = instance.fleet[0].costPerDistance = 0;
        QCOMPARE(solve(instance, settings).front.size(), 1U);
    }

    void wrongSettingsAreRefused() {
        const auto refuses = [](const auto& change) {
            SearchSettings settings;
            change(settings);
            QVERIFY_THROWS_EXCEPTION(UsageError, checkSettings(settings));
        };
        refuses([](SearchSettings& s) { s.objectives.clear(); });
        refuses([](SearchSettings& s) { s.objectives = {Objective::Cost, Objective::Cost}; });
        refuses([](SearchSettings& s) { s.weights = {1}; });
        refuses([](SearchSettings& s) { s.weights = {0, 0}; });
        refuses([](SearchSettings& s) { s.seconds = 0; });
        refuses([](SearchSettings& s) { s.algorithm = "magic"; });
        refuses([](SearchSettings& s) { s.parameters["magic"] = "1"; });
        refuses([](SearchSettings& s) { s.parameters["removed"] = "2.5"; });
    }
};

QTEST_APPLESS_MAIN(SolveTest)
#include "solve_test.moc"
