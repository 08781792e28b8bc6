#include "solver/project/input.h"
#include "solver/project/project_edits.h"
#include "solver/project/project_json.h"
#include "solver/project/project_merge.h"
#include "solver/project/sweep_summary.h"
#include "tests/support/instances.h"
#include "tests/support/properties.h"

#include <QTest>

using namespace paretour;
using namespace paretour::test;

namespace {

Project withRun(Project project, std::uint64_t seed,
                std::vector<Objective> objectives = SearchSettings().objectives) {
    SearchSettings settings;
    settings.objectives = std::move(objectives);
    settings.iterations = 150;
    settings.threads = 1;
    settings.seed = seed;
    SearchControl control;
    control.baseline = project.baseline;
    project.addRun(settings, solve(*project.instance, settings, control));
    return project;
}

Project emptyProject(const Instance& instance) {
    return {std::make_shared<const Instance>(instance), {}, {}, {}};
}

Project thirtyStops() {
    Random random(5);
    return emptyProject(randomInstance(30, 0, random));
}

Project merged(const std::vector<Project>& projects) {
    Notices notices;
    const std::string text =
        writeProjectJson(mergeProjects(projects, projects.front().objectives(), notices));
    return readInput("merged", text, {}).project;
}

std::vector<Scores> pointsOf(const std::vector<Project>& projects) {
    const FrontEligibility eligibility =
        std::ranges::min(projects | std::views::transform(&Project::frontEligibility));
    std::vector<Scores> points;
    for (const Project& project : projects) {
        for (const ProjectPlan& plan : project.plans) {
            if (plan.onFront && eligibility.admits(plan.evaluation())) {
                points.push_back(scoresOf(plan.evaluation(), project.objectives()));
            }
        }
    }
    return frontOf(points);
}

bool coverEachOther(const std::vector<Scores>& first, const std::vector<Scores>& second) {
    const std::vector<std::vector<double>> shares =
        mutualCoverage(std::vector<ComparedRun>{{0, first, {}}, {0, second, {}}});
    return first.size() == second.size() && (first.empty() || shares[0][1] + shares[1][0] == 2);
}

const ProjectPlan& planCalled(const Project& project, const std::string& name) {
    return project.plans.at(std::ranges::find(project.plans, name, &ProjectPlan::name) -
                            project.plans.begin());
}

} // namespace

class MergeTest : public QObject {
    Q_OBJECT

private slots:
    void theFrontIsThatOfAllPlansInAnyOrderOrGrouping() {
        QVERIFY(holdsForAllVariants(30, 14, [](const Instance& given, Random& random) {
            Instance instance = given;
            instance.fewestVehiclesFirst = random.chance(0.3);
            const std::vector<Objective> objectives = randomObjectives(random);
            const Project a = withRun(emptyProject(instance), 1, objectives);
            const Project b = withRun(emptyProject(instance), 2, objectives);
            const Project c = withRun(b, 3, objectives);
            const Project all = merged({a, b, c});
            require(all.runs.size() == 3);
            require(writeProjectJson(merged({c, a, b, a})) == writeProjectJson(all));
            require(coverEachOther(pointsOf({all}), pointsOf({a, b, c})));
            require(coverEachOther(pointsOf({merged({c, merged({a, b})})}), pointsOf({all})));
        }));
    }

    void beatenPlansGoButEachRunKeepsItsStanding() {
        std::vector<Project> sweep;
        std::size_t plans = 0;
        for (std::uint64_t seed = 1; seed <= 8; ++seed) {
            plans += sweep.emplace_back(withRun(thirtyStops(), seed)).plans.size();
        }
        const Project all = merged(sweep);
        QVERIFY(all.plans.size() < plans);
        QVERIFY(all.front().size() < all.plans.size());
        QVERIFY(std::ranges::is_partitioned(all.plans, &ProjectPlan::onFront));
        const std::vector<SweepRow> before = summariseSweep(sweep, all.objectives());
        sweep.push_back(all);
        for (const auto& projects : {std::span(sweep), std::span(sweep).last(1)}) {
            const SweepRow after = summariseSweep(projects, all.objectives()).at(0);
            QCOMPARE(after.seeds.size(), 8);
            QCOMPARE(after.hypervolume.mean, before.at(0).hypervolume.mean);
            QCOMPARE(after.points.deviation, before.at(0).points.deviation);
        }
    }

