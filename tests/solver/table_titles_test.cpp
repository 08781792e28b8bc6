#include "solver/io/tables/cell_parsing.h"
#include "solver/io/words/tokens.h"
#include "tests/support/tables.h"

#include <QTest>

using namespace paretour;
using namespace paretour::test;

namespace {

/// The field that a column of stops is read as, or nothing.
std::string fieldOf(const std::string& title, const std::string& cell) {
    const TableImport import =
        Tables{"id,x,y," + title + "\nD,0,0,\nA,1,1," + cell + '\n'}.import();
    const auto found = std::ranges::find(import.columns, title, &ColumnMapping::title);
    return found == import.columns.end() ? "" : found->field;
}

} // namespace

class TableTitlesTest : public QObject {
    Q_OBJECT

private slots:
    void theVocabularyIsSound() {
        QCOMPARE(vocabularyFiles().size(), 12U);
        for (const VocabularyFile& file : vocabularyFiles()) {
            QCOMPARE(faultsIn(file), std::vector<std::string>());
        }
        VERIFY_CONTAINS(faultsIn({"xx.txt", "# A remark\ndepot: a\ndepto: b"}).at(0),
                        "xx.txt, line 3");
        QCOMPARE(termNames.size(), static_cast<std::size_t>(Term::Numeral));
    }

    void titlesFallIntoWords() {
        QCOMPARE(tokensOf("GPSLat_2 Größe"),
                 (std::vector<std::string>{"gps", "lat", "2", "grosse"}));
        QCOMPARE(tokensOf("AĞIRLIK"), tokensOf("ağırlık"));
        QCOMPARE(Phrase("Lieferzeitfenster").words.size(), 2U);
        QVERIFY(Phrase("Auftraege").means(Term::Order));
        QVERIFY(Phrase("разгрузки").means(Term::Service));
        QVERIFY(!Phrase("weighty").isKnown());
    }

    void twelveLanguages_data() {
        QTest::addColumn<QStringList>("words");
        // The stops' sheet and titles, the words for a depot and for no, then the same for the
        // fleet.
        const auto add = [](const char* language, const QString& words) {
            QTest::newRow(language) << words.split('|');
        };
        add("en", "Orders|Cust. Ref,SiteCategory,GeoLatitude,GeoLongitude,Gross wt (kilos),Dwell "
                  "secs,Earliest delivery,Latest delivery,Enabled|Distribution Center|no|Fleet|Reg "
                  "no,Payload (tonnes)");
        add("de", "Aufträge|Auftragsnummer,Art,Geogr. Breitengrad,Geogr. Längengrad,Gesamtgewicht "
                  "(kg),Entladezeit (Sek.),Früheste Ankunft,Späteste "
                  "Ankunft,Aktiv|Lager|nein|Fuhrpark|Kennzeichen,Zuladung (Tonnen)");
        add("fr", "Commandes|N° de commande,Type de site,Latitude,Longitude,Poids total (kg),Temps "
                  "de déchargement (secondes),Début du créneau,Fin du "
                  "créneau,Actif|Entrepôt|non|Véhicules|Immatriculation,Charge utile (tonnes)");
        add("es", "Pedidos|Nº de pedido,Tipo de punto,Latitud,Longitud,Peso (kilos),Tiempo de "
                  "descarga (segundos),Ventana inicio,Ventana "
                  "fin,Activo|Bodega|no|Flota|Placa,Capacidad (toneladas)");
        add("pt", "Entregas|Código do cliente,Tipo,Latitude,Longitude,Peso (quilos),Tempo de "
                  "atendimento (segundos),Início da janela,Fim da "
                  "janela,Ativo|Armazém|não|Veículos|Placa,Capacidade (toneladas)");
        add("it", "Consegne|Codice cliente,Tipologia,Latitudine,Longitudine,Peso (kg),Tempo di "
                  "scarico (secondi),Orario apertura,Orario "
                  "chiusura,Attivo|Magazzino|no|Mezzi|Targa,Portata (tonnellate)");
        add("nl", "Klanten|Klantnummer,Soort,Breedtegraad,Lengtegraad,Gewicht (kg),Lostijd "
                  "(seconden),Tijdvenster van,Tijdvenster "
                  "tot,Actief|Magazijn|nee|Voertuigen|Kenteken,Laadvermogen (ton)");
        add("pl", "Zamówienia|Nr zamówienia,Rodzaj,Szerokość geograficzna,Długość "
                  "geograficzna,Waga [kg],Czas obsługi [sekundy],Okno czasowe od,Okno czasowe "
                  "do,Aktywny|Magazyn|nie|Pojazdy|Nr rejestracyjny,Ładowność [tony]");
        add("tr",
            "Müşteriler|Müşteri Kodu,Türü,ENLEM,BOYLAM,AĞIRLIK (kg),Servis Süresi (saniye),En "
            "Erken Varış,En Geç Varış,Aktif|Depo|hayır|Araçlar|Plaka,Kapasitesi (ton)");
        add("ru",
            "Заказы|Номер заказа,Тип точки,Широта,Долгота,Вес (кг),Время разгрузки (сек),Начало "
            "окна,Конец окна,Активен|Склад|нет|Автомобили|Госномер,Грузоподъёмность (т)");
        add("id",
            "Pelanggan|Kode Pelanggan,Jenis,Lintang,Bujur,Berat (kg),Waktu Pelayanan (detik),Waktu "
            "Buka,Waktu Tutup,Aktif|Gudang|tidak|Kendaraan|Nopol,Kapasitas (ton)");
        add("zh", "订单|客户编号,类型,纬度,经度,重量（千克）,服务时间（秒）,最早到达时间,"
                  "最晚到达时间,是否启用|配送中心|否|车辆|车牌号,载重（吨）");
    }

