#pragma once

#include <QObject>
#include <QStringList>

namespace paretour::ui {

/// The files last used, newest first, kept in the user's settings.
class RecentFiles : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    /// Only those that still exist.
    [[nodiscard]] static QStringList paths();
    void add(const QString& path);

signals:
    void changed();
};

} // namespace paretour::ui
