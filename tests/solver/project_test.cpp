#include "solver/model/errors.h"
#include "solver/project/input.h"
#include "solver/project/project_edits.h"
#include "solver/project/project_json.h"
#include "tests/support/properties.h"
#include "tests/support/scratch.h"

#include <QTest>

using namespace paretour;
using namespace paretour::test;
namespace fs = std::filesystem;

namespace {

std::string fixture() {
    return readTextFile(PARETOUR_SOURCE_DIR "/tests/fixtures/version-1.paretour");
}

Project projectFrom(const std::string& text) {
    return readInput("test.txt", text, {}).project;
}

} // namespace

class ProjectTest : public QObject {
    Q_OBJECT

private slots:
    void version1OpensWhole() {
        for (const Project& project :
             {projectFrom(fixture()), projectFrom(writeProjectJson(projectFrom(fixture())))}) {
            const Instance& instance = *project.instance;
            QCOMPARE(instance.nodes.at(2), (Node{"007", "Café <b>", {3, 4, 1}, 4, 5, {500, 600}}));
            QCOMPARE(instance.fleet.at(0),
                     (VehicleType{"Van", 2, 0, 1, false, 10, 300, {480, 1000}, 5, 2}));
            QCOMPARE(instance.fleet.at(1).count, unlimitedCount);
            QCOMPARE(instance.units, (Units{"km", "kg", true}));
            QCOMPARE(instance.listedVehicles, (std::vector{0, 1, 0}));
            QCOMPARE(instance.vehiclesPerDepot, 3);
            QCOMPARE(instance.targetWorkload, 30);
            QCOMPARE(instance.travel.detourFactor, 1.3);
            const SearchSettings settings{{Objective::Cost, Objective::Range},
                                          {0.7, 0.3},
                                          "auto",
                                          {{"removed", "12"}},
                                          10,
                                          5000,
                                          2,
                                          ~std::uint64_t{0},
                                          true,
                                          {{Objective::Range, 1, 2.5}}};
            QCOMPARE(
                project.runs.at(0),
                (Run{"R1", settings, 0.25, 5000, true, false, "P1", {{0.1, {{40, 3}, {50, 0}}}}}));
            QCOMPARE(project.shortlist, (std::vector<std::string>{"P2", "P1"}));
            QCOMPARE(project.selection, std::vector<std::string>{"P2"});
            QCOMPARE(project.goodEnough, (GoodEnough{3, 12.5, {{Objective::Vehicles, 4}}, false}));
            const ProjectPlan& second = project.plans.at(1);
            QVERIFY(!second.onFront && second.pinned);
            QCOMPARE(second.name + second.note, "Two endsAsk <b>first");
            QCOMPARE(project.valuesOf(Objective::Cost),
                     (std::vector<double>{11, 33})); // Not as stated.
            QCOMPARE(project.valuesOf(Objective::Longest), (std::vector<double>{27, 27}));
        }
    }

    void aReplanOfVersion1OpensWhole() {
        const Project read = projectFrom(
            readTextFile(PARETOUR_SOURCE_DIR "/tests/fixtures/version-1-replan.paretour"));
        for (const Project& project : {read, projectFrom(writeProjectJson(read))}) {
            const Instance& instance = *project.instance;
            QCOMPARE(instance.locks, (std::vector<Lock>{{2, 0, {2}, {3}}}));
            QCOMPARE(instance.lostRoutes, std::vector{0});
            QVERIFY(instance.travel.partlyEstimated);
            QCOMPARE(instance.stopColumns.at(0) + instance.nodes[1].extras.at(0) +
                         instance.fleet[0].extras.at(0),
                     "Phone0123Anna");
            const NamedPlan made{"P1",
                                 {{"D", "Van", {"a"}, true, "Anna"}, {}, {"D", "Van", {"b", "x"}}},
                                 {{"x", "Mill"}}};
            QCOMPARE(project.baseline->source(), made);
            QCOMPARE(*project.plans.at(0).original, made);
            QCOMPARE(project.plans[0].shared->origin, Origin::EarlierProblem);
            QCOMPARE(project.plans.at(1).plan(), planOf({{}, {}, {2, 1, 3}}));
            QVERIFY(project.plans[1].evaluation().feasible() &&
                    project.plans[1].evaluation()[Objective::Change] > 0.5);
            const EarlierPlan& earlier = project.earlier.at(0);
            QCOMPARE(earlier.routes->id + earlier.name + earlier.note, "P1MondayQuiet");
            QCOMPARE(earlier.problem + earlier.values[0], 2 + 12);
            QCOMPARE(project.runs.at(0).remedy, "one more vehicle serves all");
            QCOMPARE(project.backdrop->at(0).size(), 2U);
        }
    }

