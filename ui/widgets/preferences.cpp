#include "ui/widgets/preferences.h"

#include <QComboBox>
#include <QSettings>
#include <QSlider>
#include <QSpinBox>
#include <QSplitter>

namespace paretour::ui {
namespace {

template <typename Widget, typename Signal>
void rememberProperty(Widget& widget, const char* property, Signal changed) {
    const QString key = "settings/" + widget.objectName();
    if (const QVariant saved = QSettings().value(key); saved.isValid()) {
        widget.setProperty(property, saved);
    }
    QObject::connect(&widget, changed, &widget, [&widget, property, key] {
        QSettings().setValue(key, widget.property(property));
    });
}

} // namespace

void remember(QSplitter& splitter) {
    const QString key = "layout/" + splitter.objectName();
    splitter.restoreState(QSettings().value(key).toByteArray());
    QObject::connect(&splitter, &QSplitter::splitterMoved, &splitter,
                     [&splitter, key] { QSettings().setValue(key, splitter.saveState()); });
}

void remember(QSlider& slider) {
    rememberProperty(slider, "value", &QSlider::valueChanged);
}

void remember(QComboBox& combo) {
    // By its text, since a later release may have other entries.
    rememberProperty(combo, "currentText", &QComboBox::currentIndexChanged);
}

void rememberValue(QWidget& box) {
    if (auto* whole = qobject_cast<QSpinBox*>(&box)) {
        rememberProperty(*whole, "value", &QSpinBox::valueChanged);
    } else {
        rememberProperty(*qobject_cast<QDoubleSpinBox*>(&box), "value",
                         &QDoubleSpinBox::valueChanged);
    }
}

} // namespace paretour::ui
