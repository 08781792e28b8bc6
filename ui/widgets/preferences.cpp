#include "ui/widgets/preferences.h"

#include <QComboBox>
#include <QSettings>
#include <QSlider>
#include <QSpinBox>
#include <QSplitter>

namespace paretour::ui {
namespace {

template <typename Widget, typename Signal>
void persistProperty(Widget& widget, const char* property, Signal changed) {
    const QString key = "settings/" + widget.objectName();
    if (const QVariant saved = QSettings().value(key); saved.isValid()) {
        widget.setProperty(property, saved);
    }
    QObject::connect(&widget, changed, &widget, [&widget, property, key] {
        QSettings().setValue(key, widget.property(property));
    });
}

} // namespace

void persistState(QSplitter& splitter) {
    const QString key = "layout/" + splitter.objectName();
    splitter.restoreState(QSettings().value(key).toByteArray());
    QObject::connect(&splitter, &QSplitter::splitterMoved, &splitter,
                     [&splitter, key] { QSettings().setValue(key, splitter.saveState()); });
}

void persistState(QSlider& slider) {
    persistProperty(slider, "value", &QSlider::valueChanged);
}

void persistState(QComboBox& combo) {
    // The text is saved instead of the index, since a later release may have other entries.
    persistProperty(combo, "currentText", &QComboBox::currentIndexChanged);
}

void persistValue(QWidget& box) {
    if (auto* whole = qobject_cast<QSpinBox*>(&box)) {
        persistProperty(*whole, "value", &QSpinBox::valueChanged);
    } else {
        persistProperty(*qobject_cast<QDoubleSpinBox*>(&box), "value",
                        &QDoubleSpinBox::valueChanged);
    }
}

} // namespace paretour::ui
