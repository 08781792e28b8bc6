#include "solver/project/project_json.h"
#include "tests/support/tables.h"
#include "tests/ui/window_driver.h"
#include "ui/widgets/number_box.h"

#include <QMenu>
#include <QTableView>

#include <clocale>

using namespace paretour;
using namespace paretour::test;

namespace {

/// Returns whether the C library has the locale too.
bool useGerman(bool wanted) {
    QLocale::setDefault(wanted ? QLocale(QLocale::German, QLocale::Germany) : QLocale::c());
    return std::setlocale(LC_ALL, wanted ? "de_DE.UTF-8" : "C.UTF-8") != nullptr;
}

/// Two plans, with fractions in every kind of figure.
std::string projectWithFractions() {
    const auto instance = std::make_shared<const Instance>(
        Tables{std::string(cleanStops), "name,count,capacity\nVan,2,1500.5\n"}.instance());
    SearchResult result;
    result.front = {evaluated(*instance, {{{0, {1, 2}}}}),
                    evaluated(*instance, {{{0, {1}}, {0, {2}}}})};
    Project project = projectOf(instance, {}, result);
    project.selection = {"P1", "P2"};
    return writeProjectJson(project);
}

void typeInto(QWidget& field, const QString& text) {
    QTest::keyClick(&field, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClicks(&field, text);
    QTest::keyClick(&field, Qt::Key_Return);
    QCoreApplication::processEvents();
}

void typeIntoCell(const WindowDriver& driver, const char* name, const QString& title,
                  const QString& text) {
    auto* table = driver.find<QTableView>(name);
    const QAbstractItemModel& model = *table->model();
    for (int column = 0; column < model.columnCount(); ++column) {
        if (model.headerData(column, Qt::Horizontal).toString().startsWith(title)) {
            const QModelIndex cell = model.index(model.rowCount() - 1, column);
            table->setCurrentIndex(cell);
            table->edit(cell);
            typeInto(*table->indexWidget(cell), text);
            return;
        }
    }
    QFAIL(qPrintable(title));
}

/// Without what changes with the time of writing.
std::string contentOf(const std::string& name, const std::string& bytes) {
    std::string content;
    if (name.ends_with(".xlsx")) {
        const SharedTableFile book = tableFileOf(name, bytes);
        for (const Sheet& sheet : book->sheets) {
            for (const Row& row : sheet.rows) {
                std::ranges::for_each(row.cells,
                                      [&](const Cell& cell) { content += cell.text + '|'; });
            }
        }
    } else if (name.ends_with(".pdf")) {
        for (std::size_t at = bytes.find("\nstream\n"); at != std::string::npos;
             at = bytes.find("\nstream\n", at + 1)) {
            const std::string stream = bytes.substr(at, bytes.find("endstream", at) - at);
            content += contains(stream, "CreateDate") ? "" : stream;
        }
    } else {
        content = bytes;
    }
    return content;
}

std::string writtenBy(const QString& command, const std::string& name) {
    const WindowDriver driver;
    driver.open(projectWithFractions());
    for (QMenu* menu : driver.window->findChildren<QMenu*>()) {
        emit menu->aboutToShow();
    }
    QCoreApplication::processEvents();
    return contentOf(name, driver.written(name, command));
}

} // namespace

class LocaleTest : public QObject {
    Q_OBJECT

public:
    static void initMain() { WindowDriver::prepare(); }

private slots:
    void init() { useGerman(true); }

    void theCLibraryHasDecimalCommasToo() {
        if (!useGerman(true)) {
            QSKIP("de_DE.UTF-8 is not installed, so only Qt's locale is tested");
        }
        QCOMPARE(std::to_string(1.5), "1,500000");
    }

    void aBoxTakesEitherMark_data() {
        QTest::addColumn<QString>("typed");
        QTest::addColumn<double>("inGerman");
        QTest::addColumn<double>("inEnglish");
        for (const auto& [typed, german, english] :
             std::initializer_list<std::tuple<const char*, double, double>>{
                 {"1,5", 1.5, 1.5},
                 {"1.5", 1.5, 1.5},
                 {"0,25", 0.25, 0.25},
                 {"1.500", 1500, 1.5},
                 {"1,500", 1.5, 1500},
                 {"1.234,5", 1234.5, 1234.5},
                 {"1,234.5", 1234.5, 1234.5},
                 {"0,126", 0.13, 0.13},
                 {",", 7, 7}}) {
            QTest::newRow(typed) << typed << german << english;
        }
    }

