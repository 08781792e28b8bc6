#pragma once

#include "ui/window/file_prompts.h"

namespace paretour::ui {

/// Asks the planner what to open and where to save, and whether unsaved plans may go;
/// FileController does the rest.
class FileCommands : public QObject {
    Q_OBJECT

public:
    FileCommands(const Document& document, FileController& files, FilePrompts& prompts);

    void open();
    void open(const QString& path);
    /// Opens the dialog for the file that the problem was read from.
    void readTablesAgain();
    /// Calls `then` once the project is saved.
    void save(const std::function<void()>& then = {});
    void saveAs(const std::function<void()>& then = {});
    void saveTemplate();
    void choosePlan();
    void chooseBackdrop();
    /// Returns whether unsaved work from before a crash is being opened.
    bool offerRecovery();

    /// Calls `proceed` unless the planner would rather stay with unsaved plans.
    void maybeSaveThen(const std::function<void()>& proceed);

private:
    void importTables(const TableChoices& choices);

    const Document* document_;
    FileController* files_;
    FilePrompts* prompts_;
};

} // namespace paretour::ui
