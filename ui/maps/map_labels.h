#pragma once

#include <QColor>
#include <QFont>
#include <QLineF>
#include <QRectF>
#include <QString>
#include <vector>

class QPainter;

/// Text on a map, and the room that it takes.
namespace paretour::ui {

struct MapLabel {
    QString text;
    QFont font;
    QColor colour;
    QPointF centre = {};
    int degrees = 0; ///< The text is turned clockwise by this angle.
};

/// Draws the label with a rim of the background's colour, which keeps it legible over lines.
void drawLabel(QPainter& painter, const MapLabel& label, const QColor& background);

/// Records which parts of a map are covered, so that labels overlap no stop, route or other label.
class LabelRoom {
public:
    explicit LabelRoom(const QRectF& area);

    [[nodiscard]] const QRectF& area() const { return area_; }
    void take(const QRectF& box);
    void take(const QLineF& line);
    /// Takes the room for a text of this size, turned by this angle, if it lies within the area and
    /// is free. Returns whether it did.
    bool tryTake(QPointF centre, QSizeF size, int degrees = 0);

private:
    [[nodiscard]] QRect cellsOf(const QRectF& box) const;
    [[nodiscard]] bool isFree(const QRectF& box) const;

    QRectF area_;
    QRect grid_;
    std::vector<std::uint8_t> isTaken_;
};

} // namespace paretour::ui
