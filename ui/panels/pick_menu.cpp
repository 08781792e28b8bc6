#include "ui/panels/pick_menu.h"

#include "solver/decision/quick_picks.h"
#include "ui/document/plan_text.h"
#include "ui/style/text.h"

namespace paretour::ui {

PickMenu::PickMenu(Document& document, QWidget* parent)
    : QMenu(tr("&Pick"), parent), document_(&document) {
    setObjectName("pickMenu");
    setToolTipsVisible(true);
    connect(this, &QMenu::aboutToShow, this, &PickMenu::fill);
    connect(&document, &Document::opened, &worker_, &Worker::abandon);
}

void PickMenu::fill() {
    clear();
    const Viewpoint& viewpoint = document_->viewpoint();
    const std::vector<SharedPlan> good = viewpoint.goodEnoughPlans();
    if (good.empty()) {
        addAction(tr("No plan is good enough"))->setEnabled(false);
        return;
    }
    const auto add = [this](const QString& text, const QString& help, const SharedPlan& plan) {
        QAction* action = addAction(text, this, [this, text, plan] { take(text, plan); });
        action->setToolTip(help);
        action->setEnabled(plan != nullptr);
    };
    const std::vector<Objective> objectives = document_->project().objectives();
    for (const Objective objective : document_->project().shownObjectives()) {
        add(tr("Best in %1").arg(qt(infoOf(objective).label).toLower()), qt(infoOf(objective).help),
            bestIn(good, objectives, objective));
    }
    addSeparator();
    add(tr("Compromise"), tr("The plan whose weakest objective is nearest to its best"),
        compromise(good, objectives));
    add(tr("Knee"), tr("Where a gain in one objective starts to cost much in another"),
        knee(good, objectives));
    add(tr("Best for your weights"), tr("Set the weights on the left, under the objectives"),
        viewpoint.favourite());
    addSeparator();
    const SharedPlan current = viewpoint.current();
    addAction(current ? tr("Most different from %1").arg(letterOf(*document_->slotOf(current)))
                      : tr("Most different from the selected plan"),
              this, [this, current] { pickMostDifferent(current); })
        ->setEnabled(current != nullptr);
    addAction(tr("The two most different"), this, [this] { pickMostDifferent(nullptr); });
}

void PickMenu::take(const QString& what, const SharedPlan& plan) {
    if (document_->entryOf(plan) == nullptr) {
        return;
    }
    document_->focusOn(plan);
    emit reported(
        tr("%1: %2, shown as %3")
            .arg(what, nameOf(*document_->entryOf(plan)), letterOf(*document_->slotOf(plan))));
}

void PickMenu::pickMostDifferent(const SharedPlan& from) {
    const Viewpoint& viewpoint = document_->viewpoint();
    emit reported(tr("Comparing the plans…"));
    worker_.abandon();
    worker_.start([this, from, shared = viewpoint.distance(), good = viewpoint.goodEnoughPlans(),
                   rule = viewpoint.rule(), objectives = document_->project().objectives()](
                      const std::stop_token& stop, const Worker::Deliver& deliver) {
        if (const PlanDistance* distance = shared->get(stop)) {
            deliver([this, pair = mostDifferent(*distance, good, objectives, rule, from, stop)] {
                if (pair.size() < 2) {
                    emit reported(tr("No other good-enough plan differs."));
                    return;
                }
                for (const SharedPlan& plan : pair) {
                    take(tr("Most different"), plan);
                }
                document_->viewpoint().choosePair({pair[0], pair[1]});
            });
        }
    });
}

} // namespace paretour::ui
