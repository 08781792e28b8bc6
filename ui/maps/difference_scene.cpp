#include "ui/maps/difference_scene.h"

#include "ui/maps/map_text.h"
#include "ui/style/colours.h"

#include <QPainter>

namespace paretour::ui {

DifferenceScene::DifferenceScene(std::shared_ptr<const Instance> instance, const Layout& layout,
                                 std::array<Side, 2> sides, PlanDifference difference)
    : MapScene(std::move(instance), layout, sides[0].plan, sides[0].labels),
      sides_(std::move(sides)),
      difference_(std::move(difference)) {}

/// Describes only nodes, since a leg here may belong to either plan.
QString DifferenceScene::tooltipFor(const Hit& hit) const {
    return mapTooltip(instance(), nullptr, hit.node, std::nullopt);
}

void DifferenceScene::drawRoutes(QPainter& painter, const PaintContext& context) const {
    const auto draw = [&](const std::vector<PlanDifference::Leg>& legs, const Side& side,
                          QPen pen) {
        std::array<QList<QLineF>, 2> lines;
        for (const PlanDifference::Leg& leg : legs) {
            if (const QLineF line(context.pixels[leg.from], context.pixels[leg.to]);
                context.shows(line)) {
                lines[context.highlighted && *context.highlighted != side.labels[leg.route] ? 1 : 0]
                    << line;
            }
        }
        painter.setPen(pen);
        painter.drawLines(lines[0]);
        pen.setColor(mix(pen.color(), context.palette.base().color(), 0.75));
        painter.setPen(pen);
        painter.drawLines(lines[1]);
    };
    const double width = context.lineWidth;
    draw(difference_.shared, sides_[0], QPen(foregroundShade(context.palette, 0.24), width));
    draw(difference_.own[0], sides_[0], QPen(sides_[0].colour, width));
    // Dashes tell the two apart without colour, but are slow to draw in their thousands.
    draw(difference_.own[1], sides_[1],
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
