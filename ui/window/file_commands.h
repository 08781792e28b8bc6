#pragma once

#include "ui/window/file_prompts.h"

namespace paretour::ui {

/// Asks the planner what to open, where to save, and whether to save first. FileController does the
/// reading and writing.
class FileCommands : public QObject {
    Q_OBJECT

public:
    FileCommands(const Document& document, FileController& files, FilePrompts& prompts);

    void open();
    void open(const QString& path);
    /// Opens the import dialog again for the file that the problem was read from.
    void readTablesAgain();
    /// Calls `then` once the project is saved.
    void save(const std::function<void()>& then = {});
    void saveAs(const std::function<void()>& then = {});
    void saveTemplate();
    void choosePlan();
    void chooseBackdrop();
    /// Offers to recover unsaved work from before a crash, and returns whether the planner
    /// accepted.
    bool offerRecovery();

    /// Asks whether to save unsaved work, if there is any. Calls `proceed` unless the planner
    /// cancels or the save fails.
    void maybeSaveThen(const std::function<void()>& proceed);

private:
    void importTables(const TableChoices& choices);

    const Document* document_;
    FileController* files_;
    FilePrompts* prompts_;
};

} // namespace paretour::ui
