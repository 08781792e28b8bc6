#include "ui/maps/difference_scene.h"

#include "ui/maps/map_text.h"
#include "ui/style/colours.h"

#include <QPainter>

namespace paretour::ui {

DifferenceScene::DifferenceScene(std::shared_ptr<const Instance> instance, const Layout& layout,
                                 std::array<Side, 2> sides, PlanDifference difference)
    : MapScene(std::move(instance), layout, sides[0].plan, sides[0].labels),
      sides_(std::move(sides)),
      difference_(std::move(difference)) {
    for (std::size_t group = 0; group < groupCount && layout.roads; ++group) {
        const Plan& ofGroup = sides_[group == 2 ? 1 : 0].plan->plan;
        for (const PlanDifference::Leg& leg : legsOfGroup(group)) {
            onRoads_[group].emplace_back(MapScene::instance(), layout, leg.from, leg.to,
                                         ofGroup.routes[leg.route].type);
        }
    }
    spreadOverLanes(onRoads_);
}

const std::vector<PlanDifference::Leg>& DifferenceScene::legsOfGroup(std::size_t group) const {
    return group == 0 ? difference_.shared : difference_.own[group - 1];
}

/// Describes only nodes, since a leg here may belong to either plan.
QString DifferenceScene::tooltipFor(const Hit& hit) const {
    return mapTooltip(instance(), nullptr, hit.node, std::nullopt);
}

void DifferenceScene::drawGroup(QPainter& painter, const PaintContext& context, std::size_t group,
                                QPen pen) const {
    const std::vector<PlanDifference::Leg>& legs = legsOfGroup(group);
    const std::vector<int>& routeLabels = sides_[group == 2 ? 1 : 0].labels;
    const QColor colour = pen.color();
    for (const bool isFaded : {true, false}) {
        pen.setColor(mix(colour, context.palette.base().color(), isFaded ? 0.75 : 0));
        QList<QLineF> lines;
        for (std::size_t index = 0; index < legs.size(); ++index) {
            const PlanDifference::Leg& leg = legs[index];
            if (isFaded !=
                (context.highlighted && *context.highlighted != routeLabels[leg.route])) {
                continue;
            }
            if (layout().roads) {
                drawLegs(painter, {&onRoads_[group][index], 1}, context.toPixels, context.area,
                         {pen, laneWidthAt(context.toPixels)}, context.room);
            } else if (const QLineF line(context.pixels[leg.from], context.pixels[leg.to]);
                       context.shows(line)) {
                lines << line;
            }
        }
        painter.setPen(pen);
        painter.drawLines(lines);
    }
}

void DifferenceScene::drawRoutes(QPainter& painter, const PaintContext& context) const {
    const bool isOnRoads = layout().roads != nullptr;
    const double width = isOnRoads ? widthOnRoads(context.toPixels) : context.lineWidth;
    drawGroup(painter, context, 0,
              QPen(foregroundShade(context.palette, isOnRoads ? 0.48 : 0.24), width));
    drawGroup(painter, context, 1, QPen(sides_[0].colour, width));
    // Dashes tell the two apart without colour, but are slow to draw in their thousands.
    drawGroup(painter, context, 2,
              QPen(sides_[1].colour, width, width > 1 ? Qt::DashLine : Qt::SolidLine));
    painter.setPen(QPen(context.palette.text(), width > 0 ? 1.3 : 0));
    painter.setBrush(Qt::NoBrush);
    for (const PlanDifference::Transfer& transfer : difference_.transfers) {
        if (const QPointF at = context.pixels[transfer.stop];
            width > 0 && context.area.contains(at)) {
            painter.drawEllipse(at, context.radius * 1.8, context.radius * 1.8);
        } else if (context.area.contains(at)) {
            painter.fillRect(QRect(at.toPoint() - QPoint(2, 2), QSize(4, 4)),
                             context.palette.text());
        }
    }
}

QColor DifferenceScene::colourOf(int /*route*/, const PaintContext& context) const {
    return foregroundShade(context.palette, 0.55);
}

} // namespace paretour::ui
