#include "solver/io/tables/located_table.h"
#include "solver/io/tables/setup.h"
#include "tests/support/tables.h"

#include <QTest>

using namespace paretour;
using namespace paretour::test;

namespace {

/// Stands in for a map, so that these tests are about the tables alone. It puts house n at the
/// longitude 10 + n / 1000, but knows neither Nowhere Road nor which Church Street is meant.
AddressResult lookUpInvented(const std::string& address) {
    if (address.find("Nowhere") != std::string::npos) {
        return {AddressMatch::None, {}, "the map has no such street"};
    }
    if (address.find("Church") != std::string::npos) {
        return {AddressMatch::Ambiguous,
                {{"Church Street, Averley", {10, 50, 0}}, {"Church Street, Birchby", {11, 50, 0}}},
                "two towns have it"};
    }
    const int house = std::stoi(address.substr(address.find_first_of("123456789")));
    return {house == 99 ? AddressMatch::Street : AddressMatch::Exact,
            {{address, {10 + house / 1000.0, 50, 0}}},
            house == 99 ? "the map has no number 99" : ""};
}

TableFiles filesOf(const std::string& stops) {
    return {std::get<SharedTableFile>(openInput("stops.csv", stops))};
}

TableImport importOnMap(const std::string& stops, const TableOptions& options = {}) {
    return importTables(filesOf(stops), options, lookUpInvented);
}

std::string linesOf(const std::vector<std::string>& lines) {
    return fmt::format("{}", fmt::join(lines, "\n"));
}

std::string addressesOf(const TableImport& import) {
    import.findings.throwFaults();
    return fmt::format(
        "{}", fmt::join(import.addresses | std::views::transform(&LocatedAddress::address), " | "));
}

/// Returns the house numbers at which the nodes stand.
std::string housesOf(const TableImport& import) {
    import.findings.throwFaults();
    const auto houseOf = [](const Node& node) {
        return std::lround((node.position.x - 10) * 1000);
    };
    return fmt::format("{}",
                       fmt::join(import.instance.nodes | std::views::transform(houseOf), " "));
}

} // namespace

class TableAddressesTest : public QObject {
    Q_OBJECT

private slots:
    void everyPartOfAnAddressIsLeftForTheDriversSheet() {
        for (const Field field : {Field::Address, Field::HouseNumber, Field::Postcode, Field::Town,
                                  Field::Country, Field::Demand}) {
            const ColumnMapping column{"stops", "", std::string(infoOf(stopFields(), field).name)};
            QCOMPARE(column.isKeptByModel(), field == Field::Demand);
        }
    }

