#include "ui/views/route_map.h"

#include "ui/style/colours.h"
#include "ui/style/text.h"

#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>

#include <cmath>

namespace paretour::ui {

RouteMap::RouteMap(MapCamera& camera, QWidget* parent) : QFrame(parent), camera_(&camera) {
    setFrameShape(QFrame::StyledPanel);
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    connect(&camera, &MapCamera::moved, this, qOverload<>(&QWidget::update));
}

void RouteMap::setScene(MapScene scene) {
    scene_ = std::move(scene);
    hovered_ = {};
    update();
}

void RouteMap::setCaption(MapCaption caption) {
    caption_ = std::move(caption);
    setAccessibleName(caption_.title);
    setAccessibleDescription(caption_.detail);
    update();
}

QPointF RouteMap::positionOf(int node) const {
    return camera_->transform(mapArea()).map(scene_.positionOf(node));
}

QRectF RouteMap::mapArea() const {
    return QRectF(contentsRect()).adjusted(0, 2 * fontMetrics().height() + 6, 0, 0);
}

void RouteMap::paintEvent(QPaintEvent* event) {
    QFrame::paintEvent(event);
    QPainter painter(this);
    drawCaption(painter);
    if (hasFocus()) {
        painter.setPen(palette().highlight().color());
        painter.drawRect(rect().adjusted(0, 0, -1, -1));
    }
    painter.setClipRect(mapArea());
    scene_.draw(painter, camera_->transform(mapArea()), mapArea(), palette(), hovered_.route);
}

void RouteMap::drawCaption(QPainter& painter) const {
    const int line = fontMetrics().height();
    QRect text = contentsRect().adjusted(6, 3, -4, 0);
    if (caption_.slot) {
        drawBadge(painter, QPointF(text.left() + badgeSize / 2.0, text.top() + line),
                  *caption_.slot);
        text.setLeft(text.left() + badgeSize + 6);
    }
    const auto drawLine = [&](const QString& words, int row, double strength) {
        painter.setPen(ink(palette(), strength));
        painter.drawText(text.adjusted(0, row * line, 0, 0), Qt::TextSingleLine,
                         fontMetrics().elidedText(words, Qt::ElideRight, text.width()));
    };
    drawLine(caption_.title, 0, 1);
    drawLine(caption_.detail, 1, 0.65);
}

void RouteMap::mousePressEvent(QMouseEvent* event) {
    lastMouse_ = event->position();
}

void RouteMap::mouseMoveEvent(QMouseEvent* event) {
    const QPointF position = event->position();
    if (event->buttons().testFlag(Qt::LeftButton)) {
        camera_->pan(position - std::exchange(lastMouse_, position), mapArea());
        return;
    }
    const bool onMap = mapArea().contains(position);
    const auto hit =
        onMap ? scene_.hitAt(position, camera_->transform(mapArea())) : MapScene::Hit();
    if (hit != std::exchange(hovered_, hit)) {
        update();
    }
    QToolTip::showText(
        event->globalPosition().toPoint(),
        onMap ? scene_.tooltipFor(hit) : plainTooltip({caption_.title, caption_.detail}), this);
}

void RouteMap::mouseDoubleClickEvent(QMouseEvent* event) {
    lastMouse_ = event->position();
    camera_->showAll();
}

void RouteMap::wheelEvent(QWheelEvent* event) {
    constexpr double perNotch = 1.25;
    camera_->zoom(std::pow(perNotch, event->angleDelta().y() / 120.0), event->position(),
                  mapArea());
}

void RouteMap::keyPressEvent(QKeyEvent* event) {
    constexpr double step = 40;
    constexpr double factor = 1.5;
    const QRectF area = mapArea();
    switch (event->key()) {
    case Qt::Key_Left: camera_->pan({step, 0}, area); break;
    case Qt::Key_Right: camera_->pan({-step, 0}, area); break;
    case Qt::Key_Up: camera_->pan({0, step}, area); break;
    case Qt::Key_Down: camera_->pan({0, -step}, area); break;
    case Qt::Key_Plus:
    case Qt::Key_Equal: camera_->zoom(factor, area.center(), area); break;
    case Qt::Key_Minus: camera_->zoom(1 / factor, area.center(), area); break;
    case Qt::Key_0: camera_->showAll(); break;
    default: QFrame::keyPressEvent(event);
    }
}

void RouteMap::leaveEvent(QEvent* /*event*/) {
    hovered_ = {};
    update();
}

} // namespace paretour::ui
