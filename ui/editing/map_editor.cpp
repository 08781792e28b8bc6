#include "ui/editing/map_editor.h"

#include "ui/editing/edit_menu.h"
#include "ui/maps/leg_lines.h"

#include <QApplication>
#include <QMenu>
#include <QMouseEvent>
#include <QToolTip>

namespace paretour::ui {
namespace {

/// A stop can be dropped on a leg from this many pixels away.
constexpr double dropRadius = 28;

/// Returns the destination on the leg nearest to `pixel`, in the plan as it is without `stop`.
std::optional<Destination> legNear(const RouteMap& map, const Plan& plan, int stop, QPointF pixel) {
    const Instance& instance = map.scene()->instance();
    std::optional<Destination> nearest;
    double least = dropRadius;
    for (int index = 0; index < plan.routeCount(); ++index) {
        Route route = plan.routes[index];
        std::erase(route.stops, stop);
        const std::vector<int> path = pathOf(instance, route);
        for (std::size_t leg = 1; leg < path.size(); ++leg) {
            const double gap =
                LegLine(instance, map.scene()->layout(), path[leg - 1], path[leg], route.type)
                    .distanceTo(pixel, least, map.toPixels(), 0);
            if (gap < least) {
                least = gap;
                nearest = {index, route.type,
                           instance.isDepot(path[leg]) ? std::nullopt : std::optional(path[leg])};
            }
        }
    }
    return nearest;
}

/// Returns the place just before or just after `other`, whichever has fewer violations, and then
/// the lower cost.
Destination besideStop(const Instance& instance, const Plan& plan, int stop, int route, int other) {
    std::vector<int> stops = plan.routes[route].stops;
    std::erase(stops, stop);
    const auto next = std::ranges::find(stops, other) + 1;
    const int type = plan.routes[route].type;
    return std::ranges::min(
        {Destination{route, type, other},
         Destination{route, type, next == stops.end() ? std::nullopt : std::optional(*next)}},
        {}, [&](const Destination& place) {
            const Evaluation result = evaluate(instance, withStopMoved(plan, stop, place));
            return std::pair(result.violations.size(), result[Objective::Cost]);
        });
}

} // namespace

MapEditor::MapEditor(Editor& editor, QObject* parent) : QObject(parent), editor_(&editor) {
    Document& document = editor.document();
    connect(&document, &Document::plansChanged, this, &MapEditor::cancel);
    connect(&document, &Document::selectionChanged, this, &MapEditor::cancel);
    connect(&document.viewState(), &ViewState::movePreviewChanged, this,
            &MapEditor::showMovePreview);
}

void MapEditor::attachTo(RouteMap& map) {
    maps_.push_back(&map);
    map.installEventFilter(this);
    connect(&map, &RouteMap::menuOpening, this,
            [this, &map](QMenu* menu, QPointF pixel) { fillMenu(map, *menu, pixel); });
}

bool MapEditor::eventFilter(QObject* watched, QEvent* event) {
    auto* map = qobject_cast<RouteMap*>(watched);
    if (const auto* key = dynamic_cast<QKeyEvent*>(event);
        key != nullptr && drag_ && key->key() == Qt::Key_Escape) {
        cancel();
        return true;
    }
    const auto* mouse = dynamic_cast<QMouseEvent*>(event);
    if (mouse == nullptr || map == nullptr || map->scene() == nullptr || tool_ == MapTool::Pan) {
        return false;
    }
    const bool isLeft = mouse->button() == Qt::LeftButton;
    if (drag_ && event->type() == QEvent::MouseMove) {
        drag(mouse->position());
    } else if (drag_ && event->type() == QEvent::MouseButtonRelease) {
        isLeft ? drop(mouse->position()) : cancel();
    } else if (isLeft && event->type() == QEvent::MouseButtonDblClick) {
        return tool_ == MapTool::Places && addStopAt(*map, mouse->position());
    } else {
        // press() returns false, so the map gets the event too and makes its plan the current one.
        return isLeft && event->type() == QEvent::MouseButtonPress &&
               press(*map, mouse->position());
    }
    return true;
}

bool MapEditor::press(RouteMap& map, QPointF pixel) {
    const Document& document = editor_->document();
    const std::optional<int> node = map.hitAt(pixel).node;
    if (node && editor_->isReady() &&
        (tool_ == MapTool::Places
             ? !document.layout().schematic
             : map.caption().letterIndex && !document.instance().isDepot(*node))) {
        drag_ = Drag{&map, *node, pixel};
        QToolTip::hideText();
    }
    return false;
}

void MapEditor::drag(QPointF pixel) {
    drag_->hasMoved = drag_->hasMoved || (pixel - drag_->from).manhattanLength() >=
                                             QApplication::startDragDistance() / 2.0;
    if (!drag_->hasMoved) {
        return;
    }
    RouteMap& map = *drag_->map;
    editor_->document().viewState().setHighlightedLabel(std::nullopt);
    map.setDragLine(QLineF(map.positionOf(drag_->node), pixel));
    if (const std::optional<Destination> destination =
            tool_ == MapTool::Routes ? destinationAt(pixel) : std::nullopt) {
        editor_->previewMove(map.scene()->plan(), drag_->node, *destination, map);
    } else {
        editor_->endPreview();
    }
}

void MapEditor::drop(QPointF pixel) {
    const Drag done = *drag_;
    const SharedPlan plan = done.map->scene()->plan();
    const std::optional<Destination> destination =
        tool_ == MapTool::Routes ? destinationAt(pixel) : std::nullopt;
    cancel();
    if (done.hasMoved && destination) {
        editor_->moveStop(plan, done.node, *destination);
    } else if (const std::optional<Point> position = positionAt(*done.map, pixel);
               done.hasMoved && tool_ == MapTool::Places && position) {
        editor_->moveNode(done.node, *position);
    }
}

void MapEditor::cancel() {
    if (const std::optional<Drag> ended = std::exchange(drag_, std::nullopt)) {
        ended->map->setDragLine(std::nullopt);
        editor_->endPreview();
    }
}

std::optional<Destination> MapEditor::destinationAt(QPointF pixel) const {
    const RouteMap& map = *drag_->map;
    const Instance& instance = map.scene()->instance();
    const Plan& plan = map.scene()->plan()->plan;
    const MapScene::Hit hit = map.hitAt(pixel);
    if (hit.node == drag_->node || !map.rect().contains(pixel.toPoint())) {
        return std::nullopt;
    }
    if (hit.node && hit.route) {
        return besideStop(instance, plan, drag_->node, *hit.route, *hit.node);
    }
    for (const Destination& spare : spareVehicles(instance, plan)) {
        if (instance.fleet[spare.type].depot == hit.node) {
            return spare;
        }
    }
    return legNear(map, plan, drag_->node, pixel);
}

std::optional<Point> MapEditor::positionAt(const RouteMap& map, QPointF pixel) const {
    const Document& document = editor_->document();
    if (document.layout().schematic || !map.mapArea().contains(pixel)) {
        return std::nullopt;
    }
    const QPointF point = map.toPixels().inverted().map(pixel);
    return paretour::positionAt(document.instance(), document.layout(), {point.x(), point.y(), 0},
                                1 / map.toPixels().m11());
}

bool MapEditor::addStopAt(const RouteMap& map, QPointF pixel) {
    const std::optional<Point> position =
        map.hitAt(pixel).node ? std::nullopt : positionAt(map, pixel);
    if (position) {
        editor_->addStop(position);
    }
    return position.has_value();
}

void MapEditor::fillMenu(RouteMap& map, QMenu& menu, QPointF pixel) {
    const MapScene::Hit hit = map.hitAt(pixel);
    const SharedPlan plan = map.caption().letterIndex ? map.scene()->plan() : nullptr;
    addEditActions(menu, *editor_, plan, hit.node, plan ? hit.route : std::nullopt);
    if (const std::optional<Point> position = positionAt(map, pixel);
        position && !hit.node && editor_->isReady()) {
        menu.addAction(tr("&Add a stop here"), editor_,
                       [this, position] { editor_->addStop(position); });
        menu.addSeparator();
    }
}

void MapEditor::showMovePreview() {
    const Document& document = editor_->document();
    const ViewState::MovePreview& preview = document.viewState().movePreview();
    for (RouteMap* map : maps_) {
        if (!preview.result || map->scene() == nullptr || map->scene()->plan() != preview.source) {
            map->setPreview(nullptr);
            continue;
        }
        std::vector<int> labels = map->scene()->labels();
        labels.resize(preview.result->plan.routes.size(),
                      labels.empty() ? 0 : std::ranges::max(labels) + 1);
        map->setPreview(std::make_unique<MapScene>(document.project().instance, document.layout(),
                                                   preview.result, labels));
    }
}

} // namespace paretour::ui
