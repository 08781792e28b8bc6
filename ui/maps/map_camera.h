#pragma once

#include "solver/layout/layout.h"

#include <QObject>
#include <QRectF>
#include <QTransform>

namespace paretour::ui {

/// Which part of the world the maps show. They share one, so they pan and zoom together.
class MapCamera : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    void fitTo(const Layout& layout);
    /// The same, but only if a point lies outside the present frame.
    void refitIfOutside(const Layout& layout);
    void showAll();
    void pan(QPointF pixels, const QRectF& area);
    /// What is under `anchor` stays there.
    void zoom(double factor, QPointF anchor, const QRectF& area);

    /// From the layout to the pixels of a map that fills `area`.
    [[nodiscard]] QTransform transform(const QRectF& area) const;
    /// The world's width over its height.
    [[nodiscard]] double aspect() const { return bounds_.width() / bounds_.height(); }

signals:
    void moved();

private:
    [[nodiscard]] double pixelsPerUnit(const QRectF& area) const;

    QRectF bounds_{0, 0, 1, 1};
    QPointF centre_;
    double magnification_ = 1;
};

} // namespace paretour::ui
