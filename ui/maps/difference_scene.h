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
    /// The legs that both plans drive, those of only the first, and those of only the second.
    static constexpr std::size_t groupCount = 3;

    [[nodiscard]] const std::vector<PlanDifference::Leg>& legsOfGroup(std::size_t group) const;
    void drawGroup(QPainter& painter, const PaintContext& context, std::size_t group,
                   QPen pen) const;

    std::array<Side, 2> sides_;
    PlanDifference difference_;
    std::array<LegLines, groupCount> onRoads_; ///< They are empty unless the layout has roads.
};

} // namespace paretour::ui
