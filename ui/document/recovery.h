#pragma once

#include "ui/document/document.h"
#include "ui/document/worker.h"

#include <QLockFile>
#include <QTimer>

namespace paretour::ui {

/// Keeps a copy of unsaved work on disk. The copy is deleted when the program ends normally, so one
/// that remains is from a crash.
class Recovery : public QObject {
    Q_OBJECT

public:
    explicit Recovery(Document& document);
    ~Recovery() override;

    /// Returns the paths of copies whose programs no longer run, newest first.
    [[nodiscard]] static QStringList orphanedCopies();
    /// Makes an orphaned copy, which has just been opened, this program's own copy.
    void takeOver(const QString& orphanedCopy);

signals:
    /// A copy could not be written. Only the first failure is reported.
    void failed(const QString& message);

private:
    void scheduleCopy();
    void writeCopy();

    const Document* document_;
    QString path_;
    QLockFile lock_; ///< Tells other programs that the copy is in use.
    QTimer timer_;
    std::optional<int> copiedRevision_;
    std::optional<Worker> writer_{std::in_place};
};

} // namespace paretour::ui
