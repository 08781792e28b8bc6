#include "ui/charts/plain_chart.h"

#include "ui/style/colours.h"
#include "ui/style/picture.h"

#include <QGraphicsLayout>
#include <QValueAxis>
#include <QXYSeries>

namespace paretour::ui {
namespace {

constexpr QMargins plotMargins(4, 10, 12, 2);
constexpr int swatchWidth = 12;

int indentOf(const PlainChart::LegendEntry& entry) {
    return entry.colour.alpha() == 0 ? 0 : swatchWidth;
}

} // namespace

PlainChart::PlainChart(QAbstractAxis* xAxis, QAbstractAxis* yAxis) : QChartView(new QChart) {
    setRenderHint(QPainter::Antialiasing);
    setFrameShape(QFrame::StyledPanel);
    setAcceptDrops(false);
    markAsPicture(*this);
    setMinimumSize(260, 150);
    setViewportUpdateMode(QGraphicsView::FullViewportUpdate);
    chart()->legend()->hide();
    chart()->setBackgroundRoundness(0);
    chart()->setMargins(plotMargins);
    chart()->layout()->setContentsMargins(0, 0, 0, 0);
    chart()->addAxis(xAxis, Qt::AlignBottom);
    chart()->addAxis(yAxis, Qt::AlignLeft);
    applyPalette();
}

void PlainChart::attach(QXYSeries* series) {
    chart()->addSeries(series);
    for (QAbstractAxis* axis : chart()->axes()) {
        series->attachAxis(axis);
    }
}

void PlainChart::applyScale(QValueAxis& axis, const AxisScale& scale) {
    // Dynamic ticks are switched off meanwhile, because the old interval over the new range could
    // make millions of them.
    axis.setTickType(QValueAxis::TicksFixed);
    axis.setRange(scale.least, scale.most);
    axis.setTickAnchor(0);
    axis.setTickInterval(scale.step);
    axis.setTickType(QValueAxis::TicksDynamic);
    axis.setLabelFormat(QString("%.") + QString::number(scale.decimals) + 'f');
}

void PlainChart::setLegend(std::vector<LegendEntry> entries) {
    legend_ = std::move(entries);
    layOutLegend();
}

void PlainChart::layOutLegend() {
    constexpr int mostRows = 3;
    constexpr int gap = 10;
    const int line = fontMetrics().height();
    const QRect room(gap, 4, viewport()->width() - 2 * gap, mostRows * line);
    // If not all entries fit, the first are dropped, since the latest runs matter most.
    for (std::span<const LegendEntry> shown = legend_;; shown = shown.subspan(1)) {
        legendCells_.clear();
        QPoint next = room.topLeft();
        for (const LegendEntry& entry : shown) {
            const int width = std::min(
                room.width(), indentOf(entry) + fontMetrics().horizontalAdvance(entry.text) + 1);
            if (next.x() > room.left() && next.x() + width > room.right()) {
                next = {room.left(), next.y() + line};
            }
            legendCells_.emplace_back(next, QSize(width, line));
            next.rx() += width + gap;
        }
        if (next.y() < room.bottom()) {
            break;
        }
    }
    QMargins margins = plotMargins;
    margins.setTop(legendCells_.empty() ? margins.top() : legendCells_.back().bottom() + 2);
    if (margins != chart()->margins()) {
        chart()->setMargins(margins);
    }
}

void PlainChart::drawLegend(QPainter& painter) const {
    auto cell = legendCells_.begin();
    for (const LegendEntry& entry : std::span(legend_).last(legendCells_.size())) {
        const QRect text = (cell++)->adjusted(indentOf(entry), 0, 0, 0);
        painter.fillRect(text.left() - swatchWidth, text.center().y() - 3, 9, 9, entry.colour);
        painter.setPen(palette().text().color());
        painter.drawText(text, Qt::TextSingleLine,
                         fontMetrics().elidedText(entry.text, Qt::ElideRight, text.width()));
    }
}

void PlainChart::resizeEvent(QResizeEvent* event) {
    QChartView::resizeEvent(event);
    layOutLegend();
}

void PlainChart::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange) {
        applyPalette();
        restyle();
    }
    QChartView::changeEvent(event);
}

void PlainChart::applyPalette() {
    const QPalette& colours = palette();
    chart()->setBackgroundBrush(colours.base());
    for (QAbstractAxis* axis : chart()->axes()) {
        axis->setLabelsBrush(foregroundShade(colours, 0.75));
        axis->setLabelsFont(font());
        axis->setTitleBrush(colours.text());
        axis->setTitleFont(font());
        axis->setLinePenColor(foregroundShade(colours, 0.3));
        axis->setGridLineColor(foregroundShade(colours, 0.1));
        axis->setTruncateLabels(false);
    }
}

} // namespace paretour::ui
