#include "solver/methods/method.h"
#include "solver/model/errors.h"
#include "solver/model/feasibility.h"
#include "solver/pareto/indicators.h"
#include "tests/support/brute_force.h"
#include "tests/support/properties.h"
#include "tests/support/scratch.h"

#include <QTest>

using namespace paretour;
using namespace paretour::test;

namespace {

/// A little effort for the method of the present row of test data.
SearchSettings brief(int effort = 1) {
    const std::map<std::string, int> iterations{{"tabu", 1500}, {"gvns", 20},   {"nsga2", 3000},
                                                {"moils", 100}, {"moead", 100}, {"blsa", 100}};
    SearchSettings settings;
    settings.algorithm = QTest::currentDataTag();
    settings.objectives = methodNamed(settings.algorithm).paperObjectives;
    settings.iterations = iterations.at(settings.algorithm) * effort;
    settings.threads = 2;
    return settings;
}

void addMethodRows() {
    QTest::addColumn<bool>("unused");
    for (const Method& method : methods().subspan(1)) {
        QTest::newRow(std::string(method.name).c_str()) << true;
    }
}

Instance plain(int stops, unsigned features = 0) {
    Random random(7);
    Instance instance = randomInstance(stops, features, random);
    instance.workload = Workload::Length;
    return instance;
}

std::vector<Plan> plansOf(const SearchResult& result) {
    std::vector<Plan> plans;
    for (const std::vector<SharedPlan>* some : {&result.front, &result.others}) {
        for (const SharedPlan& plan : *some) {
            plans.push_back(plan->plan);
        }
    }
    return plans;
}

} // namespace

class MethodsTest : public QObject {
    Q_OBJECT

private slots:
    void everyVariantGetsFeasiblePlansWithoutDetours_data() { addMethodRows(); }
    void everyVariantGetsFeasiblePlansWithoutDetours() {
        int unsolved = 0;
        QVERIFY(holdsForAllVariants(60, 20, [&](const Instance& original, Random& random) {
            Instance instance = original;
            instance.fewestVehiclesFirst = random.chance(0.2);
            SearchSettings settings = brief();
            const Method& method = methodNamed(settings.algorithm);
            std::vector<Objective> objectives = randomObjectives(random);
            std::erase_if(objectives,
                          [&](Objective one) { return method.refusalOf(one).has_value(); });
            settings.objectives = objectives.empty() ? settings.objectives : objectives;
            settings.threads = random.between(1, 3);
            const SearchResult result = solve(instance, settings);
            unsolved += result.front.empty() && !provenObstacle(instance) ? 1 : 0;
            for (const Plan& plan : plansOf(result)) {
                require(evaluate(instance, plan).feasible());
                require(std::ranges::none_of(
                    plan.routes, [&](const Route& route) { return hasDetour(instance, route); }));
            }
        }));
        QCOMPARE(unsolved, 0);
    }

    void theSeedDecidesThePlans_data() { addMethodRows(); }
    void theSeedDecidesThePlans() {
        const Instance instance = plain(60);
        SearchSettings settings = brief(3);
        const SearchResult first = solve(instance, settings);
        QVERIFY(!first.front.empty());
        QCOMPARE(plansOf(solve(instance, settings, {{}, [](const SearchResult&) {}})),
                 plansOf(first));
        settings.seed = 2;
        QVERIFY(plansOf(solve(instance, settings)) != plansOf(first));
    }

    void progressIsShownAndStoppingKeepsIt_data() { addMethodRows(); }
    void progressIsShownAndStoppingKeepsIt() {
        SearchSettings settings = brief();
        settings.iterations.reset();
        settings.seconds = 1e6;
        std::stop_source stop;
        const SearchResult result =
            solve(plain(80), settings, {stop.get_token(), [&](const SearchResult& found) {
                                            if (!found.front.empty()) {
                                                stop.request_stop();
                                            }
                                        }});
        QVERIFY(result.stopped && !result.front.empty() && !result.history.empty());
    }

    void aTinyFrontIsNearlyReached_data() { addMethodRows(); }
    void aTinyFrontIsNearlyReached() {
        const Instance instance = plain(8, Windows | OpenRoutes);
        SearchSettings settings = brief(10);
        if (settings.algorithm == "tabu") {
            settings.parameters["vehicles"] = "5";
        }
        const auto pointsOf = [&](const SearchSettings& chosen) {
            std::vector<Scores> points;
            for (const SharedPlan& plan : solve(instance, chosen).front) {
                points.push_back(scoresOf(plan->evaluation, chosen.objectives));
            }
            return points;
        };
        SearchSettings exact = settings;
        exact.algorithm = "auto";
        exact.parameters.clear();
        const Yardstick truth(pointsOf(exact), static_cast<int>(settings.objectives.size()));
        const double share = truth.hypervolumeShare(pointsOf(settings));
        QVERIFY2(share > 0.85 && share < 1 + 1e-9, qPrintable(QString::number(share)));
    }