    void twelveLanguages() {
        QFETCH(QStringList, words);
        const auto word = [&](int index) { return words[index].toStdString(); };
        const std::string stops = fmt::format("{}\nA,,50.78,6.09,350,300,8:00,12:00,\nD,{},50.77,6."
                                              "08,,,,,\nB,,50.79,6.07,9,60,,,{}\n",
                                              word(1), word(2), word(3));
        const Tables tables{
            workbookOf({{word(4).c_str(), word(5) + "\nV1,1.5\n"}, {word(0).c_str(), stops}})};
        QCOMPARE(tables.faults(), "");
        QCOMPARE(tables.warnings(), "");
        Instance instance = tables.instance();
        QCOMPARE(idsOf(instance), "D A");
        instance.nodes[1].extras.clear();
        QCOMPARE(instance.nodes[1], (Node{"A", "", {6.09, 50.78, 0}, 350, 5, {480, 720}}));
        QCOMPARE(instance.fleet.at(0).name, "V1");
        QCOMPARE(instance.largestCapacity(), 1500);
    }

    void aTitleProposesAndTheCellsDecide_data() {
        QTest::addColumn<QByteArray>("cell");
        QTest::addColumn<QByteArray>("field");
        const auto add = [](const char* title, const char* cell, const char* field) {
            QTest::newRow(title) << QByteArray(cell) << QByteArray(field);
        };
        add("Total Order Qty", "6", "demand");
        add("number_of_pallets", "2", "demand");
        add("Delivery time", "8:00-10:00", "window");
        add("Time window (start)", "8:00", "opens");
        add("Open_To", "17:00", "closes");
        add("Godz. min.", "8:00", "opens");
        add("Due date", "2027-02-15", "day");
        add("Service", "Express", "");
        add("Closing time", "further notice", "");
        add("Time min", "15", "");
        add("Max delivery time (h)", "14", "");
        add("Vehicle capacity", "100", "capacity");
        add("Order value", "25", "");
        add("Actual arrival time", "8:10", "");
        add("Window 2 start", "14:00", "");
        add("Cylinder type", "domestic", "");
        add("Status", "0", "");
        add("service_ticks", "300", "");
        add("last_receive_tm", "12:00", "closes");
        add("Customer ke-", "3", "");
        add("Ship-to", "1010", "");
        add("Closed from", "12:00", "");
        add("Closing day", "Monday", "");
        add("Unit weight (kg)", "12", "");
        add("Gross weight", "12", "demand");
        add("Store size", "400", "");
        add("Item", "10", "");
    }

    void aTitleProposesAndTheCellsDecide() {
        QFETCH(QByteArray, cell);
        QFETCH(QByteArray, field);
        QCOMPARE(fieldOf(QTest::currentDataTag(), cell.toStdString()), field.toStdString());
    }

    void everyReadingIsShown() {
        const Tables tables{"id,x,y,Order Qty\nD,0,0,\nA,1,1,6\n"};
        VERIFY_CONTAINS(tables.notices(), "read 'Order Qty' as demand");
        QCOMPARE(tables.import().columns.back(), (ColumnMapping{"stops", "Order Qty", "demand"}));
        QCOMPARE(tables.instance().nodes.at(1).extras, std::vector<std::string>{"6"});
    }