    void thePlannersWorkIsKept() {
        Random random(1);
        Project mine = withRun(thirtyStops(), 1);
        Project yours = mine;
        mine = withEditedPlan(mine, "P1", randomPlan(*mine.instance, random));
        mine.plans.back().name = "Edited";
        mine.plans.front().name = "Mine";
        mine.shortlist = {mine.plans.back().id, "P1"};
        mine.goodEnough.within = 3;
        yours.plans.front().name = "Yours";
        yours.plans.at(1).pinned = true;
        const Project other = withRun(thirtyStops(), 2);

        const Project all = merged({mine, yours, other});
        QCOMPARE(writeProjectJson(merged({other, yours, mine})), writeProjectJson(all));
        QCOMPARE(all.runs.size(), 2);
        QCOMPARE(planCalled(all, "Edited").plan(), mine.plans.back().plan());
        QCOMPARE(planCalled(all, "Yours").plan(), planCalled(all, "Mine").plan());
        QCOMPARE(all.shortlist,
                 (std::vector{planCalled(all, "Edited").id, planCalled(all, "Mine").id}));
        QCOMPARE(std::ranges::count(all.plans, true, &ProjectPlan::pinned), 1);
        QCOMPARE(all.goodEnough.within, 3);
    }

    void aReplanKeepsItsBaselineAndEarlierPlans() {
        Project start = withRun(thirtyStops(), 1);
        start.plans.at(1).name = "Monday";
        Instance changed = *start.instance;
        changed.nodes.back().position.x += 5;
        const NamedPlan baseline = originalOf(start, start.plans.at(1));
        start = withBaseline(withProblem(start, changed, std::vector{baseline.id}), baseline);
        const std::vector objectives{Objective::Cost, Objective::Change};

        const Project all = merged({withRun(start, 2, objectives), withRun(start, 3, objectives)});
        const ProjectPlan& monday = planCalled(all, "Monday");
        QCOMPARE(all.baseline->source().id, monday.id);
        QVERIFY(monday.original != nullptr);
        QCOMPARE(all.earlier.size(), start.earlier.size());
        for (const EarlierPlan& plan : all.earlier) {
            QCOMPARE(all.find(plan.routes->id), plan.name == "Monday" ? &monday : nullptr);
        }
    }

    void aRunThatServesFewerStopsCountsForNothing() {
        const Instance instance = onALine({1, 2, 50});
        SearchResult result;
        result.front = {evaluated(instance, planOf({{1, 2}}))};
        const Project partial = projectOf(emptyProject(instance).instance, {}, result);
        const Project whole = withRun(emptyProject(instance), 1);
        QCOMPARE(merged({partial, whole}).plans.front().evaluation().unserved, 0);
        const std::vector<SweepRow> rows =
            summariseSweep(std::vector{partial, whole}, whole.objectives());
        QCOMPARE(rows.at(0).hypervolume.mean, 0);
        QCOMPARE(rows.at(0).best.at(0).mean, unlimited);
        QCOMPARE(rows.at(1).hypervolume.mean, 1);
    }

    void theSpreadIsThatOfASample() {
        const SampleStatistics statistics = statisticsOf({4, unlimited, 2, 9});
        QCOMPARE(statistics.mean, 5);
        QCOMPARE(statistics.deviation, std::sqrt(13.0));
        QCOMPARE(statistics.least, 2);
        QCOMPARE(statistics.most, 9);
        QCOMPARE(statisticsOf({4}).deviation, unlimited);
    }
};

QTEST_GUILESS_MAIN(MergeTest)
#include "merge_test.moc"
