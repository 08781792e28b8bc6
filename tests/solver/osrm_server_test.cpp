#include "solver/model/errors.h"
#include "solver/roads/osrm/server_legs.h"
#include "tests/support/mock_osrm.h"
#include "tests/support/scratch.h"

#include <QTest>

using namespace paretour;
using namespace paretour::test;

namespace {

using Kind = RoadAccess::Kind;

std::vector<Point> placesInRows(int count) {
    std::vector<Point> places;
    places.reserve(count);
    for (int place = 0; place < count; ++place) {
        const int row = place / 11;
        places.push_back({(place % 11 - 5) / 64.0, 50 + row / 64.0, 0});
    }
    return places;
}

RoadLegs legsAt(const std::string& url, int count, const Progress& progress = {}) {
    return legsFromServer({.map = {}, .server = url}, placesInRows(count), progress);
}

std::string errorAt(const std::string& url, const HttpLimits& limits = {}) {
    try {
        std::ignore = legsFromServer({.map = {}, .server = url}, placesInRows(2), {}, limits);
    } catch (const FileError& error) {
        return error.what();
    }
    return "no error";
}

std::vector<Kind> kindsOf(const RoadLegs& legs) {
    std::vector<Kind> kinds(legs.access.size());
    std::ranges::transform(legs.access, kinds.begin(), &RoadAccess::kind);
    return kinds;
}

bool areTheMocksLegs(const RoadLegs& legs, int count) {
    const std::vector<Point> places = placesInRows(count);
    bool areRight = kindsOf(legs) == std::vector(count, Kind::OnRoads);
    for (int from = 0; from < count; ++from) {
        for (int to = 0; to < count; ++to) {
            const double metres = MockOsrm::metres(places[from], places[to]);
            areRight = areRight && legs.distances(from, to) == metres / 1000 &&
                       legs.times(from, to) == metres / 10 / 60;
        }
    }
    return areRight;
}

std::string twoByTwo(const std::string& members) {
    const std::string places = MockOsrm::waypoints(placesInRows(2));
    return httpReply(200, fmt::format(R"({{"code":"Ok","sources":{0},"destinations":{0},{1}}})",
                                      places, members));
}

} // namespace

class OsrmServerTest : public QObject {
    Q_OBJECT

private slots:
    void aLargeTableIsAskedForInBlocks() {
        const MockServer server{MockOsrm()};
        std::vector<double> shares;
        const Progress progress{
            .onProgress = [&](std::string_view, double share) { shares.push_back(share); }};
        QVERIFY(areTheMocksLegs(legsAt(server.url(), 101, progress), 101));
        QCOMPARE(server.requests().size(), 4U);
        QVERIFY(std::ranges::is_sorted(shares) && shares.back() > 0.9 && shares.back() <= 1);
        QVERIFY(areTheMocksLegs(legsAt(server.url(), 1), 1));
        QVERIFY(legsAt(server.url(), 0).access.empty());
    }

    void blocksShrinkToTheServersLimit() {
        for (const std::size_t limit : {1, 3, 7}) {
            const MockServer server(MockOsrm{.maxTableSize = limit});
            QVERIFY(areTheMocksLegs(legsAt(server.url(), 13), 13));
        }
        const MockServer server(MockOsrm{.maxTableSize = 10});
        QVERIFY(areTheMocksLegs(legsAt(server.url(), 40), 40));
        QCOMPARE(server.requests().size(), 2U + 16U);
    }

    void blocksShrinkToTheLongestUrl() {
        for (const std::string& refusal :
             {httpReply(414, "<html>"), httpReply(431, ""), httpReply(400, "<html>"),
              MockOsrm::refusal("InvalidQuery", "Query string malformed")}) {
            const MockServer server([&](const std::string& target) {
                return target.size() > 400 ? refusal : MockOsrm()(target);
            });
            QVERIFY(areTheMocksLegs(legsAt(server.url(), 24), 24));
        }
    }

