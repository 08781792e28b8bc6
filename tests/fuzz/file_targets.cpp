#include "solver/io/benchmarks/cordeau.h"
#include "solver/io/benchmarks/res.h"
#include "solver/io/benchmarks/sol.h"
#include "solver/io/benchmarks/solomon.h"
#include "solver/io/benchmarks/vrplib.h"
#include "solver/io/encoding.h"
#include "solver/io/json/backdrop.h"
#include "solver/io/matched_plan.h"
#include "solver/io/plan_formats.h"
#include "solver/io/sheets/csv.h"
#include "solver/io/sheets/workbook.h"
#include "solver/io/sheets/xls_outline.h"
#include "solver/io/tables/located_table.h"
#include "solver/io/tables/route_list.h"
#include "solver/io/tables/setup.h"
#include "solver/io/tables/table_request.h"
#include "solver/io/tables/visits_table.h"
#include "solver/project/input.h"
#include "solver/project/project_json.h"
#include "tests/fuzz/checks.h"
#include "tests/fuzz/targets.h"
#include "tests/support/zipped.h"

namespace paretour::fuzz {
namespace {

/// What the vehicles, the matrices and the plans under test belong to.
constexpr const char* townStops = R"(id,name,type,lat,lon,demand (kg),opens,closes
D,Yard,depot,52.5,-0.75,,6:00,18:00
E,,depot,52.6,-0.7,,,
1,Mill,stop,52.55,-0.8,12,8:30,13:30
2,Café,stop,52.4,-0.7,30,,
03,Inn,stop,52.45,-0.6,5,,
)";

const std::array<Instance, 2>& townWithOneAndThreeTypes() {
    const auto town = [](const char* fleet) {
        return *inputOf(importTables({tableFileOf("stops", townStops), tableFileOf("fleet", fleet)},
                                     {}))
                    .project.instance;
    };
    static const std::array instances{town("name,depot,capacity\nVan,D,40\n"),
                                      town("name,depot,capacity\nVan,D,40\nBike,D,9\nVan,E,40\n")};
    return instances;
}

template <typename Read>
bool takesInput(const Read& read) {
    const std::optional<Input> input = accepted(read);
    if (input) {
        std::ranges::for_each(input->notices, checkText);
        std::ranges::for_each(input->project.importReport.warnings, checkText);
        checkProject(input->project);
    }
    return input.has_value();
}

bool anyInput(const std::string& bytes) {
    return takesInput([&] { return readInput("input", bytes, {}); });
}

bool anyPlans(const std::string& bytes) {
    bool isAccepted = false;
    for (const Instance& instance : townWithOneAndThreeTypes()) {
        Notices notices;
        if (const auto plans =
                accepted([&] { return readPlans("plan", bytes, instance, notices); })) {
            checkPlan(instance, plans->back().plan);
            isAccepted = true;
        }
        if (const auto plan =
                accepted([&] { return readMatchedPlan("plan", bytes, instance, {}, notices); })) {
            checkPlan(instance, carried(instance, *plan).plan);
            isAccepted = true;
        }
        std::ranges::for_each(notices, checkText);
    }
    return isAccepted;
}

/// Keeps a target's corpus from drifting into the other formats.
template <auto Recognises, auto Run>
bool only(const std::string& bytes) {
    const Text text("input", bytes);
    return !text.lines().empty() && Recognises(text) && Run(bytes);
}

template <auto Recognises>
bool asCsv(const Text& text) {
    return Recognises(peekAtCsv(text));
}

/// The table, then what the planner says: the depot, the demand's column and the decimal mark.
bool stopsTable(const std::string& bytes) {
    const std::vector<std::string> parts = partsOf(bytes, 4);
    TableRequest request;
    if (isUtf8(parts[1]) && isUtf8(parts[2])) {
        request.options.setDepot(parts[1]);
        if (!parts[2].empty()) {
            request.options.stopColumns[Field::Demand] = parts[2];
        }
    }
    request.options.decimalMark = valueIn(decimalMarkNames, trimmed(parts[3]));
    return takesInput([&] { return readInput("stops", parts[0], request); });
}

/// A table on a map that has every address but those with a question mark. Its located copy must
/// have a match for each row.
bool addressTable(const std::string& bytes) {
    const AddressLookup lookup = [](const std::string& address) {
        return address.find('?') != std::string::npos
                   ? AddressResult{AddressMatch::None, {}, "the map has no such street"}
                   : AddressResult{AddressMatch::Exact, {{"Mill Lane 1", {10, 50, 0}}}, {}};
    };
    const std::optional<LocatedTable> located =
        accepted([&] { return locateTable({tableFileOf("stops", bytes)}, {}, lookup); });
    if (located) {
        std::size_t matched = 0;
        for (const auto& [match, count] : located->rowCounts) {
            matched += count;
        }
        require(matched + 1 == located->sheet.rows.size(), "a row has no match");
    }
    return takesInput(
        [&] { return inputOf(importTables({tableFileOf("stops", bytes)}, {}, lookup)); });
}

template <SharedTableFile TableFiles::* Role>
bool besideTheStops(const std::string& bytes) {
    static const SharedTableFile stops = tableFileOf("stops", townStops);
    return takesInput([&] {
        TableFiles files{stops};
        files.*Role = tableFileOf("table", bytes);
        return inputOf(importTables(files, {}));
    });
}

bool matrixTable(const std::string& bytes) {
    const bool asDistances = besideTheStops<&TableFiles::distances>(bytes);
    return besideTheStops<&TableFiles::times>(bytes) || asDistances;
}

/// Stops, vehicles, distances and times, which also have to agree with each other.
bool allTables(const std::string& bytes) {
    const std::vector<std::string> parts = partsOf(bytes, 4);
    const auto beside = [](const std::string& part) {
        return part.empty() ? nullptr : tableFileOf("table", part);
    };
    return takesInput([&] {
        return inputOf(importTables(
            {tableFileOf("stops", parts[0]), beside(parts[1]), beside(parts[2]), beside(parts[3])},
            {}));
    });
}

/// The day to plan, and then the sheets of one workbook, each with its name on its first line.
bool sheetsOfABook(const std::string& bytes) {
    const std::vector<std::string> parts = partsOf(bytes, 6);
    TableOptions options;
    options.day = trimmed(parts[0]);
    return isUtf8(bytes) && bytes.find('\0') == std::string::npos && takesInput([&] {
               TableFile book{"book", {}};
               for (const std::string& part : parts | std::views::drop(1)) {
                   if (const std::size_t end = part.find('\n'); end != std::string::npos) {
                       book.sheets.push_back(readCsv(Text("book", part.substr(end + 1))));
                       book.sheets.back().name = part.substr(0, end);
                   }
               }
               std::erase_if(book.sheets, [](const Sheet& sheet) { return sheet.rows.empty(); });
               checkText(headerSignatureOf(book));
               return inputOf(
                   importTables({std::make_shared<const TableFile>(std::move(book))}, options));
           });
}

bool setupFile(const std::string& bytes) {
    const auto read = [](const std::string& text) {
        return readSetup(Text("setup", decodeText(text, "setup")), "/");
    };
    const std::optional<Setup> setup = accepted([&] { return read(bytes); });
    if (setup) {
        const std::string saved = writeSetup(*setup, "/");
        require(read(saved).tables.options == setup->tables.options,
                "a set-up opens as it was saved", saved);
        takesInput([&] {
            return inputOf(importTables({tableFileOf("stops", townStops)}, setup->tables.options));
        });
    }
    return setup.has_value();
}

bool workbook(const std::string& bytes) {
    return bytes.starts_with("PK") && (anyInput(bytes) || anyPlans(bytes));
}

/// Checksums stop nearly every mutation of a whole workbook, so its parts are zipped afterwards.
bool workbookParts(const std::string& bytes) {
    const std::vector<std::string> parts = partsOf(bytes, 5);
    return workbook(
        test::zipped({{"_rels/.rels", test::linksTo({{"officeDocument", "xl/workbook.xml"}})},
                      {"xl/sheet.xml", parts[0]},
                      {"xl/strings.xml", parts[1]},
                      {"xl/styles.xml", parts[2]},
                      {"xl/workbook.xml", parts[3]},
                      {"xl/_rels/workbook.xml.rels", parts[4]}}));
}

/// As far as the cells, after which every format takes the way that `workbook` covers.
bool workbookCells(const std::string& bytes) {
    const auto sheets = accepted([&] { return readWorkbook("book", bytes); });
    for (const Sheet& sheet : sheets.value_or(std::vector<Sheet>())) {
        checkText(sheet.name);
        for (const Row& row : sheet.rows) {
            require(row.number > 0 && row.filledCount() > 0, "a row has a number and a cell");
            std::ranges::for_each(row.cells, checkText, &Cell::text);
        }
    }
    return sheets.has_value();
}

/// The content, then the named styles.
bool odsParts(const std::string& bytes) {
    const std::vector<std::string> parts = partsOf(bytes, 2);
    return workbookCells(test::zipped({{"content.xml", parts[0]}, {"styles.xml", parts[1]}}));
}

/// An .xls workbook is read in a child process, where a fuzzer sees neither coverage nor crashes.
/// This runs our own part of that work in the open.
bool xlsRecords(const std::string& bytes) {
    WorkbookFile file("book");
    const std::optional<XlsOutline> outline = accepted([&] { return outlineOfXls(file, bytes); });
    if (outline) {
        WorkbookFile plain("plain");
        require(outlineOfXls(plain, outline->plainStream).sheets.size() == outline->sheets.size(),
                "the records for FreeXL are a workbook with the same sheets");
    }
    return outline.has_value();
}

bool backdrop(const std::string& bytes) {
    const auto read = [](const std::string& text) {
        return readBackdrop(Text("backdrop", decodeText(text, "backdrop")));
    };
    const std::optional<Polylines> lines = accepted([&] { return read(bytes); });
    if (lines) {
        const std::string saved = dumpJson(polylinesToGeoJson(*lines));
        require(read(saved) == *lines, "a backdrop opens as it was saved", saved);
    }
    return lines.has_value();
}

} // namespace

