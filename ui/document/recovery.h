#pragma once

#include "ui/document/document.h"
#include "ui/document/worker.h"

#include <QLockFile>
#include <QTimer>

namespace paretour::ui {

/// Keeps a copy of unsaved work, which outlives the program only if that does not end in order.
class Recovery : public QObject {
    Q_OBJECT

public:
    explicit Recovery(Document& document);
    ~Recovery() override;

    /// The copies of programs that no longer run, the newest first.
    [[nodiscard]] static QStringList orphanedCopies();
    /// Once the leftover is open, it serves as this program's copy.
    void takeOver(const QString& orphanedCopy);

signals:
    /// Only the first time.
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
