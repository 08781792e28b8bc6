#include "ui/charts/parallel_axes.h"

#include "solver/model/objective_text.h"
#include "ui/document/plan_text.h"
#include "ui/style/drawing.h"
#include "ui/style/text.h"

#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>

namespace paretour::ui {
namespace {

constexpr double axisPickRadius = 14;

} // namespace

ParallelAxes::ParallelAxes(Document& document) : document_(&document) {
    styleAsCanvas(*this);
    setAccessibleName(tr("Parallel axes"));
    setMinimumSize(260, 150);
    connect(&document.viewState(), &ViewState::planStatusChanged, this, &ParallelAxes::rebuildAxes);
    connect(&document, &Document::opened, this, &ParallelAxes::clearBrushes);
    connect(&document, &Document::selectionChanged, this, qOverload<>(&QWidget::update));
}

void ParallelAxes::clearBrushes() {
    brushes_.clear();
    update();
    emit brushesChanged();
}

std::vector<SharedPlan> ParallelAxes::brushed() const {
    std::vector<SharedPlan> plans;
    for (const ProjectPlan& plan : document_->project().plans) {
        if (isBrushed(plan.shared)) {
            plans.push_back(plan.shared);
        }
    }
    return plans;
}

QPointF ParallelAxes::positionOf(int axis, double value) const {
    const QRectF plot = plotArea();
    const Span& span = axes_[axis];
    return {plot.left() + plot.width() * (axis + 0.5) / static_cast<double>(axes_.size()),
            plot.bottom() - plot.height() * (span.most > span.least
                                                 ? (value - span.least) / (span.most - span.least)
                                                 : 0.5)};
}

void ParallelAxes::rebuildAxes() {
    const Project& project = document_->project();
    axes_.clear();
    for (const Objective objective :
         project.plans.empty() ? std::vector<Objective>() : project.shownObjectives()) {
        const auto [least, most] = std::ranges::minmax(project.valuesOf(objective));
        axes_.push_back({objective, least, most});
    }
    std::erase_if(brushes_, [&](const Span& brush) {
        return std::ranges::count(axes_, brush.objective, &Span::objective) == 0;
    });
    hovered_ = document_->entryOf(hovered_) != nullptr ? hovered_ : nullptr;
    update();
    emit brushesChanged();
}

QRectF ParallelAxes::plotArea() const {
    const int line = fontMetrics().height();
    return QRectF(contentsRect()).adjusted(0, 3 * line + 12, 0, -line - 12);
}

QPolygonF ParallelAxes::lineOf(const SharedPlan& plan) const {
    QPolygonF line;
    for (int axis = 0; axis < std::ssize(axes_); ++axis) {
        line << positionOf(axis, plan->evaluation[axes_[axis].objective]);
    }
    return line;
}

bool ParallelAxes::isBrushed(const SharedPlan& plan) const {
    return std::ranges::all_of(brushes_, [&](const Span& brush) {
        const double value = plan->evaluation[brush.objective];
        return value >= brush.least && value <= brush.most;
    });
}

SharedPlan ParallelAxes::planNear(QPointF position) const {
    SharedPlan nearest;
    double least = 6;
    for (const ProjectPlan& plan : document_->project().plans) {
        const QPolygonF line = isBrushed(plan.shared) ? lineOf(plan.shared) : QPolygonF();
        for (qsizetype index = 1; index < line.size(); ++index) {
            // A selected plan is drawn wider, and over the others.
            const double gap = distanceToSegment(position, line[index - 1], line[index]) -
                               (document_->letterIndexOf(plan.shared) ? 2 : 0);
            nearest = gap < least ? plan.shared : nearest;
            least = std::min(least, gap);
        }
    }
    return nearest;
}

void ParallelAxes::paintEvent(QPaintEvent* event) {
    QFrame::paintEvent(event);
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    drawLines(painter);
    for (int axis = 0; axis < std::ssize(axes_); ++axis) {
        drawAxis(painter, axis);
    }
    for (const SelectedPlan& selected : document_->selection() | std::views::reverse) {
        drawBadge(painter, lineOf(selected.plan).front() - QPointF(badgeSize * 0.8, 0),
                  selected.letterIndex);
    }
}

void ParallelAxes::drawLines(QPainter& painter) const {
    std::array<QList<QLineF>, 2> segments;
    for (const ProjectPlan& plan : document_->project().plans) {
        const QPolygonF line = lineOf(plan.shared);
        const bool isProminent =
            isBrushed(plan.shared) && document_->viewState().isGoodEnough(plan);
        for (qsizetype index = 1; index < line.size(); ++index) {
            segments[isProminent ? 1 : 0] << QLineF(line[index - 1], line[index]);
        }
    }
    // Smoothing thousands of lines would be slow, and show little.
    painter.setRenderHint(QPainter::Antialiasing, document_->project().plans.size() <= 600);
    painter.setPen(QPen(foregroundShade(palette(), 0.07), 0));
    painter.drawLines(segments[0]);
    QColor strong = foregroundShade(palette(), 0.7);
    strong.setAlpha(std::clamp(static_cast<int>(12'000 / (segments[1].size() + 1)), 45, 170));
    painter.setPen(QPen(strong, 0));
    painter.drawLines(segments[1]);
    painter.setRenderHint(QPainter::Antialiasing);
    constexpr int mostWide = 30;
    for (const SelectedPlan& selected : document_->selection() | std::views::reverse) {
        painter.setPen(QPen(planColour(selected.letterIndex),
                            std::ssize(document_->selection()) > mostWide ? 0 : 2.5));
        painter.drawPolyline(lineOf(selected.plan));
    }
    if (hovered_) {
        painter.setPen(QPen(palette().text(), 2));
        painter.drawPolyline(lineOf(hovered_));
    }
}

void ParallelAxes::drawAxis(QPainter& painter, int index) const {
    const Span& axis = axes_[index];
    const QRectF plot = plotArea();
    const double x = positionOf(index, 0).x();
    const double width = plot.width() / static_cast<double>(axes_.size());
    const int line = fontMetrics().height();
    painter.setPen(foregroundShade(palette(), 0.6));
    painter.drawLine(QPointF(x, plot.top()), QPointF(x, plot.bottom()));
    const int decimals = decimalsFor(axis.objective, std::array{axis.least, axis.most});
    const QRectF column(x - width / 2, 0, width, line);
    painter.drawText(column.translated(0, plot.top() - line - 4), Qt::AlignCenter,
                     QString::number(axis.most, 'f', decimals));
    painter.drawText(column.translated(0, plot.bottom() + 10), Qt::AlignCenter,
                     QString::number(axis.least, 'f', decimals));
    painter.setPen(palette().text().color());
    painter.drawText(column.adjusted(2, 4, -2, line + 6),
                     Qt::AlignHCenter | Qt::AlignBottom | Qt::TextWordWrap,
                     qt(titleOf(document_->instance(), axis.objective)));
    if (const auto brush = std::ranges::find(brushes_, axis.objective, &Span::objective);
        brush != brushes_.end()) {
        QColor tint = palette().highlight().color();
        painter.setPen(tint);
        tint.setAlpha(70);
        painter.setBrush(tint);
        painter.drawRect(QRectF(positionOf(index, brush->most), positionOf(index, brush->least))
                             .adjusted(-7, -2, 7, 2));
    }
}

void ParallelAxes::mousePressEvent(QMouseEvent* event) {
    pressedAt_ = event->position();
    dragged_ = false;
    brushing_.reset();
    for (int axis = 0; axis < std::ssize(axes_); ++axis) {
        brushing_ =
            std::abs(positionOf(axis, 0).x() - pressedAt_.x()) < axisPickRadius ? axis : brushing_;
    }
}

void ParallelAxes::mouseMoveEvent(QMouseEvent* event) {
    const QPointF position = event->position();
    if (!event->buttons().testFlag(Qt::LeftButton)) {
        hovered_ = planNear(position);
        QToolTip::showText(
            event->globalPosition().toPoint(),
            hovered_ ? planTooltip(*document_, *document_->entryOf(hovered_)) : QString(), this);
    } else if (brushing_ && *brushing_ < std::ssize(axes_) &&
               (dragged_ || std::abs(position.y() - pressedAt_.y()) > 3)) {
        const Span& axis = axes_[*brushing_];
        const auto valueAt = [&](double y) {
            return std::lerp(axis.least, axis.most,
                             std::clamp((plotArea().bottom() - y) / plotArea().height(), 0.0, 1.0));
        };
        std::erase_if(brushes_,
                      [&](const Span& brush) { return brush.objective == axis.objective; });
        brushes_.push_back({axis.objective, valueAt(std::max(position.y(), pressedAt_.y())),
                            valueAt(std::min(position.y(), pressedAt_.y()))});
        dragged_ = true;
        hovered_ = nullptr;
        emit brushesChanged();
    }
    update();
}

void ParallelAxes::mouseReleaseEvent(QMouseEvent* event) {
    if (dragged_) {
        return;
    }
    const auto isOnThisAxis = [&](const Span& brush) {
        return brush.objective == axes_[*brushing_].objective;
    };
    if (brushing_ && *brushing_ < std::ssize(axes_) && std::erase_if(brushes_, isOnThisAxis) > 0) {
        update();
        emit brushesChanged();
    } else if (const SharedPlan plan = planNear(event->position())) {
        document_->toggle(plan);
    }
}

void ParallelAxes::leaveEvent(QEvent* /*event*/) {
    hovered_ = nullptr;
    update();
}

} // namespace paretour::ui
