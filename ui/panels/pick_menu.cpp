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
    const ViewState& viewState = document_->viewState();
    const std::vector<SharedPlan> good = viewState.goodEnoughPlans();
    if (good.empty()) {
        addAction(tr("No plan is good enough"))->setEnabled(false);
        return;
    }
    const auto add = [this](const QString& text, const QString& help, const SharedPlan& plan) {
        QAction* action = addAction(text, this, [this, text, plan] { selectPick(text, plan); });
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
        viewState.weightedBest());
    addSeparator();
    const SharedPlan current = viewState.currentPlan();
    addAction(current
                  ? tr("Most different from %1").arg(letterOf(*document_->letterIndexOf(current)))
                  : tr("Most different from the selected plan"),
              this, [this, current] { pickMostDifferent(current); })
        ->setEnabled(current != nullptr);
    addAction(tr("The two most different"), this, [this] { pickMostDifferent(nullptr); });
}

void PickMenu::selectPick(const QString& what, const SharedPlan& plan) {
    if (document_->entryOf(plan) == nullptr) {
        return;
    }
    document_->selectAsCurrent(plan);
    emit statusMessage(tr("%1: %2, shown as %3")
                           .arg(what, nameOf(*document_->entryOf(plan)),
                                letterOf(*document_->letterIndexOf(plan))));
}

void PickMenu::pickMostDifferent(const SharedPlan& from) {
    const ViewState& viewState = document_->viewState();
    emit statusMessage(tr("Comparing the plans…"));
    worker_.abandon();
    worker_.start([this, from, shared = viewState.planDistance(),
                   good = viewState.goodEnoughPlans(), rule = viewState.distanceRule(),
                   objectives = document_->project().objectives()](const std::stop_token& stop,
                                                                   const Worker::Deliver& deliver) {
        if (const PlanDistance* distance = shared->get(stop)) {
            deliver([this, pair = mostDifferent(*distance, good, objectives, rule, from, stop)] {
                if (pair.size() < 2) {
                    emit statusMessage(tr("No other good-enough plan differs."));
                    return;
                }
                for (const SharedPlan& plan : pair) {
                    selectPick(tr("Most different"), plan);
                }
                document_->viewState().choosePair({pair[0], pair[1]});
            });
        }
    });
}

} // namespace paretour::ui
