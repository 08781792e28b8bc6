#include "solver/model/errors.h"
#include "solver/roads/addresses/address_index.h"
#include "solver/roads/addresses/gazetteer.h"
#include "solver/roads/bytes.h"
#include "tests/support/osm_builder.h"
#include "tests/support/scratch.h"

#include <QTest>

using namespace paretour;
using namespace paretour::test;

namespace {

constexpr auto nodeMember = OsmMember::Kind::Node;
constexpr auto wayMember = OsmMember::Kind::Way;

/// Streets run east, and house n stands 10 n metres along its street.
class InventedCounty : public OsmBuilder {
public:
    InventedCounty() {
        addAverley();
        addSpellings();
        addPostcodes();
        // Brice has a boundary, but no tags on its houses. Corby and its village are only nodes.
        street("Mill Lane", 20'000, 0);
        house("Mill Lane", "12", 20'120, 0, {});
        house("Mill Lane", "30", 20'300, 0, {});
        const std::vector<Member> border = ringAround(20'000, 0, 2000);
        relation(border, {{"boundary", "administrative"}, {"admin_level", "8"}, {"name", "Brice"}});
        relation(border, {{"boundary", "postal_code"}, {"postal_code", "53111"}});
        relation(border,
                 {{"boundary", "administrative"}, {"admin_level", "4"}, {"name", "Dunmow"}});
        node(40'000, 300, {{"place", "town"}, {"name", "Corby"}, {"name:sv", "Korpby"}});
        street("Quay Road", 40'000, 0);
        node(45'000, 0, {{"place", "village"}, {"name", "Overton"}});
        node(45'050, 0, {{"addr:place", "Overton"}, {"addr:housenumber", "5"}});
    }

private:
    OsmId street(const std::string& name, double east, double north, Tags tags = {}) {
        tags.insert({{"highway", "residential"}, {"name", name}});
        return way({node(east, north), node(east + 400, north)}, tags);
    }
    OsmId house(const std::string& name, const std::string& number, double east, double north,
                Tags tags = {
                    {"addr:city", "Averley"}, {"addr:postcode", "52062"}, {"addr:country", "DE"}}) {
        tags.insert({{"addr:street", name}, {"addr:housenumber", number}});
        return node(east, north, tags);
    }
    std::vector<OsmId> outline(double east, double north, double reach) {
        const OsmId first = node(east - reach, north - reach);
        return {first, node(east + reach, north - reach), node(east + reach, north + reach),
                node(east - reach, north + reach), first};
    }
    std::vector<Member> ringAround(double east, double north, double reach) {
        const std::vector<OsmId> ring = outline(east, north, reach);
        return {{wayMember, way({ring[0], ring[1], ring[2]}, {}), "outer"},
                {wayMember, way({ring[0], ring[3], ring[2]}, {}), "outer"}};
    }

    void addAverley() {
        const OsmId lane =
            street("Mill Lane", 0, 0, {{"name:sv", "Kvarngatan"}, {"alt_name", "Millers Walk"}});
        for (const int number : {2, 12, 16}) {
            house("Mill Lane", std::to_string(number), 10 * number, 0);
        }
        house("Mill Lane", "12 A", 126, 0);
        house("Mill Lane", "20-24", 220, 0);
        house("Mill Lane", "25;27", 260, 0);
        house("Mill Lane", "33", 330, 0);
        house("Mill Lane", "33", 10, 0);
        way(outline(50, 0, 8),
            {{"building", "yes"}, {"addr:street", "Mill Lane"}, {"addr:housenumber", "5"}});
        relation(
            ringAround(70, 0, 8),
            {{"type", "multipolygon"}, {"addr:street", "Mill Lane"}, {"addr:housenumber", "7"}});
        relation(
            {{wayMember, lane, "street"},
             {nodeMember, node(90, 0, {{"entrance", "main"}, {"addr:housenumber", "9"}}), "house"}},
            {{"type", "associatedStreet"}, {"name", "Mill Lane"}});
        node(380, 0, {{"addr:street", "Mill Lane"}, {"addr:housename", "Rose Cottage"}});
        way({node(20, 100, {{"addr:housenumber", "2"}}),
             node(100, 100, {{"addr:housenumber", "10"}})},
            {{"addr:interpolation", "even"}, {"addr:street", "Long Acre"}});
        street("Empty Row", 0, 150);
        way({node(0, 180), 999'999}, {{"highway", "residential"}, {"name", "Cut Road"}});
    }
    void addSpellings() {
        double north = 1000;
        for (const char* name :
             {"Große Mühlenstraße", "Bergweg", "Straße des 17. Juni", "Rua de São João",
              "Via Giuseppe Verdi", "Adama Mickiewicza", "Triq il-Ħofra", "Saint John's Road",
              "5th Avenue", "Rue de l'Église", "Λεωφόρος Αθηνών"}) {
            house(name, "4", 40, north);
            north += 100;
        }
    }
    void addPostcodes() {
        double north = 5000;
        for (const char* code :
             {"AV1 2CD", "1012 AE", "4050-123", "00-950", "114 55", "VLT 1117", "K1A 0B1"}) {
            house("Post Road", "4", 40, north, {{"addr:postcode", code}});
            north += 1000;
        }
    }
};

} // namespace

class AddressesTest : public QObject {
    Q_OBJECT

    static void addPlaceColumns() {
        QTest::addColumn<int>("east");
        QTest::addColumn<int>("north");
    }
    static void addRows(int east, int north, std::initializer_list<const char*> addresses) {
        for (const char* address : addresses) {
            QTest::newRow(address) << east << north;
        }
    }
    void checkPlace(AddressMatch match) {
        QFETCH(int, east);
        QFETCH(int, north);
        const AddressResult result = index_->locate(QTest::currentDataTag());
        QVERIFY2(result.match == match, result.reason.c_str());
        QCOMPARE(result.reason.empty(), match == AddressMatch::Exact);
        QVERIFY2(
            addresses::metresBetween(result.candidates.at(0).position, county_.at(east, north)) < 3,
            result.candidates[0].label.c_str());
    }

    Scratch scratch_;
    InventedCounty county_;
    std::string map_ = scratch_.path("county.osm.pbf");
    std::optional<AddressIndex> index_;

private slots:
    void initTestCase() {
        qputenv("XDG_CACHE_HOME", scratch_.path("cache").c_str());
        county_.write(map_);
        index_ = AddressIndex::read(map_);
    }

    void findsHouses_data() {
        addPlaceColumns();
        addRows(120, 0,
                {"Mill Lane 12, 52062 Averley", "12 MILL LN AVERLEY", "52062 Averley Mill Lane 12",
                 "Averley, Mill Lane, No. 12", "12, Mill Lane, D-52062", "Mill Lane 12/3, Averley",
                 "Flat 3, 12 Mill Lane, Averley", "12 Mill Lane #4, Averley",
                 "Mill Lane 12, 2. OG links, Averley", "Brice Tools Ltd, Mill Lane 12, Averley",
                 "Acme Tools Mill Lane 12 Averley Deutschland",
                 "Germany, Averley, Mill Lane 12, Acme Tools", "Mlil Lane 12, Avelrey",
                 "Kvarng. 12 B 5, Averley", "Millers Walk 12", "Mill Lane 12-14, Averley, Dunmow"});
        addRows(126, 0,
                {"Mill Lane 12a, Averley", "Mill Lane 12 a 52062", "12-A Mill Lane, Averley"});
        addRows(220, 0, {"Mill Lane 22, Averley", "Mill Lane 20 - 24, Averley"});
        addRows(260, 0, {"Mill Lane 25, Averley", "Mill Lane 27, Averley"});
        addRows(50, 0, {"Mill Lane 5, 52062 Averley"});
        addRows(70, 0, {"Mill Lane 7, 52062 Averley"});
        addRows(90, 0, {"Mill Lane 9, 52062 Averley"});
        addRows(380, 0, {"Rose Cottage, Mill Lane, Averley"});
        addRows(20'120, 0, {"Mill Lane 12, Brice", "Mill Lane 12, 53111"});
        addRows(45'050, 0, {"Overton 5"});
        addRows(40, 1000,
                {"Grosse Muehlenstr.4", "GROSSE MUHLEN-STRASSE 4", "Große Mühlenstrae 4"});
        addRows(40, 1200, {"Str. des 17. Juni 4"});
        addRows(40, 1300, {"R. S. Joao, nº 4, 2º Esq., Averley"});
        addRows(40, 1400, {"Via G. Verdi, 4", "Via Verdi 4 - Averley (MI)"});
        addRows(40, 1500, {"ul. Mickiewicza 4 m. 7"});
        addRows(40, 1600, {"4, Triq Hofra", "4 Hofra Street"});
        addRows(40, 1700, {"4 St Johns Rd"});
        addRows(40, 1800, {"4 Fifth Ave", "4 5th Av. Apt 12"});
        addRows(40, 1900, {"4, r. de l’Eglise"});
        addRows(40, 2000, {"ΛΕΩΦ. ΑΘΗΝΩΝ 4"});
        addRows(40, 5000, {"4 Post Road AV1 2CD", "4 Post Rd, av12cd", "4 Post Road, AV1"});
        addRows(40, 6000, {"Post Road 4, 1012AE"});
        addRows(40, 7000, {"Post Road 4 4050-123"});
        addRows(40, 8000, {"00-950, Post Road 4"});
        addRows(40, 9000, {"Post Road 4, 11455", "Post Road 4 114 55"});
        addRows(40, 10'000, {"4, Post Road, VLT1117"});
        addRows(40, 11'000, {"4 Post Road K1A 0B1"});
    }
    void findsHouses() { checkPlace(AddressMatch::Exact); }

    void findsStreets_data() {
        addPlaceColumns();
        addRows(140, 0, {"Mill Lane 14, Averley"});
        addRows(160, 0, {"Mill Lane 16b, Averley"});
        addRows(60, 100, {"Long Acre 6, Averley"});
        addRows(200, 150, {"Empty Row 3, 52062 Averley", "Empty Row"});
        addRows(0, 180, {"Cut Road 1"});
        addRows(40'200, 0, {"1 Quay Road, Corby", "Quay Road 1, Korpby"});
    }
    void findsStreets() { checkPlace(AddressMatch::Street); }

    void givesNoPosition_data() {
        QTest::addColumn<QString>("reason");
        const auto add = [](const char* reason, std::initializer_list<const char*> addresses) {
            for (const char* address : addresses) {
                QTest::newRow(address) << reason;
            }
        };
        add("empty", {" , "});
        add("no street", {"52062 Averley", "Overton", "Overton 6", "Squid Alley 4, Averley",
                          "Burgweg 4, Averley", "Old Mill Lane 12, Averley", "4 6th Avenue",
                          "Piazza Verdi 4", "Mühlenstraße 4"});
        add("Farnham", {"Bergweg 4, Farnham", "Farnham, Bergweg 4", "Bergweg 4 52062 Farnham",
                        "Bergweg 4, Farnham, Averley"});
        add("Bad Averley", {"Bergweg 4, Bad Averley"});
        add("Dunmow", {"Bergweg 4, Dunmow"});
        add("Luxembourg", {"Bergweg 4, Luxembourg"});
        add("not in Brice", {"Bergweg 4, Brice", "Bergweg 4, 52062 Brice"});
        add("not in Averley", {"Quay Road 1, Averley"});
        add("80331", {"Bergweg 4, 80331", "Bergweg 4, 80331 Averley", "Empty Row 3, 80331",
                      "Quay Road 1, 80331"});
        add("AV1 2CE", {"4 Post Road AV1 2CE"});
        add("2 places", {"Mill Lane 12", "Mill Lane 30", "Mill Lane 33, Averley"});
        add("unclear", {"Squid Alley 4, Mill Lane, Averley"});
    }
    void givesNoPosition() {
        QFETCH(QString, reason);
        const AddressResult result = index_->locate(QTest::currentDataTag());
        QVERIFY(!result.isFound());
        VERIFY_CONTAINS(result.reason, reason.toStdString());
    }

    void offersCandidates() {
        const AddressResult twice = index_->locate("Mill Lane 12");
        QCOMPARE(twice.match, AddressMatch::Ambiguous);
        QCOMPARE(twice.candidates.at(0).label, "Mill Lane 12, 52062 Averley");
        QCOMPARE(twice.candidates.at(1).label, "Mill Lane 12, 53111 Brice");
        QCOMPARE(index_->locate("Burgweg 4").candidates.at(0).label, "Bergweg 4, 52062 Averley");
        QVERIFY(index_->locate("Overton 6").candidates.empty());
    }

    void readsOnlyOnce() {
        int reports = 0;
        const Progress counting{{}, [&](std::string_view, double) { ++reports; }};
        QCOMPARE(AddressIndex::open(map_, counting).serialised(), index_->serialised());
        QVERIFY(std::exchange(reports, 0) > 0);
        QCOMPARE(AddressIndex::open(map_, counting).serialised(), index_->serialised());
        QCOMPARE(reports, 0);
    }

    void stopsOnRequest() {
        std::stop_source source;
        const Progress stopping{source.get_token(),
                                [&](std::string_view, double) { source.request_stop(); }};
        QVERIFY_THROWS_EXCEPTION(Cancelled, static_cast<void>(AddressIndex::read(map_, stopping)));
    }

    void refusesTooLargeAMap() {
        try {
            static_cast<void>(AddressIndex::read(map_, {}, 20));
            QFAIL("it was accepted");
        } catch (const FileError& error) {
            VERIFY_CONTAINS(error.what(), "county.osm.pbf: the map is too large");
        }
    }

    void refusesStoredDataThatIsCutShort() {
        const std::string bytes = index_->serialised();
        for (std::size_t size = 0; size < bytes.size(); size += 7) {
            QVERIFY_THROWS_EXCEPTION(DamagedData,
                                     static_cast<void>(AddressIndex::parse(bytes.substr(0, size))));
        }
    }
};

QTEST_APPLESS_MAIN(AddressesTest)
#include "addresses_test.moc"
