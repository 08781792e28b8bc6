#include "solver/io/exports/export.h"
#include "solver/io/sheets/number_format.h"
#include "solver/io/sheets/workbook.h"
#include "solver/io/sheets/xlsx.h"
#include "solver/io/tables/cell_parsing.h"
#include "solver/io/tables/template.h"
#include "solver/rules/unserved.h"
#include "tests/support/cells.h"
#include "tests/support/tables.h"
#include "tests/support/zipped.h"

#include <QTest>
#include <QXmlStreamReader>

using namespace paretour;
using namespace paretour::test;

namespace {

/// With one sheet, and prefixes and absolute targets as some writers have them.
std::string workbookWith(const std::string& rows, const std::string& strings = {},
                         const std::string& afterRows = {}) {
    return zipped(
        {{"_rels/.rels", linksTo({{"officeDocument", "xl/workbook.xml"}})},
         {"xl/_rels/workbook.xml.rels",
          linksTo({{"worksheet", "/xl/s.xml"}, {"sharedStrings", "t.xml"}})},
         {"xl/workbook.xml",
          R"(<x:workbook><x:sheets><x:sheet name="One" r:id="worksheet"/></x:sheets></x:workbook>)"},
         {"xl/s.xml",
          "<x:worksheet><x:sheetData>" + rows + "</x:sheetData>" + afterRows + "</x:worksheet>"},
         {"xl/t.xml", "<sst>" + strings + "</sst>"}});
}

std::string refusalOfBook(const std::string& bytes) {
    return Tables{bytes}.faults();
}

bool isWellFormed(const std::string& xml) {
    QXmlStreamReader reader(QByteArray::fromStdString(xml));
    while (!reader.atEnd()) {
        reader.readNext();
    }
    return !reader.hasError();
}

} // namespace

class WorkbookTest : public QObject {
    Q_OBJECT

private slots:
    void otherProgramsWorkbooksReadLikeTheCsv() {
        for (const std::string program : {"libreoffice", "pandas"}) {
            const Tables book{readFile(PARETOUR_SOURCE_DIR "/tests/fixtures/" + program + ".xlsx")};
            QVERIFY2((book.instance() == Tables{std::string(cleanStops),
                                                "name,count,capacity,start\nVan,2,1500,7:00\n"}
                                             .instance()),
                     program.c_str());
        }
    }

    void theTemplateOpensAsItIs() {
        const Tables tables{templateWorkbook()};
        const Instance instance = tables.instance();
        QCOMPARE(instance.nodes.at(1), (Node{"001",
                                             "Market Café",
                                             {-0.8121, 52.6538, 0},
                                             120,
                                             10,
                                             {420, 570},
                                             {"2 Market Place", "Side door"}}));
        QCOMPARE(instance.fleet.at(1),
                 (VehicleType{"Lorry", 1, 0, 0, false, 1500, 480, {420, 1020}, 75, 0.8}));
        QVERIFY(impossibleStops(instance).empty());
        QVERIFY(!contains(tables.notices(), "Read me"));
    }

    void sheetsAreFoundByNameOrHeader() {
        const std::vector<OutputSheet> sheets{
            {"Notes", {{"Ask first"}}},
            {"Monday", {{"id", "x", "y"}, {"A", 3.0, 4.0}}},
            {"Tuesday", {{"id", "x", "y"}, {"A", 6.0, 8.0}}},
            {"Depots", {{"id", "x", "y"}, {"D", 0.0, 0.0}}},
            {"Sheet5", {{"type", "capacity"}, {"Van", 9.0}}},
            {"Times (h)", {{"from", "to", "value"}, {"D", "A", 2.0}}}};
        Tables tables{writeXlsx(sheets)};
        QCOMPARE(tables.instance().distance(0, 1), 5);
        QCOMPARE(tables.instance().travelTime(0, 1), 120);
        QCOMPARE(tables.instance().largestCapacity(), 9);
        VERIFY_CONTAINS(tables.notices(),
                        "the stops are those of sheet 'Monday'; not used: 'Notes', 'Tuesday'");
        tables.options.sheet = "tuesday";
        QCOMPARE(tables.instance().distance(0, 1), 10);
    }