    void addressesAreRecognised_data() {
        QTest::addColumn<QString>("table");
        QTest::addColumn<QString>("addresses");
        const QString both = "Mill Lane 1, 52062 Averley | Elm Row 2, 52064 Birchby";
        QTest::newRow("one column")
            << "id,Address\nD,\"Mill Lane 1, 52062 Averley\"\nA,\"Elm Row 2, 52064 Birchby\"\n"
            << both;
        QTest::newRow("a list with a title")
            << "address\nMill Lane 1, 52062 Averley\n\nElm Row 2, 52064 Birchby\n"
            << both;
        QTest::newRow("a list without one")
            << "Mill Lane 1, 52062 Averley\nElm Row 2, 52064 Birchby\n"
            << both;
        QTest::newRow("streets alone") << "Hauptstraße 1\nHauptstraße 2\n"
                                       << "Hauptstraße 1 | Hauptstraße 2";
        QTest::newRow("numbers first") << "1 High Street\n2 Station Road\n"
                                       << "1 High Street | 2 Station Road";
        QTest::newRow("numbers after commas") << "Via Roma, 1, Milano\nVia Verdi, 2, Milano\n"
                                              << "Via Roma, 1, Milano | Via Verdi, 2, Milano";
        for (const char* titles :
             {"Street;House number;Postcode;Town", "Straße;Nr.;PLZ;Ort", "Str.;Hausnr;PLZ;Stadt",
              "Straat;Huisnummer;Postcode;Plaats", "Indirizzo;Civico;CAP;Comune",
              "Calle;Número;CP;Ciudad", "Ulica;Nr domu;Kod pocztowy;Miejscowość",
              "Rue;N°;Code postal;Ville", "Улица;Дом;Индекс;Город",
              "Shipping Street;Street number;Shipping Zip;Shipping City"}) {
            QTest::newRow(titles) << QString(titles) +
                                         "\nMill Lane;1;52062;Averley\nElm Row;2;52064;Birchby\n"
                                  << both;
        }
        QTest::newRow("the address to deliver to")
            << "Email address;Billing address;Billing city;Delivery address;Delivery city;Country\n"
               "a@b.c;Bank 7;X-Town;Mill Lane 1;Averley;UK\nd@e.f;Bank 8;X-Town;Elm Row "
               "2;Birchby;\n"
            << "Mill Lane 1, Averley, UK | Elm Row 2, Birchby";
        QTest::newRow("no part twice")
            << "Address line 1;Address line 2;City\n1 London Road;Flat 3;London\n"
               "2 Elm Row, Birchby;;Birchby\n"
            << "1 London Road, London | 2 Elm Row, Birchby";
    }
    void addressesAreRecognised() {
        QFETCH(QString, table);
        QFETCH(QString, addresses);
        const TableImport import = importOnMap(table.toStdString());
        QCOMPARE(QString::fromStdString(addressesOf(import)), addresses);
        QCOMPARE(housesOf(import), "1 2");
        QCOMPARE(linesOf(import.findings.warnings), "");
        QVERIFY(import.instance.isGeographic());
        QVERIFY(!import.instance.nodes[1].extras.empty());
    }

    void aWorkbookNeedsNoHeader() {
        QCOMPARE(
            housesOf(importOnMap(workbookOf({{"Sheet1", "Mill Lane 1\nElm Row 2\nElm Row 3"}}))),
            "1 2 3");
    }

    void anUnknownTitleGetsAWarning() {
        const TableImport import =
            importOnMap("Shop;Whereabouts\nInn;Mill Lane 1, Averley\nSpa;Elm Row 2, Averley\n");
        QCOMPARE(housesOf(import), "1 2");
        VERIFY_CONTAINS(linesOf(import.findings.warnings), "'Whereabouts' is read as 'address'");
    }

    void nothingIsPlacedInSilence() {
        const TableImport import = importOnMap("name,street,town\nYard,Mill Lane 1,Averley\n"
                                               "A,Mill Lane 99,Averley\nB,Church Street 3,\n"
                                               "C,Nowhere Road 4,Averley\nD,,Averley\n");
        QCOMPARE(
            linesOf(import.findings.warnings),
            "stops.csv, row 3, column B 'street': 'Mill Lane 99, Averley' is placed only by its "
            "street: the map has no number 99");
        QCOMPARE(
            linesOf(import.findings.faults()),
            "stops.csv, row 4, column B 'street': 'Church Street 3' is ambiguous: two towns have "
            "it; the candidates are 'Church Street, Averley', 'Church Street, Birchby'\n"
            "stops.csv, row 5, column B 'street': 'Nowhere Road 4, Averley' is not found: the "
            "map has no such street\n"
            "stops.csv, row 6, column B 'street': the row has no address");
    }

    void withoutAMapItSaysWhatToDo() {
        Tables tables{"address\nMill Lane 1\nElm Row 2\n"};
        VERIFY_CONTAINS(tables.faults(), "choose a map with the button");
        tables.options.onCommandLine = true;
        VERIFY_CONTAINS(tables.faults(), "(--roads MAP.osm.pbf)");
        QCOMPARE(tables.import().findings.faultCount(), 1);
    }

