#include "solver/io/tables/stated_fleet.h"

#include "solver/io/tables/cell_parsing.h"
#include "solver/io/tables/sheet_roles.h"
#include "solver/text/lists.h"

#include <fmt/format.h>

#include <algorithm>

namespace paretour {
namespace {

/// A figure about the fleet, and where it stands.
struct FleetSetting {
    std::string title;
    Cell value;
    std::string place;
    Column* column = nullptr;        ///< Its column, if it stands beside the stops.
    const Sheet* settings = nullptr; ///< Otherwise the sheet that it stands in.
    const Cell* label = nullptr;
};

using FleetSettings = std::map<Field, std::vector<FleetSetting>>;

/// "Capacity" alone could be a depot's or a bin's, except among settings.
std::optional<Field> fleetFieldOf(const Title& title, bool isSetting) {
    using enum Term;
    const Phrase& phrase = title.phrase;
    const bool isLimit =
        phrase.mentions(Capacity) || (phrase.mentions(Maximum) && phrase.mentions(Demand | Weight));
    if (isLimit && (isSetting || phrase.mentions(Vehicle)) &&
        phrase.hasOnly(Capacity | Vehicle | Maximum | Per | Demand | Weight | Pallets | Parcels |
                       loadUnits | Filler)) {
        return Field::Capacity;
    }
    // "Vehicle number" is a name, and "number of vehicles" a count.
    const bool isCount =
        phrase.mentions(Count | Quantity) ||
        (isSetting && (phrase.mentions(Maximum | Available | Total) || title.key == "vehicles")) ||
        (!phrase.words.empty() && phrase.words.front().terms.hasAny(Number));
    return isCount && phrase.mentions(Vehicle) &&
                   phrase.hasOnly(Count | Quantity | Number | Vehicle | Available | Maximum |
                                  Total | Filler)
               ? std::optional(Field::Count)
               : std::nullopt;
}

void note(FleetSettings& found, FleetSetting setting, bool isSetting) {
    const ParsedNumber parsed = parseCell(setting.value);
    const std::optional<Field> field = parsed.exists() && parsed.likeliest() > 0
                                           ? fleetFieldOf(Title(setting.title), isSetting)
                                           : std::nullopt;
    if (field) {
        found[*field].push_back(std::move(setting));
    }
}

void noteColumnsOf(Table& stops, FleetSettings& found) {
    for (int index = 0; index < std::ssize(stops.columns); ++index) {
        Column& column = stops.columns[index];
        const std::vector<const Cell*> cells = stops.sampleOf(index);
        const auto agrees = [&](const Row* row) {
            return (*row)[index].empty() || (*row)[index].content() == cells.front()->content();
        };
        if (!column.field && !cells.empty() && std::ranges::all_of(stops.rows, agrees)) {
            note(found, {column.name, *cells.front(), stops.place(index), &column}, false);
        }
    }
}

/// A label has its figure to its right, or below it in a sheet of two rows.
void noteSettingsOf(const Sheet& sheet, FleetSettings& found) {
    for (const Row& row : topOf(sheet)) {
        const bool isAboveFigures = sheet.rows.size() == 2 && &row == sheet.rows.data();
        for (int column = 0; column < std::min(row.width(), maxTableColumns); ++column) {
            const bool isBeside = parseCell(row[column + 1]).exists();
            // Several figures in a row belong to several vehicles or cases.
            if ((isBeside && !parseCell(row[column + 2]).exists()) ||
                (!isBeside && isAboveFigures)) {
                FleetSetting one{std::string(row[column].content()),
                                 isBeside ? row[column + 1] : sheet.rows.back()[column],
                                 sheet.place(row, column),
                                 nullptr,
                                 &sheet,
                                 &row[column]};
                if (isBeside && isUnit(folded(row[column + 2].text))) {
                    one.title += fmt::format(" ({})", row[column + 2].content());
                }
                note(found, std::move(one), true);
            }
        }
    }
}

/// Any other figure in a sheet of settings may be a rule.
void warnOfOtherSettings(const Sheet& sheet, const std::set<const Cell*>& appliedLabels,
                         Findings& findings) {
    const auto isApplied = [&](const Cell& label) { return appliedLabels.contains(&label); };
    std::vector<std::string> others;
    for (const Row& row : sheet.rows) {
        for (int column = 0; column < row.width(); ++column) {
            const bool isBelow = sheet.rows.size() == 2 && parseCell(row[0]).exists();
            const Cell& label = isBelow ? sheet.rows.front()[column] : row[std::max(column - 1, 0)];
            if (row[column].text.find_first_of("0123456789") != std::string::npos &&
                !isApplied(label) && !isApplied(row[column]) && !isUnit(folded(row[column].text))) {
                others.push_back(excerpt((label.empty() ? row[column] : label).content()));
            }
        }
    }
    if (!others.empty()) {
        findings.warnings.push_back(fmt::format("{}: these settings are not applied: {}",
                                                sheet.place(), someOf(others, 20)));
    }
}

} // namespace

void findStatedFleet(const TableFile& tableFile, const TableOptions& options, TableSet& tables,
                     Findings& findings) {
    FleetSettings found;
    noteColumnsOf(*tables.stops, found);
    for (const Sheet& sheet : tableFile.sheets) {
        if (!tables.used.contains(&sheet) && !sheet.hidden && !holdsResultsOrNotes(sheet) &&
            !Phrase(sheet.name).mentions(Term::Depot) && !namesPositions(sheet)) {
            noteSettingsOf(sheet, found);
        }
    }
    // With two capacities or two counts, none is applied, since only the planner can choose.
    if (found[Field::Capacity].size() != 1 || found[Field::Count].size() > 1) {
        return;
    }
    Sheet fleet{tableFile.file, tables.stops->sheet->name};
    fleet.rows = {{1, {}}, {2, {}}};
    ColumnChoices choices;
    std::set<const Cell*> labels;
    for (const Field field : {Field::Capacity, Field::Count}) {
        const bool isStated = !found[field].empty();
        const FleetSetting one =
            isStated ? found[field].front() : FleetSetting{"count", {"unlimited"}, {}};
        choices[field] = std::string(byTitle) + one.title;
        fleet.rows[0].cells.push_back({one.title});
        fleet.rows[1].cells.push_back(one.value);
        if (isStated) {
            findings.notices.push_back(fmt::format("{} gives the vehicles' {}: {}", one.place,
                                                   infoOf(vehicleFields(), field).name,
                                                   one.value.content()));
        }
        if (one.column != nullptr) {
            one.column->isBlank = one.column->isAlsoExtra = true;
        } else if (one.settings != nullptr) {
            labels.insert(one.label);
        }
    }
    for (const Field field : {Field::Capacity, Field::Count}) {
        const Sheet* const sheet = found[field].empty() ? nullptr : found[field].front().settings;
        if (sheet != nullptr && tables.used.insert(sheet).second) {
            warnOfOtherSettings(*sheet, labels, findings);
        }
    }
    tables.statedFleet = std::make_shared<const Sheet>(std::move(fleet));
    tables.vehicles = tableWithChosenColumns(
        *tables.statedFleet, vehicleFields(),
        options.vehicleColumns.empty() ? choices : options.vehicleColumns, findings);
}

} // namespace paretour
