#include "ui/widgets/popup_button.h"

#include <QEvent>
#include <QFrame>
#include <QScreen>
#include <QVBoxLayout>

namespace paretour::ui {

PopupButton::PopupButton(const QString& objectName, const QString& title, QWidget* content,
                         Side side)
    : side_(side) {
    setObjectName(objectName);
    setTitle(title);
    auto* frame = new QFrame(this, Qt::Popup);
    frame->setFrameShape(QFrame::StyledPanel);
    // Otherwise the click that closes it would open it again.
    frame->setAttribute(Qt::WA_NoMouseReplay);
    auto* layout = new QVBoxLayout(frame);
    layout->setSizeConstraint(QLayout::SetFixedSize);
    layout->addWidget(content);
    popup_ = frame;
    popup_->installEventFilter(this);
    connect(this, &QToolButton::clicked, this, &PopupButton::open);
}

void PopupButton::open() {
    place();
    popup_->show();
    popup_->nextInFocusChain()->setFocus();
}

void PopupButton::place() {
    const QRect room = screen()->availableGeometry() & window()->geometry();
    QRect place(mapToGlobal(rect().bottomLeft()), popup_->sizeHint());
    if (side_ == Side::Above || place.bottom() > room.bottom()) {
        place.moveBottom(mapToGlobal(rect().topLeft()).y());
    }
    place.moveTop(std::max(place.top(), room.top()));
    place.moveRight(std::min(place.right(), room.right()));
    popup_->move(place.topLeft());
}

bool PopupButton::eventFilter(QObject* watched, QEvent* event) {
    // A panel may show or hide rows once it is open.
    if (event->type() == QEvent::Resize) {
        place();
    }
    return QToolButton::eventFilter(watched, event);
}

} // namespace paretour::ui