std::span<const Target> fileTargets() {
    static constexpr auto all = std::to_array<Target>({
        {"vrplib", only<looksLikeVrplib, anyInput>},
        {"solomon", only<looksLikeSolomon, anyInput>},
        {"cordeau", only<looksLikeCordeau, anyInput>},
        {"vroom", only<looksLikeJson, anyInput>},
        {"project", only<looksLikeJson, anyInput>},
        {"plans_json", only<looksLikeJson, anyPlans>},
        {"sol", only<looksLikeSol, anyPlans>},
        {"res", only<looksLikeRes, anyPlans>},
        {"visits", only<asCsv<looksLikeVisits>, anyPlans>},
        {"rota", only<asCsv<looksLikeRouteList>, anyPlans>},
        {"stops", stopsTable},
        {"vehicles", besideTheStops<&TableFiles::fleet>},
        {"matrix", matrixTable},
        {"osrm", only<looksLikeJson, matrixTable>},
        {"tables", allTables},
        {"sheets", sheetsOfABook},
        {"address_table", addressTable},
        {"setup", setupFile},
        {"xlsx", workbook},
        {"xlsx_parts", workbookParts},
        {"ods_parts", odsParts},
        {"xls", workbookCells},
        {"xls_records", xlsRecords},
        {"xml_workbook", workbookCells},
        {"backdrop", backdrop},
    });
    return all;
}

} // namespace paretour::fuzz
