#include "ui/maps/map_text.h"

#include "solver/model/locks.h"
#include "solver/model/schedule.h"
#include "solver/text/numbers.h"
#include "solver/text/quantities.h"
#include "ui/style/text.h"

#include <QObject>

namespace paretour::ui {
namespace {

QStringList describeNode(const Instance& instance, int index) {
    const Node& node = instance.nodes[index];
    const bool depot = instance.isDepot(index);
    QStringList lines{
        (depot ? QObject::tr("Depot %1") : QObject::tr("Stop %1")).arg(qt(node.label()))};
    if (!depot) {
        lines << QObject::tr("Demand: %1").arg(qt(formatLoad(instance.units, node.demand)));
    }
    if (node.service > 0) {
        lines << QObject::tr("Service: %1").arg(qt(formatTime(instance.units, node.service)));
    }
    if (node.window.restricts()) {
        const QString opens = qt(formatTime(instance.units, node.window.opens));
        lines << (node.window.closes == unlimited
                      ? QObject::tr("Open from %1").arg(opens)
                      : QObject::tr("Open from %1 to %2")
                            .arg(opens, qt(formatTime(instance.units, node.window.closes))));
    }
    if (const Lock* lock = lockOn(instance, index)) {
        lines << QObject::tr("Locked: %1").arg(qt(describe(instance, *lock)));
    }
    constexpr qsizetype longest = 100;
    for (const QString& extra : describeExtras(instance.stopColumns, node.extras)) {
        lines << extra.simplified().left(longest);
    }
    return lines;
}

QStringList describeRoute(const Instance& instance, const Route& route, int index,
                          std::optional<int> stop) {
    const Schedule schedule = scheduleOf(instance, route);
    const VehicleType& type = instance.fleet[route.type];
    const auto time = [&](double value) { return qt(formatTime(instance.units, value)); };
    QString title = QObject::tr("Route %1").arg(index + 1);
    if (instance.typeCount() > 1) {
        title += " (" + qt(type.name) + ')';
    }
    QStringList lines{title + QObject::tr(": %1, length %2")
                                  .arg(countOf(route.stops.size(), "stop"),
                                       qt(formatDistance(instance.units, schedule.length)))};
    if (type.capacity < unlimited) {
        lines << QObject::tr("Load %1 of %2")
                     .arg(qt(formatNumber(schedule.load)),
                          qt(formatLoad(instance.units, type.capacity)));
    }
    const bool timed =
        instance.hasStopWindows() || instance.units.clockTimes || type.maxDuration < unlimited;
    if (timed) {
        lines << QObject::tr("Leaves at %1, ends at %2")
                     .arg(time(schedule.departure), time(schedule.finish));
    }
    if (const auto visit = std::ranges::find(schedule.visits, stop.value_or(-1), &Visit::node);
        visit != schedule.visits.end()) {
        QString line =
            QObject::tr("This is its stop number %1").arg(visit - schedule.visits.begin() + 1);
        line += timed ? QObject::tr(", reached at %1").arg(time(visit->arrival)) : "";
        line +=
            visit->waiting > 0 ? QObject::tr(", with a wait of %1").arg(time(visit->waiting)) : "";
        lines << line;
    }
    const std::vector<Violation> violations = violationsOf(instance, route, schedule, index);
    for (const Violation& violation : violations | std::views::take(3)) {
        lines << asSentence(describe(instance, violation));
    }
    return lines;
}

} // namespace

QString mapTooltip(const Instance& instance, const Plan* plan, std::optional<int> node,
                   std::optional<int> route, std::string_view whyUnserved) {
    QStringList lines;
    if (node) {
        lines << describeNode(instance, *node);
    }
    if (!whyUnserved.empty()) {
        lines << QObject::tr("Not served: %1").arg(qt(whyUnserved));
    }
    if (route) {
        lines << describeRoute(instance, plan->routes[*route], *route, node);
    }
    return lines.isEmpty() ? QString() : plainTooltip(lines);
}

} // namespace paretour::ui
