#pragma once

#include "ui/document/recent_files.h"

#include <QWidget>

namespace paretour::ui {

/// The first screen, which offers to open a file, a sample or a recent file.
class WelcomePage : public QWidget {
    Q_OBJECT

public:
    WelcomePage(const RecentFiles& recent, QAction* open, QAction* saveTemplate);

signals:
    void chosen(const QString& path);

private:
    QWidget* entry(const QString& title, const QString& detail, const QString& path);
};

} // namespace paretour::ui