    void aDoubtfulReadingIsAQuestion() {
        Tables tables{"x,y,Order qty,Delivery qty\n0,0,,\n1,1,6,5\n"};
        VERIFY_CONTAINS(tables.faults(), "both 'Order qty' and 'Delivery qty' could be 'demand'");
        tables.options.stopColumns[Field::Demand] = "Delivery qty";
        QCOMPARE(tables.instance().totalDemand(), 5);
        QCOMPARE(Tables{"x,y,Order qty,Delivery qty\n0,0,,\n1,1,6,6\n"}.instance().totalDemand(),
                 6);
        VERIFY_CONTAINS(Tables{"x,y,Blorp qty\n0,0,\n1,1,6\n"}.warnings(),
                        "only partly understood");
        VERIFY_CONTAINS(Tables{"x,y,Order amount\n0,0,\n1,1,6\n"}.warnings(), "it could be money");
        VERIFY_CONTAINS(Tables{"x,y,Delivery time (min)\n0,0,\n1,1,6\n"}.warnings(),
                        "is read as 'service', though");
    }

    void aTitleThatIsAlsoALetter() {
        Tables tables{"B,North,lon\n48.1,50.1,11\n48.2,50.2,11\n"};
        const auto latitudeBy = [&](const char* choice) {
            tables.options.stopColumns[Field::Lat] = choice;
            return tables.instance().nodes.at(0).position.y;
        };
        QCOMPARE(latitudeBy("B"), 48.1);
        VERIFY_CONTAINS(tables.warnings(), "choose title:B or column:B");
        QCOMPARE(latitudeBy("column:B"), 50.1);
        QCOMPARE(latitudeBy("title:B"), 48.1);
        QCOMPARE(tables.warnings(), "");
    }

    void positionsInEveryForm() {
        for (const char* text :
             {"name,Where\nD,\"-6.2088, 106.8456\"\nA,\"-6.2512, 106.8123\"\n",
              "name,geometry\nD,POINT (106.8456 -6.2088)\nA,POINT (106.8123 -6.2512)\n",
              "name,经纬度\nD,\"106.8456,-6.2088\"\nA,\"106.8123,-6.2512\"\n",
              "name,X,Y\nD,-6.2088,106.8456\nA,-6.2512,106.8123\n",
              "name,lat,lon\nD,106.8456,-6.2088\nA,106.8123,-6.2512\n",
              "D,-6.2088,106.8456\nA,-6.2512,106.8123\n",
              "name,Position,\n,Lat,Lon\nD,-6.2088,106.8456\nA,-6.2512,106.8123\n",
              "Depot lat,Depot lon,Drop lat,Drop lon\n-6.2088,106.8456,-6.2512,106.8123\n"}) {
            QCOMPARE(Tables{text}.faults(), "");
            const Instance instance = Tables{text}.instance();
            QVERIFY2(instance.isGeographic() && instance.stopCount() == 1, text);
            QCOMPARE(instance.nodes[0].position, (Point{106.8456, -6.2088, 0}));
            QCOMPARE(instance.nodes[1].position, (Point{106.8123, -6.2512, 0}));
        }
        QVERIFY(!Tables{"x,y\n3.14159,80.12345\n70.54321,2.71828\n"}.instance().isGeographic());
    }

    void aHeaderOfTwoRows() {
        const Instance instance =
            Tables{"id,x,y,Time window,,Weight\n,,,Start,End,\nD,0,0,,,\nA,1,1,8:00,9:00,4\n"}
                .instance();
        QCOMPARE(instance.nodes.at(1).window, (TimeWindow{480, 540}));
        QCOMPARE(instance.totalDemand(), 4);
    }

    void whatLooksLikeARuleGetsAWarning_data() {
        QTest::addColumn<QByteArray>("cell");
        for (const auto& [title, cell] : {std::pair("Max cold chain time (min)", "45"),
                                          {"Volume", "2"},
                                          {"Pickup", "3"},
                                          {"Skills", "crane"},
                                          {"opens 2", "14:00"},
                                          {"Priority", "High"},
                                          {"Release", "R2"},
                                          {"Truck", "7.5 t"},
                                          {"Zork", "9:00-11:00"},
                                          {"Приоритет", "1"},
                                          {"Kühlung", "ja"},
                                          {"体积", "3"},
                                          {"Service", "Express"}}) {
            QTest::newRow(title) << QByteArray(cell);
        }
    }

