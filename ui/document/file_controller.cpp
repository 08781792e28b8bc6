#include "ui/document/file_controller.h"

#include "solver/io/formats.h"
#include "ui/document/samples.h"
#include "ui/style/text.h"

#include <QFileInfo>

namespace paretour::ui {

FileController::FileController(Document& document, QObject* parent)
    : QObject(parent), document_(&document) {
    for (const Worker* worker : {&reader_, &writer_}) {
        connect(worker, &Worker::failed, this, [this](const QString& message) {
            emit status({});
            emit failed(message);
        });
    }
}

void FileController::open(const QString& path) {
    const QString name = QFileInfo(path).fileName();
    emit status(tr("Opening %1…").arg(name));
    reader_.abandon();
    reader_.start([this, path, name](const std::stop_token&, const Worker::Deliver& deliver) {
        const bool sample = isSample(path);
        const Input input = sample ? readSample(path) : readInput(nativePath(path));
        deliver([this, path, name, sample, input, layout = layoutOf(*input.project.instance)] {
            const QString fullPath = QFileInfo(path).absoluteFilePath();
            document_->open(input.project, layout,
                            input.isProject() && !sample ? fullPath : QString());
            emit status(tr("Opened %1").arg(sample ? qt(input.project.instance->name) : name));
            if (!sample) {
                emit fileUsed(fullPath);
            }
            QStringList notices;
            for (const std::string& notice : input.notices) {
                notices << name + ": " + qt(notice);
            }
            if (!notices.isEmpty()) {
                emit noticed(notices.join('\n'));
            }
        });
    });
}

void FileController::save(const QString& path, const std::function<void()>& then) {
    emit status(tr("Saving…"));
    const auto finish = [this, path, then, revision = document_->revision(),
                         opened = &document_->openedInstance()] {
        // Another file may have been opened meanwhile, and must not take on this one's path.
        if (opened == &document_->openedInstance()) {
            document_->markSaved(revision, path);
        }
        emit status(tr("Saved %1").arg(path));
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
    emit status(tr("Exporting…"));
    writer_.start([this, instance = document_->project().instance, plans,
                   path](const std::stop_token&, const Worker::Deliver& deliver) {
        const auto files = paretour::exportPlans(*instance, plans, nativePath(path));
        const QString where = files.size() == 1
                                  ? path
                                  : tr("one file each in %1").arg(QFileInfo(path).absolutePath());
        deliver([this, count = plans.size(), where] {
            emit status(tr("Exported %1 to %2").arg(countOf(count, "plan"), where));
        });
    });
}

} // namespace paretour::ui