    void theUrlMayHaveAPath() {
        const MockServer server(MockOsrm{.path = "/maps/osrm/table/v1/driving/"});
        for (const char* path : {"/maps/osrm", "/maps/osrm/", "/maps/osrm/table/v1",
                                 "/maps/osrm/route/v1/driving/", "/maps/osrm/?key=7#top"}) {
            QVERIFY2(areTheMocksLegs(legsAt(server.url() + path, 2), 2), path);
        }
        VERIFY_CONTAINS(server.requests().back(), "&key=7 HTTP");
        VERIFY_CONTAINS(errorAt(server.url() + '/'), "check the path (InvalidUrl");
        VERIFY_CONTAINS(server.requests().back(), "GET /table/v1/driving/-0.078125,50.000000;");
        QCOMPARE(ServerUrl(server.url(), "bike").table("1,2", "a=b"),
                 server.url() + "/table/v1/bike/1,2?a=b");
        QCOMPARE(ServerUrl(server.url() + "/table/v1/van", "bike").table("1,2", "a=b"),
                 server.url() + "/table/v1/van/1,2?a=b");
    }

    void farAndUnreachablePlacesAreMarked() {
        const std::vector<Point> places = placesInRows(6);
        MockOsrm osrm{.maxTableSize = 4};
        osrm.snap = [&](const Point& at) {
            return Point{at.x, at.y + (at == places[1] ? 0.5 : at == places[2] ? 0.001 : 0), 0};
        };
        osrm.hasWay = [&](const Point& from, const Point& to) {
            return from != places[3] && to != places[4];
        };
        const RoadLegs legs = legsAt(MockServer(osrm).url(), 6);
        QCOMPARE(kindsOf(legs), (std::vector{Kind::OnRoads, Kind::NoRoadNear, Kind::OnRoads,
                                             Kind::Unreachable, Kind::Unreachable, Kind::OnRoads}));
        QCOMPARE(std::round(legs.access[2].metres), 111);
    }

    void aMissingOrGuessedLegIsNeverUsed() {
        const std::vector<Point> places = placesInRows(3);
        MockOsrm osrm;
        osrm.hasWay = [&](const Point& from, const Point& to) {
            return from != places[1] || to != places[2];
        };
        QCOMPARE(kindsOf(legsAt(MockServer(osrm).url(), 3)),
                 (std::vector{Kind::OnRoads, Kind::OnRoads, Kind::Unreachable}));
        const MockServer guessing([](const std::string&) {
            return twoByTwo(R"("durations":[[0,-0.3],[5,0]],"distances":[[0,1],[9,0]],)"
                            R"("fallback_speed_cells":[[1,0]])");
        });
        const RoadLegs legs = legsAt(guessing.url(), 2);
        QCOMPARE(legs.access[1].kind, Kind::Unreachable);
        QCOMPARE(legs.times(0, 1), 0);
    }

    void placesBeyondTheServersRadiusAreFound() {
        const std::vector<Point> places = placesInRows(4);
        MockOsrm osrm;
        osrm.snap = [&](const Point& at) {
            return at == places[1] || at == places[3] ? std::nullopt : std::optional(at);
        };
        QCOMPARE(kindsOf(legsAt(MockServer(osrm).url(), 4)),
                 (std::vector{Kind::OnRoads, Kind::NoRoadNear, Kind::OnRoads, Kind::NoRoadNear}));
    }

