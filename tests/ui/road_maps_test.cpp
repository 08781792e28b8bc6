#include "solver/io/exports/export.h"
#include "solver/io/json/json_field.h"
#include "solver/project/road_travel.h"
#include "tests/support/osm_builder.h"
#include "tests/support/tables.h"
#include "tests/ui/window_driver.h"
#include "ui/maps/difference_scene.h"
#include "ui/maps/street_labels.h"
#include "ui/maps/street_style.h"
#include "ui/report/sheet_maps.h"
#include "ui/style/colours.h"
#include "ui/style/picture.h"

#include <QPainter>
#include <QXmlStreamReader>

using namespace paretour;
using namespace paretour::test;

/// The only way from the depot to the two stops leads east along Long Road, and then north along
/// Hill Street. A lake lies within that corner.
class RoadMapsTest : public QObject {
    Q_OBJECT

    Scratch scratch_;
    OsmBuilder osm_;
    std::shared_ptr<const Instance> instance_;
    Layout layout_;
    SharedPlan plan_; ///< Each stop has its own route.
    const QRectF area_{0, 0, 600, 600};
    QTransform toPixels_;

    [[nodiscard]] QPointF pixelAt(double east, double north) const {
        const Point point = (*layout_.projection)(osm_.at(east, north));
        return toPixels_.map(QPointF(point.x, point.y));
    }

    [[nodiscard]] QImage pictureOf(const ui::MapScene& scene, const QPalette& palette,
                                   QPoint panned = {}) const {
        QImage image(area_.size().toSize(), QImage::Format_RGB32);
        image.fill(palette.base().color());
        QPainter painter(&image);
        scene.draw(painter, toPixels_ * QTransform::fromTranslate(panned.x(), panned.y()), area_,
                   palette, std::nullopt);
        return image;
    }

    [[nodiscard]] static bool hasNear(const QImage& image, QPointF at, const QColor& colour) {
        for (int cell = 0; cell < 17 * 17; ++cell) {
            if (image.pixel(at.toPoint() + QPoint(cell % 17 - 8, cell / 17 - 8)) == colour.rgb()) {
                return true;
            }
        }
        return false;
    }

    [[nodiscard]] std::string exported(const Instance& instance, const char* file) const {
        return exportFormatOf(file).write(instance, std::vector<LabelledPlan>{{"P1", plan_}});
    }

    [[nodiscard]] Instance withOnlyMatrices() const {
        Instance instance = *instance_;
        instance.travel.roads = std::make_shared<const Roads>();
        return instance;
    }

public:
    static void initMain() { WindowDriver::prepare(); }

private slots:
    void initTestCase() {
        qputenv("XDG_CACHE_HOME", scratch_.path("cache").c_str());
        const OsmId corner = osm_.node(1000, 0);
        osm_.way({osm_.node(-100, 0), osm_.node(200, 0), osm_.node(800, 0), corner},
                 {{"highway", "residential"}, {"name", "Long <b>Road"}});
        osm_.way({corner, osm_.node(1000, 1100)},
                 {{"highway", "residential"}, {"name", "Hill Street"}});
        const OsmId shore = osm_.node(100, 600);
        osm_.way({shore, osm_.node(400, 600), osm_.node(400, 900), osm_.node(100, 900), shore},
                 {{"natural", "water"}});
        osm_.node(600, 300, {{"place", "village"}, {"name", "Averley"}});
        osm_.node(750, 300, {{"place", "hamlet"}, {"name", "Nether End"}});
        osm_.write(scratch_.path("town.osm.pbf"));
        std::string table = "id,type,lat,lon\n";
        for (const auto& [row, at] :
             {std::pair("D,depot", osm_.at(0, 20)), std::pair("1,stop", osm_.at(940, 1000)),
              std::pair("2,stop", osm_.at(980, 700))}) {
            table += fmt::format("{},{:.7f},{:.7f}\n", row, at.y, at.x);
        }
        instance_ = std::make_shared<const Instance>(
            withRoadLegs(Tables{table}.instance(), {scratch_.path("town.osm.pbf"), ""}).instance);
        layout_ = layoutOf(*instance_);
        plan_ = evaluated(*instance_, Plan{{{0, {1}}, {0, {2}}}});
        ui::MapCamera camera;
        camera.fitTo(layout_);
        toPixels_ = camera.transform(area_);
    }

