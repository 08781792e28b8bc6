#include "solver/project/input.h"
#include "solver/project/project_json.h"
#include "solver/roads/routing/leg_paths.h"
#include "tests/cli/program.h"
#include "tests/support/river_town.h"

using namespace paretour;
using namespace paretour::test;

class RoadsTest : public ProgramTest {
    Q_OBJECT

    [[nodiscard]] Instance instanceIn(const std::string& file,
                                      const TableRequest& request = {}) const {
        return *readInput(scratch->path(file), request).project.instance;
    }

private slots:
    void init() {
        startAfresh();
        riverTown().write(scratch->path("town.osm.pbf"));
        std::ignore = scratch->write("stops.csv", riverTownStops());
    }

    void aMatrixFollowsTheRoadsOfItsProfileAndCanBeReadAgain() {
        for (const auto& [profile, kilometres] :
             {std::pair("car", 4.0), std::pair("bicycle", 0.4)}) {
            const Outcome outcome = run(
                QString("matrix stops.csv --roads town.osm.pbf -o legs.csv --profile ") + profile);
            QCOMPARE(outcome.status, 0);
            VERIFY_CONTAINS(scratch->read("legs.csv"), "from,to,distance (km),time (min)");
            TableRequest request;
            request.distances = request.times = scratch->path("legs.csv");
            const Instance instance = instanceIn("stops.csv", request);
            QVERIFY(std::abs(instance.distance(0, 1) - kilometres) < 0.02);
            QVERIFY(std::abs(instance.distance(2, 0) - 1) < 0.01);
            QVERIFY(instance.travelTime(0, 1) > kilometres);
        }
    }

    void aProjectOpensDrawsAndExportsWithoutTheExtract() {
        QCOMPARE(run("solve stops.csv --roads town.osm.pbf -o day.paretour").status, 0);
        std::filesystem::remove(scratch->path("town.osm.pbf"));
        QCOMPARE(jsonOf(scratch->read("day.paretour"))["version"], 2);
        const Project project = readInput(scratch->path("day.paretour")).project;
        QCOMPARE(writeProjectJson(project), scratch->read("day.paretour"));
        const Instance& instance = *project.instance;
        QVERIFY(std::abs(project.plans.at(0).evaluation()[Objective::Cost] - 8) < 0.05);
        QVERIFY(instance.travel.roads->streets);
        QVERIFY(instance.travel.roads->paths
                    ->between(instance.nodes[0].position, instance.nodes[1].position)
                    .size() >= 4);
        QCOMPARE(run("export day.paretour -o day.geojson").status, 0);
        QCOMPARE(run("solve day.paretour -o again.paretour").status, 0);
        QCOMPARE(run("merge day.paretour again.paretour -o both.paretour").status, 0);
    }

    void theFixtureOfVersion2OpensWhole() {
        const Project project =
            readInput(PARETOUR_SOURCE_DIR "/tests/fixtures/version-2-roads.paretour").project;
        const Instance& instance = *project.instance;
        QCOMPARE(instance.fleet.at(1).maxStops, 1);
        QVERIFY(std::abs(instance.distance(0, 1, instance.fleet[0]) - 4) < 0.02);
        QVERIFY(std::abs(instance.distance(0, 1, instance.fleet[1]) - 0.4) < 0.02);
        QVERIFY(project.plans.at(0).evaluation().feasible() && instance.travel.roads->streets);
        for (const VehicleType& type : instance.fleet) {
            QVERIFY(instance.travel.roads->pathsFor(type.profile)
                        ->between(instance.nodes[0].position, instance.nodes[1].position)
                        .size() >= 4);
        }
    }

    void damagedRoadDataInAProjectIsNamed() {
        QCOMPARE(run("solve stops.csv --roads town.osm.pbf -o day.paretour").status, 0);
        for (const std::string key : {"distances", "paths", "streets"}) {
            std::string text = scratch->read("day.paretour");
            text.replace(text.find('"' + key + "\": \"") + key.size() + 9, 4, "AAAA");
            std::ignore = scratch->write("damaged.paretour", text);
            const Outcome outcome = run("info damaged.paretour");
            QCOMPARE(outcome.status, 1);
            VERIFY_CONTAINS(outcome.err, key + ": the packed data is damaged");
        }
    }

    void aVehicleTravelsByItsOwnProfile() {
        std::ignore =
            scratch->write("fleet.csv", "name,profile,max_stops\nVan,,1\nBike,bicycle,1\n");
        QCOMPARE(run("solve stops.csv --fleet fleet.csv --roads town.osm.pbf --objectives cost -o "
                     "day.paretour")
                     .status,
                 0);
        const Project project = readInput(scratch->path("day.paretour")).project;
        QVERIFY(std::abs(project.plans.at(0).evaluation()[Objective::Cost] - 2.8) < 0.05);
        VERIFY_CONTAINS(run("solve day.paretour --algorithm gvns -o other.paretour").err,
                        "does not keep vehicles with different road profiles");
        VERIFY_CONTAINS(run("info stops.csv --fleet fleet.csv").err,
                        "warning: the vehicles' column 'profile' is not applied");
    }

    void aStopOffTheRoadsIsNamedAndGetsNoEstimate() {
        std::ignore = scratch->write("far.csv", riverTownStops() + rowAt("Farm", 30'000, 0));
        const Outcome outcome = run("solve far.csv --roads town.osm.pbf -o day.paretour");
        QCOMPARE(outcome.status, 1);
        VERIFY_CONTAINS(outcome.err, "stop Farm at ");
        QVERIFY(!scratch->has("day.paretour"));
        std::ignore = scratch->write("near.csv", riverTownStops() + rowAt("Hut", 1000, 500));
        VERIFY_CONTAINS(run("info near.csv --roads town.osm.pbf").err,
                        "warning: stop Hut is 300 m from the nearest road");
    }

    void aWrongMapOrCallIsRefused() {
        const std::string map = readFile(scratch->path("town.osm.pbf"));
        std::ignore = scratch->write("cut.osm.pbf", map.substr(0, map.size() - 20));
        for (const auto& [call, status, message] :
             {std::tuple("info stops.csv --roads cut.osm.pbf", 1, "cut short or damaged"),
              std::tuple("info stops.csv --roads in.vrp", 1, "not an OpenStreetMap extract"),
              std::tuple("info stops.csv --roads absent.osm.pbf", 1, "absent.osm.pbf"),
              std::tuple("info in.vrp --roads town.osm.pbf", 2, "latitudes and longitudes"),
              std::tuple("info stops.csv --profile truck", 2, "--roads"),
              std::tuple("solve stops.csv --roads town.osm.pbf -o town.osm.pbf", 2,
                         "is the input too")}) {
            const Outcome outcome = run(call);
            QCOMPARE(outcome.status, status);
            VERIFY_CONTAINS(outcome.err, message);
        }
    }
};

QTEST_GUILESS_MAIN(RoadsTest)
#include "roads_test.moc"