    void anyProjectSurvivesSaving() {
        QVERIFY(holdsForAllVariants(100, 15, [](const Instance& instance, Random& random) {
            SearchResult result;
            result.front = {evaluated(instance, randomPlan(instance, random))};
            const Project project = projectOf(std::make_shared<Instance>(instance), {}, result);
            const std::string text = writeProjectJson(project);
            const Project read = projectFrom(text);
            require(read.plans.at(0).plan() == project.plans[0].plan());
            require(read.plans[0].evaluation().values == project.plans[0].evaluation().values);
            require(read.instance->nodes == instance.nodes &&
                    read.instance->fleet == instance.fleet);
            require(writeProjectJson(read) == text);
        }));
    }

    void figuresFarBeyondAProblemsNumbersOpenAgain() {
        const auto instance = std::make_shared<const Instance>(onALine({1, 1e9}));
        SearchSettings settings;
        settings.objectives = {Objective::Cost, Objective::Variance};
        SearchResult result;
        result.front = {evaluated(*instance, planOf({{1}, {2}}))};
        const double variance = result.front[0]->evaluation[Objective::Variance];
        QVERIFY(variance > maxMagnitude);
        settings.region = {{Objective::Variance, variance, variance}};
        result.history = {{1, {{1, variance}}}};
        Project project = projectOf(instance, settings, result);
        project.goodEnough.bounds[Objective::Variance] = variance;
        for (const Project& saved : {project, withProblem(project, onALine({1, 2}), {})}) {
            const std::string text = writeProjectJson(saved);
            QCOMPARE(writeProjectJson(projectFrom(text)), text);
        }
    }

    void faultsAreNamedWithTheirPlace_data() {
        QTest::addColumn<QByteArray>("text");
        const auto add = [](const char* from, const char* to, const char* message) {
            QTest::newRow(message) << QByteArray::fromStdString(fixture()).replace(from, to);
        };
        add(R"("version": 1)", R"("version": 3)", "a newer Paretour wrote this file");
        add(R"("paretour")", R"("other")", "neither a Paretour project");
        add(R"("Version 1",)", R"("Version 1")", "line 6: this is not valid JSON");
        add(R"("demand": 4)", R"("demand": "4")", "at instance.stops[0].demand: expected a number");
        add(R"("demand": 4)", R"("demand": 1e999)", "this is not valid JSON");
        add(R"("capacity": 10)", R"("capacty": 10)", "at instance.vehicles[0]: 'capacty' is not");
        add(R"("id": "8")", R"("id": "007")", "the id 007 is used twice");
        add("[7, 5, 6, 0]", "[7, 5, 6]", "at instance.travel.distances[3]: expected one entry");
        add(R"(["007", "8"])", R"(["007", "9"])",
            "at plans[0].routes[0].stops[1]: the instance has no");
        add(R"("id": "P2")", R"("id": "P1")", "at plans[1].id");
        add(R"(["P2", "P1"])", R"(["P3"])", "at shortlist[0]: there is no such plan");
        add(R"(["P2", "P1"])", QByteArray(100'000, '['), "nested more than");
    }

    void faultsAreNamedWithTheirPlace() {
        QFETCH(QByteArray, text);
        VERIFY_CONTAINS(refusalOf(text.toStdString()), QTest::currentDataTag());
    }

    void writingKeepsLinksAndPermissions() {
        const Scratch scratch;
        const std::string target = scratch.write("target", "old");
        constexpr auto onlyOwner = fs::perms::owner_read | fs::perms::owner_write;
        fs::permissions(target, onlyOwner);
        fs::create_symlink(target, scratch.path("link"));
        writeFile(scratch.path("link"), "new");
        QVERIFY(fs::is_symlink(scratch.path("link")));
        QCOMPARE(scratch.read("target"), "new");
        QVERIFY(fs::status(target).permissions() == onlyOwner);
        QCOMPARE(std::ranges::distance(fs::directory_iterator(scratch.path(""))), 2);
    }

    void whatCannotBeReadOrWrittenIsAnError() {
        const Scratch scratch;
        QVERIFY_THROWS_EXCEPTION(FileError, std::ignore = scratch.read("absent"));
        QVERIFY_THROWS_EXCEPTION(FileError, std::ignore = scratch.read(""));
        QVERIFY_THROWS_EXCEPTION(FileError, checkWritable(scratch.path("absent/file")));
        QVERIFY_THROWS_EXCEPTION(FileError, writeFile(scratch.path(""), "text"));
    }
};

QTEST_APPLESS_MAIN(ProjectTest)
#include "project_test.moc"
