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

/// Vehicles at place 0 and jobs at the places 1 and 2, on a line 100 seconds and 1 km apart. Each
/// text holds the further keys of one vehicle or job.
struct Problem {
    std::vector<std::string> vehicles = {""};
    std::vector<std::string> jobs = {"", ""};
    std::string matrices = R"("car": {"durations": [[0, 100, 200], [100, 0, 100], [200, 100, 0]], )"
                           R"("distances": [[0, 1000, 2000], [1000, 0, 1000], [2000, 1000, 0]]})";

    [[nodiscard]] std::string text() const {
        const auto further = [](const std::string& keys) {
            return keys.empty() ? keys : ", " + keys;
        };
        std::vector<std::string> fleet;
        std::ranges::transform(vehicles, std::back_inserter(fleet), [&](const std::string& keys) {
            return R"({"id": 1, "start_index": 0, "end_index": 0)" + further(keys) + '}';
        });
        std::vector<std::string> tasks;
        std::ranges::transform(jobs, std::back_inserter(tasks), [&](const std::string& keys) {
            return fmt::format(R"({{"id": {0}, "location_index": {0}{1}}})", tasks.size() + 1,
                               further(keys));
        });
        return fmt::format(R"({{"vehicles": [{}], "jobs": [{}], "matrices": {{{}}}}})",
                           fmt::join(fleet, ", "), fmt::join(tasks, ", "), matrices);
    }
    [[nodiscard]] Instance instance() const { return instanceFrom(text()); }
    [[nodiscard]] std::string refusal() const { return refusalOf(text()); }
    [[nodiscard]] std::string notices() const {
        return fmt::format("{}", fmt::join(readInput("test.txt", text(), {}).notices, "\n"));
    }
};

/// A window in seconds from 0:00 UTC on 2 January 2027, as timestamps.
std::string stamped(int opens, int closes) {
    constexpr int midnight = 1798848000;
    return fmt::format("[{}, {}]", midnight + opens, midnight + closes);
}

