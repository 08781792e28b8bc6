#include "solver/io/files.h"
#include "solver/io/matched_plan.h"
#include "solver/io/plan_formats.h"
#include "solver/io/stated_cost.h"
#include "solver/model/errors.h"
#include "solver/model/overrides.h"
#include "solver/model/problem_edits.h"
#include "solver/project/input.h"
#include "solver/similarity/changes.h"
#include "solver/similarity/plan_distance.h"
#include "tests/support/instances.h"
#include "tests/support/scratch.h"

#include <QTest>
#include <fmt/format.h>

#include <set>

using namespace paretour;
using namespace paretour::test;
namespace fs = std::filesystem;

namespace {

/// Public benchmark files, which cannot be part of the project, in a folder beside it.
fs::path shared() {
    return fs::path(PARETOUR_SOURCE_DIR) / ".." / "shared";
}

Instance load(const std::string& name) {
    return *readInput(shared() / "data" / name).project.instance;
}

/// Without those of Li and Lim, a format that is not read.
std::vector<fs::path> instanceFiles() {
    const std::set<fs::path> others{".sol", ".res",    ".md",       ".tsv",
                                    ".pbf", "LICENSE", "solutions", "cordeau-format.txt"};
    std::vector<fs::path> files;
    for (const auto& entry : fs::recursive_directory_iterator(shared() / "data")) {
        const fs::path& path = entry.path();
        if (fs::is_regular_file(path) && !others.contains(path.extension()) &&
            !others.contains(path.filename()) && path.parent_path().filename() != "shipments") {
            files.push_back(path);
        }
    }
    return files;
}

SearchSettings cheapestIn(std::int64_t iterations) {
    SearchSettings settings;
    settings.objectives = {Objective::Cost};
    settings.iterations = iterations;
    settings.threads = 1;
    return settings;
}

} // namespace

class PublicDataTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() {
        if (!fs::exists(shared() / "data")) {
            QSKIP("There is no folder shared/data beside the project.");
        }
    }

    void everyFileIsReadOrRefusedByItsFeature() {
        int read = 0;
        for (const fs::path& file : instanceFiles()) {
            try {
                read += readInput(file).project.instance->stopCount() > 0 ? 1 : 0;
            } catch (const FileError& error) {
                VERIFY_CONTAINS(error.what(),
                                file.extension() == ".json" ? "VROOM" : "are not supported");
            }
        }
        QVERIFY(read > 200);
    }

    void publishedSolutionsHaveTheirStatedCost() {
        std::set<std::string> wrong;
        int checked = 0;
        for (const fs::path& file : instanceFiles()) {
            const bool cordeau = !file.has_extension();
            const fs::path solution = fs::path(file).replace_extension(cordeau ? ".res" : ".sol");
            if (!fs::exists(solution) || contains(file.string(), "VRPB") ||
                contains(file.string(), "/rules/")) {
                continue;
            }
            Instance instance = *readInput(file).project.instance;
            if (contains(file.string(), "/CMT/") || contains(file.string(), "/pyvrp/")) {
                instance.travel.rounding = Rounding::Exact;
            }
            Notices notices;
            const ImportedPlan plan = readPlans(solution, instance, notices).at(0);
            if (!evaluate(instance, plan.plan).feasible() ||
                !checkStatedCost(instance, plan.plan, plan.statedCost.value()).agrees) {
                wrong.insert(plan.id);
            }
            ++checked;
        }
        QVERIFY(checked > 200);
        QCOMPARE(QString::fromStdString(fmt::to_string(fmt::join(wrong, " "))),
                 "B-n50-k8 B-n57-k7 E-n30-k3");
    }

    void smallTsplibFilesSolveToTheirOptima() {
        const std::string optima = readTextFile(shared() / "data/formats/tsplib/solutions");
        for (const std::string name :
             {"burma14", "gr17", "ulysses22", "bayg29", "bays29", "dantzig42", "att48"}) {
            const SearchResult result =
                solve(load("formats/tsplib/" + name + ".tsp"), cheapestIn(30'000));
            const double cost = result.front.at(0)->evaluation[Objective::Cost];
            QVERIFY2(contains(optima, fmt::format("{} : {}\n", name, cost)), name.c_str());
        }
    }

    void aMatrixFarFromTheTriangleInequalityIsSolvedWell() {
        const SearchResult result = solve(load("cvrp/E/E-n31-k7.vrp"), cheapestIn(100'000));
        QVERIFY(result.front.at(0)->evaluation[Objective::Cost] <= 379 * 1.02); // The optimum.
    }

    void tightFleetsAreSolved() {
        for (const auto& [name, vehicles] :
             {std::pair{"P/P-n55-k15", 15}, {"B/B-n57-k7", 7}, {"M/M-n200-k16", 16}}) {
            Overrides changes;
            changes.vehicles = {vehicles, false};
            const Instance instance =
                withOverrides(load(fmt::format("cvrp/{}.vrp", name)), changes);
            QVERIFY2(!solve(instance, cheapestIn(100'000)).front.empty(), name);
        }
    }

    void aNewOrderMovesNoOtherStopOfAnOptimalPlan() {
        Instance instance = load("cvrp/A/A-n80-k10.vrp");
        instance.fleet[0].count = 10;
        instance = withNewStop(instance, {"81", "", {10, 90, 0}, 12, 0, {}});
        Notices notices;
        SearchControl control;
        control.baseline = std::make_shared<const Baseline>(
            instance,
            readMatchedPlan(shared() / "data/cvrp/A/A-n80-k10.sol", instance, {}, notices));
        SearchSettings settings = cheapestIn(600'000);
        const double fresh = solve(instance, settings).front.at(0)->evaluation[Objective::Cost];
        settings.objectives = {Objective::Cost, Objective::Change};
        const std::vector<SharedPlan> front = solve(instance, settings, control).front;
        QVERIFY(front.size() > 4);
        QCOMPARE(movedStops(instance, *front.back()), 0);
        QVERIFY(front.front()->evaluation[Objective::Cost] <= 1.005 * fresh);
    }

    void theThesisDistancesComeOut() {
        if (!fs::exists(shared() / "reference")) {
            QSKIP("There is no folder shared/reference beside the project.");
        }
        const Instance instance = load("cvrp/A/A-n32-k5.vrp");
        std::vector<Plan> plans;
        for (const std::string name : {"A", "B", "C", "D"}) {
            Notices notices;
            plans.push_back(
                readPlans(shared() / "reference/thesis-plans" / (name + ".sol"), instance, notices)
                    .at(0)
                    .plan);
        }
        const PlanDistance distance(instance);
        for (const auto& [matching, expected] :
             {std::pair{Matching::AsWritten,
                        std::array{0.184521, 0.535995, 0.658771, 0.418876, 0.680456, 0.758677}},
              {Matching::Best, {0.184523, 0.533200, 0.574437, 0.416165, 0.594415, 0.669647}}}) {
            int pair = 0;
            for (int a = 0; a < 4; ++a) {
                for (int b = a + 1; b < 4; ++b) {
                    QVERIFY(std::abs(distance.between(plans[a], plans[b], matching).weighted() -
                                     expected[pair++]) < 0.00002);
                }
            }
        }
    }
};

QTEST_APPLESS_MAIN(PublicDataTest)
#include "public_data_test.moc"