    void routesFollowTheRoadsOverTheWater() {
        const ui::MapScene scene(instance_, layout_, plan_, {0, 1});
        for (const QPalette& palette : {QPalette(Qt::white, Qt::white), ui::darkPalette()}) {
            const QImage image = pictureOf(scene, palette);
            QVERIFY(hasNear(image, pixelAt(350, 0), ui::routeColour(0, palette)));
            QVERIFY(hasNear(image, pixelAt(350, 0), ui::routeColour(1, palette)));
            QVERIFY(!hasNear(image, pixelAt(470, 510), ui::routeColour(0, palette)));
            QCOMPARE(image.pixel(pixelAt(250, 750).toPoint()), ui::waterColour(palette).rgb());
            QCOMPARE(pictureOf(scene, palette, {130, 70}).copy(160, 100, 400, 400),
                     image.copy(30, 30, 400, 400));
        }
    }

    void routesKeepToTheRightInLanesOfTheirOwn() {
        std::array routes{ui::legLinesOf(*instance_, layout_, plan_->plan.routes[0]),
                          ui::legLinesOf(*instance_, layout_, plan_->plan.routes[1])};
        ui::spreadOverLanes(routes);
        const auto gap = [&](int route, int leg, double south) {
            return routes[route][leg].distanceTo(pixelAt(900, 0) + QPointF(0, south), 9, toPixels_,
                                                 4);
        };
        QVERIFY(gap(0, 0, 2) < 0.5 && gap(1, 0, 6) < 0.5);
        QVERIFY(gap(0, 1, -2) < 0.5 && gap(1, 1, -6) < 0.5);
    }

    void aRouteIsHitWhereItIsDrawn() {
        const ui::MapScene scene(instance_, layout_, plan_, {0, 1});
        QCOMPARE(scene.hitAt(pixelAt(900, 0) + QPointF(0, 1), toPixels_).route, 0);
        QCOMPARE(scene.hitAt(pixelAt(900, 0) + QPointF(0, 5), toPixels_).route, 1);
        QCOMPARE(scene.hitAt(pixelAt(965, 1000), toPixels_).route, 0);
        QVERIFY(!scene.hitAt(pixelAt(470, 510), toPixels_).route);
    }

    void withoutPathsLegsAreStraight() {
        const auto instance = std::make_shared<const Instance>(withOnlyMatrices());
        const ui::MapScene scene(instance, layoutOf(*instance), plan_, {0, 1});
        const QPalette palette(Qt::white, Qt::white);
        QCOMPARE(scene.hitAt(pixelAt(470, 510), toPixels_).route, 0);
        QVERIFY(hasNear(pictureOf(scene, palette), pixelAt(470, 510), ui::routeColour(0, palette)));
        QVERIFY(!contains(exported(*instance, "a.gpx"), "<trk>"));
    }

    void differencesFollowTheRoads() {
        const SharedPlan joined = evaluated(*instance_, Plan{{{0, {2, 1}}}});
        const ui::DifferenceScene scene(
            instance_, layout_, {{{joined, {0}, Qt::red}, {plan_, {0, 1}, Qt::blue}}},
            differenceOf(*instance_, joined->plan, plan_->plan, Matching::Best));
        const QImage image = pictureOf(scene, QPalette(Qt::white, Qt::white));
        QVERIFY(hasNear(image, pixelAt(1000, 920), Qt::red));
        QVERIFY(!hasNear(image, pixelAt(950, 920), Qt::red));
    }

