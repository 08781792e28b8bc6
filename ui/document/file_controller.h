#pragma once

#include "ui/document/document.h"
#include "ui/document/worker.h"

namespace paretour::ui {

/// Opens, saves and exports off the window's thread. It asks nothing; FileDialogs does.
class FileController : public QObject {
    Q_OBJECT

public:
    explicit FileController(Document& document, QObject* parent = nullptr);

    /// Any input file, or a sample's resource path. The document stays as it is on a failure.
    void open(const QString& path);
    /// Calls `then` once the file is safely written.
    void save(const QString& path, const std::function<void()>& then = {});
    void exportPlans(const std::vector<ProjectPlan>& plans, const QString& path);

signals:
    /// For the status bar: what is under way, or what is done.
    void status(const QString& text);
    /// What the reader assumed.
    void noticed(const QString& text);
    void failed(const QString& message);
    /// A file of the planner's was opened or saved.
    void fileUsed(const QString& path);

private:
    Document* document_;
    Worker reader_;
    Worker writer_;
};

} // namespace paretour::ui
