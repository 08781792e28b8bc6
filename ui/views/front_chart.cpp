#include "ui/views/front_chart.h"

#include "solver/model/wording.h"
#include "ui/style/colours.h"
#include "ui/style/text.h"
#include "ui/views/axis_scale.h"

#include <QGraphicsLayout>
#include <QScatterSeries>
#include <QToolTip>
#include <QValueAxis>

namespace paretour::ui {
namespace {

constexpr double markerSize = 8;
constexpr double reach = 14; ///< Pixels within which the mouse means a point.

void applyScale(QValueAxis& axis, const Project& project, Objective objective) {
    const AxisScale scale = scaleFor(project.valuesOf(objective), 6);
    // With the old interval and the new range there could be millions of ticks in between.
    axis.setTickType(QValueAxis::TicksFixed);
    axis.setRange(scale.least, scale.most);
    axis.setTickAnchor(0);
    axis.setTickInterval(scale.step);
    axis.setTickType(QValueAxis::TicksDynamic);
    axis.setLabelFormat(QString("%.") + QString::number(scale.decimals) + 'f');
    axis.setTitleText(qt(titleOf(*project.instance, objective)).toHtmlEscaped());
    axis.setVisible(!project.plans.empty());
}

} // namespace

FrontChart::FrontChart(Document& document)
    : QChartView(new QChart),
      document_(&document),
      front_(new QScatterSeries),
      dominated_(new QScatterSeries),
      acrossAxis_(new QValueAxis),
      upAxis_(new QValueAxis) {
    setRenderHint(QPainter::Antialiasing);
    setFrameShape(QFrame::StyledPanel);
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setAcceptDrops(false);
    setMinimumSize(260, 180);
    setViewportUpdateMode(QGraphicsView::FullViewportUpdate);
    chart()->legend()->hide();
    chart()->setBackgroundRoundness(0);
    chart()->setMargins({4, 10, 12, 2});
    chart()->layout()->setContentsMargins(0, 0, 0, 0);
    chart()->addAxis(acrossAxis_, Qt::AlignBottom);
    chart()->addAxis(upAxis_, Qt::AlignLeft);
    for (QScatterSeries* series : {dominated_, front_}) {
        chart()->addSeries(series);
        series->attachAxis(acrossAxis_);
        series->attachAxis(upAxis_);
        series->setMarkerSize(markerSize);
    }
    applyPalette();
    connect(&document, &Document::plansChanged, this, &FrontChart::showPlans);
    connect(&document, &Document::selectionChanged, viewport(), qOverload<>(&QWidget::update));
}

void FrontChart::setAxes(Objective across, Objective up) {
    across_ = across;
    up_ = up;
    showPlans();
}

QPointF FrontChart::positionOf(const SharedPlan& plan) const {
    return viewportTransform().map(
        chart()->mapToScene(chart()->mapToPosition(valueOf(plan), front_)));
}

void FrontChart::showPlans() {
    if (!document_->isOpen()) {
        return;
    }
    const Project& project = document_->project();
    QList<QPointF> front;
    QList<QPointF> dominated;
    for (const ProjectPlan& plan : project.plans) {
        (plan.onFront ? front : dominated) << valueOf(plan.shared);
    }
    applyScale(*acrossAxis_, project, across_);
    applyScale(*upAxis_, project, up_);
    front_->replace(front);
    dominated_->replace(dominated);
    if (std::ranges::count(project.plans, pointedAt_, &ProjectPlan::shared) == 0) {
        pointedAt_ = nullptr;
    }
    viewport()->update();
}

void FrontChart::applyPalette() {
    const QPalette& colours = palette();
    chart()->setBackgroundBrush(colours.base());
    front_->setBrush(ink(colours, 0.6));
    front_->setPen(QPen(colours.base(), 0.8));
    dominated_->setBrush(colours.base());
    dominated_->setPen(QPen(ink(colours, 0.6), 1.2));
    for (QValueAxis* axis : {acrossAxis_, upAxis_}) {
        axis->setLabelsBrush(ink(colours, 0.75));
        axis->setLabelsFont(font());
        axis->setTitleBrush(colours.text());
        axis->setTitleFont(font());
        axis->setLinePenColor(ink(colours, 0.3));
        axis->setGridLineColor(ink(colours, 0.1));
        axis->setTruncateLabels(false);
    }
}

void FrontChart::drawForeground(QPainter* painter, const QRectF& /*area*/) {
    painter->setWorldTransform({});
    const Project& project = document_->project();
    if (project.plans.empty()) {
        painter->setPen(palette().placeholderText().color());
        painter->drawText(viewport()->rect(), Qt::AlignCenter | Qt::TextWordWrap,
                          document_->isRunning()
                              ? tr("Looking for a first feasible plan…")
                              : tr("Press Solve.\nEach plan found becomes a point here."));
        return;
    }
    for (const Selected& selected : document_->selection() | std::views::reverse) {
        drawBadge(*painter, positionOf(selected.plan), selected.slot);
    }
    painter->setPen(QPen(palette().text(), 1.5));
    painter->setBrush(Qt::NoBrush);
    for (const ProjectPlan& plan : project.plans) {
        if (project.isBestForWeights(plan)) {
            const QString text = "★ " + remarkOn(project, plan);
            QPointF corner = positionOf(plan.shared) + QPointF(10, -10);
            corner.rx() = std::min<double>(corner.x(), viewport()->width() - 4 -
                                                           fontMetrics().horizontalAdvance(text));
            painter->fillRect(QRectF(fontMetrics().boundingRect(text)).translated(corner),
                              palette().base());
            painter->drawText(corner, text);
        }
    }
    if (pointedAt_) {
        const double radius = (document_->slotOf(pointedAt_) ? badgeSize : markerSize) / 2 + 2;
        painter->drawEllipse(positionOf(pointedAt_), radius, radius);
    }
}

void FrontChart::mousePressEvent(QMouseEvent* event) {
    if (const SharedPlan plan = planNear(event->position());
        plan && event->button() == Qt::LeftButton) {
        document_->toggle(plan);
    }
}

void FrontChart::mouseDoubleClickEvent(QMouseEvent* event) {
    mousePressEvent(event);
}

void FrontChart::mouseMoveEvent(QMouseEvent* event) {
    const SharedPlan plan = planNear(event->position());
    viewport()->setCursor(plan ? Qt::PointingHandCursor : Qt::ArrowCursor);
    if (plan != pointedAt_) {
        pointAt(plan);
    }
}

void FrontChart::keyPressEvent(QKeyEvent* event) {
    switch (event->key()) {
    case Qt::Key_Left:
    case Qt::Key_Up: walk(-1); break;
    case Qt::Key_Right:
    case Qt::Key_Down: walk(1); break;
    case Qt::Key_Space:
    case Qt::Key_Return:
        if (pointedAt_) {
            document_->toggle(pointedAt_);
        }
        break;
    default: event->ignore();
    }
}

void FrontChart::leaveEvent(QEvent* event) {
    pointAt(nullptr);
    QChartView::leaveEvent(event);
}

void FrontChart::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange) {
        applyPalette();
    }
    QChartView::changeEvent(event);
}

