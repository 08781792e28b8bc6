#pragma once

#include <QLineF>
#include <QPolygonF>

#include <algorithm>
#include <vector>

namespace paretour::ui {

/// A line of one point or more, on which places are found by their distance from its start.
class MeasuredLine {
public:
    explicit MeasuredLine(QPolygonF points) : points_(std::move(points)), ends_(points_.size()) {
        for (qsizetype index = 1; index < points_.size(); ++index) {
            ends_[index] = ends_[index - 1] + QLineF(points_[index - 1], points_[index]).length();
        }
    }

    [[nodiscard]] double length() const { return ends_.back(); }

    /// A distance beyond either end gives that end.
    [[nodiscard]] QPointF at(double distance) const {
        const qsizetype next = std::ranges::upper_bound(ends_, distance) - ends_.begin();
        if (next == 0 || next == points_.size()) {
            return next == 0 ? points_.front() : points_.back();
        }
        return QLineF(points_[next - 1], points_[next])
            .pointAt((distance - ends_[next - 1]) / (ends_[next] - ends_[next - 1]));
    }

    /// Returns the straight line across the stretch of this length around `middle`.
    [[nodiscard]] QLineF chord(double middle, double stretch) const {
        return {at(middle - stretch / 2), at(middle + stretch / 2)};
    }

private:
    QPolygonF points_;
    std::vector<double> ends_;
};

} // namespace paretour::ui
