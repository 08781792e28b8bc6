#include "ui/maps/route_map.h"

#include "ui/style/drawing.h"
#include "ui/style/text.h"

#include <QMenu>
#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>

#include <cmath>

namespace paretour::ui {
namespace {

QString wholeTitle(const MapCaption& caption) {
    return caption.remark.isEmpty() ? caption.title : caption.title + ", " + caption.remark;
}

} // namespace

RouteMap::RouteMap(MapCamera& camera, ViewState& viewState, QWidget* parent)
    : QFrame(parent), camera_(&camera), viewState_(&viewState) {
    styleAsCanvas(*this);
    setFocusPolicy(Qt::StrongFocus);
    connect(&camera, &MapCamera::moved, this, qOverload<>(&QWidget::update));
    connect(&viewState, &ViewState::highlightChanged, this, qOverload<>(&QWidget::update));
}

void RouteMap::setScene(std::unique_ptr<MapScene> scene) {
    scene_ = std::move(scene);
    update();
}

void RouteMap::crossOut(std::vector<Unserved> stops) {
    scene_->crossOut(std::move(stops));
    update();
}

void RouteMap::setPreview(std::unique_ptr<const MapScene> preview) {
    if (preview || preview_) {
        preview_ = std::move(preview);
        update();
    }
}

void RouteMap::setDragLine(std::optional<QLineF> dragLine) {
    dragLine_ = dragLine;
    dragLine ? setCursor(Qt::ClosedHandCursor) : unsetCursor();
    update();
}

MapScene::Hit RouteMap::hitAt(QPointF pixel) const {
    return scene_ && mapArea().contains(pixel) ? scene_->hitAt(pixel, toPixels()) : MapScene::Hit();
}

int RouteMap::detailLinesNeeded() const {
    const int height =
        fontMetrics().boundingRect(captionArea(), Qt::TextWordWrap, caption_.detail).height();
    return std::clamp(height / fontMetrics().height(), 1, 3);
}

void RouteMap::setDetailLines(int lines) {
    if (std::exchange(detailLines_, lines) != lines) {
        update();
    }
}

QRect RouteMap::captionArea() const {
    return contentsRect().adjusted(caption_.letterIndex ? badgeSize + 12 : 6, 3, -4, 0);
}

void RouteMap::setCaption(MapCaption caption) {
    if (caption == caption_) {
        return;
    }
    caption_ = std::move(caption);
    setAccessibleName(wholeTitle(caption_));
    setAccessibleDescription(caption_.detail);
    update();
}

QPointF RouteMap::positionOf(int node) const {
    return toPixels().map(scene_->positionOf(node));
}

QRectF RouteMap::mapArea() const {
    return QRectF(contentsRect())
        .adjusted(0, (1 + detailLines_) * fontMetrics().height() + 6, 0, 0);
}

void RouteMap::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    if (scene_) {
        (preview_ ? preview_.get() : scene_.get())
            ->draw(painter, toPixels(), mapArea(), palette(), viewState_->highlightedLabel());
    }
    if (dragLine_) {
        painter.setBrush(Qt::NoBrush);
        painter.setPen(QPen(palette().text(), 1.2, Qt::DotLine));
        painter.drawLine(*dragLine_);
        painter.setPen(QPen(palette().text(), 1.5));
        painter.drawEllipse(dragLine_->p1(), 6, 6);
        painter.drawEllipse(dragLine_->p2(), 3, 3);
    }
    // The caption covers the map instead of clipping it, since a saved SVG has no clipping.
    painter.setRenderHint(QPainter::Antialiasing, false);
    painter.fillRect(QRectF(0, 0, width(), mapArea().top()), palette().base());
    drawCaption(painter);
    painter.setBrush(Qt::NoBrush);
    drawFrame(&painter);
    if (hasFocus()) {
        painter.setPen(palette().highlight().color());
        painter.drawRect(rect().adjusted(0, 0, -1, -1));
    }
}

void RouteMap::drawCaption(QPainter& painter) const {
    const int line = fontMetrics().height();
    QRect text = captionArea();
    if (caption_.letterIndex) {
        drawBadge(painter, QPointF(text.left() - 6 - badgeSize / 2.0, text.top() + line),
                  *caption_.letterIndex);
    }
    painter.setPen(palette().text().color());
    const bool fits = fontMetrics().horizontalAdvance(wholeTitle(caption_)) <= text.width();
    painter.drawText(text, Qt::TextSingleLine,
                     fits ? wholeTitle(caption_)
                          : fontMetrics().elidedText(caption_.title, Qt::ElideRight, text.width()));
    text.translate(0, line);
    text.setHeight(detailLines_ * line);
    painter.setPen(foregroundShade(palette(), 0.65));
    painter.drawText(text, Qt::TextWordWrap, caption_.detail);
}

void RouteMap::mousePressEvent(QMouseEvent* event) {
    lastMouse_ = event->position();
    if (scene_ && caption_.letterIndex) {
        viewState_->setCurrentPlan(SharedPlan(scene_->plan()));
    }
}

void RouteMap::mouseMoveEvent(QMouseEvent* event) {
    const QPointF position = event->position();
    if (event->buttons().testFlag(Qt::LeftButton)) {
        camera_->pan(position - std::exchange(lastMouse_, position), mapArea());
        return;
    }
    const bool onMap = scene_ && mapArea().contains(position);
    const MapScene::Hit hit = hitAt(position);
    viewState_->setHighlightedLabel(hit.route ? std::optional(scene_->labels()[*hit.route])
                                              : std::nullopt);
    QToolTip::showText(event->globalPosition().toPoint(),
                       onMap ? scene_->tooltipFor(hit)
                             : plainTooltip({wholeTitle(caption_), caption_.detail}),
                       this);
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
    viewState_->setHighlightedLabel(std::nullopt);
}

} // namespace paretour::ui
