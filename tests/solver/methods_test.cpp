#include "solver/methods/method.h"
#include "solver/model/errors.h"
#include "solver/pareto/indicators.h"
#include "solver/project/input.h"
#include "solver/project/project_json.h"
#include "solver/rules/feasibility.h"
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
                                                {"moils", 100}, {"moead", 100}, {"blsa", 100},
                                                {"auto", 2000}};
    SearchSettings settings;
    settings.algorithm = QTest::currentDataTag();
    if (const Method& method = methodNamed(settings.algorithm); !method.paperObjectives.empty()) {
        settings.objectives = method.paperObjectives;
    }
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
        const ReferenceFront truth(pointsOf(exact), static_cast<int>(settings.objectives.size()));
        std::vector<Scores> found = pointsOf(settings);
        // A tabu search has one size of fleet, and the front has several.
        for (int fleet = 2; fleet <= 6 && settings.algorithm == "tabu"; ++fleet) {
            settings.parameters["vehicles"] = std::to_string(fleet);
            std::ranges::copy(pointsOf(settings), std::back_inserter(found));
        }
        const double share = truth.hypervolumeShare(found);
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

    void everyParameterChangesTheSearch_data() {
        addMethodRows();
        QTest::newRow("auto") << true;
    }
    void everyParameterChangesTheSearch() {
        const std::string method = QTest::currentDataTag();
        // Another value for each, and what must be set for it to matter.
        const std::map<std::string, std::string> others{
            {"removed", "3"},          {"string", "2"},
            {"enumerate", "0"},        {"min-weight", "0.5"},
            {"max-weight", "0.5"},     {"step", "0.5"},
            {"start", "random"},       {"vehicles", "20"},
            {"tenure", "2"},           {"lambda", "0"},
            {"threshold", "60"},       {"fine-step", "0.2"},
            {"order", "vnd5"},         {"n-max", "0.02"},
            {"k-step", "0.2"},         {"least-share", "0.9"},
            {"crossover", "0.1"},      {"mutation", "0.9"},
            {"population", "10"},      {"generations", "2"},
            {"starts", "2"},           {"front", "2"},
            {"perturbation", "30"},    {"strategy", "best"},
            {"metric", "d1"},          {"subproblems", "5"},
            {"neighbours", "2"},       {"granularity", "3"},
            {"extraction", "0"},       {"pattern-size", "2"},
            {"injection", "0"},        {"frequent", "1"},
            {"injected", "1"},         {"patience", "1"},
            {"sum", "scaled"},         {"bone", "1"},
            {"sparsification", "0.8"}, {"min-tenure", "12"},
            {"max-tenure", "3"},       {"penalty", "0.5"}};
        for (const Parameter& parameter : methodNamed(method).parameters) {
            const std::string name(parameter.name);
            if (name == "updates") {
                continue; // It must change only the work, which method_parts_test holds it to.
            }
            const Instance instance =
                plain(name == "enumerate" ? 8 : 40, method == "moead" ? unsigned{Windows} : 0U);
            SearchSettings settings = brief(method == "moead" ? 6 : 3);
            if (name == "fine-step") {
                settings.parameters["threshold"] = "60";
            }
            const SearchResult usual = solve(instance, settings);
            settings.parameters[name] = others.at(name);
            const SearchResult changed = solve(instance, settings);
            QVERIFY2(plansOf(changed) != plansOf(usual) || changed.complete != usual.complete,
                     name.c_str());
        }
    }

    void tabusSecondStageFindsThePlansUnderTheThreshold() {
        const Instance instance = plain(25);
        const SearchSettings settings{
            {Objective::Cost, Objective::Range}, {}, "tabu", {{"threshold", "25"}}, 10, 40'000, 2};
        const SearchResult result = solve(instance, settings);
        // The first stage has 11 weights, all of them tenths.
        QVERIFY(result.weighted.size() > 20);
        QCOMPARE(result.weighted.at(12).weights, (std::vector{0.01, 0.99}));
        for (const WeightedPlan& weighted : std::span(result.weighted).subspan(11)) {
            const Evaluation& own = weighted.plan->evaluation;
            QCOMPARE(weighted.isUnderThreshold,
                     own[Objective::Range] <=
                         0.25 * (own[Objective::Longest] - own[Objective::Range]));
        }

        const Project made = projectOf(std::make_shared<Instance>(instance), settings, result);
        const Project project = readInput("p", writeProjectJson(made), {}).project;
        QCOMPARE(project.goodEnough.maxImbalance, 25);
        QCOMPARE(project.selection, project.shortlist);
        int dominated = 0;
        for (const ProjectPlan& plan : project.plans) {
            QCOMPARE(std::ranges::count(project.shortlist, plan.id) == 1, plan.isUnderThreshold);
            QCOMPARE(plan.weights, made.find(plan.id)->weights);
            QVERIFY(!plan.isUnderThreshold || project.limits().admits(plan.evaluation(), false));
            dominated += plan.isUnderThreshold && !plan.onFront ? 1 : 0;
        }
        QVERIFY(dominated >= 5);
        VERIFY_CONTAINS(project.describeWeights(*project.find(project.shortlist[0])), "on cost");
    }

    void tabuKeepsOnePlanForEachWeightAndUsesItsWholeFleet() {
        Instance instance = plain(25, OpenRoutes);
        instance.fleet[0].fixedCost = 1000;
        const int fleet = vehicleLowerBound(instance) + 3;
        const SearchResult result =
            solve(instance, {{Objective::Cost, Objective::Range},
                             {},
                             "tabu",
                             {{"vehicles", std::to_string(fleet)}, {"step", "0.25"}},
                             10,
                             4000,
                             2});
        QCOMPARE(result.weighted.size(), 5U);
        QVERIFY(!result.threshold);
        for (const Plan& plan : plansOf(result)) {
            QCOMPARE(plan.vehiclesUsed(), fleet);
        }
    }

    void moilsPerturbsThoughItsDescentHasNotEnded() {
        const Instance instance = plain(100);
        SearchSettings settings{
            {Objective::Cost, Objective::Stdev}, {}, "moils", {{"starts", "1"}}, 10, 24, 1};
        const std::vector<Plan> usual = plansOf(solve(instance, settings));
        settings.parameters["perturbation"] = "30";
        QVERIFY(plansOf(solve(instance, settings)) != usual);
    }

    void blsaTakesLongBonesWhereFewVehiclesCarryAll() {
        // Open routes that start at a central depot save little by joining, so savings make many.
        Instance instance = plain(60, OpenRoutes);
        const auto plansWith = [&](const char* bone) {
            return plansOf(
                solve(instance, {{Objective::Cost}, {}, "blsa", {{"bone", bone}}, 10, 300, 1}));
        };
        instance.fleet[0].capacity = instance.totalDemand() / 1.9;
        QCOMPARE(plansWith("0"), plansWith("8"));
        QVERIFY(plansWith("0") != plansWith("6"));
        instance.fleet[0].capacity = instance.totalDemand() / 3.9;
        QCOMPARE(plansWith("0"), plansWith("6"));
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
