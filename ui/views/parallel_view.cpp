#include "ui/views/parallel_view.h"

#include "ui/charts/parallel_axes.h"
#include "ui/style/text.h"
#include "ui/widgets/sections.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QToolButton>

namespace paretour::ui {

ParallelView::ParallelView(Document& document) {
    auto* axes = new ParallelAxes(document);
    QToolButton* select = toolButton("selectBrushed", {});
    QToolButton* limit = toolButton("limitToBrushes", tr("Make these the limits"));
    limit->setToolTip(tr("The upper end of each range becomes a limit of what is good enough"));
    QToolButton* clear = toolButton("clearBrushes", tr("Clear ranges"));
    QHBoxLayout* row = layOutPage(
        *this, axes,
        hintLabel(tr("Each line is a plan; lower is better. Drag along an axis to filter.")));
    for (QToolButton* button : {select, limit, clear}) {
        row->addWidget(button);
    }
    row->addStretch();

    connect(axes, &ParallelAxes::brushesChanged, this, [=] {
        const bool any = !axes->brushes().empty();
        const std::size_t count = any ? axes->brushed().size() : 0;
        select->setText(any ? tr("Select %1").arg(countOf(count, "plan")) : tr("Select plans"));
        select->setEnabled(count > 0);
        limit->setEnabled(any);
        clear->setEnabled(any);
    });
    connect(select, &QToolButton::clicked, this,
            [&document, axes] { document.selectAfresh(axes->brushed()); });
    connect(clear, &QToolButton::clicked, axes, &ParallelAxes::clearBrushes);
    connect(limit, &QToolButton::clicked, this, [&document, axes] {
        GoodEnough rule = document.project().goodEnough;
        for (const Span& brush : axes->brushes()) {
            rule.bounds[brush.objective] = brush.most;
        }
        axes->clearBrushes();
        document.setGoodEnough(rule);
    });
}

} // namespace paretour::ui