    void aBoxTakesEitherMark() {
        QFETCH(const QString, typed);
        QFETCH(const double, inGerman);
        QFETCH(const double, inEnglish);
        for (const QLocale::Language language : {QLocale::German, QLocale::English}) {
            ui::NumberBox box({}, 0, 1e9, 2);
            box.setLocale(language);
            box.setSuffix(" km/h");
            box.setValue(7);
            typeInto(box, typed);
            QCOMPARE(box.value(), language == QLocale::German ? inGerman : inEnglish);
        }
    }

    void everyBoxOfTheWindowReadsOneAndAHalf() {
        const WindowDriver driver;
        driver.open(projectWithFractions());
        int tried = 0;
        for (QDoubleSpinBox* box : driver.window->findChildren<QDoubleSpinBox*>()) {
            if (box->decimals() == 0 || box->minimum() > 1 || box->maximum() < 2) {
                continue;
            }
            for (const char* typed : {"1,5", "1.5"}) {
                box->setValue(2);
                typeInto(*box, typed);
                QVERIFY2(box->value() == 1.5 && box->cleanText().startsWith("1,5"),
                         qPrintable(box->objectName() + ": " + box->text()));
            }
            ++tried;
        }
        QVERIFY(tried >= 8);
    }

    void whatIsTypedReachesTheSearchAndTheFile() {
        const WindowDriver driver;
        driver.open(smallVrplib);
        typeInto(*driver.find<QWidget>("capacity"), "40,5");
        typeInto(*driver.find<QWidget>("seconds"), "0,2");
        driver.choose("Solve");
        QTRY_VERIFY_WITH_TIMEOUT(!driver.document().isRunning(), WindowDriver::patience);
        const std::string saved = driver.written("saved.paretour", "Save project");
        VERIFY_CONTAINS(saved, "40.5");
        const Project project = readInput("saved", saved, {}).project;
        QCOMPARE(project.instance->largestCapacity(), 40.5);
        QCOMPARE(project.runs.at(0).settings.seconds, 0.2);
    }

    void cellsTakeEitherMarkAndRefuseWhatIsInDoubt() {
        const WindowDriver driver;
        driver.open(projectWithFractions());
        driver.showTab("Stops");
        const auto stop = [&] { return driver.document().instance().nodes.back(); };
        for (const auto& [typed, demand] : {std::pair("1,5", 1.5),
                                            {"2.5", 2.5},
                                            {"1.234,5", 1234.5},
                                            {"1,125", 1.125},
                                            {"1.500", 1.125}}) {
            typeIntoCell(driver, "stopTable", "Demand", typed);
            QCOMPARE(stop().demand, demand);
        }
        VERIFY_CONTAINS(driver.bannerText(), "1.500 could be either 1500 or 1,500");
        for (const auto& [typed, latitude] : {std::pair("52,125", 52.125), {"52.375", 52.375}}) {
            typeIntoCell(driver, "stopTable", "Lat", typed);
            QCOMPARE(stop().position.y, latitude);
        }
        typeIntoCell(driver, "stopTable", "Name", "1.500");
        QCOMPARE(stop().name, "1.500");
        driver.showTab("Vehicles");
        typeIntoCell(driver, "vehicleTable", "Capacity", "1,5");
        QCOMPARE(driver.document().instance().largestCapacity(), 1.5);
    }

    void filesAreAsInAnyOtherLocale_data() {
        QTest::addColumn<QString>("command");
        QTest::addColumn<QString>("part");
        QTest::newRow("out.paretour") << "Save project as" << "1500.5";
        for (const char* name : {"out.csv", "out.xlsx", "out.geojson", "out.gpx"}) {
            QTest::newRow(name) << "Export selected" << "52.625";
        }
        QTest::newRow("out.json") << "Export selected" << "12.5";
        QTest::newRow("out.pdf") << "Route sheets" << "stream";
        QTest::newRow("matrix.csv") << "Export the matrix" << ",0.";
        QTest::newRow("map.svg") << "Map of plan A" << " km";
        QTest::newRow("front.svg") << "Trade-off" << "Longest route";
    }

    void filesAreAsInAnyOtherLocale() {
        QFETCH(const QString, command);
        QFETCH(const QString, part);
        const std::string german = writtenBy(command, QTest::currentDataTag());
        VERIFY_CONTAINS(german, part.toStdString());
        useGerman(false);
        QCOMPARE(german, writtenBy(command, QTest::currentDataTag()));
    }
};

QTEST_MAIN(LocaleTest)
#include "locale_test.moc"
