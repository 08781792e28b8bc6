#pragma once

#include "ui/document/file_controller.h"

#include <QMessageBox>

namespace paretour::ui {

/// The questions about files that opening, saving and exporting share. It remembers the folder.
class FilePrompts : public QObject {
    Q_OBJECT

public:
    /// A label, and an extension with its dot.
    using FileTypes = QList<std::pair<QString, QString>>;

    FilePrompts(const Document& document, const FileController& files, QWidget* window);

    [[nodiscard]] QWidget* window() const { return window_; }
    /// Both are empty where the planner cancels.
    [[nodiscard]] QString askWhatToOpen(const QString& title, const QString& filters);
    [[nodiscard]] QString askWhereToWrite(const QString& title, const QString& name,
                                          const FileTypes& fileTypes);
    [[nodiscard]] bool mayReplace(const QStringList& paths);
    /// Asks for one file, and whether it may be replaced.
    [[nodiscard]] QString askForOneFile(const QString& title, const QString& name,
                                        const FileTypes& fileTypes);
    /// After the project, without an extension.
    [[nodiscard]] QString suggestedName() const;

    /// `labels` replace those of some buttons.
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
