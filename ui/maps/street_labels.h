#pragma once

#include "solver/layout/road_layout.h"
#include "ui/maps/map_labels.h"

#include <QPalette>
#include <QPolygonF>
#include <QTransform>

namespace paretour::ui {

/// Returns the names of places and streets that suit the scale and find room, and takes that room.
/// A street's name lies beside it, where a route leaves it clear. The streets along the `driven`
/// lines, which are in pixels, are named first and at any scale.
[[nodiscard]] std::vector<MapLabel> streetLabelsFor(LabelRoom& room, const RoadLayout& roads,
                                                    const QTransform& toPixels, const QFont& font,
                                                    const QPalette& palette,
                                                    std::span<const QPolygonF> driven = {});

} // namespace paretour::ui
