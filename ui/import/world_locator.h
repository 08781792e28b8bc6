#pragma once

#include "solver/model/geometry.h"

#include <QFrame>

namespace paretour::ui {

/// A world map that marks where the stops lie, and where they would lie with latitude and longitude
/// swapped.
class WorldLocator : public QFrame {
    Q_OBJECT

public:
    WorldLocator();

    void locate(const Point& place);
    /// For example, "52.6° N, 0.8° W".
    [[nodiscard]] static QString nameOf(const Point& place);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QList<QPolygonF> land_;
    Point place_;
};

} // namespace paretour::ui
