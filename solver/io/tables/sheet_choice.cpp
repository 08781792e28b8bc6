#include "solver/io/tables/sheet_choice.h"

#include "solver/io/tables/cell_parsing.h"
#include "solver/io/tables/column_content.h"
#include "solver/io/tables/matrix_edges.h"
#include "solver/io/tables/sheet_roles.h"
#include "solver/io/words/tokens.h"
#include "solver/text/lists.h"

#include <fmt/format.h>

#include <algorithm>

namespace paretour {
namespace {

constexpr std::size_t mostDetailSheets = 20;

bool holdsOrders(const Sheet& sheet) {
    const Phrase name(sheet.name);
    const bool hasDemand = fieldsIn(sheet, stopFields()).contains(Field::Demand);
    return name.mentions(Term::Order | Term::Delivery | Term::Demand | Term::Stop) ||
           (hasDemand && !name.mentions(Term::Customer | Term::Place | Term::Pickup));
}

class SheetChooser {
public:
    SheetChooser(const TableFiles& files, const TableOptions& options, TableSet& tables,
                 Findings& findings)
        : files_(&files), options_(&options), tables_(&tables), findings_(&findings) {}

    ChosenSheets run() {
        chosen_.stops = use(options_->sheet.empty() ? likeliestStops() : namedSheet());
        if (chosen_.stops->rows.size() > 2 * static_cast<std::size_t>(maxStops) &&
            !looksLikeMatrix(*chosen_.stops)) {
            throw FileError(chosen_.stops->place(),
                            fmt::format("{} rows are more than the limit of {} stops",
                                        chosen_.stops->rows.size(), maxStops));
        }
        chosen_.depots = sheetFor(SheetRole::Depots, files_->depots);
        chosen_.vehicles = sheetFor(SheetRole::Vehicles, files_->fleet);
        if (chosen_.depots == nullptr && options_->depots.empty() && !options_->depotAt) {
            takeLonePlaceAsDepot();
        }
        chosen_.places = files_->places ? sheetFor(SheetRole::Stops, files_->places) : nullptr;
        tables_->distances = sourceFor(SheetRole::Distances, files_->distances);
        tables_->times = sourceFor(SheetRole::Times, files_->times);
        if (!namesPositions(*chosen_.stops) && options_->stopColumns.empty() &&
            looksLikeMatrix(*chosen_.stops)) {
            takeStopsFromMatrix();
        }
        for (const Sheet& sheet : files_->main->sheets) {
            if (tables_->used.contains(&sheet) || sheet.hidden || holdsResultsOrNotes(sheet) ||
                sheet.rows.size() > 2 * static_cast<std::size_t>(maxStops) ||
                chosen_.details.size() == mostDetailSheets) {
                continue;
            }
            if (looksLikeMatrix(sheet)) {
                takeUnnamedMatrix(sheet);
            } else if (!Phrase(sheet.name).mentions(Term::Vehicle | Term::Depot | Term::Driver)) {
                chosen_.details.push_back(&sheet);
                if (options_->sheet.empty() && holdsOrders(sheet)) {
                    chosen_.orders.push_back(&sheet);
                }
            }
        }
        return chosen_;
    }

private:
    const Sheet* use(const Sheet* sheet) { return *tables_->used.insert(sheet).first; }

    /// Returns the file in which to look for a role's sheet. If the main workbook is given again
    /// for that role, its first copy is used, so that the sheets already in use are recognised.
    [[nodiscard]] const TableFile& tableFileFor(const SharedTableFile& own) const {
        return own && (own->file != files_->main->file || own->sheets.size() < 2) ? *own
                                                                                  : *files_->main;
    }

