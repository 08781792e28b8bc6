#pragma once

#include "solver/layout/layout.h"

#include <QObject>
#include <QRectF>
#include <QTransform>

namespace paretour::ui {

/// Holds which part of a layout is in view. Maps that share a camera pan and zoom together.
class MapCamera : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    /// Sets the bounds to those of the layout's points, and shows all of them.
    void fitTo(const Layout& layout);
    /// Calls fitTo() only if a point lies outside the current bounds, or if roads came or went.
    void refitIfOutside(const Layout& layout);
    void showAll();
    void pan(QPointF pixels, const QRectF& area);
    /// Zooms so that the place under the pixel `anchor` stays there.
    void zoom(double factor, QPointF anchor, const QRectF& area);

    /// Returns the transform from the layout to the pixels of a map that fills `area`.
    [[nodiscard]] QTransform transform(const QRectF& area) const;
    /// Returns the width of the bounds divided by their height.
    [[nodiscard]] double aspect() const { return bounds_.width() / bounds_.height(); }

signals:
    void moved();

private:
    [[nodiscard]] double pixelsPerUnit(const QRectF& area) const;

    QRectF bounds_{0, 0, 1, 1};
    QPointF centre_;
    double magnification_ = 1;
    /// Roads lead beyond the stops, so their maps zoom out further and pan beyond the bounds.
    double leastMagnification_ = 1;
};

} // namespace paretour::ui
