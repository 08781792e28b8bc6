#pragma once

#include "ui/document/document.h"
#include "ui/document/table_choices.h"
#include "ui/document/worker.h"

namespace paretour::ui {

/// Opens, saves and exports off the window's thread. It asks nothing; FileCommands does.
class FileController : public QObject {
    Q_OBJECT

public:
    using Producer = std::function<std::string()>;

    explicit FileController(Document& document, QObject* parent = nullptr);

    /// Any input file, or a sample's resource path. The document stays as it is on a failure.
    /// Tables like some that were opened before are read as those were, unless `alwaysAsk` is set.
    void open(const QString& path, bool alwaysAsk = false);
    /// What the planner has made of the tables in a file. The choices are remembered.
    void openTables(std::shared_ptr<const Import> import, const TableChoices& choices);
    /// The file that the open problem was read from, if that held tables.
    [[nodiscard]] const QString& tablesPath() const { return tablesPath_; }
    /// As unsaved work, without a file of its own.
    void recover(const QString& path);
    /// Reads one plan for the open problem.
    void readPlan(const QString& path);
    /// An empty path takes the backdrop away.
    void setBackdrop(const QString& path);

    /// Calls `then` once the file is safely written.
    void save(const QString& path, const std::function<void()>& then = {});
    void exportPlans(const std::vector<ProjectPlan>& plans, const QString& path);
    /// `produce` runs off the window's thread too.
    void write(const QString& path, Producer produce);

signals:
    /// For the status bar: what is under way, or what is done.
    void statusMessage(const QString& text);
    /// What the reader assumed, and what cannot be served.
    void noticeMessage(const QString& text);
    void failed(const QString& message);
    /// A file of the planner's was opened or saved.
    void fileUsed(const QString& path);
    /// The file holds tables, about which there may be more to say.
    void tablesFound(const paretour::ui::TableChoices& choices);
    void recovered(const QString& path);
    void planRead(const paretour::NamedPlan& plan, const QStringList& notices);

private:
    enum class Source : std::uint8_t { Sample, Instance, Tables, Project, Recovery };

    void startReading(const QString& path, Worker::Job job);
    /// From the reader's thread.
    void deliverProject(const Project& project, const Notices& notices, const QString& path,
                        Source source, const Worker::Deliver& deliver);

    Document* document_;
    QString tablesPath_;
    Worker reader_;
    Worker writer_;
};

} // namespace paretour::ui