void FrontChart::pointAt(const SharedPlan& plan) {
    pointedAt_ = plan;
    viewport()->update();
    if (plan) {
        QToolTip::showText(viewport()->mapToGlobal(positionOf(plan).toPoint()) + QPoint(10, 0),
                           planTooltip(document_->project(), document_->entryOf(plan)), this);
    } else {
        QToolTip::hideText();
    }
}

void FrontChart::walk(int steps) {
    std::vector<SharedPlan> plans;
    for (const ProjectPlan& plan : document_->project().plans) {
        plans.push_back(plan.shared);
    }
    if (plans.empty()) {
        return;
    }
    std::ranges::stable_sort(plans, {}, [&](const SharedPlan& plan) { return valueOf(plan).x(); });
    const auto place =
        pointedAt_ ? std::ranges::find(plans, pointedAt_) - plans.begin() + steps : 0;
    pointAt(plans[std::clamp<std::ptrdiff_t>(place, 0, std::ssize(plans) - 1)]);
}

QPointF FrontChart::valueOf(const SharedPlan& plan) const {
    return {plan->evaluation[across_], plan->evaluation[up_]};
}

SharedPlan FrontChart::planNear(QPointF position) const {
    // A badge hides the points under it, so it is the one that is meant.
    for (const Selected& selected : document_->selection()) {
        if (QLineF(positionOf(selected.plan), position).length() <= badgeSize / 2.0) {
            return selected.plan;
        }
    }
    SharedPlan nearest;
    double least = reach;
    for (const ProjectPlan& plan : document_->project().plans) {
        if (const double gap = QLineF(positionOf(plan.shared), position).length(); gap < least) {
            least = gap;
            nearest = plan.shared;
        }
    }
    return nearest;
}

} // namespace paretour::ui
