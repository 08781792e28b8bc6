#include "ui/import/stops_preview.h"

#include "solver/model/roads.h"
#include "solver/roads/osm_file.h"
#include "solver/roads/streets/street_map.h"
#include "ui/document/extracts.h"
#include "ui/style/drawing.h"

#include <QApplication>
#include <QKeyEvent>
#include <QMouseEvent>
#include <QPainter>
#include <QWheelEvent>

#include <cmath>

namespace paretour::ui {
namespace {

/// An address without a position may lie this many kilometres outside the other stops.
constexpr double previewMargin = 1.5;

std::vector<Point> cornersOfArea(const GeoBox& area) {
    return {{area.west, area.south, 0},
            {area.east, area.south, 0},
            {area.east, area.north, 0},
            {area.west, area.north, 0}};
}

double degreesAcross(const GeoBox& area) {
    return area.east - area.west + area.north - area.south;
}

} // namespace

StopsPreview::StopsPreview() {
    styleAsCanvas(*this);
    setAccessibleName(tr("Map of the stops"));
    setMinimumSize(220, 200);
    setFocusPolicy(Qt::StrongFocus);
    connect(&camera_, &MapCamera::moved, this, qOverload<>(&QWidget::update));
    connect(&streetReader_, &Worker::failed, this, [this](const QString& message) {
        aboutStreets_ = tr("No streets: %1").arg(message);
        update();
    });
}

void StopsPreview::setStops(std::shared_ptr<const Instance> instance, const Layout& layout,
                            const std::string& map) {
    instance_ = std::move(instance);
    if (const std::string usable = instance_->isGeographic() ? map : "";
        std::exchange(map_, usable) != usable) {
        streetReader_.abandon();
        area_ = {};
        projection_.reset();
        streets_.reset();
        aboutStreets_.clear();
    }
    scene_.reset();
    if (!map_.empty()) {
        followPlaces();
        layOutOnMap();
    } else if (!layout.points.empty()) {
        camera_.fitTo(layout);
        scene_ = std::make_unique<MapScene>(instance_, layout, nullptr, std::vector<int>());
    }
    update();
}

void StopsPreview::setPlacing(std::optional<Placing> placing) {
    const std::optional<Point> before = focusedPlace();
    const bool isOther = placing && (!placing_ || placing_->address != placing->address);
    const bool isOtherCandidate =
        placing && placing_ && placing->current >= 0 &&
        (placing->current != placing_->current || placing->candidates != placing_->candidates);
    placing_ = std::move(placing);
    if (isOtherCandidate && !isOther) {
        placing_->picked.reset();
    }
    setCursor(placing_ ? Qt::CrossCursor : Qt::ArrowCursor);
    if (placing_ && !map_.empty()) {
        const bool hasMoved = followPlaces();
        if (hasMoved) {
            layOutOnMap();
        }
        // The map stays still under a click, which changes only the picked position.
        if (const std::optional<Point> place = focusedPlace();
            place && (hasMoved || isOther || (isOtherCandidate && place != before))) {
            zoomTo(*place);
        } else if (isOther) {
            camera_.showAll();
        }
    }
    update();
}

std::optional<Point> StopsPreview::focusedPlace() const {
    if (!placing_) {
        return std::nullopt;
    }
    return placing_->picked || placing_->current < 0 ? placing_->picked
                                                     : placing_->candidates[placing_->current];
}

bool StopsPreview::followPlaces() {
    std::vector<Point> places;
    std::ranges::transform(instance_->nodes, std::back_inserter(places), &Node::position);
    if (const std::optional<Point> place = focusedPlace()) {
        places.push_back(*place);
    }
    if (places.empty()) {
        if (area_.empty() && aboutStreets_.isEmpty()) {
            readStreets({});
        }
        return false;
    }
    const GeoBox needed = GeoBox::around(places).widened(previewMargin);
    if (std::ranges::all_of(places, [&](const Point& place) { return area_.contains(place); }) &&
        degreesAcross(area_) < 3 * degreesAcross(needed)) {
        return false;
    }
    showArea(needed);
    std::ranges::copy(cornersOfArea(needed), std::back_inserter(places));
    readStreets(std::move(places));
    return true;
}

void StopsPreview::showArea(const GeoBox& area) {
    area_ = area;
    Layout corners{cornersOfArea(area)};
    projection_.emplace(corners.points);
    std::ranges::transform(corners.points, corners.points.begin(), *projection_);
    camera_.fitTo(corners);
}

/// Without places, it reads the streets of the whole extract, if that states its bounds.
void StopsPreview::readStreets(std::vector<Point> places) {
    aboutStreets_ = tr("Reading the streets…");
    streetReader_.abandon();
    streetReader_.start([this, map = map_, places = std::move(places)](
                            const std::stop_token& stop, const Worker::Deliver& deliver) {
        const Progress progress =
            progressInWindow(stop, deliver, [this](const QString& stage, int percent) {
                aboutStreets_ = tr("%1… %2 %").arg(stage).arg(percent);
                update();
            });
        const std::optional<GeoBox> whole = places.empty() ? statedBoundsOf(map) : std::nullopt;
        const auto streets = places.empty() && !whole
                                 ? nullptr
                                 : std::make_shared<const StreetMap>(streetMapAround(
                                       map, whole ? cornersOfArea(*whole) : places, progress));
        deliver([this, streets, whole] {
            if (whole) {
                showArea(*whole);
            }
            streets_ = streets;
            aboutStreets_.clear();
            layOutOnMap();
        });
    });
}

void StopsPreview::layOutOnMap() {
    if (projection_) {
        auto shown = std::make_shared<Instance>(*instance_);
        shown->travel.roads = std::make_shared<const Roads>(Roads{{}, nullptr, streets_});
        const Layout layout = layoutOf(*shown, nullptr, projection_);
        scene_ = std::make_unique<MapScene>(std::move(shown), layout, nullptr, std::vector<int>());
    }
    update();
}

QRectF StopsPreview::mapArea() const {
    return contentsRect().adjusted(0, placing_ ? fontMetrics().height() + 6 : 0, 0, 0);
}

QPointF StopsPreview::pixelOf(const Point& place) const {
    const Point projected = (*projection_)(place);
    return camera_.transform(mapArea()).map(QPointF(projected.x, projected.y));
}

void StopsPreview::zoomTo(const Point& place) {
    constexpr double pixelsPerKilometre = 400;
    const QRectF area = mapArea();
    camera_.zoom(pixelsPerKilometre / camera_.transform(area).m11(), area.center(), area);
    camera_.pan(area.center() - pixelOf(place), area);
}

void StopsPreview::pickAt(QPointF pixel) {
    if (!placing_ || !projection_ || !mapArea().contains(pixel)) {
        return;
    }
    constexpr double markRadius = 10;
    const auto candidate = std::ranges::find_if(placing_->candidates, [&](const Point& place) {
        return QLineF(pixelOf(place), pixel).length() <= markRadius;
    });
    const QPointF at = camera_.transform(mapArea()).inverted().map(pixel);
    const Point place = projection_->placeAt({at.x(), at.y(), 0});
    const auto rounded = [](double degrees) { return std::round(degrees * 1e6) / 1e6; };
    emit placeClicked(candidate != placing_->candidates.end()
                          ? Point(*candidate)
                          : Point{rounded(place.x), rounded(place.y), 0});
}

void StopsPreview::paintEvent(QPaintEvent* event) {
    QFrame::paintEvent(event);
    QPainter painter(this);
    painter.setClipRect(contentsRect());
    if (scene_) {
        scene_->draw(painter, camera_.transform(mapArea()), mapArea(), palette(), std::nullopt);
    } else {
        drawMessage(painter, *this, tr("The stops appear here\nonce they have positions."));
    }
    if (placing_ && projection_) {
        drawPlacing(painter);
    }
    if (!aboutStreets_.isEmpty()) {
        drawCaption(painter, aboutStreets_);
    } else if (placing_ && projection_) {
        drawCaption(
            painter,
            tr("Click to place %1. Drag to pan, and scroll to zoom.").arg(placing_->address));
    }
}

void StopsPreview::drawPlacing(QPainter& painter) const {
    painter.setRenderHint(QPainter::Antialiasing);
    const auto mark = [&](const Point& place, const QColor& colour, const QString& text) {
        const QRectF disc(pixelOf(place) - QPointF(10, 10), QSizeF(20, 20));
        painter.setPen(QPen(palette().base(), 2));
        painter.setBrush(colour);
        painter.drawEllipse(disc);
        painter.setPen(textColourOn(colour));
        painter.drawText(disc, Qt::AlignCenter, text);
    };
    for (int index = 0; index < std::ssize(placing_->candidates); ++index) {
        mark(placing_->candidates[index],
             index == placing_->current ? palette().highlight().color()
                                        : foregroundShade(palette(), 0.55),
             QString::number(index + 1));
    }
    if (placing_->picked) {
        mark(*placing_->picked, goodColour(palette()), "✓");
    }
    if (hasFocus()) {
        // The space bar picks the place under this cross.
        const QPointF middle = mapArea().center();
        painter.setPen(foregroundShade(palette(), 0.7));
        painter.drawLine(middle - QPointF(6, 0), middle + QPointF(6, 0));
        painter.drawLine(middle - QPointF(0, 6), middle + QPointF(0, 6));
    }
}

void StopsPreview::drawCaption(QPainter& painter, const QString& text) const {
    QRect line = contentsRect();
    line.setHeight(fontMetrics().height() + 6);
    painter.fillRect(line, palette().base());
    line.adjust(6, 0, -6, 0);
    painter.setFont(font());
    painter.setPen(palette().text().color());
    painter.drawText(line, Qt::AlignVCenter,
                     fontMetrics().elidedText(text, Qt::ElideRight, line.width()));
}

void StopsPreview::mousePressEvent(QMouseEvent* event) {
    pressedAt_ = lastMouse_ = event->position();
    isDragging_ = false;
}

void StopsPreview::mouseMoveEvent(QMouseEvent* event) {
    if (!event->buttons().testFlag(Qt::LeftButton)) {
        return;
    }
    const QPointF position = event->position();
    isDragging_ = isDragging_ ||
                  (position - pressedAt_).manhattanLength() >= QApplication::startDragDistance();
    if (isDragging_) {
        camera_.pan(position - std::exchange(lastMouse_, position), mapArea());
    }
}

void StopsPreview::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton && !isDragging_) {
        pickAt(event->position());
    }
}

void StopsPreview::wheelEvent(QWheelEvent* event) {
    camera_.zoom(std::pow(1.25, event->angleDelta().y() / 120.0), event->position(), mapArea());
}

void StopsPreview::keyPressEvent(QKeyEvent* event) {
    constexpr double step = 20;
    constexpr double factor = 1.5;
    const QRectF area = mapArea();
    switch (event->key()) {
    case Qt::Key_Left: camera_.pan({step, 0}, area); break;
    case Qt::Key_Right: camera_.pan({-step, 0}, area); break;
    case Qt::Key_Up: camera_.pan({0, step}, area); break;
    case Qt::Key_Down: camera_.pan({0, -step}, area); break;
    case Qt::Key_Plus:
    case Qt::Key_Equal: camera_.zoom(factor, area.center(), area); break;
    case Qt::Key_Minus: camera_.zoom(1 / factor, area.center(), area); break;
    case Qt::Key_0: camera_.showAll(); break;
    case Qt::Key_Space: pickAt(area.center()); break;
    default: QFrame::keyPressEvent(event);
    }
}

} // namespace paretour::ui
