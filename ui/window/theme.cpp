#include "ui/window/theme.h"

#include "ui/style/colours.h"

#include <QApplication>
#include <QMenu>
#include <QProxyStyle>
#include <QSettings>
#include <QStyleOption>
#include <qdrawutil.h>

namespace paretour::ui {
namespace {

constexpr const char* darkThemeKey = "darkTheme";

/// Draws a lighter outline around menus in the dark theme, where the style's own dark outline is
/// invisible.
class OutlinedMenus : public QProxyStyle {
public:
    using QProxyStyle::QProxyStyle;

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        if (element == PE_PanelMenu && isDark(option->palette)) {
            qDrawPlainRect(painter, option->rect, foregroundShade(option->palette, 0.4));
        }
    }
};

void applyTheme(bool dark) {
    static const QPalette desktop = QApplication::palette();
    if (dark && dynamic_cast<OutlinedMenus*>(QApplication::style()) == nullptr) {
        QApplication::setStyle(new OutlinedMenus(QApplication::style()->name()));
    }
    QPalette palette = dark ? darkPalette() : desktop;
    // Hints use this role, and must be easier to read than an empty field's placeholder.
    palette.setColor(QPalette::PlaceholderText, foregroundShade(palette, 0.68));
    QApplication::setPalette(palette);
}

} // namespace

void addThemeChoice(QMenu& menu) {
    QAction* action = menu.addAction(QObject::tr("&Dark theme"));
    action->setObjectName(darkThemeKey);
    action->setCheckable(true);
    action->setChecked(QSettings().value(darkThemeKey).toBool());
    applyTheme(action->isChecked());
    QObject::connect(action, &QAction::toggled, action, [](bool dark) {
        QSettings().setValue(darkThemeKey, dark);
        applyTheme(dark);
    });
}

} // namespace paretour::ui
