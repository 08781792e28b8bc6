#pragma once

#include <QObject>
#include <QStringList>

namespace paretour::ui {

/// Keeps the list of recently used files in the user's settings.
class RecentFiles : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    /// Returns the recent files that still exist, newest first.
    [[nodiscard]] static QStringList paths();
    void add(const QString& path);

signals:
    void changed();
};

} // namespace paretour::ui
