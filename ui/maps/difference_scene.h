#pragma once

#include "solver/similarity/plan_difference.h"
#include "ui/maps/map_scene.h"

namespace paretour::ui {

/// Shows two plans on one map. The legs that they share are faint, the other legs have their plan's
/// colour, and each stop that changes vehicle has a ring.
class DifferenceScene : public MapScene {
public:
    struct Side {
        SharedPlan plan;
        std::vector<int> labels;
        QColor colour;
    };

    DifferenceScene(std::shared_ptr<const Instance> instance, const Layout& layout,
                    std::array<Side, 2> sides, PlanDifference difference);

    [[nodiscard]] QString tooltipFor(const Hit& hit) const override;

protected:
    void drawRoutes(QPainter& painter, const PaintContext& context) const override;
    [[nodiscard]] QColor colourOf(int route, const PaintContext& context) const override;

private:
    std::array<Side, 2> sides_;
    PlanDifference difference_;
};

} // namespace paretour::ui