    void aRowKeepsItsPosition() {
        const std::string table = "id,lat,lon,address\nD,50,10.007,Mill Lane 1\n";
        QCOMPARE(housesOf(importOnMap(table + "A,,,Elm Row 2\n")), "7 2");
        const TableImport complete = importOnMap(table + "A,50,10.008,Elm Row 2\n");
        QCOMPARE(housesOf(complete), "7 8");
        QVERIFY(!complete.tables.stops->has(Field::Address));
        VERIFY_CONTAINS(linesOf(importOnMap(table + "A,50,,Elm Row 2\n").findings.faults()),
                        "expected a longitude");
    }

    void customersAndDepotsHaveAddressesToo() {
        const std::string book = workbookOf(
            {{"Orders", "order no,customer no,kg\n501,K2,5\n502,K1,6\n503,K2,7"},
             {"Customers", "customer no,address\nK1,Elm Row 2\nK2,Elm Row 3\nK3,Nowhere 1"},
             {"Depot", "name,address\nYard,Mill Lane 1"}});
        QCOMPARE(housesOf(importOnMap(book)), "1 3 2 3");
        TableFiles files = filesOf("id,lat,lon,kg\nA,50,10.005,1\n");
        files.depots = tableFileOf("depots.csv", "address\nMill Lane 1, Averley\n");
        QCOMPARE(housesOf(importTables(files, {}, lookUpInvented)), "1 5");
    }

    void theDepotMayBeTypedAsAnAddress() {
        TableOptions options;
        options.setDepot("Mill Lane 1, Averley");
        const std::string table = "name,address,kg\nTotal,Elm Row 2,5\nInn,Elm Row 3,5\n";
        QCOMPARE(housesOf(importOnMap(table, options)), "1 2 3");
        options.setDepot("Nowhere 1");
        VERIFY_CONTAINS(linesOf(importOnMap(table, options).findings.faults()),
                        "the depot: 'Nowhere 1' is not found");
    }

    void aSetupKeepsPicksAndRoads() {
        Setup setup;
        setup.tables.roads = {"/maps/town.osm.pbf", "", Profile::Truck, 3.2, 7.5};
        setup.tables.options.pickedPositions[addressKeyOf("Church Street 3, Averley")] = {10.004,
                                                                                          50, 0};
        const Setup read = readSetup(Text("setup", writeSetup(setup, "/maps")), "/maps");
        QCOMPARE(withDefaultsFrom({}, read).tables.roads, setup.tables.roads);
        const TableImport import =
            importOnMap("town,street,no\nAverley,Mill Lane,1\nAVERLEY,church street,3\n",
                        withDefaultsFrom({}, read).tables.options);
        QCOMPARE(housesOf(import), "1 4");
        VERIFY_CONTAINS(linesOf(import.findings.notices), "at the position that you picked");
    }

    void aLocatedTableHasEveryRowAndOpens() {
        const std::string table =
            "id;kg;address;active\nA;1,5;Elm Row 2;yes\nB;1,250;Elm Row 99;no\n";
        const LocatedTable located =
            locateTable(filesOf(table + "C;2;Church Street 1;yes\nD;3;;yes\n"), {}, lookUpInvented);
        const std::string written = writeCsv(located.sheet);
        QCOMPARE(written, "id,kg,address,active,lat,lon,match\r\n"
                          "A,1.5,Elm Row 2,yes,50,10.002,exact\r\n"
                          "B,1.25,Elm Row 99,no,50,10.099,street\r\n"
                          "C,2,Church Street 1,yes,,,ambiguous\r\n"
                          "D,3,,yes,,,none\r\n");
        const std::string mended = replaced(replaced(written, ",,,ambiguous", ",51,-1,ambiguous"),
                                            "D,3,,yes", "D,3,Elm Row 4,yes");
        const std::string again = writeCsv(locateTable(filesOf(mended), {}, lookUpInvented).sheet);
        VERIFY_CONTAINS(again, "10.099,street\r\nC,2,Church Street 1,yes,51,-1,exact\r\n");
        Tables tables{again};
        tables.options.setDepot("50,10");
        QCOMPARE(idsOf(tables.instance()), "depot A C D");
    }
};

QTEST_APPLESS_MAIN(TableAddressesTest)
#include "table_addresses_test.moc"
