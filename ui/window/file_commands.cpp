#include "ui/window/file_commands.h"

#include "solver/io/tables/template.h"
#include "ui/document/recovery.h"
#include "ui/import/import_dialog.h"
#include "ui/style/text.h"

#include <QDateTime>
#include <QFileInfo>

namespace paretour::ui {

FileCommands::FileCommands(const Document& document, FileController& files, FilePrompts& prompts)
    : document_(&document), files_(&files), prompts_(&prompts) {
    connect(&files, &FileController::tablesFound, this, &FileCommands::importTables);
}

void FileCommands::open() {
    // All files come first, because Cordeau's have no extension.
    const QString path = prompts_->askWhatToOpen(
        tr("Open a problem or a project"),
        tr("All files (*);;Tables of stops (*.xlsx *.xlsm *.xls *.ods *.csv *.tsv);;Paretour "
           "projects "
           "(*.paretour);;Instances (*.vrp *.tsp *.atsp *.vrptw *.txt *.json)"));
    if (!path.isEmpty()) {
        open(path);
    }
}

void FileCommands::open(const QString& path) {
    maybeSaveThen([this, path] { files_->open(path); });
}

void FileCommands::readTablesAgain() {
    maybeSaveThen([this] { files_->open(files_->tablesPath(), true); });
}

void FileCommands::importTables(const TableChoices& choices) {
    auto* dialog = new ImportDialog(choices, prompts_->window());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, this,
            [this, dialog] { files_->openTables(dialog->import(), dialog->choices()); });
    dialog->open();
}

void FileCommands::save(const std::function<void()>& then) {
    if (document_->path().isEmpty()) {
        saveAs(then);
    } else {
        files_->save(document_->path(), then);
    }
}

void FileCommands::saveAs(const std::function<void()>& then) {
    const QString path = prompts_->askForOneFile(tr("Save the project"), prompts_->suggestedName(),
                                                 {{tr("Paretour project"), ".paretour"}});
    if (!path.isEmpty()) {
        files_->save(path, then);
    }
}

void FileCommands::saveTemplate() {
    const QString path =
        prompts_->askForOneFile(tr("Save a template"), tr("stops"), {{tr("Workbook"), ".xlsx"}});
    if (!path.isEmpty()) {
        files_->write(path, templateWorkbook);
    }
}

void FileCommands::choosePlan() {
    const QString path = prompts_->askWhatToOpen(
        tr("Bring a plan for these stops"),
        tr("Plans (*.xlsx *.xls *.ods *.csv *.tsv *.sol *.res *.json *.paretour);;All files (*)"));
    if (!path.isEmpty()) {
        files_->readPlan(path);
    }
}

void FileCommands::chooseBackdrop() {
    const QString path = prompts_->askWhatToOpen(tr("Roads, rivers or borders for the maps"),
                                                 tr("GeoJSON (*.geojson *.json);;All files (*)"));
    if (!path.isEmpty()) {
        files_->setBackdrop(path);
    }
}

bool FileCommands::offerRecovery() {
    for (const QString& path : Recovery::orphanedCopies()) {
        const int answer = prompts_->ask(
            tr("Recover the plans that were not saved?"),
            tr("Paretour did not close in order. It kept a copy on %1.")
                .arg(QFileInfo(path).lastModified().toString("d MMMM 'at' h:mm")),
            QMessageBox::Open | QMessageBox::Discard | QMessageBox::Cancel, QMessageBox::Open,
            {{QMessageBox::Open, tr("&Recover")},
             {QMessageBox::Discard, tr("&Discard")},
             {QMessageBox::Cancel, tr("Ask &next time")}});
        if (answer == QMessageBox::Open) {
            files_->recover(path);
            return true;
        }
        if (answer == QMessageBox::Discard) {
            QFile::remove(path);
        }
    }
    return false;
}

void FileCommands::maybeSaveThen(const std::function<void()>& proceed) {
    const int answer =
        !document_->isModified()
            ? QMessageBox::Discard
            : prompts_->ask(tr("Save your work on %1?").arg(qt(document_->instance().name)),
                            tr("Otherwise it is lost."),
                            QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel,
                            QMessageBox::Save);
    if (answer == QMessageBox::Save) {
        save(proceed);
    } else if (answer == QMessageBox::Discard) {
        proceed();
    }
}

} // namespace paretour::ui
