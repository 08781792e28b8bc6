#pragma once

#include "ui/document/file_controller.h"

#include <QMessageBox>

namespace paretour::ui {

/// The file dialogs and questions that opening, saving and exporting share. They start in the
/// folder that was last used.
class FilePrompts : public QObject {
    Q_OBJECT

public:
    /// Each file type is a label, and an extension with its dot.
    using FileTypes = QList<std::pair<QString, QString>>;

    FilePrompts(const Document& document, const FileController& files, QWidget* window);

    [[nodiscard]] QWidget* window() const { return window_; }
    /// These two return the chosen path, or an empty string if the planner cancels.
    [[nodiscard]] QString askWhatToOpen(const QString& title, const QString& filters);
    [[nodiscard]] QString askWhereToWrite(const QString& title, const QString& name,
                                          const FileTypes& fileTypes);
    /// Returns true if none of the files exists, or the planner agrees to replace those that do.
    [[nodiscard]] bool mayReplace(const QStringList& paths);
    /// Combines askWhereToWrite() and mayReplace(). The path is empty if the planner declines
    /// either.
    [[nodiscard]] QString askForOneFile(const QString& title, const QString& name,
                                        const FileTypes& fileTypes);
    /// Returns a file name without an extension, made from the project's file or the problem's
    /// name.
    [[nodiscard]] QString suggestedName() const;

    /// Shows a question, and returns the button that was pressed. `labels` replace the texts of
    /// some buttons.
    [[nodiscard]] int
    ask(const QString& question, const QString& detail, QMessageBox::StandardButtons buttons,
        QMessageBox::StandardButton preferred,
        const QList<std::pair<QMessageBox::StandardButton, QString>>& labels = {});

private:
    const Document* document_;
    QWidget* window_;
    QString folder_;
};

} // namespace paretour::ui
