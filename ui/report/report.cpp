#include "ui/report/report.h"

#include "solver/decision/contrast.h"
#include "solver/model/descriptions.h"
#include "solver/model/objective_text.h"
#include "solver/project/input.h"
#include "solver/similarity/plan_difference.h"
#include "ui/charts/axis_scale.h"
#include "ui/document/plan_text.h"
#include "ui/report/route_sheets.h"
#include "ui/style/drawing.h"
#include "ui/style/text.h"

namespace paretour::ui {
namespace {

using Entries = std::span<const Report::Entry>;

/// Draws the grid and its labels, and returns the transform from objective values to the page.
QTransform drawAxes(QPainter& painter, const QRectF& plot, const AxisScale& horizontal,
                    const AxisScale& vertical, const QPalette& palette) {
    const double perX = plot.width() / (horizontal.most - horizontal.least);
    const double perY = -plot.height() / (vertical.most - vertical.least);
    const QTransform toPage(perX, 0, 0, perY, plot.left() - perX * horizontal.least,
                            plot.bottom() - perY * vertical.least);
    for (const AxisScale* scale : {&horizontal, &vertical}) {
        for (auto tick = std::llround(std::ceil(scale->least / scale->step));
             static_cast<double>(tick) * scale->step <= scale->most; ++tick) {
            const double value = static_cast<double>(tick) * scale->step;
            const QPointF at = toPage.map(QPointF(value, value));
            const bool isHorizontal = scale == &horizontal;
            painter.setPen(QPen(foregroundShade(palette, 0.15), 0.6));
            painter.drawLine(isHorizontal ? QLineF(at.x(), plot.top(), at.x(), plot.bottom())
                                          : QLineF(plot.left(), at.y(), plot.right(), at.y()));
            painter.setPen(foregroundShade(palette, 0.75));
            painter.drawText(isHorizontal ? QRectF(at.x() - 50, plot.bottom() + 3, 100, 16)
                                          : QRectF(0, at.y() - 8, plot.left() - 5, 16),
                             isHorizontal ? Qt::AlignCenter : Qt::AlignRight | Qt::AlignVCenter,
                             QString::number(value, 'f', scale->decimals));
        }
    }
    painter.setPen(QPen(foregroundShade(palette, 0.4), 0.6));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(plot);
    return toPage;
}

void drawFront(PageWriter& pages, const Project& project, Entries entries) {
    constexpr double height = 300;
    const std::vector<Objective> objectives = project.shownObjectives();
    const Objective horizontal = objectives[0];
    const Objective vertical = objectives[1];
    pages.heading(QObject::tr("The trade-off"), height);
    const QRectF area = pages.reserve(height);
    const QRectF plot = area.adjusted(60, 20, -14, -38);
    QPainter& painter = pages.painter();
    painter.drawText(area, Qt::AlignTop | Qt::AlignLeft, qt(titleOf(*project.instance, vertical)));
    painter.drawText(area, Qt::AlignTop | Qt::AlignRight,
                     QObject::tr("Each point is a plan; hollow ones are off the front."));
    painter.drawText(area, Qt::AlignBottom | Qt::AlignHCenter,
                     qt(titleOf(*project.instance, horizontal)));
    const QTransform toPage = drawAxes(painter, plot, scaleFor(project.valuesOf(horizontal), 7),
                                       scaleFor(project.valuesOf(vertical), 6), pages.palette());
    const auto placeOf = [&](const ProjectPlan& plan) {
        return toPage.map(QPointF(plan.evaluation()[horizontal], plan.evaluation()[vertical]));
    };
    const QColor grey = foregroundShade(pages.palette(), 0.55);
    painter.setPen(QPen(grey, 0.8));
    for (const ProjectPlan& plan : project.plans) {
        painter.setBrush(plan.onFront ? QBrush(grey) : Qt::NoBrush);
        painter.drawEllipse(placeOf(plan), 2.5, 2.5);
    }
    QPolygonF places;
    for (const Report::Entry& entry : entries) {
        places << placeOf(entry.plan);
    }
    const QPolygonF badges = spreadBadges(places, plot);
    for (qsizetype index = badges.size() - 1; index >= 0; --index) {
        painter.setPen(QPen(planColour(entries[index].letterIndex), 1.5));
        painter.drawLine(places[index], badges[index]);
        drawBadge(painter, badges[index], entries[index].letterIndex);
    }
}

void drawComparison(PageWriter& pages, const Project& project, Entries entries) {
    const Instance& instance = *project.instance;
    const ProjectPlan& first = entries.front().plan;
    QList<PageWriter::Column> columns{{QObject::tr("Plan"), Qt::AlignLeft}};
    QList<QStringList> rows;
    for (const Report::Entry& entry : entries) {
        rows << QStringList{letterOf(entry.letterIndex) + "  " + nameOf(entry.plan) +
                            (entry.plan.note.empty() ? "" : '\n' + qt(entry.plan.note))};
    }
    for (const Objective objective : project.shownObjectives()) {
        columns << PageWriter::Column{qt(figureTitleOf(instance, objective)).replace(" (", "\n(")};
        const int decimals = decimalsFor(objective, project.valuesOf(objective));
        for (qsizetype row = 0; row < rows.size(); ++row) {
            const double value = entries[row].plan.evaluation()[objective];
            rows[row] << qt(
                formatFigure(instance, objective, value, decimals) +
                (row > 0 ? '\n' + formatChange(objective, value, first.evaluation()[objective])
                         : ""));
        }
    }
    if (entries.size() > 1) {
        columns << PageWriter::Column{QObject::tr("Stops that\nchange vehicle")};
        for (qsizetype row = 0; row < rows.size(); ++row) {
            rows[row] << (row > 0 ? QString::number(transfersBetween(instance, first.plan(),
                                                                     entries[row].plan.plan(),
                                                                     Matching::Best)
                                                        .size())
                                  : "–");
        }
    }
    pages.heading(
        entries.size() > 1
            ? QObject::tr("The plans, against %1").arg(letterOf(entries.front().letterIndex))
            : QObject::tr("The plan"),
        80);
    pages.table(columns, rows);
    for (const Report::Entry& entry : entries.subspan(1)) {
        pages.paragraph(letterOf(entry.letterIndex) + ": " +
                        qt(contrastOf(instance, *entry.plan.shared, *first.shared,
                                      project.objectives(), Matching::Best)));
    }
}

void drawMatrix(PageWriter& pages, const Matrix& distances, Entries entries) {
    const int size = distances.size();
    const QSizeF cell(std::min(60.0, pages.width() / (size + 1)), 24);
    pages.heading(QObject::tr("How different their routes are"), cell.height() * (size + 2));
    pages.paragraph(QObject::tr("From 0 for the same routes to 1 for nothing alike."));
    const QRectF area = pages.reserve(cell.height() * (size + 1));
    const auto cellAt = [&](int row, int column) {
        return QRectF(
            area.topLeft() + QPointF((column + 1) * cell.width(), (row + 1) * cell.height()), cell);
    };
    QPainter& painter = pages.painter();
    for (int row = 0; row < size; ++row) {
        drawBadge(painter, cellAt(row, -1).center(), entries[row].letterIndex);
        drawBadge(painter, cellAt(-1, row).center(), entries[row].letterIndex);
        for (int column = 0; column < size; ++column) {
            const QColor colour = heatColour(distances(row, column));
            painter.fillRect(cellAt(row, column).adjusted(0, 0, -1, -1), colour);
            painter.setPen(textColourOn(colour));
            painter.drawText(cellAt(row, column), Qt::AlignCenter,
                             QString::number(distances(row, column), 'f', 2));
        }
    }
}

} // namespace

std::string reportPdf(const Report& report) {
    const Instance& instance = *report.project.instance;
    const Entries compared =
        Entries(report.entries).first(std::min(report.entries.size(), Report::mostCompared));
    PageWriter pages(qt(instance.name));
    pages.startPage(qt(instance.name));
    pages.title(qt(instance.name));
    pages.paragraph(QObject::tr("%1. Distances: %2.")
                        .arg(describeSize(instance), qt(describeTravel(instance))));
    if (const std::vector<std::string> warnings = warningsOf(report.project); !warnings.empty()) {
        pages.heading(QObject::tr("The plans may not be what you asked for"), 20);
        for (const std::string& warning : warnings) {
            pages.paragraph(QObject::tr("Warning: %1").arg(qt(warning)));
        }
    }
    drawFront(pages, report.project, compared);
    drawComparison(pages, report.project, compared);
    if (compared.size() < report.entries.size()) {
        pages.paragraph(QObject::tr("These are the first %1 of %2 plans.")
                            .arg(compared.size())
                            .arg(report.entries.size()));
    }
    if (compared.size() > 1) {
        drawMatrix(pages, report.distances, compared);
    }
    for (const Report::Entry& entry : report.entries) {
        if (entry.isPrinted) {
            drawRouteSheets(pages, report, entry);
        }
    }
    return pages.finish();
}

} // namespace paretour::ui
