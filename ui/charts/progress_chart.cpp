#include "ui/charts/progress_chart.h"

#include "ui/style/drawing.h"
#include "ui/style/text.h"

#include <QLineSeries>
#include <QLogValueAxis>
#include <QValueAxis>

namespace paretour::ui {

ProgressChart::ProgressChart(const RunTableModel& runs)
    : PlainChart(new QLogValueAxis, new QValueAxis), runs_(&runs) {
    setAccessibleName(tr("Hypervolume over time"));
    setFocusPolicy(Qt::NoFocus);
    connect(&runs, &QAbstractItemModel::modelReset, this, &ProgressChart::restyle);
}

void ProgressChart::restyle() {
    constexpr double earliest = 0.01;
    chart()->removeAllSeries();
    double latest = 1;
    double weakest = 100;
    for (int row = 0; row < runs_->rowCount(); ++row) {
        QList<QPointF> points;
        for (const auto& [seconds, share] : runs_->indicatorsAt(row).progress) {
            points << QPointF(std::max(earliest, seconds), 100 * share);
            latest = std::max(latest, seconds);
        }
        weakest = std::min(weakest, 100 * runs_->indicatorsAt(row).hypervolume);
        auto* series = new QLineSeries;
        attach(series);
        series->setPen(QPen(runColour(row, palette()), 2));
        series->setPointsVisible(true);
        series->setMarkerSize(2);
        series->replace(points);
    }
    auto* xAxis = qobject_cast<QLogValueAxis*>(chart()->axes(Qt::Horizontal).front());
    xAxis->setRange(earliest * 0.8, latest * 1.3);
    xAxis->setLabelFormat("%g");
    xAxis->setTitleText(tr("Time (s)"));
    // The scale is fitted to the runs' final values, so their early values may lie below the chart.
    auto* yAxis = qobject_cast<QValueAxis*>(chart()->axes(Qt::Vertical).front());
    const std::array range{std::max(0.0, weakest - 2 * (100 - weakest) - 10), 100.0};
    applyScale(*yAxis, scaleFor(range, 5));
    yAxis->setTitleText(tr("Hypervolume (%)"));
    for (QAbstractAxis* axis : chart()->axes()) {
        axis->setVisible(runs_->rowCount() > 0);
    }
    viewport()->update();
}

void ProgressChart::drawForeground(QPainter* painter, const QRectF& /*area*/) {
    painter->setWorldTransform({});
    if (runs_->rowCount() == 0) {
        drawMessage(*painter, *viewport(),
                    tr("Each time you press Solve, a run is added here.\n"
                       "Try other algorithms, seeds or times, and compare them."));
    }
}

} // namespace paretour::ui