    [[nodiscard]] const Sheet* largestUnused(const TableFile& tableFile) const {
        const Sheet* largest = nullptr;
        const auto sizeOf = [](const Sheet& sheet) {
            return sheet.hidden || holdsResultsOrNotes(sheet) ? 0 : sheet.rows.size();
        };
        for (const Sheet& sheet : tableFile.sheets) {
            if (!tables_->used.contains(&sheet) &&
                (largest == nullptr || sizeOf(sheet) > sizeOf(*largest))) {
                largest = &sheet;
            }
        }
        return largest;
    }

    [[nodiscard]] const Sheet* namedSheet() const {
        std::vector<std::string> names;
        for (const Sheet& sheet : files_->main->sheets) {
            if (caseFolded(folded(sheet.name)) == caseFolded(folded(options_->sheet))) {
                return &sheet;
            }
            names.push_back(excerpt(sheet.name));
        }
        throw FileError(files_->main->file,
                        fmt::format("there is no sheet {} with anything in it, only {}",
                                    excerpt(options_->sheet), someOf(names, 20)));
    }

    /// Returns the first sheet of stops with positions, but prefers orders with their own positions
    /// to a list of customers.
    [[nodiscard]] const Sheet* likeliestStops() const {
        const TableFile& tableFile = *files_->main;
        if (tableFile.sheets.empty()) {
            throw FileError(tableFile.file, "this is JSON, not a table");
        }
        std::vector<const Sheet*> sheets = sheetsFor(tableFile, SheetRole::Stops);
        if (sheets.empty()) {
            const auto placed = std::ranges::find_if(tableFile.sheets, namesPositions);
            const std::vector<const Sheet*> matrices = sheetsFor(tableFile, SheetRole::Distances);
            return placed != tableFile.sheets.end() ? &*placed
                   : !matrices.empty() && tableFile.sheets.size() <= 2 &&
                           looksLikeMatrix(tableFile.sheets.front()) &&
                           looksLikeMatrix(tableFile.sheets.back())
                       ? matrices.front()
                       : largestOther();
        }
        const auto scoreOf = [](const Sheet* sheet) {
            const bool hasDemand = fieldsIn(*sheet, stopFields()).contains(Field::Demand);
            return !namesPositions(*sheet)                                  ? 0
                   : hasDemand && Phrase(sheet->name).mentions(Term::Order) ? 2
                                                                            : 1;
        };
        return *std::ranges::max_element(sheets, {}, scoreOf);
    }

    /// Returns the largest sheet that has no other role, or else the largest of all.
    [[nodiscard]] const Sheet* largestOther() const {
        const TableFile& tableFile = *files_->main;
        for (const SheetRole role :
             {SheetRole::Vehicles, SheetRole::Depots, SheetRole::Distances, SheetRole::Times}) {
            std::ranges::copy(sheetsFor(tableFile, role),
                              std::inserter(tables_->used, tables_->used.end()));
        }
        const Sheet* const other = largestUnused(tableFile);
        tables_->used.clear();
        return other != nullptr && !holdsResultsOrNotes(*other) ? other : largestUnused(tableFile);
    }

    /// Returns the sheet for the role. In a file that was given for the role, any sheet will do.
    /// "Vehicles 2" is preferred if the stops are in "Orders 2".
    const Sheet* sheetFor(SheetRole role, const SharedTableFile& own) {
        const TableFile& tableFile = tableFileFor(own);
        std::vector<const Sheet*> sheets = sheetsFor(tableFile, role);
        std::erase_if(sheets, [&](const Sheet* sheet) { return tables_->used.contains(sheet); });
        std::ranges::stable_partition(sheets, [&](const Sheet* sheet) {
            return numeralsIn(*sheet) == numeralsIn(*chosen_.stops);
        });
        if (sheets.empty() && own && largestUnused(tableFile) != nullptr) {
            sheets.push_back(largestUnused(tableFile));
        }
        const bool isMatrix = role == SheetRole::Distances || role == SheetRole::Times;
        if (sheets.empty() && own && role == SheetRole::Times &&
            tables_->distances.sheet != nullptr &&
            tables_->distances.sheet->file == tableFile.file) {
            return tables_->distances.sheet;
        }
        if (sheets.empty() && own && !(isMatrix && own->json)) {
            throw FileError(tableFile.file, own->json
                                                ? "this is JSON, not a table"
                                                : "all its sheets are used for something else");
        }
        return sheets.empty() ? nullptr : use(sheets.front());
    }

