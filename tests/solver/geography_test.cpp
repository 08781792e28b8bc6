#include "solver/io/exports/export.h"
#include "solver/io/json/backdrop.h"
#include "solver/layout/layout.h"
#include "solver/project/project_json.h"
#include "tests/support/instances.h"
#include "tests/support/tables.h"

#include <QTest>
#include <QXmlStreamReader>

using namespace paretour;
using namespace paretour::test;

namespace {

std::string exported(const Instance& instance, const Plan& plan, const char* file) {
    const std::vector<LabelledPlan> plans{{"P1", evaluated(instance, plan)}};
    return exportFormatOf(file).write(instance, plans);
}

} // namespace

class GeographyTest : public QObject {
    Q_OBJECT

private slots:
    void mapsAreTrueToScaleAnywhere() {
        for (const char* rows :
             {"60,10\n60,11\n60.5,10\n", "-17,179.8\n-17,-179.7\n-16.5,179.8\n"}) {
            const Instance instance = Tables{std::string("lat,lon\n") + rows}.instance();
            const std::vector<Point> points = layoutOf(instance).points;
            QVERIFY(points[1].x > points[0].x && points[2].y > points[0].y);
            for (const int node : {1, 2}) {
                QVERIFY(std::abs(1.3 * measure(Metric::Euclidean, points[0], points[node]) /
                                     instance.distance(0, node) -
                                 1) < 1e-4);
            }
        }
    }

    void geoJsonHasRoutesVisitsAndTheRest() {
        const Json features = Json::parse(exported(Tables{std::string(cleanStops)}.instance(),
                                                   planOf({{1}}), "x.geojson"))["features"];
        QCOMPARE(features.size(), 5U);
        QCOMPARE(
            features[0]["geometry"].dump(),
            R"({"type":"LineString","coordinates":[[-0.75,52.5],[-0.8125,52.625],[-0.75,52.5]]})");
        QCOMPARE(features[2]["geometry"]["coordinates"].dump(), "[-0.8125,52.625]");
        QCOMPARE(features[2]["properties"]["start"].dump(), R"("8:30")");
        QCOMPARE(features[2]["properties"]["address"].dump(), R"("1 High St, Averley")");
        QCOMPARE(features[4]["properties"]["kind"].dump(), R"("unserved")");
    }

    void aLineIsCutAtThe180thMeridian() {
        const Json json = Json::parse(
            exported(Tables{"lat,lon\n10,179\n12,-179\n"}.instance(), planOf({{1}}), "x.geojson"));
        QCOMPARE(json["features"][0]["geometry"]["coordinates"].dump(),
                 "[[[179.0,10.0],[180.0,11.0]],[[-180.0,11.0],[-179.0,12.0],[-180.0,11.0]],[[180.0,"
                 "11.0],[179.0,10.0]]]");
    }

    void gpxKeepsTextAsText() {
        const Instance instance = Tables{replaced(cleanStops, "Mühle", "<b>x & \x01y")}.instance();
        QXmlStreamReader reader(
            QByteArray::fromStdString(exported(instance, planOf({{2, 1}}), "x.gpx")));
        QStringList points;
        while (!reader.atEnd()) {
            if (reader.readNext() == QXmlStreamReader::StartElement && reader.name() == u"rtept") {
                points << reader.attributes().value("lat").toString();
                reader.readNextStartElement();
                points.back() += ' ' + reader.readElementText();
            }
        }
        QVERIFY(!reader.hasError());
        QCOMPARE(points, (QStringList{"52.5 Yard (D)", "52.4 <b>x &  y (8)",
                                      "52.625 Café Süd (007)", "52.5 Yard (D)"}));
        QVERIFY_THROWS_EXCEPTION(UsageError, exportPlans(onALine({1}), {}, "x.gpx"));
    }

    void aBackdropIsSavedWithTheProject() {
        const std::string text =
            R"({"type":"FeatureCollection","features":[{"type":"Feature","geometry":null},
            {"type":"Feature","geometry":{"type":"GeometryCollection","geometries":[{"type":"Point","coordinates":[1,1]},
             {"type":"LineString","coordinates":[[1,2],[3,4,9]]},{"type":"MultiPolygon","coordinates":[[[[5,6],[7,8]]]]}]}}]})";
        Project project =
            inputOf(Tables{std::string(cleanStops), "name,plate,capacity\nVan,AB 1,9\n"}.import())
                .project;
        project.backdrop = std::make_shared<const Polylines>(readBackdrop(Text("b", text)));
        const Project read = readInput("p", writeProjectJson(project), {}).project;
        QCOMPARE(*read.backdrop, (Polylines{{{1, 2, 0}, {3, 4, 0}}, {{5, 6, 0}, {7, 8, 0}}}));
        QVERIFY(*read.instance == *project.instance);
        QVERIFY_THROWS_EXCEPTION(FileError, std::ignore = readBackdrop(
                                                Text("b", replaced(text, "[7,8]", "[700000,8]"))));
    }
};

QTEST_APPLESS_MAIN(GeographyTest)
#include "geography_test.moc"