    void everyKindOfCell() {
        const Row row =
            readWorkbook(
                "b",
                workbookWith(
                    R"(<row r="7"><c r="B7" t="s"><v>0</v></c><c t="inlineStr"><is><t>a_x000D_b</t></is></c>
            <c t="b"><v>1</v></c><c><f>1+1</f><v>2.50</v></c><c t="e"><v>#N/A</v></c><c><f>1+1</f></c></row>)",
                    "<si><r><t>Mill</t></r><r><t> "
                    "</t></r><r><t>Inn</t></r><rPh><t>x</t></rPh></si>"))
                .at(0)
                .rows.at(0);
        QCOMPARE(row.number, 7);
        QCOMPARE(row[1].text + row[2].text + row[3].text + row[4].text, "Mill Inna\rbTRUE2.5");
        QVERIFY(row[0].empty() && row[5].kind == Cell::Kind::Broken &&
                row[6].kind == Cell::Kind::Broken);
    }

    /// LibreOffice saved one invented workbook in each format.
    void everyFormatGivesTheSameCells() {
        const std::string expected = R"([Zürich, 1 hidden, 1 merged]
1|sum|=3
2|joined|aж
3|no text
4|test|TRUE
5|boolean|FALSE
6|error|!#DIV/0!
7|time|8:30
8|duration|30:00
9|minutes|0:10
10|timed sum|8:40
11|date|2027-01-05
12|moment|2027-01-05 12:00:30
13|percentage|15.5%
14|code|=007
15|unit|=1.5 t
16|money|=1234.5
17|negative|=-52
18|cents|=-0.75
19|latitude|=52.123456789012
20|text|  two  spaces
Łódź 北京 🚚
21|digits|007
22|comment|=4
23|merged|Van
24|below|Van
25|hidden|=9
28|||=5|=5|=5
29|||=5|=5|=5
[Old, hidden]
1|x
)";
        for (const std::string name : {"cells.xlsx", "cells.ods", "cells.xls", "cells-1904.xls"}) {
            const std::string cells =
                cellsOf(readFile(PARETOUR_SOURCE_DIR "/tests/fixtures/" + name));
            QVERIFY2(cells == expected, fmt::format("{}: {}", name, cells).c_str());
        }
    }

    void theStrictFormHasIsoTimes() {
        const std::map<std::string, std::string> readings{
            {"PT0H10M", "0:10"},
            {"P1DT6H0M30S", "30:00:30"},
            {"PT0.5H", "0:30"},
            {"08:30:00.000", "8:30"},
            {"08:29:59.99999999999744", "8:30"},
            {"1899-12-30T08:30:00", "8:30"},
            {"2027-01-05", "2027-01-05"},
            {"2027-01-05T12:00:00Z", "2027-01-05 12:00"},
            {"P1M", "P1M"},
            {"PT", "PT"},
            {"2027-02-30", "2027-02-30"},
            {"08:61", "08:61"}};
        for (const auto& [written, read] : readings) {
            QCOMPARE(cellsOf(workbookWith(R"(<row><c t="d"><v>)" + written + "</v></c></row>")),
                     "[One]\n1|" + read + '\n');
        }
    }

    void escapesStandForAnyLetter() {
        QCOMPARE(
            cellsOf(workbookWith(
                R"(<row><c t="s"><v>0</v></c></row>)",
                "<si><t>Caf_x00e9_ _x5317__xD83D__xDE9A_ _xD83D_ _x005F_x0041_ _x00G9_</t></si>")),
            "[One]\n1|Café 北🚚 \uFFFD _x0041_ _x00G9_\n");
    }

    void theWorkbookPartMayLieAnywhere() {
        const auto package = [](const std::string& main) {
            return zipped(
                {{"_rels/.rels", linksTo({{"officeDocument", "/book.xml"}})},
                 {"book.xml", main},
                 {"_rels/book.xml.rels", linksTo({{"worksheet", "data/s.xml"}})},
                 {"data/s.xml",
                  "<worksheet><sheetData><row><c><v>7</v></c></row></sheetData></worksheet>"}});
        };
        QCOMPARE(
            cellsOf(package(
                R"(<workbook><sheets><sheet name="A" r:id="worksheet"/></sheets></workbook>)")),
            "[A]\n1|=7\n");
        QCOMPARE(cellsOf(package("<w:document/>")),
                 "book: this is a Word document, not a workbook");
    }

    void noNameBreaksTheXmlThatIsWritten() {
        const Instance instance =
            Tables{replaced(cleanStops, "Mühle", "Mill\uFFFF\uFFFE")}.instance();
        const LabelledPlan plan{"P1", evaluated(instance, Plan{{{0, {1, 2}}}})};
        const auto written = [&](std::string_view name) {
            return std::ranges::find(exportFormats(), name, &ExportFormat::name)
                ->write(instance, {&plan, 1});
        };
        QVERIFY(isWellFormed(written(".gpx")));
        VERIFY_CONTAINS(written(".gpx"), "Mill\uFFFD\uFFFD");
        const std::string strings = unzipped(written(".xlsx"), "xl/sharedStrings.xml");
        QVERIFY(isWellFormed(strings));
        VERIFY_CONTAINS(strings, "Mill_xFFFF__xFFFE_");
    }

    void excelsXmlOf2003IsRead() {
        const std::string book = R"(<?xml version="1.0" encoding="windows-1251"?>
<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"><Styles>
<Style ss:ID="t"><NumberFormat ss:Format="Short Time"/></Style>
<Style ss:ID="s"><NumberFormat ss:Format="Standard"/></Style></Styles>
<Worksheet ss:Name="A"><Table><Column ss:Index="4" ss:StyleID="t"/>
<Row ss:Index="2"><Cell ss:MergeAcross="1" ss:MergeDown="1"><Data ss:Type="String">)"
                                 "\xE6"
                                 R"(</Data>