    void errorsNameTheServerButNoSecret_data() {
        QTest::addColumn<std::string>("reply");
        const auto row = [](const char* words, const std::string& reply) {
            QTest::newRow(words) << reply;
        };
        row("user and password", httpReply(401, ""));
        row("check the port and the path (HTTP status 404)", httpReply(404, "<html>"));
        row("too many requests", httpReply(429, R"({"message":"Slow down"})"));
        row("it failed", httpReply(500, R"({"code":"InternalError"})"));
        row("not available", httpReply(503, ""));
        row("smallest request as too long", httpReply(414, ""));
        row("smallest table as too big", MockOsrm::refusal("TooBig", ""));
        row("too old to give distances", MockOsrm::refusal("InvalidQuery", ""));
        row("no ways between the places", MockOsrm::refusal("NoTable", "No table found"));
        row("(Odd: ?[2Jwhy)", MockOsrm::refusal("Odd", "\\u001b[2Jwhy"));
        row("is not OSRM's", httpReply(200, "<html>Welcome</html>"));
        row("is not HTTP", "220 ready\r\n");
        row("closed the connection", httpReply(200, std::string(99, ' ')).substr(0, 70));
        row("far too long", httpReply(200, std::string(20'000, ' ')));
        row("no distances", twoByTwo(R"("durations":[[0,1],[1,0]])"));
        row("does not fit the 2 by 2", twoByTwo(R"("durations":[[0,1],[1]])"));
        row("no leg can have", twoByTwo(R"("durations":[[0,-999],[1,0]])"));
    }

    void errorsNameTheServerButNoSecret() {
        QFETCH(std::string, reply);
        const MockServer server([&](const std::string&) { return reply; });
        const std::string error =
            errorAt("http://ann:secret@" + server.host() + "/osrm?key=secret", {.bytes = 10'000});
        VERIFY_CONTAINS(error, QTest::currentDataTag());
        VERIFY_CONTAINS(error, "the OSRM server " + server.url() + "/osrm: ");
        QVERIFY(!contains(error, "secret"));
        VERIFY_CONTAINS(server.requests().at(0), "Authorization: Basic YW5uOnNlY3JldA==");
    }

    void onlyHttpUrlsAreUsed() {
        const MockServer server{MockOsrm()};
        const Scratch scratch;
        VERIFY_CONTAINS(errorAt(""), "no OSRM server was named");
        for (const std::string& url :
             {server.host(), "ann:secret@" + server.host(), "ftp://ann:secret@" + server.host(),
              "file://" + scratch.write("table", "{}"), server.url() + "/a b"}) {
            const std::string error = errorAt(url);
            VERIFY_CONTAINS(error, "not an http or https URL");
            QVERIFY(!contains(error, "secret"));
        }
        for (const char* rest : {"/secret@", "?secret@", "#secret@"}) {
            const std::string error = errorAt(server.url() + rest + server.host());
            VERIFY_CONTAINS(error, "has an @ after its host");
            QVERIFY(!contains(error, "secret"));
        }
        VERIFY_CONTAINS(errorAt("https://" + server.host()), "no secure connection");
        QVERIFY(server.requests().empty());
    }

    void positionsGoToNoOtherServer() {
        const MockServer other{MockOsrm()};
        const MockServer server([&](const std::string& target) {
            return httpReply(302, "", "Location: " + other.url() + target + "\r\n");
        });
        qputenv("http_proxy", other.url().c_str());
        qunsetenv("no_proxy");
        qunsetenv("NO_PROXY");
        const std::string error = errorAt(server.url());
        qunsetenv("http_proxy");
        VERIFY_CONTAINS(error, "it redirects to " + other.url() + ';');
        QVERIFY(other.requests().empty());
    }

    void anAbsentOrSilentServerIsGivenUp() {
        const LoopbackPort closed;
        VERIFY_CONTAINS(errorAt("http://" + closed.host()), "there is no connection");
        const MockServer silent([](const std::string&) { return std::string(); });
        VERIFY_CONTAINS(errorAt(silent.url(), {.toAnswer = std::chrono::milliseconds(200)}),
                        "within 0.2 s");
    }

    void aRequestCanBeCancelled() {
        std::stop_source stop;
        const MockServer silent([&](const std::string&) {
            stop.request_stop();
            return std::string();
        });
        QVERIFY_THROWS_EXCEPTION(Cancelled, legsAt(silent.url(), 2, {.stop = stop.get_token()}));
    }
};

QTEST_APPLESS_MAIN(OsrmServerTest)
#include "osrm_server_test.moc"
