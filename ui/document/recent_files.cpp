#include "ui/document/recent_files.h"

#include <QFileInfo>
#include <QSettings>

namespace paretour::ui {
namespace {

constexpr const char* key = "recentFiles";
constexpr int mostFiles = 6;

} // namespace

QStringList RecentFiles::paths() {
    QStringList list = QSettings().value(key).toStringList();
    list.removeIf([](const QString& path) { return !QFileInfo::exists(path); });
    return list;
}

void RecentFiles::add(const QString& path) {
    QStringList list = paths();
    list.removeAll(path);
    list.prepend(path);
    QSettings().setValue(key, list.mid(0, mostFiles));
    emit changed();
}

} // namespace paretour::ui