    void oddInstancesAreSolved_data() { addMethodRows(); }
    void oddInstancesAreSolved() {
        QCOMPARE(solve(onALine({5}), brief()).front.size(), 1U);
        Instance instance = onALine({0, 0, 0, 0, 0, 0});
        instance.fleet[0].costPerDistance = 0;
        QVERIFY(!solve(instance, brief()).front.empty());
        instance = onALine({10, -10, 1, 1});
        instance.nodes[1].window.closes = instance.nodes[2].window.closes = 10;
        instance.fleet[0].count = 1;
        VERIFY_CONTAINS(solve(instance, brief()).obstacle, "allow more vehicles");
    }

    void aFleetWithoutRoomToSpareIsPacked_data() { addMethodRows(); }
    void aFleetWithoutRoomToSpareIsPacked() {
        constexpr int vehicles = 8;
        Instance instance = plain(3 * vehicles);
        instance.fleet[0].count = vehicles;
        instance.fleet[0].capacity = 30;
        for (int vehicle = 0; vehicle < vehicles; ++vehicle) {
            const int first = instance.stops().front() + 3 * vehicle;
            instance.nodes[first].demand = 3 + vehicle;
            instance.nodes[first + 1].demand = 7 + vehicle % 3;
            instance.nodes[first + 2].demand = 20 - vehicle - vehicle % 3;
        }
        QVERIFY(!solve(instance, brief(4)).front.empty());
    }

    void everyChoiceOfEveryParameterRuns_data() { addMethodRows(); }
    void everyChoiceOfEveryParameterRuns() {
        const Instance instance = plain(15, OpenRoutes);
        for (const Parameter& parameter : methodNamed(QTest::currentDataTag()).parameters) {
            for (const double value : {parameter.least, parameter.most}) {
                SearchSettings settings = brief();
                settings.parameters[std::string(parameter.name)] = parameter.textOf(value);
                if (!parameter.name.ends_with("-tenure")) {
                    QVERIFY2(
                        !solve(instance, settings).front.empty(),
                        parameter.name.data()); // NOLINT(bugprone-suspicious-stringview-data-usage)
                }
            }
        }
    }

    void tabusSecondStageKeepsGoodDominatedPlans() {
        SearchSettings settings{
            {Objective::Cost, Objective::Range}, {}, "tabu", {{"threshold", "25"}}, 10, 40'000, 2};
        const SearchResult result = solve(plain(25), settings);
        const auto isGood = [](const SharedPlan& plan) {
            const double range = plan->evaluation[Objective::Range];
            return range <= 0.25 * (plan->evaluation[Objective::Longest] - range);
        };
        QVERIFY(std::ranges::count_if(result.others, isGood) >= 5);
    }

    void blsaHasBothObjectives() {
        Instance instance = onALine({10, 11, -10, -11});
        instance.fleet[0].open = true;
        SearchSettings settings{{Objective::Cost}, {}, "blsa", {}, 10, 200, 1};
        QCOMPARE(solve(instance, settings).front.at(0)->evaluation[Objective::Cost], 22);
        settings.objectives.push_back(Objective::Vehicles);
        QCOMPARE(solve(instance, settings).front.size(), 2U);
        instance.fewestVehiclesFirst = true;
        QCOMPARE(solve(instance, settings).front.at(0)->evaluation[Objective::Cost], 33);
    }

    void whatAMethodCannotDoIsRefusedWithTheReason() {
        const auto refusalOf = [](const Instance& instance, const SearchSettings& settings) {
            try {
                checkSettings(settings, instance);
            } catch (const UsageError& error) {
                return std::string(error.what());
            }
            return std::string();
        };
        const Instance small = plain(5);
        VERIFY_CONTAINS(refusalOf(small, {{Objective::Range}, {}, "moead", {}, 1, {}}),
                        "cannot minimise 'range'");
        VERIFY_CONTAINS(refusalOf(small, {{Objective::Vehicles}, {}, "tabu", {}, 1, {}}),
                        "fleet is fixed");
        VERIFY_CONTAINS(refusalOf(plain(1001), {{Objective::Cost}, {}, "blsa", {}, 1, {}}),
                        "up to 1000 stops");
        VERIFY_CONTAINS(
            refusalOf(small, {{Objective::Cost}, {}, "blsa", {{"min-tenure", "99"}}, 1, {}}),
            "above max-tenure");
    }
};

QTEST_APPLESS_MAIN(MethodsTest)
#include "methods_test.moc"
