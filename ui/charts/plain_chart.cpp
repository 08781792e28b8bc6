#include "ui/charts/plain_chart.h"

#include "ui/style/colours.h"

#include <QGraphicsLayout>
#include <QValueAxis>
#include <QXYSeries>

namespace paretour::ui {

PlainChart::PlainChart(QAbstractAxis* across, QAbstractAxis* up) : QChartView(new QChart) {
    setRenderHint(QPainter::Antialiasing);
    setFrameShape(QFrame::StyledPanel);
    setAcceptDrops(false);
    setMinimumSize(260, 150);
    setViewportUpdateMode(QGraphicsView::FullViewportUpdate);
    chart()->legend()->hide();
    chart()->setBackgroundRoundness(0);
    chart()->setMargins({4, 10, 12, 2});
    chart()->layout()->setContentsMargins(0, 0, 0, 0);
    chart()->addAxis(across, Qt::AlignBottom);
    chart()->addAxis(up, Qt::AlignLeft);
    applyPalette();
}

void PlainChart::attach(QXYSeries* series) {
    chart()->addSeries(series);
    for (QAbstractAxis* axis : chart()->axes()) {
        series->attachAxis(axis);
    }
}

void PlainChart::applyScale(QValueAxis& axis, const AxisScale& scale) {
    // With the old interval and the new range there could be millions of ticks in between.
    axis.setTickType(QValueAxis::TicksFixed);
    axis.setRange(scale.least, scale.most);
    axis.setTickAnchor(0);
    axis.setTickInterval(scale.step);
    axis.setTickType(QValueAxis::TicksDynamic);
    axis.setLabelFormat(QString("%.") + QString::number(scale.decimals) + 'f');
}

void PlainChart::drawLegend(QPainter& painter, const std::vector<LegendEntry>& entries) const {
    constexpr int indent = 20;
    const int line = fontMetrics().height();
    const QRectF plot = chart()->plotArea().adjusted(4, 4, -4, -4);
    // Where not all fit, the latest are the ones that are looked for.
    const auto shown = std::span(entries).last(
        std::min<std::size_t>(entries.size(), std::max(1, qRound(plot.height() * 0.6) / line)));
    int width = 0;
    for (const LegendEntry& entry : shown) {
        width = std::max(width, fontMetrics().horizontalAdvance(entry.text));
    }
    QRectF box(0, 0, std::min<double>(width + indent + 6, plot.width() / 2),
               line * static_cast<double>(shown.size()));
    box.moveTopRight(plot.topRight());
    QColor backdrop = palette().base().color();
    backdrop.setAlpha(215);
    painter.fillRect(box, backdrop);
    for (const LegendEntry& entry : shown) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(entry.colour);
        painter.drawEllipse(box.topLeft() + QPointF(indent, line) / 2, 4, 4);
        painter.setPen(palette().text().color());
        painter.drawText(
            box.adjusted(indent, 0, 0, 0), Qt::TextSingleLine,
            fontMetrics().elidedText(entry.text, Qt::ElideRight, qRound(box.width()) - indent));
        box.translate(0, line);
    }
}

void PlainChart::drawMessage(QPainter& painter, const QString& text) const {
    painter.setPen(palette().placeholderText().color());
    painter.drawText(viewport()->rect(), Qt::AlignCenter | Qt::TextWordWrap, text);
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
        axis->setLabelsBrush(ink(colours, 0.75));
        axis->setLabelsFont(font());
        axis->setTitleBrush(colours.text());
        axis->setTitleFont(font());
        axis->setLinePenColor(ink(colours, 0.3));
        axis->setGridLineColor(ink(colours, 0.1));
        axis->setTruncateLabels(false);
    }
}

} // namespace paretour::ui