std::string jobWindow(const std::string& window) {
    return R"("time_windows": [)" + window + ']';
}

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
            R"("delivery": [4, 1], "skills": [4], "pickup": [9], "priority": 5, "colour": 1)");
        text = replaced(text, R"("jobs": [)", R"("jobs": [{"id": 1, "location": [2, 48]}, )");
        text = replaced(text, R"("description": "Bike")",
                        R"("breaks": [{"service": 60}], "max_tasks": 0, "profile": "bike")");
        const std::string refusal =
            refusalOf(replaced(text, R"("jobs")", R"("shipments": [{}], "jobs")"));
        for (const std::string key : {"delivery", "skills", "pickup", "priority", "colour",
                                      "breaks", "max_tasks", "profile", "shipments"}) {
            VERIFY_CONTAINS(refusal, '"' + key + "\" is not supported");
        }
        VERIFY_CONTAINS(refusal, "at vehicles[2]: VROOM's \"breaks\"");
    }

    void vehiclesMayShareAnId() {
        const Instance instance =
            Problem{{R"("capacity": [2])", R"("capacity": [3])", R"("capacity": [4])"}}.instance();
        std::vector<std::string> names;
        std::ranges::transform(instance.fleet, std::back_inserter(names), &VehicleType::name);
        QCOMPARE(names, (std::vector<std::string>{"vehicle 1", "vehicle 1 (2)", "vehicle 1 (3)"}));
        QCOMPARE((Problem{{"", ""}}.instance().fleet.at(0).count), 2);
        VERIFY_CONTAINS(refusalOf(replaced(Problem().text(), R"("id": 2)", R"("id": 1)")), "id");
    }

    void aVehicleWithoutCapacityCarriesNothingWhereOthersHaveOne() {
        const Problem mixed{{"", R"("capacity": [5])"}, {R"("delivery": [1])"}};
        QCOMPARE(mixed.instance().fleet.at(0).capacity, 0);
        QCOMPARE(mixed.instance().fleet.at(1).capacity, 5);
        VERIFY_CONTAINS(mixed.notices(), "carries nothing");
        const Problem none{{""}, {R"("delivery": [1])"}};
        QCOMPARE(none.instance().fleet.at(0).capacity, unlimited);
        VERIFY_CONTAINS(none.notices(), "holds any load");
    }

    void aKeyIsRefusedOnlyWhereItBinds_data() {
        QTest::addColumn<QByteArray>("key");
        QTest::addColumn<QByteArray>("idle");
        QTest::addColumn<QByteArray>("binding");
        // The problem says VALUE where each of the two goes.
        const auto add = [](const char* key, const Problem& problem, const char* idle,
                            const char* binding) {
            const QByteArray text = QByteArray::fromStdString(problem.text());
            QTest::addRow("%s: %s", key, binding)
                << QByteArray(key) << QByteArray(text).replace("VALUE", idle)
                << QByteArray(text).replace("VALUE", binding);
        };
        add("max_tasks", {{R"("max_tasks": VALUE)"}}, "1", "0");
        add("max_travel_time", {{R"("max_travel_time": VALUE)"}}, "500", "399");
        add("max_distance", {{R"("max_distance": VALUE)"}}, "5000", "3999");
        add("speed_factor", {{R"("speed_factor": VALUE)"}}, "1", "0.5");
        add("breaks", {{R"("breaks": [{"id": 1, "service": VALUE}])"}}, "0", "60");
        add("breaks",
            {{R"("time_window": [0, 900], "breaks": [{"id": 1, "time_windows": [VALUE]}])"}},
            "[0, 900]", "[800, 900]");
        add("breaks", {{R"("breaks": [{"id": 1, "max_load": VALUE}])"}}, "null", "[0]");
        add("per_task_hour", {{R"("costs": {"per_task_hour": 9})"}, {R"("service": VALUE)"}}, "0",
            "1");
        add("profile",
            {{"", R"("profile": "van")"},
             {""},
             R"("car": {"durations": [[0, 5], [5, 0]]}, "van": {"durations": [[0, VALUE], [5, 0]]})"},
            "5", "6");
        add("service_per_type",
            {{R"("type": "van")", ""}, {R"("service_per_type": {"VALUE": 60})"}}, "bike", "van");
        add("setup_per_type", {{R"("type": "van")"}, {R"("setup_per_type": {"VALUE": 60})"}},
            "bike", "van");
        add("setup", {{""}, {R"("setup": VALUE)"}}, "0", "60");
        add("skills", {{R"("skills": [1, 2])", R"("skills": [1])"}, {R"("skills": [VALUE])"}}, "1",
            "2");
        add("priority", {{""}, {R"("priority": 5)", R"("priority": VALUE)"}}, "5", "6");
        add("time_windows",
            {{R"("time_window": [0, VALUE])"}, {jobWindow("[0, 500], [1000, 1500]")}}, "999",
            "1000");
        add("pickup", {{R"("capacity": [5])"}, {R"("delivery": [4])", R"("pickup": [VALUE])"}}, "1",
            "2");
        add("delivery",
            {{R"("capacity": [5, VALUE])"}, {R"("delivery": [5, 1])", R"("delivery": [1, 5])"}},
            "6", "5");
        add("colour", {{""}, {R"("colour": VALUE)"}}, "[]", "[1]");
    }

    void aKeyIsRefusedOnlyWhereItBinds() {
        QFETCH(QByteArray, key);
        QFETCH(QByteArray, idle);
        QFETCH(QByteArray, binding);
        QCOMPARE(refusalOf(idle.toStdString()), "");
        VERIFY_CONTAINS(refusalOf(binding.toStdString()),
                        '"' + key.toStdString() + "\" is not supported");
    }

    void whatRemainsOfAnIdleKeyIsKept() {
        const Problem problem{
            {R"("type": "van", "capacity": [90, 5], "time_window": [3600, 7200], "max_tasks": 9)"},
            {R"("service": 60, "service_per_type": {"van": 120}, "delivery": [1, 4], )" +
                 jobWindow("[0, 600], [4200, 4800]"),
             R"("delivery": [2, 3])"}};
        const Instance instance = problem.instance();
        QCOMPARE(instance.nodes.at(1), (Node{"1", "", {}, 4, 2, {70, 80}}));
        QCOMPARE(instance.fleet.at(0).capacity, 5);
        VERIFY_CONTAINS(problem.notices(), "loads are those of dimension 2");
        QCOMPARE(instance.fleet.at(0).maxStops, unlimitedCount);
    }

    void vehiclesThatDifferInMaxTasksStayApart() {
        const Instance instance = Problem{{R"("max_tasks": 1)", R"("max_tasks": 2)"}}.instance();
        QCOMPARE(instance.typeCount(), 2);
        QCOMPARE(instance.fleet.at(0).maxStops, 1);
        QCOMPARE(instance.fleet.at(1).maxStops, unlimitedCount);
    }

    /// The bounds behind this must hold for every route, here the longest of all orders of stops.
    void aLimitThatSomeRouteExceedsIsNeverLeftOut() {
        Random random(1);
        for (int trial = 0; trial < 30; ++trial) {
            std::array<std::array<int, 5>, 5> legs{};
            std::vector<std::string> rows;
            for (auto& row : legs) {
                std::ranges::generate(row, [&] { return 1 + random.below(100); });
                rows.push_back(fmt::format("[{}]", fmt::join(row, ", ")));
            }
            int longest = 0;
            std::array stops{1, 2, 3, 4};
            do {
                longest = std::max(longest, legs[0][stops[0]] + legs[stops[0]][stops[1]] +
                                                legs[stops[1]][stops[2]] +
                                                legs[stops[2]][stops[3]] + legs[stops[3]][0]);
            } while (std::ranges::next_permutation(stops).found);
            const Problem problem{
                {fmt::format(R"("max_travel_time": {})", longest - 1)},
                {"", "", "", ""},
                fmt::format(R"("car": {{"durations": [{}]}})", fmt::join(rows, ", "))};
            VERIFY_CONTAINS(problem.refusal(), R"("max_travel_time" is not supported)");
        }
    }

    void aMatrixOfCostsTakesNoRatePerHour() {
        const auto with = [](const std::string& rates) {
            return Problem{{"", R"("costs": {)" + rates + '}'},
                           {""},
                           R"("car": {"durations": [[0, 5], [5, 0]], "costs": [[0, 7], [8, 0]]})"};
        };
        for (const char* rate : {R"("per_hour": 0)", R"("per_hour": 7200)"}) {
            VERIFY_CONTAINS(with(rate).refusal(),
                            R"(at vehicles[1].costs: as in VROOM, "per_hour")");
        }
        const Problem usual = with(R"("per_hour": 3600, "per_km": 2)");
        QCOMPARE(usual.instance().typeCount(), 1);
        QCOMPARE(evaluate(usual.instance(), planOf({{1}}))[Objective::Cost], 15);
        VERIFY_CONTAINS(usual.notices(), R"("per_km" does not count)");
    }

    void aVehicleWithoutHoursMayLeaveTheEveningBefore() {
        Problem problem{{""}, {jobWindow(stamped(0, 60))}};
        QCOMPARE(problem.instance().nodes.at(1).window, (TimeWindow{1440, 1441}));
        QVERIFY(evaluate(problem.instance(), planOf({{1}})).feasible());
        VERIFY_CONTAINS(problem.notices(), "times count from 0:00 on 2027-01-01");

        problem.vehicles = {R"("time_window": )" + stamped(0, 3600)};
        QCOMPARE(problem.instance().nodes.at(1).window, (TimeWindow{0, 1}));
        QVERIFY(!evaluate(problem.instance(), planOf({{1}})).feasible());
    }

    void aStopWithoutAWindowMayComeBeforeMidnightToo() {
        const Problem problem{{""}, {R"("service": 7200)", jobWindow(stamped(3600, 3660))}};
        QVERIFY(evaluate(problem.instance(), planOf({{1, 2}})).feasible());
    }

    void aMissingRoadDoesNotMoveMidnight() {
        const Problem problem{
            {""},
            {jobWindow(stamped(32400, 36000)), ""},
            R"("car": {"durations": [[0, 9, 9], [9, 0, 1000000000], [9, 9, 0]]})"};
        QCOMPARE(problem.instance().nodes.at(1).window, (TimeWindow{540, 600}));
    }

    void aWindowFrom0IsNoTimestamp() {
        const Instance instance =
            Problem{{R"("time_window": [0, 1798912800])", R"("time_window": [0, 4294967295])"},
                    {jobWindow("[0, 1798884000]"), jobWindow(stamped(32400, 36000))}}
                .instance();
        QCOMPARE(instance.fleet.at(0).shift, (TimeWindow{0, 1080}));
        QCOMPARE(instance.fleet.at(1).shift, TimeWindow());
        QCOMPARE(instance.nodes.at(1).window, (TimeWindow{0, 600}));
        QCOMPARE(instance.nodes.at(2).window, (TimeWindow{540, 600}));
    }

    void timesThatCountFrom0MayRunOverDays() {
        const Problem problem{{R"("time_window": [0, 360000])"}, {jobWindow("[180000, 186000]")}};
        QCOMPARE(problem.instance().nodes.at(1).window, (TimeWindow{3000, 3100}));
    }
};

QTEST_APPLESS_MAIN(VroomTest)
#include "vroom_test.moc"
