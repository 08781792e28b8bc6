#pragma once

#include <QAbstractSpinBox>
#include <QApplication>
#include <QComboBox>
#include <QEvent>
#include <QSlider>

namespace paretour::ui {

/// Lets the mouse wheel scroll a column of settings without changing the ones that pass under it.
class WheelGuard : public QObject {
public:
    /// The guard filters the whole application's events, because fields are added to the column
    /// later too.
    explicit WheelGuard(QWidget* column) : QObject(column), column_(column) {
        QApplication::instance()->installEventFilter(this);
    }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override {
        if (event->type() != QEvent::Wheel) {
            return false;
        }
        const bool isField = qobject_cast<QComboBox*>(watched) != nullptr ||
                             qobject_cast<QAbstractSpinBox*>(watched) != nullptr ||
                             qobject_cast<QSlider*>(watched) != nullptr;
        if (!isField || !column_->isAncestorOf(qobject_cast<QWidget*>(watched))) {
            return false;
        }
        event->ignore();
        return true;
    }

private:
    QWidget* column_;
};

} // namespace paretour::ui
