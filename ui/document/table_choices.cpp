#include "ui/document/table_choices.h"

#include "solver/io/tables/sheet_roles.h"
#include "ui/style/text.h"

#include <QCryptographicHash>
#include <QDir>
#include <QStandardPaths>

namespace paretour::ui {
namespace {

QString folderOfSetups() {
    return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/setups/";
}

/// One set-up holds the picked positions for all tables, since customers turn up in many.
std::filesystem::path fileOfPickedPositions() {
    return nativePath(folderOfSetups() + "positions.json");
}

std::map<std::string, Point> recalledPositions() try {
    return loadSetup(fileOfPickedPositions()).tables.options.pickedPositions;
} catch (const FileError&) {
    // There is no such file yet, or it is damaged. The dialog then asks again.
    return {};
}

/// Returns the file that remembers the choices for books with these column titles. The path is
/// empty for a book without titles, since similar books could not be recognised.
QString setupFileFor(const TableFile& book) {
    const QByteArray signature = QByteArray::fromStdString(headerSignatureOf(book));
    return signature.isEmpty()
               ? QString()
               : folderOfSetups() +
                     QCryptographicHash::hash(signature, QCryptographicHash::Sha256).toHex() +
                     ".json";
}

} // namespace

Setup TableChoices::setup() const {
    const auto pathOf = [](const SharedTableFile& book) {
        return book ? book->file : std::string();
    };
    return {{pathOf(files.fleet),
             pathOf(files.distances),
             pathOf(files.times),
             options,
             {},
             pathOf(files.depots),
             pathOf(files.places),
             roads},
            overrides};
}

TableChoices choicesFromSetup(const SharedTableFile& book, const Setup& setup) {
    TableChoices choices{{book}, setup.tables.options, setup.overrides};
    try {
        choices.files = readCompanionFiles(book, setup.tables);
    } catch (const FileError& error) {
        choices.fault = error.what();
    }
    choices.roads = setup.tables.roads;
    if (std::error_code missing;
        !choices.roads.map.empty() && !std::filesystem::exists(choices.roads.map, missing)) {
        choices.fault = std::exchange(choices.roads.map, {}) + ": the map is no longer there";
    }
    if (std::ranges::count(book->sheets, choices.options.sheet, &Sheet::name) == 0) {
        choices.options.sheet.clear();
    }
    return choices;
}

TableChoices recalledChoices(const SharedTableFile& book) {
    TableChoices choices{{book}};
    if (const QString file = setupFileFor(*book); !file.isEmpty() && QFile::exists(file)) {
        try {
            choices = choicesFromSetup(book, loadSetup(nativePath(file)));
            choices.isRemembered = true;
        } catch (const FileError&) {
            // The file is damaged. The dialog asks again, and its answers replace the file.
            choices = {{book}};
        }
    }
    choices.options.pickedPositions = recalledPositions();
    return choices;
}

void rememberChoices(const TableChoices& choices) {
    QDir().mkpath(folderOfSetups());
    Setup setup = choices.setup();
    Setup picks;
    picks.tables.options.pickedPositions.swap(setup.tables.options.pickedPositions);
    if (picks.tables.options.pickedPositions != recalledPositions()) {
        saveSetup(picks, fileOfPickedPositions());
    }
    if (const QString file = setupFileFor(*choices.files.main); !file.isEmpty()) {
        saveSetup(setup, nativePath(file));
    }
}

bool canSkipImportDialog(const TableChoices& choices, const TableImport& import) {
    if (!choices.isRemembered || !choices.fault.empty() || import.findings.faultCount() > 0) {
        return false;
    }
    const TableOptions& options = choices.options;
    const auto givenDepots = std::ssize(options.depots) + (options.depotAt ? 1 : 0);
    const std::set<Field> fields = fieldsIn(*import.tables.stops->sheet, stopFields());
    const auto sheetsAlike = std::ranges::count_if(
        sheetsFor(*choices.files.main, SheetRole::Stops),
        [&](const Sheet* sheet) { return fieldsIn(*sheet, stopFields()) == fields; });
    // This file may have a depot or a fleet of its own, which the remembered choices must not hide.
    return import.tables.days.size() < 2 && sheetsAlike < 2 &&
           (givenDepots == 0 || givenDepots == import.instance.depotCount) &&
           (lacksCapacity(import.instance) == choices.overrides.capacity.has_value());
}

} // namespace paretour::ui
