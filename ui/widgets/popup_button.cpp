#include "ui/widgets/popup_button.h"

#include <QFrame>
#include <QScreen>
#include <QVBoxLayout>

namespace paretour::ui {

PopupButton::PopupButton(const QString& objectName, const QString& title, QWidget* content) {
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
    connect(this, &QToolButton::clicked, this, &PopupButton::open);
}

void PopupButton::open() {
    const QRect room = screen()->availableGeometry() & window()->geometry();
    QRect place(mapToGlobal(rect().bottomLeft()), popup_->sizeHint());
    if (place.bottom() > room.bottom()) {
        place.moveBottom(mapToGlobal(rect().topLeft()).y());
    }
    place.moveRight(std::min(place.right(), room.right()));
    popup_->move(place.topLeft());
    popup_->show();
    popup_->nextInFocusChain()->setFocus();
}

} // namespace paretour::ui
