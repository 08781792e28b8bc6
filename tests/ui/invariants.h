#pragma once

#include "solver/model/objective_text.h"
#include "solver/project/input.h"
#include "solver/project/project_json.h"
#include "tests/ui/window_driver.h"
#include "ui/document/plan_text.h"
#include "ui/widgets/plan_combo.h"

#include <QTableView>

#include <set>

namespace paretour::test {

/// What must hold whenever the window waits for the planner. A breach ends the program.
class Invariants {
public:
    explicit Invariants(const WindowDriver& driver) : driver_(&driver) {}

    void check() {
        if (driver_->document().isOpen()) {
            checkNames();
            checkFigures();
            checkTable();
            checkViews();
            checkSaving();
        }
    }

private:
    static void require(bool holds, const char* what) {
        if (!holds) {
            qFatal("It does not hold that %s", what);
        }
    }

    void checkNames() const {
        const ui::Document& document = driver_->document();
        std::set<std::string> ids;
        std::set<SharedPlan> plans;
        for (const ProjectPlan& plan : driver_->plans()) {
            require(ids.insert(plan.id).second && plans.insert(plan.shared).second,
                    "each plan is listed once");
        }
        for (const std::string& id : document.project().shortlist) {
            require(ids.erase(id) == 1, "the shortlist names existing plans, once each");
        }
        int letterIndex = -1;
        for (const ui::SelectedPlan& selected : document.selection()) {
            require(plans.erase(selected.plan) == 1, "the selection has existing plans, once each");
            require(std::exchange(letterIndex, selected.letterIndex) < selected.letterIndex,
                    "the letters ascend");
        }
        const ui::ViewState& viewState = document.viewState();
        require(document.selection().empty() || document.letterIndexOf(viewState.currentPlan()),
                "the current plan is selected");
        for (const SharedPlan& plan : viewState.comparedPair()) {
            require(document.selection().size() < 2 || document.letterIndexOf(plan),
                    "the pair is selected");
        }
    }

    void checkFigures() {
        const Project& project = driver_->document().project();
        if (std::exchange(instance_, project.instance) != project.instance) {
            checked_.clear();
        }
        for (const ProjectPlan& plan : project.plans) {
            if (checked_.insert(plan.shared).second) {
                const SharedPlan fresh = evaluated(*instance_, project.baseline, plan.plan());
                require(fresh->evaluation.values == plan.evaluation().values &&
                            fresh->evaluation.violations.size() ==
                                plan.evaluation().violations.size(),
                        "a plan's figures are those of a fresh evaluation");
            }
        }
    }

    void checkTable() {
        const ui::Document& document = driver_->document();
        const auto* table = driver_->find<QTableView>("planTable");
        const QAbstractItemModel& model = *table->model();
        require(model.rowCount() == std::ssize(driver_->plans()), "each plan has a row");
        require(table->selectionModel()->selectedRows().size() == std::ssize(document.selection()),
                "the selected rows are the selection");
        if (model.rowCount() == 0) {
            return;
        }
        const int row = ++checks_ % model.rowCount();
        const ProjectPlan* plan = document.project().find(
            model.index(row, 0).data().toString().section(' ', 0, 0).toStdString());
        require(plan != nullptr, "a row names a plan");
        int column = 0;
        while (column < model.columnCount() &&
               model.headerData(column, Qt::Horizontal, Qt::ToolTipRole).toString().toStdString() !=
                   infoOf(Objective::Cost).help) {
            ++column;
        }
        const QString shown = model.index(row, column).data().toString();
        const double cost = evaluate(document.instance(), plan->plan())[Objective::Cost];
        // QString::number() would not do: it rounds an exact half up, and the table to even.
        const std::string fresh = formatFigure(document.instance(), Objective::Cost, cost,
                                               static_cast<int>(shown.section('.', 1).size()));
        const std::string claim = "the table's cost of " + plan->id + ", " + shown.toStdString() +
                                  ", is that of a fresh evaluation, " + fresh;
        require(shown.toStdString() == fresh, claim.c_str());
    }

    void checkViews() const {
        const ui::Document& document = driver_->document();
        require(std::ssize(document.layout().points) == document.instance().nodeCount(),
                "each node has a place");
        for (const ui::RouteMap* map : driver_->maps()) {
            const ui::MapScene* scene = map->scene();
            require(scene != nullptr && &scene->instance() == &document.instance(),
                    "the maps show the present problem");
            require(!map->caption().letterIndex ||
                        map->caption().letterIndex == document.letterIndexOf(scene->plan()),
                    "a map has its plan's letter");
        }
        const auto* combo = driver_->find<ui::PlanCombo>("routesPlan");
        require(document.selection().empty() ||
                    combo->itemText(0) == ui::nameOf(document.selectedPlans().front()),
                "a choice of plans has their present names");
    }

    /// A search changes the project too often to read every state back.
    void checkSaving() {
        const ui::Document& document = driver_->document();
        if (!document.isRunning() &&
            std::exchange(revision_, document.revision()) != document.revision()) {
            const std::string saved = writeProjectJson(document.projectToSave());
            require(writeProjectJson(readInput("saved", saved, {}).project) == saved,
                    "what is saved opens as it was");
        }
    }

    const WindowDriver* driver_;
    std::shared_ptr<const Instance> instance_;
    std::set<SharedPlan> checked_;
    int revision_ = 0;
    int checks_ = 0;
};

} // namespace paretour::test