    void labelsFollowTheZoomAndTheRoom() {
        const auto namesAt = [&](double zoom, const QRectF& taken) {
            ui::LabelRoom room(area_);
            room.take(taken);
            QStringList names;
            for (const ui::MapLabel& label : ui::streetLabelsFor(
                     room, *layout_.roads, toPixels_ * QTransform::fromScale(zoom, zoom), {}, {})) {
                names << label.text;
            }
            names.removeDuplicates();
            names.sort();
            return names.join(',');
        };
        QCOMPARE(namesAt(1, {}), "Averley,Hill Street,Long <b>Road,Nether End");
        QCOMPARE(namesAt(0.15, {}), "Averley");
        QCOMPARE(namesAt(1, {0, 0, 600, 500}), "Long <b>Road");
        ui::LabelRoom room(area_);
        QVERIFY(room.tryTake({100, 100}, {100, 10}, 45));
        QVERIFY(!room.tryTake({125, 125}, {40, 10}) && room.tryTake({130, 70}, {40, 10}));
        room.take(QLineF(0, 400, 600, 420));
        QVERIFY(!room.tryTake({300, 410}, {40, 10}) && room.tryTake({300, 390}, {40, 10}));
        QVERIFY(!room.tryTake({590, 300}, {40, 10}));
    }

    void aSavedPictureHasLinesAndTheCredit() {
        ui::Document document;
        ui::MapCamera camera;
        camera.fitTo(layout_);
        ui::RouteMap map(camera, document.viewState());
        map.resize(600, 600);
        map.setScene(std::make_unique<ui::MapScene>(instance_, layout_, plan_, std::vector{0, 1}));
        const std::string svg = ui::svgOf(map);
        VERIFY_CONTAINS(svg, "© OpenStreetMap contributors");
        VERIFY_CONTAINS(svg, "Long &lt;b&gt;Road");
        QVERIFY(!contains(svg, "<image"));
    }

    void aLongRouteGetsCloseUps() {
        const auto heightTakenWith = [&](const Layout& layout) {
            ui::PageWriter pages("");
            const ui::Report report{{instance_, {}, {}, {}}, layout, {}};
            ui::Report::Entry entry{{}, 0, {0, 1}};
            entry.plan.shared = plan_;
            ui::drawCloseUps(pages, report, entry, 0);
            return pages.reserve(0).top();
        };
        QCOMPARE(heightTakenWith(layout_), 0);
        Layout farDepot = layout_;
        farDepot.points[0].y -= 20;
        QVERIFY(heightTakenWith(farDepot) > 200);
    }

    void exportsFollowTheRoadsAndGiveTheCredit() {
        const Json geoJson = Json::parse(exported(*instance_, "a.geojson"));
        QCOMPARE(geoJson.at("attribution").get<std::string>(), "© OpenStreetMap contributors");
        const Json& line = geoJson.at("features").at(0).at("geometry").at("coordinates");
        double length = 0;
        for (std::size_t next = 1; next < line.size(); ++next) {
            length += measure(Metric::GreatCircle, {line[next - 1][0], line[next - 1][1]},
                              {line[next][0], line[next][1]});
        }
        QVERIFY(std::abs(length - 2 * (0.02 + 1 + 1 + 0.06)) < 0.01);

        const std::string gpx = exported(*instance_, "a.gpx");
        VERIFY_CONTAINS(gpx, "<copyright author=\"OpenStreetMap contributors\">");
        QStringList elements;
        for (QXmlStreamReader xml(gpx.c_str()); !xml.atEnd();) {
            if (xml.readNext() == QXmlStreamReader::StartElement) {
                elements << xml.name().toString();
            }
        }
        QCOMPARE(elements.count("rtept"), 6);
        QCOMPARE(elements.count("trk"), 2);
        QVERIFY(elements.lastIndexOf("rte") < elements.indexOf("trk"));
        QCOMPARE(elements.first(elements.lastIndexOf("trk")).count("trkpt"), std::ssize(line));
    }
};

QTEST_MAIN(RoadMapsTest)
#include "road_maps_test.moc"
