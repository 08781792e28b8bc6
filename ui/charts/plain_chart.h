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
    PlainChart(QAbstractAxis* xAxis, QAbstractAxis* yAxis);

protected:
    /// Takes the series over.
    void attach(QXYSeries* series);
    static void applyScale(QValueAxis& axis, const AxisScale& scale);

    /// In rows above the plot, where it hides no point. Qt's own legend would read names as HTML.
    /// An entry with a transparent colour is a title.
    void setLegend(std::vector<LegendEntry> entries);
    void drawLegend(QPainter& painter) const;

    /// Is called when the colours have changed.
    virtual void restyle() = 0;
    void changeEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void applyPalette();
    void layOutLegend();

    std::vector<LegendEntry> legend_;
    std::vector<QRect> legendCells_; ///< Of as many of the last entries as fit.
};

} // namespace paretour::ui
