#pragma once

#include "ui/charts/axis_scale.h"

#include <QChartView>

class QValueAxis;
class QXYSeries;

namespace paretour::ui {

/// A chart with two axes, in the window's colours.
class PlainChart : public QChartView {
    Q_OBJECT

public:
    struct LegendEntry {
        QColor colour;
        QString text;
    };

    /// Takes the two axes over.
    PlainChart(QAbstractAxis* across, QAbstractAxis* up);

protected:
    /// Takes the series over.
    void attach(QXYSeries* series);
    static void applyScale(QValueAxis& axis, const AxisScale& scale);

    /// In the corner that a front leaves free. Qt's own legend would read names as HTML, and take
    /// room.
    void drawLegend(QPainter& painter, const std::vector<LegendEntry>& entries) const;
    /// For a chart with nothing to show.
    void drawMessage(QPainter& painter, const QString& text) const;

    /// Is called when the colours have changed.
    virtual void restyle() = 0;
    void changeEvent(QEvent* event) override;

private:
    void applyPalette();
};

} // namespace paretour::ui
