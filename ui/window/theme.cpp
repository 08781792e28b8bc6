#include "ui/window/theme.h"

#include "ui/style/colours.h"

#include <QApplication>
#include <QMenu>
#include <QSettings>

namespace paretour::ui {
namespace {

constexpr const char* key = "darkTheme";

void applyTheme(bool dark) {
    static const QPalette desktop = QApplication::palette();
    QPalette palette = dark ? darkPalette() : desktop;
    // Hints use this role, and must be easier to read than an empty field's placeholder.
    palette.setColor(QPalette::PlaceholderText, ink(palette, 0.68));
    QApplication::setPalette(palette);
}

} // namespace

void addThemeChoice(QMenu& menu) {
    QAction* action = menu.addAction(QObject::tr("&Dark theme"));
    action->setObjectName(key);
    action->setCheckable(true);
    action->setChecked(QSettings().value(key).toBool());
    applyTheme(action->isChecked());
    QObject::connect(action, &QAction::toggled, action, [](bool dark) {
        QSettings().setValue(key, dark);
        applyTheme(dark);
    });
}

} // namespace paretour::ui
