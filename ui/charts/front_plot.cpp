#include "ui/charts/front_plot.h"

#include "solver/decision/improvements.h"
#include "solver/model/objective_text.h"
#include "ui/charts/band_marks.h"
#include "ui/charts/plan_marks.h"
#include "ui/style/drawing.h"
#include "ui/style/text.h"

#include <QScatterSeries>
#include <QValueAxis>

namespace paretour::ui {

namespace {

bool isInSeries(const ProjectPlan& plan) {
    return plan.shared->origin == Origin::Search && plan.shared->isSound();
}

} // namespace

FrontPlot::FrontPlot(const Document& document)
    : PlainChart(new QValueAxis, new QValueAxis),
      document_(&document),
      xAxis_(qobject_cast<QValueAxis*>(chart()->axes(Qt::Horizontal).front())),
      yAxis_(qobject_cast<QValueAxis*>(chart()->axes(Qt::Vertical).front())) {
    connect(&document, &Document::opened, this, [this] {
        zoom_.reset();
        emit rescaled();
    });
    connect(&document.viewState(), &ViewState::planStatusChanged, this, &FrontPlot::restyle);
    for (const auto signal : {&ViewState::shownPlansChanged, &ViewState::movePreviewChanged}) {
        connect(&document.viewState(), signal, viewport(), qOverload<>(&QWidget::update));
    }
}

void FrontPlot::setAxes(Objective xObjective, Objective yObjective,
                        std::optional<Objective> colour) {
    zoom_ = xObjective == xObjective_ && yObjective == yObjective_ ? zoom_ : std::nullopt;
    xObjective_ = xObjective;
    yObjective_ = yObjective;
    colour_ = colour;
    restyle();
    emit rescaled();
}

void FrontPlot::zoomTo(std::optional<QRectF> box) {
    constexpr double finest = 1e-7;
    if (box && (box->width() <= finest * std::max(1.0, box->right()) ||
                box->height() <= finest * std::max(1.0, box->bottom()))) {
        return;
    }
    zoom_ = box;
    showScales();
    emit rescaled();
}

QTransform FrontPlot::toPixels() const {
    const QRectF plot = chart()->plotArea();
    const double xScale = plot.width() / (xAxis_->max() - xAxis_->min());
    const double yScale = -plot.height() / (yAxis_->max() - yAxis_->min());
    return QTransform(xScale, 0, 0, yScale, plot.left() - xScale * xAxis_->min(),
                      plot.bottom() - yScale * yAxis_->min()) *
           viewportTransform();
}

void FrontPlot::restyle() {
    if (!document_->isOpen()) {
        return;
    }
    // The key sorts the faint points first, so that they lie under the others.
    std::map<std::tuple<bool, bool, QRgb>, QList<QPointF>> pointsByStyle;
    const std::vector<ProjectPlan>& plans = document_->project().plans;
    const std::vector<QColor> colours = coloursOfPlans();
    for (std::size_t index = 0; index < plans.size(); ++index) {
        const ProjectPlan& plan = plans[index];
        if (isInSeries(plan)) {
            pointsByStyle[{document_->viewState().isGoodEnough(plan), plan.onFront,
                           colours[index].rgb()}]
                << valueOf(plan.shared);
        }
    }
    showScales();
    while (series_.size() < pointsByStyle.size()) {
        attach(series_.emplace_back(new QScatterSeries));
    }
    auto next = series_.begin();
    for (const auto& [markerStyle, points] : pointsByStyle) {
        const auto [isGood, isSolid, rgb] = markerStyle;
        const QColor colour = mix(rgb, palette().base().color(), isGood ? 0 : 0.7);
        QScatterSeries* series = *next++;
        series->setMarkerSize(isSolid ? markerSize : markerSize - 1);
        series->setBrush(isSolid ? colour : Qt::transparent);
        series->setPen(isSolid ? QPen(palette().base(), 0.8) : QPen(colour, 1.2));
        series->replace(points);
    }
    std::for_each(next, series_.end(), [](QScatterSeries* unused) { unused->clear(); });
    viewport()->update();
}

std::vector<QColor> FrontPlot::coloursOfPlans() {
    const Project& project = document_->project();
    std::vector<QColor> colours;
    std::vector<LegendEntry> legend;
    if (!colour_) {
        const auto runs = static_cast<int>(project.runs.size());
        for (const ProjectPlan& plan : project.plans) {
            const auto run = static_cast<int>(std::ranges::find(project.runs, plan.run, &Run::id) -
                                              project.runs.begin());
            colours.push_back(runColour(run < runs ? run : 0, palette()));
        }
        for (int run = 0; run < runs && runs > 1; ++run) {
            legend.push_back({runColour(run, palette()), runTitle(project.runs[run])});
        }
        setLegend(std::move(legend));
        return colours;
    }
    // A series has only one colour, so the values are grouped into a few classes.
    const std::vector<double> values = project.valuesOf(*colour_);
    const auto [least, most] = std::ranges::minmax(values.empty() ? std::vector{0.0} : values);
    const int decimals = decimalsFor(*colour_, values);
    const int steps = decimals == 0 ? std::clamp(static_cast<int>(most - least), 1, 5) : 5;
    const auto colourOf = [&](double step) { return scaleColour(step / steps, palette()); };
    colours.reserve(values.size());
    for (const double value : values) {
        colours.push_back(
            colourOf(most > least ? std::round((value - least) / (most - least) * steps) : 0));
    }
    legend.push_back({Qt::transparent, qt(titleOf(*project.instance, *colour_))});
    for (int step = 0; step <= (most > least ? steps : 0); ++step) {
        legend.push_back(
            {colourOf(step), QString::number(std::lerp(least, most, 1.0 * step / steps), 'f',
                                             most - least > 10 * steps ? 0 : decimals)});
    }
    setLegend(std::move(legend));
    return colours;
}

void FrontPlot::showScales() {
    const Project& project = document_->project();
    const auto show = [&](QValueAxis* axis, Objective objective, double least, double most) {
        applyScale(*axis,
                   zoom_ ? scaleBetween(least, most, 6) : scaleFor(project.valuesOf(objective), 6));
        axis->setTitleText(qt(titleOf(*project.instance, objective)).toHtmlEscaped());
        axis->setVisible(!project.plans.empty());
    };
    const QRectF box = zoom_.value_or(QRectF());
    show(xAxis_, xObjective_, box.left(), box.right());
    show(yAxis_, yObjective_, box.top(), box.bottom());
}

void FrontPlot::drawForeground(QPainter* painter, const QRectF& /*area*/) {
    painter->setWorldTransform({});
    const Project& project = document_->project();
    if (project.plans.empty()) {
        drawMessage(*painter, *viewport(),
                    document_->isRunning()
                        ? tr("Looking for a first feasible plan…")
                        : tr("Press Solve.\nEach plan found becomes a point here."));
        return;
    }
    const QRectF plot = chart()->plotArea();
    painter->setClipRect(plot);
    drawLimits(*painter);
    drawBand(*painter, document_->viewState().suggestionLimits(), {xObjective_, yObjective_},
             toPixels(), plot, palette());
    if (project.runs.size() > 1) {
        drawFrontLine(*painter);
    }
    drawPlanMarkers(*painter);
    painter->setClipping(false);
    drawLegend(*painter);
    drawBadges(*painter);
    drawWeightedBest(*painter);
}

void FrontPlot::drawPlanMarkers(QPainter& painter) const {
    const Project& project = document_->project();
    const QRectF plot = chart()->plotArea();
    const SharedPlan& current = document_->viewState().currentPlan();
    if (current && current->origin != Origin::Search && current->isSound() &&
        xObjective_ != Objective::Change && yObjective_ != Objective::Change) {
        for (const Improvement& saving : improvementsOver(current->evaluation, project.front(),
                                                          std::array{xObjective_, yObjective_})) {
            const Objective objective = saving.objective;
            drawImprovementLine(painter, {positionOf(current), positionOf(saving.by)},
                                qt(formatChange(objective, saving.by->evaluation[objective],
                                                current->evaluation[objective])),
                                plot, palette());
        }
    }
    for (const ProjectPlan& plan : project.plans) {
        if (!isInSeries(plan)) {
            drawPlanMarker(painter, positionOf(plan.shared), plan.shared->isSound(), palette());
        }
    }
    if (const ViewState::MovePreview& preview = document_->viewState().movePreview();
        preview.result) {
        drawImprovementLine(painter, {positionOf(preview.source), positionOf(preview.result)}, {},
                            {}, palette());
        drawPlanMarker(painter, positionOf(preview.result), preview.result->isSound(), palette());
    }
}

QPolygonF FrontPlot::badgePositions() const {
    QPolygonF values;
    for (const SelectedPlan& selected : document_->selection()) {
        values << valueOf(selected.plan);
    }
    return spreadBadges(toPixels().map(values), chart()->plotArea());
}

void FrontPlot::drawBadges(QPainter& painter) const {
    const std::vector<SelectedPlan>& selection = document_->selection();
    const QPolygonF places = badgePositions();
    for (qsizetype index = 0; index < places.size(); ++index) {
        if (const QPointF point = positionOf(selection[index].plan); point != places[index]) {
            painter.setPen(QPen(planColour(selection[index].letterIndex), 2));
            painter.drawLine(point, places[index]);
        }
    }
    for (qsizetype index = places.size() - 1; index >= 0; --index) {
        if (chart()->plotArea().contains(places[index])) {
            drawBadge(painter, places[index], selection[index].letterIndex);
            if (const SharedPlan& plan = selection[index].plan; !plan->isSound()) {
                drawPlanMarker(painter, places[index] + QPointF(badgeSize, -badgeSize) * 0.45,
                               false, palette());
            }
        }
    }
}

void FrontPlot::drawLimits(QPainter& painter) const {
    const AcceptanceLimits& limits = document_->viewState().limits();
    const QPointF ceiling(limits.ceiling(xObjective_), limits.ceiling(yObjective_));
    if (ceiling.x() == unlimited && ceiling.y() == unlimited) {
        return;
    }
    const QRectF plot = chart()->plotArea().adjusted(-2, -2, 2, 2);
    const QPointF corner =
        toPixels().map(QPointF(std::min(ceiling.x(), 2 * xAxis_->max() - xAxis_->min()),
                               std::min(ceiling.y(), 2 * yAxis_->max() - yAxis_->min())));
    const QRectF region(QPointF(plot.left(), std::max(plot.top(), corner.y())),
                        QPointF(std::min(plot.right(), corner.x()), plot.bottom()));
    if (region.isValid()) {
        QColor tint = goodColour(palette());
        painter.setPen(QPen(tint, 1, Qt::DashLine));
        tint.setAlpha(24);
        painter.setBrush(tint);
        painter.drawRect(region);
        const QString text = tr("good enough");
        if (region.width() > fontMetrics().horizontalAdvance(text) + 10 &&
            region.height() > 2 * fontMetrics().height()) {
            painter.drawText(region.adjusted(6, 0, 0, -4), Qt::AlignBottom, text);
        }
    }
}

/// Joins the plans of the combined front with a staircase line, if the axes show exactly the
/// front's two objectives.
void FrontPlot::drawFrontLine(QPainter& painter) const {
    if (!std::ranges::is_permutation(document_->project().objectives(),
                                     std::array{xObjective_, yObjective_})) {
        return;
    }
    QPolygonF points;
    for (const ProjectPlan& plan : document_->project().plans) {
        if (plan.onFront) {
            points << valueOf(plan.shared);
        }
    }
    std::ranges::sort(points, {}, &QPointF::x);
    QList<QLineF> steps;
    points = toPixels().map(points);
    for (qsizetype index = 1; index < points.size(); ++index) {
        const QPointF corner(points[index].x(), points[index - 1].y());
        steps << QLineF(points[index - 1], corner) << QLineF(corner, points[index]);
    }
    painter.setPen(QPen(foregroundShade(palette(), 0.4), 0));
    painter.drawLines(steps);
}

void FrontPlot::drawWeightedBest(QPainter& painter) const {
    const SharedPlan& best = document_->viewState().weightedBest();
    if (!best || !chart()->plotArea().contains(positionOf(best))) {
        return;
    }
    const QPointF at = positionOf(best);
    const double radius = (document_->letterIndexOf(best) ? badgeSize : markerSize) / 2 + 3;
    const QString text = tr("best for your weights");
    QRectF label(QPointF(), fontMetrics().size(0, text) + QSize(6, 0));
    label.moveBottomLeft(at + QPointF(radius + 12, -radius - 6));
    label.moveRight(std::min<double>(label.right(), viewport()->width() - 2));
    label.moveTop(std::max(label.top(), 0.0));
    painter.fillRect(label, palette().base());
    painter.setPen(QPen(palette().text(), 1.5));
    painter.setBrush(Qt::NoBrush);
    painter.drawEllipse(at, radius, radius);
    painter.drawLine(at + QPointF(radius, -radius) * 0.71,
                     QPointF(at.x() + radius + 12, label.bottom()));
    painter.drawText(label, Qt::AlignCenter, text);
}

} // namespace paretour::ui
