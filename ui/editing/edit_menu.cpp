#include "ui/editing/edit_menu.h"

#include "solver/model/descriptions.h"
#include "ui/style/text.h"

#include <QMenu>

namespace paretour::ui {
namespace {

QString nameOfVehicle(const Instance& instance, int type, int route) {
    return withoutMnemonic(qt(vehicleName(instance.fleet[type].name, route)));
}

void addMoves(QMenu& menu, Editor& editor, const SharedPlan& plan, int stop,
              std::optional<int> own) {
    constexpr int mostListed = 200;
    const Instance& instance = editor.document().instance();
    QMenu* moves = menu.addMenu(Editor::tr("&Move to"));
    for (int route = 0; route < std::min(plan->plan.routeCount(), mostListed); ++route) {
        if (const Route& target = plan->plan.routes[route]; !target.stops.empty() && route != own) {
            moves->addAction(nameOfVehicle(instance, target.type, route), &editor,
                             [&editor, plan, stop, route] {
                                 editor.moveStop(plan, stop,
                                                 bestPlaceIn(editor.document().instance(),
                                                             plan->plan, route, stop));
                             });
        }
    }
    for (const Destination& spare :
         spareVehicles(instance, plan->plan) | std::views::take(mostListed)) {
        moves->addAction(
            Editor::tr("%1, unused so far").arg(nameOfVehicle(instance, spare.type, *spare.route)),
            &editor, [&editor, plan, stop, spare] { editor.moveStop(plan, stop, spare); });
    }
    if (own) {
        moves->addAction(Editor::tr("No route"), &editor,
                         [&editor, plan, stop] { editor.moveStop(plan, stop, {}); });
    }
}

void addStopActions(QMenu& menu, Editor& editor, const SharedPlan& plan, int stop,
                    std::optional<int> route) {
    const Instance& instance = editor.document().instance();
    menu.addSection(
        Editor::tr("Stop %1").arg(withoutMnemonic(qt(instance.nodes[stop].label()).left(60))));
    if (plan) {
        addMoves(menu, editor, plan, stop, route);
    }
    if (route) {
        menu.addAction(Editor::tr("&Lock to this vehicle"), &editor,
                       [&editor, plan, stop] { editor.lock(plan, stop, LockKind::Stop); });
        menu.addAction(Editor::tr("Lock the route up to &here"), &editor,
                       [&editor, plan, stop] { editor.lock(plan, stop, LockKind::Beginning); });
    }
    if (lockOn(instance, stop) != nullptr) {
        menu.addAction(Editor::tr("&Unlock the stop"), &editor,
                       [&editor, stop] { editor.unlockStop(stop); });
    }
    menu.addAction(Editor::tr("Remove &from the problem"), &editor,
                   [&editor, stop] { editor.removeStops({stop}); });
}

void addRouteActions(QMenu& menu, Editor& editor, const SharedPlan& plan, int route) {
    const Instance& instance = editor.document().instance();
    menu.addSection(capitalised(nameOfVehicle(instance, plan->plan.routes[route].type, route)));
    menu.addAction(Editor::tr("Re&verse the route"), &editor,
                   [&editor, plan, route] { editor.reverseRoute(plan, route); });
    menu.addAction(Editor::tr("&Tidy the route"), &editor,
                   [&editor, plan, route] { editor.tidyRoute(plan, route); });
    menu.addAction(Editor::tr("Lock the &whole route"), &editor, [&editor, plan, route] {
        editor.lock(plan, plan->plan.routes[route].stops.front(), LockKind::Route);
    });
    if (std::ranges::count(instance.locks, route, &Lock::route) > 0) {
        menu.addAction(Editor::tr("U&nlock the vehicle"), &editor,
                       [&editor, route] { editor.unlockRoute(route); });
    }
    menu.addAction(Editor::tr("Take the vehicle &out of service"), &editor,
                   [&editor, plan, route] { editor.loseVehicle(plan, route); });
}

} // namespace

void addEditActions(QMenu& menu, Editor& editor, const SharedPlan& plan, std::optional<int> stop,
                    std::optional<int> route) {
    if (!editor.isReady()) {
        return;
    }
    // The actions hold indices, which are no longer valid once the plans have changed.
    QObject::connect(&editor.document(), &Document::plansChanged, &menu, &QMenu::close);
    if (stop && !editor.document().instance().isDepot(*stop)) {
        addStopActions(menu, editor, plan, *stop, route);
    }
    if (route) {
        addRouteActions(menu, editor, plan, *route);
    }
    menu.addSeparator();
}

} // namespace paretour::ui
