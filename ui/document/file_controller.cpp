#include "ui/document/file_controller.h"

#include "solver/io/exports/export.h"
#include "solver/io/files.h"
#include "solver/io/json/backdrop.h"
#include "solver/io/matched_plan.h"
#include "solver/model/descriptions.h"
#include "solver/project/input.h"
#include "solver/project/project_json.h"
#include "solver/project/road_travel.h"
#include "ui/document/extracts.h"
#include "ui/document/samples.h"
#include "ui/style/text.h"

#include <QFileInfo>

namespace paretour::ui {
namespace {

/// Returns the notices for tables that were read without the dialog: first the remembered choices
/// that were applied, and then what this import assumed.
Notices noticesOfRecalledChoices(const Project& project, const TableImport& import) {
    const Instance& instance = *project.instance;
    const Node& depot = instance.nodes.front();
    const QString depots =
        instance.depotCount > 1 ? countOf(instance.depotCount, "depot")
        : depot.id == "depot" && instance.isGeographic()
            ? FileController::tr("the depot at %1, %2").arg(depot.position.y).arg(depot.position.x)
            : FileController::tr("the depot %1").arg(qt(depot.label()));
    const QString fleet =
        instance.typeCount() > 1
            ? countOf(instance.vehicleLimit() == unlimitedCount ? instance.typeCount()
                                                                : instance.vehicleLimit(),
                      instance.vehicleLimit() == unlimitedCount ? "vehicle type" : "vehicle")
            : qt(describe(instance, instance.fleet.front()));
    Notices notices{
        FileController::tr("Read like the last table with these titles: %1 from %2; %3. To change "
                           "that, choose File > Read the tables again.")
            .arg(countOf(instance.stopCount(), "stop"), depots, fleet)
            .toStdString()};
    for (const std::string& notice : import.findings.notices) {
        notices.push_back(import.files.withoutFolder(notice));
    }
    return notices;
}

} // namespace

FileController::FileController(Document& document, QObject* parent)
    : QObject(parent), document_(&document) {
    for (const Worker* worker : {&reader_, &writer_}) {
        connect(worker, &Worker::failed, this, [this](const QString& message) {
            emit statusMessage({});
            emit failed(message);
        });
    }
    connect(&reader_, &Worker::failed, this, [this] { emit cancellableChanged(false); });
}

void FileController::startReading(const QString& path, Worker::Job job) {
    emit statusMessage(tr("Opening %1…").arg(QFileInfo(path).fileName()));
    emit cancellableChanged(false);
    reader_.abandon();
    reader_.start(std::move(job));
}

void FileController::open(const QString& path, bool alwaysAsk) {
    startReading(
        path, [this, path, alwaysAsk](const std::stop_token& stop, const Worker::Deliver& deliver) {
            const std::filesystem::path file = nativePath(path);
            const std::variant<Input, SharedTableFile> opened =
                isSample(path) ? readSample(path) : openInput(file.string(), readFile(file));
            if (const Input* input = std::get_if<Input>(&opened)) {
                deliverProject(input->project, input->notices, path,
                               isSample(path)       ? Source::Sample
                               : input->isProject() ? Source::Project
                                                    : Source::Instance,
                               deliver);
                return;
            }
            const TableChoices choices = recalledChoices(std::get<SharedTableFile>(opened));
            if (!choices.isRemembered || alwaysAsk ||
                !openRecalled(choices, path, roadProgress(stop, deliver), deliver)) {
                deliverChoices(choices, deliver);
            }
        });
}

Progress FileController::roadProgress(const std::stop_token& stop, const Worker::Deliver& deliver) {
    return progressInWindow(stop, deliver, [this](const QString& stage, int percent) {
        emit cancellableChanged(true);
        emit statusMessage(tr("%1… %2 %").arg(stage).arg(percent));
    });
}

bool FileController::openRecalled(const TableChoices& choices, const QString& path,
                                  const Progress& progress, const Worker::Deliver& deliver) try {
    const TableImport import =
        importTables(choices.files, choices.options, lookupIn(choices.roads.map, progress));
    if (!canSkipImportDialog(choices, import)) {
        return false;
    }
    const Project project = projectOf(import, choices.overrides, choices.options);
    deliverOnRoads(project, noticesOfRecalledChoices(project, import), choices, path, progress,
                   deliver);
    return true;
} catch (const Cancelled&) {
    deliver([this] {
        emit cancellableChanged(false);
        emit statusMessage(tr("The table was not opened."));
    });
    return true;
}

void FileController::deliverOnRoads(const Project& project, Notices notices, TableChoices choices,
                                    const QString& path, const Progress& progress,
                                    const Worker::Deliver& deliver) {
    std::optional<Project> opened;
    try {
        opened =
            choices.roads.empty() ? project : onRoads(project, choices.roads, notices, progress);
    } catch (const Cancelled&) {
        choices.fault.clear();
    } catch (const FileError& error) {
        choices.fault = error.what();
    } catch (const UsageError& error) {
        choices.fault = error.what();
    }
    if (opened) {
        deliverProject(*opened, notices, path, Source::Tables, deliver);
    } else {
        deliverChoices(choices, deliver);
    }
}

void FileController::deliverChoices(const TableChoices& choices, const Worker::Deliver& deliver) {
    deliver([this, choices] {
        emit cancellableChanged(false);
        emit statusMessage({});
        emit tablesFound(choices);
    });
}

void FileController::openTables(std::shared_ptr<const TableImport> import,
                                const TableChoices& choices) {
    const QString path = QFile::decodeName(choices.files.main->file.c_str());
    if (!choices.roads.map.empty()) {
        setLastUsedExtract(QFile::decodeName(choices.roads.map.c_str()));
    }
    startReading(path, [this, path, import = std::move(import),
                        choices](const std::stop_token& stop, const Worker::Deliver& deliver) {
        Notices notices;
        try {
            rememberChoices(choices);
        } catch (const FileError& error) {
            notices.push_back(tr("Your choices could not be kept for next time: %1")
                                  .arg(error.what())
                                  .toStdString());
        }
        deliverOnRoads(projectOf(*import, choices.overrides, choices.options), notices, choices,
                       path, roadProgress(stop, deliver), deliver);
    });
}

void FileController::recover(const QString& path) {
    startReading(path, [this, path](const std::stop_token&, const Worker::Deliver& deliver) {
        deliverProject(readInput(nativePath(path)).project, {}, path, Source::Recovery, deliver);
    });
}

void FileController::deliverProject(const Project& project, const Notices& notices,
                                    const QString& path, Source source,
                                    const Worker::Deliver& deliver) {
    const Instance& instance = *project.instance;
    QStringList lines;
    std::ranges::transform(notices, std::back_inserter(lines), qt);
    if (const std::vector<Unserved> impossible = impossibleStops(instance); !impossible.empty()) {
        lines << describeImpossible(instance, impossible);
    }
    deliver([this, project, lines, source, fullPath = QFileInfo(path).absoluteFilePath(),
             layout = layoutOf(instance, project.backdrop.get())] {
        emit cancellableChanged(false);
        const bool isUsersFile = source != Source::Sample && source != Source::Recovery;
        tablesPath_ = source == Source::Tables ? fullPath : QString();
        Project opened = project;
        if (source != Source::Project && source != Source::Recovery &&
            opened.goodEnough == GoodEnough()) {
            opened.goodEnough.nearFront = defaultNearFront;
        }
        document_->open(std::move(opened), layout,
                        source == Source::Project ? fullPath : QString());
        emit statusMessage(
            tr("Opened %1")
                .arg(isUsersFile ? QFileInfo(fullPath).fileName() : qt(project.instance->name)));
        if (isUsersFile) {
            emit fileUsed(fullPath);
        } else if (source == Source::Recovery) {
            document_->markSaved(0, {});
            emit recovered(fullPath);
        }
        if (!lines.isEmpty()) {
            emit noticeMessage(lines.join('\n'));
        }
    });
}

void FileController::readPlan(const QString& path) {
    reader_.start([this, path, instance = document_->project().instance](
                      const std::stop_token&, const Worker::Deliver& deliver) {
        Notices notices;
        NamedPlan plan = readMatchedPlan(nativePath(path), *instance, {}, notices);
        plan.id = QFileInfo(path).completeBaseName().toStdString();
        QStringList lines;
        for (const std::string& notice : notices) {
            lines << QFileInfo(path).fileName() + ": " + qt(notice) + '.';
        }
        deliver([this, plan, lines] { emit planRead(plan, lines); });
    });
}

void FileController::setBackdrop(const QString& path) {
    reader_.start([this, path, instance = document_->project().instance,
                   projection = document_->layout().projection](const std::stop_token&,
                                                                const Worker::Deliver& deliver) {
        const std::filesystem::path file = nativePath(path);
        const auto backdrop = path.isEmpty() ? nullptr
                                             : std::make_shared<const Polylines>(readBackdrop(
                                                   Text(file.string(), readTextFile(file))));
        deliver(
            [this, backdrop, instance, layout = layoutOf(*instance, backdrop.get(), projection)] {
                if (instance == document_->project().instance) {
                    document_->setBackdrop(backdrop, layout);
                }
            });
    });
}

void FileController::write(const QString& path, Producer produce) {
    emit statusMessage(tr("Writing %1…").arg(QFileInfo(path).fileName()));
    writer_.start([this, path, produce = std::move(produce)](const std::stop_token&,
                                                             const Worker::Deliver& deliver) {
        writeFile(nativePath(path), produce());
        deliver([this, path] { emit statusMessage(tr("Wrote %1").arg(path)); });
    });
}

void FileController::save(const QString& path, const std::function<void()>& then) {
    emit statusMessage(tr("Saving…"));
    const auto finish = [this, path, then, revision = document_->revision(),
                         opened = document_->openedInstance()] {
        // Another file may have been opened meanwhile, and must not take on this one's path.
        if (opened == document_->openedInstance()) {
            document_->markSaved(revision, path);
        }
        emit statusMessage(tr("Saved %1").arg(path));
        emit fileUsed(path);
        if (then) {
            then();
        }
    };
    writer_.start([project = document_->projectToSave(), path,
                   finish](const std::stop_token&, const Worker::Deliver& deliver) {
        saveProject(project, nativePath(path));
        deliver(finish);
    });
}

void FileController::exportPlans(const std::vector<ProjectPlan>& plans, const QString& path) {
    emit statusMessage(tr("Exporting…"));
    writer_.start([this, instance = document_->project().instance, plans,
                   path](const std::stop_token&, const Worker::Deliver& deliver) {
        const auto files = paretour::exportPlans(*instance, labelledPlans(plans), nativePath(path));
        const QString where =
            files.size() == 1
                ? path
                : tr("%1 in %2").arg(countOf(files.size(), "file"), QFileInfo(path).absolutePath());
        deliver([this, count = plans.size(), where] {
            emit statusMessage(tr("Exported %1 to %2").arg(countOf(count, "plan"), where));
        });
    });
}

} // namespace paretour::ui
