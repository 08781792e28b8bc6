#pragma once

#include "solver/search/random.h"

#include <QAbstractScrollArea>
#include <QApplication>
#include <QHelpEvent>
#include <QPointer>
#include <QTest>

namespace paretour::test {

/// Mouse and keys for any widget. Nothing here turns the event loop, so what follows from one
/// gesture comes between it and the next.
class RandomInput {
public:
    explicit RandomInput(Random& random) : random_(&random) {}

    /// The part of a view that the mouse meets.
    [[nodiscard]] static QWidget& faceOf(QWidget& view) {
        const auto* area = qobject_cast<QAbstractScrollArea*>(&view);
        return area != nullptr ? *area->viewport() : view;
    }

    [[nodiscard]] QPoint pointIn(const QWidget& face) const {
        return {random_->below(face.width()), random_->below(face.height())};
    }

    /// Null while the button is up.
    [[nodiscard]] QWidget* held() const { return held_; }

    void press(QWidget& face, QPoint at) {
        face.setFocus(Qt::MouseFocusReason);
        held_ = &face;
        send(face, QEvent::MouseButtonPress, at);
    }

    void moveTo(QPoint at) { send(*held_, QEvent::MouseMove, at); }

    void release() {
        if (QWidget* face = std::exchange(held_, nullptr)) {
            send(*face, QEvent::MouseButtonRelease, last_);
        }
    }

    void click(QWidget& face, QPoint at) {
        press(face, at);
        release();
    }

    void doubleClick(QWidget& face, QPoint at) {
        const QPointer<QWidget> alive(&face);
        click(face, at);
        held_ = alive;
        if (held_ != nullptr) {
            send(face, QEvent::MouseButtonDblClick, at);
            release();
        }
    }

    void hover(QWidget& face, QPoint at) {
        send(face, QEvent::MouseMove, at);
        QHelpEvent help(QEvent::ToolTip, at, face.mapToGlobal(at));
        QApplication::sendEvent(&face, &help);
    }

    void askForMenu(QWidget& face, QPoint at) {
        last_ = at;
        QContextMenuEvent event(QContextMenuEvent::Mouse, at, face.mapToGlobal(at));
        QApplication::sendEvent(&face, &event);
    }

    void turnWheel(QWidget& face, QPoint at) {
        last_ = at;
        const int notches = random_->between(-3, 3) * (random_->chance(0.1) ? 30 : 1);
        QWheelEvent event(at, face.mapToGlobal(at), {}, {0, 120 * notches}, Qt::NoButton,
                          Qt::NoModifier, Qt::NoScrollPhase, false);
        QApplication::sendEvent(&face, &event);
    }

    void pressKey(QWidget& widget) const {
        constexpr std::array keys{Qt::Key_Left,   Qt::Key_Right,  Qt::Key_Up,     Qt::Key_Down,
                                  Qt::Key_Space,  Qt::Key_Return, Qt::Key_Escape, Qt::Key_Delete,
                                  Qt::Key_Plus,   Qt::Key_Minus,  Qt::Key_0,      Qt::Key_End,
                                  Qt::Key_PageUp, Qt::Key_Tab,    Qt::Key_F2,     Qt::Key_A};
        widget.setFocus();
        const Qt::Key key = random_->pick(keys);
        QTest::keyClick(&widget, key, random_->chance(0.3) ? Qt::ControlModifier : Qt::NoModifier);
    }

    /// What a planner might type into any field, right or wrong.
    [[nodiscard]] QString text() const {
        constexpr std::array texts{"",     "0",   "1",    "2",   "3",        "7",           "40",
                                   "1,5",  "2.5", "-3",   "any", "yes",      "8:30",        "25:00",
                                   "1e-9", "nan", "9000", "1e9", "<b>x & y", "999999999999"};
        return random_->pick(texts);
    }

private:
    void send(QWidget& face, QEvent::Type type, QPoint at) {
        last_ = at;
        QMouseEvent event(type, at, face.mapToGlobal(at),
                          type == QEvent::MouseMove ? Qt::NoButton : Qt::LeftButton,
                          held_ != nullptr ? Qt::LeftButton : Qt::NoButton, Qt::NoModifier);
        QApplication::sendEvent(&face, &event);
    }

    Random* random_;
    QPointer<QWidget> held_;
    QPoint last_;
};

} // namespace paretour::test
