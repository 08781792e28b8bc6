#pragma once

#include "ui/document/file_controller.h"

#include <QWidget>

namespace paretour::ui {

/// Asks the planner which file, and whether unsaved plans may go; FileController does the rest.
class FileDialogs : public QObject {
    Q_OBJECT

public:
    FileDialogs(const Document& document, FileController& files, QWidget* window);

    void open();
    void open(const QString& path);
    /// Calls `then` once the project is saved.
    void save(const std::function<void()>& then = {});
    void saveAs(const std::function<void()>& then = {});
    void exportSelection();

    /// Calls `proceed` unless the planner would rather stay with unsaved plans.
    void whenNothingIsLost(const std::function<void()>& proceed);

private:
    /// Empty where the planner cancels. `filters` pairs each label with its extension.
    QString askWhereToWrite(const QString& title, const QString& name,
                            const QList<std::pair<QString, QString>>& filters);
    bool mayReplace(const QStringList& paths);
    [[nodiscard]] QString suggestedName() const;

    const Document* document_;
    FileController* files_;
    QWidget* window_;
    QString folder_;
};

} // namespace paretour::ui
