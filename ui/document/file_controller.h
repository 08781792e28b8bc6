#pragma once

#include "solver/roads/progress.h"
#include "ui/document/document.h"
#include "ui/document/table_choices.h"
#include "ui/document/worker.h"

namespace paretour::ui {

/// Opens, saves and exports files off the window's thread. It shows no dialogs; FileCommands does
/// that.
class FileController : public QObject {
    Q_OBJECT

public:
    using Producer = std::function<std::string()>;

    explicit FileController(Document& document, QObject* parent = nullptr);

    /// Opens any input file, or a sample by its resource path. If that fails, the document does not
    /// change. Tables with the same column titles as earlier ones are read with the choices made
    /// then, unless `alwaysAsk` is set. Other tables lead to tablesFound().
    void open(const QString& path, bool alwaysAsk = false);
    /// Opens the result of the import dialog, and remembers the choices for similar tables. If
    /// the roads that they name fail or are cancelled, tablesFound() gives the choices back.
    void openTables(std::shared_ptr<const TableImport> import, const TableChoices& choices);
    /// Cancels the work on the roads that cancellableChanged() announced.
    void cancelOpening() { reader_.requestStop(); }
    /// Returns the file of tables that the open problem was imported from, or an empty string.
    [[nodiscard]] const QString& tablesPath() const { return tablesPath_; }
    /// Opens a recovery copy as unsaved work that has no file of its own.
    void recover(const QString& path);
    /// Reads one plan for the open problem, and emits planRead().
    void readPlan(const QString& path);
    /// Reads the maps' backdrop from a GeoJSON file. An empty path removes the backdrop.
    void setBackdrop(const QString& path);

    /// Calls `then` once the file is safely written.
    void save(const QString& path, const std::function<void()>& then = {});
    void exportPlans(const std::vector<ProjectPlan>& plans, const QString& path);
    /// Writes the bytes that `produce` returns. `produce` is called off the window's thread.
    void write(const QString& path, Producer produce);

signals:
    /// Tells the status bar what is under way or done. An empty text clears it.
    void statusMessage(const QString& text);
    /// Tells the banner what the reader assumed, and which stops cannot be served.
    void noticeMessage(const QString& text);
    /// Work on the roads has begun or ended, which cancelOpening() can cut short.
    void cancellableChanged(bool isCancellable);
    void failed(const QString& message);
    /// A file was saved, or one was opened that is neither a sample nor a recovery copy.
    void fileUsed(const QString& path);
    /// The file holds tables, and the import dialog must ask how to read them.
    void tablesFound(const paretour::ui::TableChoices& choices);
    void recovered(const QString& path);
    void planRead(const paretour::NamedPlan& plan, const QStringList& notices);

private:
    enum class Source : std::uint8_t { Sample, Instance, Tables, Project, Recovery };

    void startReading(const QString& path, Worker::Job job);
    /// These four run on the reader's thread. openRecalled() returns false if the dialog must ask.
    [[nodiscard]] Progress roadProgress(const std::stop_token& stop,
                                        const Worker::Deliver& deliver);
    bool openRecalled(const TableChoices& choices, const QString& path, const Progress& progress,
                      const Worker::Deliver& deliver);
    void deliverOnRoads(const Project& project, Notices notices, TableChoices choices,
                        const QString& path, const Progress& progress,
                        const Worker::Deliver& deliver);
    void deliverChoices(const TableChoices& choices, const Worker::Deliver& deliver);
    /// Runs on the reader's thread. It prepares the layout and the notices, and then has the
    /// window's thread open the project.
    void deliverProject(const Project& project, const Notices& notices, const QString& path,
                        Source source, const Worker::Deliver& deliver);

    Document* document_;
    QString tablesPath_;
    Worker reader_;
    Worker writer_;
};

} // namespace paretour::ui
