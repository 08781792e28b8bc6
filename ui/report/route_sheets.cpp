#include "ui/report/route_sheets.h"

#include "solver/rules/unserved.h"
#include "solver/text/numbers.h"
#include "solver/text/quantities.h"
#include "ui/document/plan_text.h"
#include "ui/report/sheet_maps.h"
#include "ui/style/text.h"

namespace paretour::ui {
namespace {

QString tr(const char* text) {
    return QObject::tr(text);
}

/// Joins the extra columns into one line. Those that were also read as a field are left out, since
/// the sheet shows them elsewhere.
QString extrasText(const Project& project, const std::vector<std::string>& titles,
                   std::vector<std::string> extras) {
    const bool isFleet = &titles == &project.instance->vehicleColumns;
    for (const ColumnMapping& column : project.importReport.columns) {
        const std::size_t index = std::ranges::find(titles, column.title) - titles.begin();
        if (index < extras.size() && isFleet == (column.table == "vehicles") &&
            column.isKeptByModel()) {
            extras[index].clear();
        }
    }
    return describeExtras(titles, extras).join(" · ");
}

QString windowText(const Instance& instance, const TimeWindow& window) {
    const QString opens = qt(formatTime(instance.units, window.opens));
    const QString closes = qt(formatTime(instance.units, window.closes));
    return !window.restricts()          ? QString()
           : window.closes == unlimited ? tr("from %1").arg(opens)
           : window.opens == 0          ? tr("by %1").arg(closes)
                                        : opens + "–" + closes;
}

QString lengthText(const Instance& instance, double length) {
    return qt(formatNumber(length, 1) + ' ' + instance.units.distance).trimmed();
}

void drawOverview(PageWriter& pages, const Report& report, const Report::Entry& entry) {
    const Instance& instance = *report.project.instance;
    const ProjectPlan& plan = entry.plan;
    pages.startPage(qt(instance.name) + " · " + nameOf(plan));
    pages.title(tr("Plan %1: %2").arg(letterOf(entry.letterIndex), nameOf(plan)));
    if (!plan.note.empty()) {
        pages.paragraph(qt(plan.note));
    }
    for (const Violation& violation : plan.evaluation().violations) {
        if (violation.kind != ViolationKind::MissingStop) {
            pages.paragraph(tr("Not feasible: %1.").arg(qt(describe(instance, violation))));
        }
    }
    drawPlanMap(pages, report, entry);
    QList<QStringList> rows;
    for (int index = 0; index < plan.plan().routeCount(); ++index) {
        if (const Route& route = plan.plan().routes[index]; !route.stops.empty()) {
            const Schedule schedule = scheduleOf(instance, route);
            rows << QStringList{QString::number(index + 1), qt(instance.fleet[route.type].name),
                                QString::number(route.stops.size()),
                                qt(formatLoad(instance.units, schedule.load)),
                                lengthText(instance, schedule.length)};
            for (const double time :
                 {schedule.departure, schedule.finish, schedule.duration(), schedule.waiting}) {
                rows.back() << qt(formatTime(instance.units, time));
            }
        }
    }
    pages.table({{tr("Route"), Qt::AlignLeft},
                 {tr("Vehicle"), Qt::AlignLeft},
                 {tr("Stops")},
                 {tr("Load")},
                 {tr("Length")},
                 {tr("Leaves")},
                 {tr("Ends")},
                 {tr("Duration")},
                 {tr("Waiting")}},
                rows);
    rows.clear();
    for (const Unserved& unserved : unservedBy(instance, *plan.shared)) {
        rows << QStringList{qt(instance.nodes[unserved.stop].label()), qt(unserved.reason)};
    }
    if (!rows.isEmpty()) {
        pages.heading(tr("Not served, and crossed out on the map"), 60);
        pages.table({{tr("Stop"), Qt::AlignLeft}, {tr("Why"), Qt::AlignLeft}}, rows);
    }
}

void dropEmptyColumns(QList<PageWriter::Column>& columns, QList<QStringList>& rows) {
    for (qsizetype column = columns.size() - 1; column >= 0; --column) {
        if (std::ranges::all_of(rows,
                                [&](const QStringList& row) { return row[column].isEmpty(); })) {
            columns.removeAt(column);
            std::ranges::for_each(rows, [&](QStringList& row) { row.removeAt(column); });
        }
    }
}

void drawStops(PageWriter& pages, const Project& project, const Route& route,
               const Schedule& schedule) {
    const Instance& instance = *project.instance;
    const auto time = [&](double value) { return qt(formatTime(instance.units, value)); };
    const Node& depot = instance.nodes[instance.fleet[route.type].depot];
    QList<PageWriter::Column> columns{{""},
                                      {tr("Stop"), Qt::AlignLeft},
                                      {tr("Arrive")},
                                      {tr("Wait")},
                                      {tr("Leave")},
                                      {tr("Window")},
                                      {tr("Deliver")},
                                      {tr("Details"), Qt::AlignLeft},
                                      {tr("Done"), Qt::AlignHCenter}};
    QList<QStringList> rows{{"■", qt(depot.label()), "", "", time(schedule.departure), "", "",
                             extrasText(project, instance.stopColumns, depot.extras), ""}};
    for (const Visit& visit : schedule.visits) {
        const Node& node = instance.nodes[visit.node];
        if (instance.isDepot(visit.node)) {
            rows << QStringList{
                "■",
                qt(node.label()),
                time(visit.arrival),
                "",
                "",
                "",
                "",
                &node == &depot ? "" : extrasText(project, instance.stopColumns, node.extras),
                ""};
        } else {
            rows << QStringList{QString::number(rows.size()),
                                qt(node.label()),
                                time(visit.arrival),
                                visit.waiting >= 0.5 ? time(visit.waiting) : "",
                                time(visit.departure),
                                windowText(instance, node.window),
                                node.demand > 0 ? qt(formatLoad(instance.units, node.demand)) : "",
                                extrasText(project, instance.stopColumns, node.extras),
                                "☐"};
        }
    }
    dropEmptyColumns(columns, rows);
    pages.table(columns, rows);
}

void drawSheet(PageWriter& pages, const Report& report, const Report::Entry& entry, int index) {
    const Instance& instance = *report.project.instance;
    const Route& route = entry.plan.plan().routes[index];
    const VehicleType& type = instance.fleet[route.type];
    const Schedule schedule = scheduleOf(instance, route);
    const QString title =
        tr("Route %1").arg(index + 1) + (type.name == "vehicle" ? "" : ": " + qt(type.name));
    pages.startPage(qt(instance.name) + " · " + nameOf(entry.plan) + " · " + title);
    pages.title(title);
    const bool isEstimate =
        instance.units.clockTimes && (!instance.travel.distances || !instance.travel.times);
    pages.paragraph(tr("%1%2; %3, from %4 to %5.")
                        .arg(countOf(route.stops.size(), "stop"),
                             schedule.load > 0
                                 ? tr(" with %1").arg(qt(formatLoad(instance.units, schedule.load)))
                                 : QString(),
                             lengthText(instance, schedule.length),
                             qt(formatTime(instance.units, schedule.departure)),
                             qt(formatTime(instance.units, schedule.finish))) +
                    (type.open ? tr(" The route ends at its last stop.") : "") +
                    (instance.travel.partlyEstimated
                         ? tr(" The legs of edited stops are estimates.")
                     : !isEstimate               ? ""
                     : instance.travel.distances ? tr(" Times are estimates.")
                     : instance.travel.times     ? tr(" Distances are estimates.")
                                                 : tr(" Distances and times are estimates.")));
    if (const QString extras = extrasText(report.project, instance.vehicleColumns, type.extras);
        !extras.isEmpty()) {
        pages.paragraph(extras);
    }
    drawRouteMap(pages, report, entry, index);
    drawStops(pages, report.project, route, schedule);
    drawCloseUps(pages, report, entry, index);
}

} // namespace

void drawRouteSheets(PageWriter& pages, const Report& report, const Report::Entry& entry) {
    drawOverview(pages, report, entry);
    for (int index = 0; index < entry.plan.plan().routeCount(); ++index) {
        if (!entry.plan.plan().routes[index].stops.empty()) {
            drawSheet(pages, report, entry, index);
        }
    }
}

} // namespace paretour::ui
