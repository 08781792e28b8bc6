#include "ui/views/front_view.h"

#include "ui/charts/front_chart.h"
#include "ui/widgets/objective_combo.h"
#include "ui/widgets/sections.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QToolButton>

namespace paretour::ui {

FrontView::FrontView(Document& document) {
    auto* chart = new FrontChart(document);
    auto* yAxis = new ObjectiveCombo("upAxis");
    auto* xAxis = new ObjectiveCombo("acrossAxis");
    QComboBox* colour = narrowCombo("colourAxis");
    colour->addItem(tr("Colour by run"));
    for (const ObjectiveInfo& info : objectiveTable) {
        colour->addItem(tr("Colour: %1").arg(qt(info.label).toLower()));
    }
    colour->view()->setMinimumWidth(colour->view()->sizeHintForColumn(0));
    yAxis->setAccessibleName(tr("Vertical axis"));
    xAxis->setAccessibleName(tr("Horizontal axis"));
    colour->setAccessibleName(tr("Colour"));

    QToolButton* showAll = toolButton("showAllPlans", tr("Show all"));
    showAll->hide();
    auto* footer = new QWidget;
    auto* bottom = new QHBoxLayout(footer);
    bottom->setContentsMargins(0, 0, 0, 0);
    bottom->addWidget(
        hintLabel(tr("Click points to compare, or drag a box. Hollow: off the front.")), 1);
    bottom->addWidget(showAll);
    QHBoxLayout* row = layOutPage(*this, chart, footer);
    row->addWidget(yAxis, 6);
    row->addWidget(new QLabel(tr("against")));
    row->addWidget(xAxis, 4);
    row->addWidget(colour, 5);

    for (const QComboBox* combo : std::initializer_list<QComboBox*>{yAxis, xAxis, colour}) {
        connect(combo, &QComboBox::currentIndexChanged, chart, [=] {
            const int third = colour->currentIndex();
            chart->setAxes(xAxis->objective(), yAxis->objective(),
                           third > 0 ? std::optional(objectiveTable[third - 1].value)
                                     : std::nullopt);
        });
    }
    connect(chart, &FrontChart::searchRequested, this, &FrontView::searchRequested);
    connect(chart, &FrontChart::rescaled, showAll, [=] { showAll->setVisible(chart->isZoomed()); });
    connect(showAll, &QToolButton::clicked, chart, [=] { chart->zoomTo(std::nullopt); });
    connect(&document, &Document::plansChanged, this, [=, this, &document] {
        const bool hasChange = document.project().baseline != nullptr;
        xAxis->offerChange(hasChange);
        yAxis->offerChange(hasChange);
        setDisabledReason(
            *colour, colour->count() - 1,
            hasChange ? std::nullopt : std::optional<std::string>("Only after a re-plan"), {});
        const std::vector<Objective> objectives = document.project().objectives();
        if (objectives == std::exchange(objectives_, objectives)) {
            return;
        }
        const Objective first = objectives.front();
        const Objective companion = first == Objective::Cost ? Objective::Longest : Objective::Cost;
        xAxis->setObjective(first);
        yAxis->setObjective(objectives.size() > 1 ? objectives[1] : companion);
        colour->setCurrentIndex(objectives.size() > 2 ? static_cast<int>(objectives[2]) + 1 : 0);
    });
}

} // namespace paretour::ui
