#include "ui/views/front_view.h"

#include "ui/views/front_chart.h"
#include "ui/widgets/objective_combo.h"
#include "ui/widgets/sections.h"

#include <QHBoxLayout>
#include <QLabel>

namespace paretour::ui {

FrontView::FrontView(Document& document) {
    auto* chart = new FrontChart(document);
    auto* up = new ObjectiveCombo("upAxis");
    auto* across = new ObjectiveCombo("acrossAxis");
    up->setAccessibleName(tr("Vertical axis"));
    across->setAccessibleName(tr("Horizontal axis"));
    QHBoxLayout* row =
        layOutView(*this, tr("Trade-off"), chart,
                   hint(tr("Click a point to compare its plan; click again to let it go.")));
    row->addWidget(up, 6);
    row->addWidget(new QLabel(tr("against")));
    row->addWidget(across, 5);

    for (const ObjectiveCombo* combo : {up, across}) {
        connect(combo, &QComboBox::currentIndexChanged, chart,
                [=] { chart->setAxes(across->objective(), up->objective()); });
    }
    connect(&document, &Document::plansChanged, this, [this, &document, across, up] {
        const std::vector<Objective> objectives = document.project().objectives();
        if (objectives == std::exchange(objectives_, objectives)) {
            return;
        }
        const Objective first = objectives.front();
        const Objective companion = first == Objective::Cost ? Objective::Longest : Objective::Cost;
        across->setObjective(first);
        up->setObjective(objectives.size() > 1 ? objectives[1] : companion);
    });
}

} // namespace paretour::ui
