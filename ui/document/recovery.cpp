#include "ui/document/recovery.h"

#include "solver/project/project_json.h"
#include "ui/style/text.h"

#include <QDir>
#include <QStandardPaths>
#include <QUuid>

namespace paretour::ui {
namespace {

using namespace std::chrono_literals;

QString folder() {
    return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery";
}

} // namespace

Recovery::Recovery(Document& document)
    : document_(&document),
      path_(folder() + '/' + QUuid::createUuid().toString(QUuid::Id128) + ".paretour"),
      lock_(path_ + ".lock") {
    timer_.setSingleShot(true);
    connect(&timer_, &QTimer::timeout, this, &Recovery::writeCopy);
    for (const auto signal :
         {&Document::plansChanged, &Document::goodEnoughChanged, &Document::layoutChanged,
          &Document::runningChanged, &Document::saved}) {
        connect(&document, signal, this, &Recovery::scheduleCopy);
    }
    const auto report = [this](const QString& message) {
        emit failed(tr("No copy can be kept against a crash, so save often. %1").arg(message));
    };
    connect(&*writer_, &Worker::failed, this, report, Qt::SingleShotConnection);
}

Recovery::~Recovery() {
    writer_.reset();
    QFile::remove(path_);
}

QStringList Recovery::orphanedCopies() {
    QStringList paths;
    for (const QFileInfo& file :
         QDir(folder()).entryInfoList({"*.paretour"}, QDir::Files, QDir::Time)) {
        QLockFile lock(file.filePath() + ".lock");
        // A lock must not go stale with age, but only when its process has ended.
        lock.setStaleLockTime(0);
        if (lock.tryLock()) {
            paths << file.filePath();
        }
    }
    return paths;
}

void Recovery::takeOver(const QString& orphanedCopy) {
    lock_.tryLock();
    writer_->start([orphanedCopy, path = path_](const std::stop_token&, const Worker::Deliver&) {
        std::filesystem::rename(nativePath(orphanedCopy), nativePath(path));
    });
    copiedRevision_ = document_->revision();
}

void Recovery::scheduleCopy() {
    if (!document_->isModified()) {
        timer_.stop();
        if (std::exchange(copiedRevision_, std::nullopt)) {
            writer_->start([path = path_](const std::stop_token&, const Worker::Deliver&) {
                QFile::remove(path);
            });
        }
        return;
    }
    // A search changes the plans all the time, and frequent copies would slow it down.
    const std::chrono::milliseconds delay = document_->isRunning() ? 20s : 500ms;
    if (!timer_.isActive() || timer_.remainingTimeAsDuration() > delay) {
        timer_.start(delay);
    }
}

void Recovery::writeCopy() {
    if (std::exchange(copiedRevision_, document_->revision()) == document_->revision()) {
        return;
    }
    if (!lock_.isLocked() && QDir().mkpath(folder())) {
        lock_.tryLock();
    }
    writer_->start([project = document_->projectToSave(), path = path_](const std::stop_token& stop,
                                                                        const Worker::Deliver&) {
        if (!stop.stop_requested()) {
            saveProject(project, nativePath(path));
        }
    });
}

} // namespace paretour::ui