<Comment><Data>Ring</Data></Comment></Cell><Cell ss:StyleID="s"><Data ss:Type="Number">2.5</Data></Cell>
<Cell><Data ss:Type="DateTime">1899-12-31T08:30:00.000</Data></Cell></Row>
<Row ss:Hidden="1"><Cell ss:Index="3"><Data ss:Type="Boolean">1</Data></Cell><Cell ss:Formula="=1"/></Row>
</Table></Worksheet></Workbook>)";
        QCOMPARE(cellsOf(book), "[A, 1 hidden, 1 merged]\n2|ж||=2.5|8:30\n"
                                "3|ж||TRUE|!a formula that was never calculated\n");
        VERIFY_CONTAINS(cellsOf(book.substr(0, book.size() / 2)),
                        "its XML cannot be read near byte");
    }

    void aWebPageIsRefusedAsOne() {
        for (const char* page :
             {"\uFEFF\r\n<!DOCTYPE html><p>", "<table><tr><td>1",
              R"(<html xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">)",
              "MIME-Version: 1.0\n\n<html>"}) {
            VERIFY_CONTAINS(refusalOfBook(page), "this is a web page (HTML)");
        }
        QVERIFY(!looksLikeWorkbook("<id>,x,y\n1,2,3\n"));
        QVERIFY(!looksLikeWorkbook("id,note\n1,<html>\n"));
    }

    void formatsTellTimesAndCodes() {
        const auto shown = [](const char* code, double value, bool from1904 = false) {
            return NumberFormat(code).cellOf(value, from1904).text;
        };
        QCOMPARE(shown("[$-409]h:mm AM/PM;@", 0.354166666666667), "8:30");
        QCOMPARE(shown("[h]:mm", 1.25), "30:00");
        QCOMPARE(shown("dd/mm/yyyy hh:mm", 46392.5), "2027-01-05 12:00");
        QCOMPARE(shown("d-mmm", 44930, true), "2027-01-05");
        QCOMPARE(shown("000", 7), "007");
        QCOMPARE(shown(R"([Red]0.0 "hours")", 0.5), "0.5 hours");
        QCOMPARE(shown("0%", 0.15), "15%");
        const ParsedNumber weight = parseCell(NumberFormat(R"(0.000\ \t)").cellOf(1.234, false));
        QVERIFY(!weight.isAmbiguous() && weight.likeliest() == 1.234 && weight.unit == "t");
    }

    void aMergedCellHoldsForEachOfItsRows() {
        const std::string rows =
            R"(<row><c><v>1</v></c><c><v>7</v></c></row><row><c><v>2</v></c></row><row><c><v>3</v></c></row>)";
        const Sheet sheet =
            readWorkbook(
                "b", workbookWith(rows, {}, R"(<mergeCells><mergeCell ref="B1:B2"/></mergeCells>)"))
                .at(0);
        QCOMPARE(sheet.rows.at(1)[1].text, "7");
        QVERIFY(sheet.rows.at(2)[1].empty());
    }

    void aRowThatIsStruckThroughGetsAWarning() {
        const std::string book = zipped(
            {{"_rels/.rels", linksTo({{"officeDocument", "book.xml"}})},
             {"book.xml",
              R"(<workbook><sheets><sheet name="A" r:id="worksheet"/></sheets></workbook>)"},
             {"_rels/book.xml.rels", linksTo({{"worksheet", "s.xml"}, {"styles", "f.xml"}})},
             {"f.xml",
              R"(<styleSheet><fonts><font><strike val="0"/></font><font><strike/></font></fonts>)"
              R"(<cellXfs><xf fontId="0"/><xf fontId="1"/></cellXfs></styleSheet>)"},
             {"s.xml",
              R"(<worksheet><sheetData><row><c t="str"><v>x</v></c><c t="str"><v>y</v></c></row>)"
              R"(<row><c><v>0</v></c><c><v>0</v></c></row>)"
              R"(<row><c s="1"><v>3</v></c><c s="1"><v>4</v></c></row></sheetData></worksheet>)"}});
        QCOMPARE(Tables{book}.warnings(),
                 "stops.csv, sheet 'A': struck through, and read all the same: row 3");
    }

    void textStaysText() {
        const std::vector<std::string> texts{"=SUM(A1)",       "<b>x & y",    "<r><t>x</t></r>",
                                             "_x000D_",        "007",         " two\nlines\x01",
                                             "a\uFFFF\uFFFEb", "_x0041\uFFFF"};
        const std::vector<OutputSheet> sheets{{"S", {{texts.begin(), texts.end()}}}};
        const Row row = readWorkbook("b", writeXlsx(sheets)).at(0).rows.at(0);
        for (int column = 0; column < std::ssize(texts); ++column) {
            QCOMPARE(row[column].text, texts[column]);
            QVERIFY(row[column].kind == Cell::Kind::Text);
        }
    }

    void whatCannotBeReadIsRefusedByName() {
        const std::string good = templateWorkbook();
        VERIFY_CONTAINS(refusalOfBook(good.substr(0, good.size() / 2)), "damaged or cut short");
        VERIFY_CONTAINS(refusalOfBook(zipped({{"notes.txt", "x"}})),
                        "but no .xlsx or .ods workbook");
        VERIFY_CONTAINS(refusalOfBook(workbookWith("<row><c")), "its part xl/s.xml cannot be read");
        VERIFY_CONTAINS(refusalOfBook(workbookWith(R"(<row><c t="s"><v>4</v></c></row>)")),
                        "text is missing");
        VERIFY_CONTAINS(refusalOfBook(workbookWith(R"(<row><c r="ZZZZZZZZZ1"><v>4</v></c></row>)")),
                        "outside the sheet");
        const std::vector<OutputSheet> sheets{{"Stops", {{"x", "y"}, {0.0, 0.0}, {1.0, "far"}}}};
        VERIFY_CONTAINS(refusalOfBook(writeXlsx(sheets)),
                        "sheet 'Stops', row 3, column B 'y': expected a number");
    }

    void aSmallFileCannotUnpackWithoutLimit() {
        const std::string cells =
            QByteArray(R"(<c t="s"><v>0</v></c>)").repeated(300).toStdString();
        VERIFY_CONTAINS(
            refusalOfBook(workbookWith("<row>" + cells + "</row>",
                                       "<si><t>" + std::string(1U << 20U, 'x') + "</t></si>")),
            "unpacks to more than the limit");
    }
};

QTEST_APPLESS_MAIN(WorkbookTest)
#include "workbook_test.moc"