    void whatLooksLikeARuleGetsAWarning() {
        QFETCH(QByteArray, cell);
        const std::string title = QTest::currentDataTag();
        const std::string head =
            "x,y,demand,Phone,Price," + title + "\n0,0,,,,\n1,1,2,555 0100,9.5,";
        const TableImport import = Tables{head + cell.toStdString()}.import();
        QCOMPARE(import.findings.warnings.size(), 1U);
        VERIFY_CONTAINS(import.findings.warnings[0], "column F '" + title + "' looks like");
        QCOMPARE(import.instance.nodes.at(1).extras.back(), cell.toStdString());
        QCOMPARE(Tables{head + '0'}.warnings(), "");
    }

    void soDoRowsSheetsAndVehicles() {
        const std::string stops = "id,type,x,y,demand\nD,depot,0,0,\nA,stop,1,1,2\n";
        VERIFY_CONTAINS(Tables{"Van capacity,800\n" + stops}.warnings(),
                        "row 1: 'Van capacity 800' looks like a rule");
        VERIFY_CONTAINS(Tables{stops + "\nMax route time,480,,,\n"}.warnings(),
                        "row 5: 'Max route time 480' looks like a rule");
        VERIFY_CONTAINS(Tables{stops + "B,pickup,2,2,1\n"}.warnings(),
                        "a pickup is planned as a delivery");
        VERIFY_CONTAINS(Tables{stops + "P,plant,2,2,\n"}.warnings(),
                        "they seem to be no customers: 'plant'");
        VERIFY_CONTAINS(Tables{replaced(stops, "0,0,", "0,0,5")}.warnings(),
                        "a depot's demand is not applied");
        const std::string book =
            Tables{
                workbookOf({{"Stops", stops}, {"Breaks", "a,b\n1,2\n"}, {"Notes", "Max 5\nb\n"}})}
                .warnings();
        QVERIFY2(contains(book, "sheet 'Breaks' looks as if it holds rules") &&
                     !contains(book, "Notes"),
                 book.c_str());
        const std::string fleet =
            Tables{stops, "name,capacity,Max km,Cost per hour,Colour\nVan,9,200,30,red\n"}
                .warnings();
        QVERIFY2(contains(fleet, "'Max km' looks like a limit") &&
                     contains(fleet, "'Cost per hour' looks like a cost") &&
                     !contains(fleet, "Colour"),
                 fleet.c_str());
    }

    void loadsArePairedByTheirMeasure() {
        const Tables tables{"x,y,Order weight (kg),Order volume (l)\n0,0,,\n1,1,500,250\n",
                            "name,Max volume (m3),Max pallets\nVan,2,8\n"};
        QCOMPARE(tables.instance().totalDemand(), 250);
        QCOMPARE(tables.instance().largestCapacity(), 2000);
        VERIFY_CONTAINS(tables.warnings(), "'Order weight (kg)' looks like a load");
    }

    void messagesNameTheTrueCause() {
        const auto faultOf = [](const std::string& text) { return Tables{text}.faults(); };
        VERIFY_CONTAINS(faultOf("name lat lon\nA 48.1 11.5\nB 48.2 11.6\n"),
                        "the table has only one column");
        VERIFY_CONTAINS(faultOf("Kunde,Straße,Ort\nA,Weg 1,Au\nB,Weg 2,Au\n"),
                        "have addresses ('Straße') but no positions");
        VERIFY_CONTAINS(faultOf("Vehicle,Count,Capacity\nVan,2,10\nLorry,1,30\n"),
                        "this is a table of vehicles");
        VERIFY_CONTAINS(faultOf("from,to,km\nA,B,1\nB,A,2\n"), "this is a matrix");
        VERIFY_CONTAINS(faultOf("name,P,Q\nA,48.1234,11.5678\nB,48.2345,11.6789\n"),
                        "but 'P', 'Q' could hold them");
        VERIFY_CONTAINS(faultOf("lat,lon\n48123456,11567890\n48234567,11678901\n"),
                        "has it lost its decimal mark?");
        Tables tables{workbookOf({{"Cover", "a,b\nc,d\n"}, {"Monday", "x,y\n0,0\n1,1\n"}})};
        tables.options.sheet = "Cover";
        VERIFY_CONTAINS(tables.faults(), "choose the sheet with the stops, such as 'Monday'");
    }
};

QTEST_APPLESS_MAIN(TableTitlesTest)
#include "table_titles_test.moc"
