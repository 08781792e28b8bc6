#include "ui/document/table_choices.h"

#include "solver/io/tables/sheet_roles.h"
#include "ui/style/text.h"

#include <QCryptographicHash>
#include <QDir>
#include <QStandardPaths>

namespace paretour::ui {
namespace {

/// Returns the file that remembers the choices for books with these column titles. The path is
/// empty for a book without titles, since similar books could not be recognised.
QString setupFileFor(const TableFile& book) {
    const QByteArray signature = QByteArray::fromStdString(headerSignatureOf(book));
    return signature.isEmpty()
               ? QString()
               : QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) +
                     "/setups/" +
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
             pathOf(files.places)},
            overrides};
}

TableChoices choicesFromSetup(const SharedTableFile& book, const Setup& setup) {
    TableChoices choices{{book}, setup.tables.options, setup.overrides};
    try {
        choices.files = readCompanionFiles(book, setup.tables);
    } catch (const FileError& error) {
        choices.fault = error.what();
    }
    if (std::ranges::count(book->sheets, choices.options.sheet, &Sheet::name) == 0) {
        choices.options.sheet.clear();
    }
    return choices;
}

TableChoices recalledChoices(const SharedTableFile& book) {
    const QString file = setupFileFor(*book);
    if (file.isEmpty() || !QFile::exists(file)) {
        return {{book}};
    }
    try {
        TableChoices choices = choicesFromSetup(book, loadSetup(nativePath(file)));
        choices.isRemembered = true;
        return choices;
    } catch (const FileError&) {
        // The remembered file is damaged. The dialog asks again, and its answers replace the file.
        return {{book}};
    }
}

void rememberChoices(const TableChoices& choices) {
    if (const QString file = setupFileFor(*choices.files.main); !file.isEmpty()) {
        QDir().mkpath(QFileInfo(file).path());
        saveSetup(choices.setup(), nativePath(file));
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
