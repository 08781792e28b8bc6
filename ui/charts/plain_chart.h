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

    /// Takes ownership of the axes.
    PlainChart(QAbstractAxis* xAxis, QAbstractAxis* yAxis);

protected:
    /// Adds the series to the chart and both axes, and takes ownership of it.
    void attach(QXYSeries* series);
    static void applyScale(QValueAxis& axis, const AxisScale& scale);

    /// Sets the legend, which is laid out in rows above the plot. An entry with a transparent
    /// colour is a title. Qt's own legend is not used, because it would read names as HTML.
    void setLegend(std::vector<LegendEntry> entries);
    void drawLegend(QPainter& painter) const;

    /// The chart calls this when the palette has changed.
    virtual void restyle() = 0;
    void changeEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void applyPalette();
    void layOutLegend();

    std::vector<LegendEntry> legend_;
    /// The rectangles of the legend's entries. If not all entries fit, only the last ones have one.
    std::vector<QRect> legendCells_;
};

} // namespace paretour::ui
