#include "tests/support/instances.h"
#include "tests/support/tables.h"

#include <QTest>

using namespace paretour;
using namespace paretour::test;

namespace {

constexpr std::string_view withPlaces = R"({
  "vehicles": [
    {"id": 1, "start": [2, 48], "end": [2, 48], "capacity": [9], "skills": [3], "time_window": [1800000000, 1800014400]},
    {"id": 2, "start": [2, 48], "end": [2, 48], "capacity": [9], "skills": [3], "time_window": [1800000000, 1800014400]},
    {"id": 3, "description": "Bike", "start": [2.5, 48], "capacity": [2], "skills": [3, 4]}],
  "jobs": [{"id": 17, "description": "Mill", "location": [2.1, 48.1], "service": 300, "delivery": [4, 0], "skills": [3],
            "time_windows": [[1800003600, 1800007200]]}]})";

constexpr std::string_view withMatrix = R"({
  "vehicles": [{"id": 0, "start_index": 2, "end_index": 0}],
  "jobs": [{"id": 5, "location_index": 1}],
  "matrices": {"car": {"durations": [[0, 1, 2], [180, 0, 4], [5, 60, 0]], "distances": [[0, 1, 2], [3000, 0, 4], [5, 500, 0]]}}})";

} // namespace

class VroomTest : public QObject {
    Q_OBJECT

private slots:
    void placesAndTimestamps() {
        const Instance instance = instanceFrom(std::string(withPlaces));
        QVERIFY(instance.isGeographic());
        QCOMPARE(instance.nodes.at(2), (Node{"17", "Mill", {2.1, 48.1, 0}, 4, 5, {540, 600}}));
        QCOMPARE(instance.fleet,
                 (std::vector<VehicleType>{
                     {"like vehicle 1", 2, 0, 0, false, 9, unlimited, {480, 720}, 0, 1},
                     {"Bike", 1, 1, 1, true, 2, unlimited, {}, 0, 1}}));
    }

    void theCostIsVroomsOwn() {
        const Evaluation byTime = evaluate(instanceFrom(std::string(withMatrix)), planOf({{2}}));
        QCOMPARE(byTime[Objective::Cost], 240);
        QCOMPARE(byTime[Objective::Duration], 4);
        const std::string byDistance =
            replaced(withMatrix, R"("id": 0,)",
                     R"("id": 0, "costs": {"fixed": 10, "per_hour": 0, "per_km": 2},)");
        QCOMPARE(evaluate(instanceFrom(byDistance), planOf({{2}}))[Objective::Cost], 17);
        VERIFY_CONTAINS(refusalOf(replaced(byDistance, R"("per_hour": 0,)", "")),
                        R"("per_km" is supported)");
        VERIFY_CONTAINS(refusalOf(replaced(withMatrix, R"(_index": 1)", R"(_index": 1000000000)")),
                        "too few for the index");
    }

    void allThatIsNotCoveredIsNamed() {
        std::string text = replaced(
            withPlaces, R"("delivery": [4, 0], "skills": [3])",
            R"("delivery": [4, 1], "skills": [4], "pickup": [1], "priority": 5, "colour": 1)");
        text = replaced(text, R"("description": "Bike")",
                        R"("breaks": [{}], "max_tasks": 4, "profile": "bike")");
        const std::string refusal =
            refusalOf(replaced(text, R"("jobs")", R"("shipments": [{}], "jobs")"));
        for (const std::string key : {"delivery", "skills", "pickup", "priority", "colour",
                                      "breaks", "max_tasks", "profile", "shipments"}) {
            VERIFY_CONTAINS(refusal, '"' + key + "\" is not supported");
        }
        VERIFY_CONTAINS(refusal, "at vehicles[2]: VROOM's \"breaks\"");
    }
};

QTEST_APPLESS_MAIN(VroomTest)
#include "vroom_test.moc"