    TravelSource sourceFor(SheetRole role, const SharedTableFile& own) {
        const Sheet* const sheet = sheetFor(role, own);
        return {sheet, own ? own->json.get() : nullptr, !own};
    }

    /// Takes a sheet with a single position as the depot, if no stop is called a depot.
    void takeLonePlaceAsDepot() {
        const auto isLonePlace = [&](const Sheet& sheet) {
            return sheet.rows.size() == 2 && !tables_->used.contains(&sheet) && !sheet.hidden &&
                   !holdsResultsOrNotes(sheet) && namesPositions(sheet) &&
                   !Phrase(sheet.name)
                        .mentions(Term::Facility | Term::Order | Term::Customer | Term::Stop) &&
                   !fieldsIn(sheet, stopFields()).contains(Field::Demand);
        };
        const auto hasDepot = [](const Row& row) {
            return std::ranges::any_of(row.cells | std::views::take(4),
                                       [](const Cell& cell) { return namesDepot(cell.text); });
        };
        const std::vector<Sheet>& sheets = files_->main->sheets;
        if (std::ranges::count_if(sheets, isLonePlace) == 1 &&
            std::ranges::none_of(topOf(*chosen_.stops), hasDepot)) {
            chosen_.depots = use(&*std::ranges::find_if(sheets, isLonePlace));
            findings_->warnings.push_back(chosen_.depots->place() +
                                          " has a single place, which is taken as the depot");
        }
    }

    /// Takes a matrix with any name as the distances, if the stops have neither positions nor a
    /// matrix.
    void takeUnnamedMatrix(const Sheet& sheet) {
        if (!tables_->hasMatrix() && !namesPositions(*chosen_.stops)) {
            tables_->distances = {use(&sheet), nullptr, true};
            findings_->notices.push_back(sheet.place() + " is taken as the distances");
        }
    }

    void takeStopsFromMatrix() {
        const Sheet& matrix = *chosen_.stops;
        if (isLegList(matrix) || files_->distances) {
            throw FileError(matrix.place(),
                            "this is a matrix, not a table of stops; open the stops, "
                            "and add it to them" +
                                options_->hint("--distances FILE"));
        }
        const bool holdsTimes = Phrase(matrix.name.empty() ? fileStem(matrix.file) : matrix.name)
                                    .mentions(Term::Time | Term::Duration);
        if (!holdsTimes || tables_->times.exists()) {
            tables_->used.erase(tables_->distances.sheet);
        }
        (holdsTimes && !tables_->times.exists() ? tables_->times : tables_->distances) = {&matrix};
        Sheet list{matrix.file, matrix.name, matrix.separator};
        const MatrixEdges edges = edgesOf(matrix, [](std::string_view) { return false; });
        list.rows.push_back({edges.header->number, {{"id"}}});
        for (const MatrixEdges::Line& line : edges.rows) {
            list.rows.push_back({list.rows.back().number + 1, {{line.label}}});
        }
        tables_->labelsAsStops = std::make_shared<const Sheet>(std::move(list));
        chosen_.stops = tables_->labelsAsStops.get();
        findings_->notices.push_back(
            matrix.place() +
            ": there is no table of stops, so the places of this matrix are the stops");
    }

    const TableFiles* files_;
    const TableOptions* options_;
    TableSet* tables_;
    Findings* findings_;
    ChosenSheets chosen_;
};

} // namespace

ChosenSheets chooseSheets(const TableFiles& files, const TableOptions& options, TableSet& tables,
                          Findings& findings) {
    return SheetChooser(files, options, tables, findings).run();
}

} // namespace paretour
