#pragma once

#include "ui/window/file_prompts.h"

class QMenu;

namespace paretour::ui {

/// The commands that write plans, route sheets, the matrix and pictures.
class ExportMenu : public QObject {
    Q_OBJECT

public:
    ExportMenu(Document& document, FileController& files, FilePrompts& prompts);

    void addTo(QMenu& menu);
    [[nodiscard]] QAction* selectionAction() const { return selection_; }
    /// Gives each chart and map inside `views` a context menu for saving and exporting.
    void attachTo(QWidget& views);

signals:
    void failed(const QString& message);

private:
    void refresh();
    void listPictures();
    /// Returns whether `problem` is still the document's instance, and reports an error if it is
    /// not. While a dialog is open, a file can finish opening or a search can fail, and either may
    /// change the problem.
    [[nodiscard]] bool isStillOpen(const std::shared_ptr<const Instance>& problem);
    void exportPlans(const std::vector<ProjectPlan>& plans, bool onlyAsPdf);
    void writeReport(const std::vector<ProjectPlan>& plans, const QString& path);
    void exportMatrix();
    void savePicture(QWidget& view);

    Document* document_;
    FileController* files_;
    FilePrompts* prompts_;
    QList<QWidget*> views_;
    QAction* sheets_ = nullptr;
    QAction* selection_ = nullptr;
    QAction* shortlist_ = nullptr;
    QAction* matrix_ = nullptr;
    QMenu* pictures_ = nullptr;
};

} // namespace paretour::ui
