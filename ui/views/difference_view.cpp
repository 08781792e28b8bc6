#include "ui/views/difference_view.h"

#include "ui/maps/difference_scene.h"
#include "ui/style/colours.h"
#include "ui/style/text.h"
#include "ui/widgets/plan_combo.h"
#include "ui/widgets/route_highlighting.h"
#include "ui/widgets/sections.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QListWidget>
#include <QStackedWidget>

namespace paretour::ui {
namespace {

constexpr int labelRole = Qt::UserRole;

QString numberOf(int route) {
    return route == unmatched ? "–" : QString::number(route + 1);
}

} // namespace

DifferenceView::DifferenceView(Document& document)
    : document_(&document),
      map_(new RouteMap(camera_, document.viewState())),
      sentence_(headingLabel({})),
      listTitle_(hintLabel()),
      list_(new QListWidget),
      pages_(stackWithPlaceholder(
          createBody(), tr("Select two or more plans to see what differs between them."))) {
    ViewState& viewState = document.viewState();
    const auto combo = [&](int side) {
        return new PlanCombo(
            QString("differencePlan%1").arg(side + 1), document,
            [&viewState, side] { return viewState.comparedPair()[side]; },
            [&viewState, side](const SharedPlan& plan) {
                ViewState::PlanPair pair = viewState.comparedPair();
                pair[1 - side] = pair[1 - side] == plan ? pair[side] : pair[1 - side];
                pair[side] = plan;
                viewState.choosePair(pair);
            });
    };
    QHBoxLayout* row = layOutPage(*this, pages_);
    row->addWidget(new QLabel(tr("From")));
    row->addWidget(combo(0));
    row->addWidget(new QLabel(tr("to")));
    row->addWidget(combo(1));
    row->addStretch();

    connect(&document, &Document::opened, this, [this] { camera_.fitTo(document_->layout()); });
    connect(&document, &Document::problemChanged, this,
            [this] { camera_.refitIfOutside(document_->layout()); });
    connect(&document, &Document::layoutChanged, this, &LazyPage::invalidate);
    connect(&viewState, &ViewState::shownPlansChanged, this, &LazyPage::invalidate);
    connect(&viewState, &ViewState::distanceRuleChanged, this, &LazyPage::invalidate);
    highlightRoutesFrom(*list_, viewState,
                        [this](int index) { return list_->item(index)->data(labelRole).toInt(); });
}

QWidget* DifferenceView::createBody() {
    sentence_->setObjectName("differenceSentence");
    map_->setObjectName("differenceMap");
    list_->setObjectName("transfers");
    list_->setAccessibleName(tr("Stops that change vehicle"));
    list_->setUniformItemSizes(true);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list_->setTextElideMode(Qt::ElideMiddle);
    list_->setFixedWidth(25 * fontMetrics().horizontalAdvance('0'));
    listTitle_->setFixedWidth(list_->width());
    auto* body = new QWidget;
    auto* grid = new QGridLayout(body);
    grid->setContentsMargins(0, 0, 0, 0);
    grid->setSpacing(4);
    grid->addWidget(sentence_, 0, 0, 1, 2);
    grid->addWidget(map_, 1, 0, 2, 1);
    grid->addWidget(listTitle_, 1, 1);
    grid->addWidget(list_, 2, 1);
    grid->setRowStretch(2, 1);
    grid->setColumnStretch(0, 1);
    return body;
}

void DifferenceView::refresh() {
    const ViewState& viewState = document_->viewState();
    const auto [first, second] = viewState.comparedPair();
    pages_->setCurrentIndex(second ? 1 : 0);
    list_->clear();
    if (!second) {
        map_->setScene(nullptr);
        return;
    }
    const Instance& instance = document_->instance();
    const QString from = letterOf(*document_->letterIndexOf(first));
    const QString to = letterOf(*document_->letterIndexOf(second));
    PlanDifference difference =
        differenceOf(instance, first->plan, second->plan, viewState.distanceRule().matching);
    sentence_->setText(
        describeChanges(document_->project().objectives(), second->evaluation, first->evaluation) +
        ", " + describeTransfers(difference.transfers.size()));
    listTitle_->setText(tr("By the route numbers of %1").arg(from));
    for (const PlanDifference::Transfer& transfer : difference.transfers) {
        const Node& stop = instance.nodes[transfer.stop];
        auto* item = new QListWidgetItem(
            QString("%1: %2 → %3")
                .arg(stop.name.empty() ? tr("Stop %1").arg(qt(stop.id)) : qt(stop.name),
                     numberOf(transfer.from),
                     numberOf(transfer.to == unmatched ? unmatched
                                                       : difference.vehicleOfSecond[transfer.to])),
            list_);
        item->setData(labelRole, transfer.from == unmatched
                                     ? viewState.routeLabelsOf(second)[transfer.to]
                                     : viewState.routeLabelsOf(first)[transfer.from]);
    }
    const auto sideOf = [&](const SharedPlan& plan) {
        return DifferenceScene::Side{plan, viewState.routeLabelsOf(plan),
                                     planColour(*document_->letterIndexOf(plan))};
    };
    map_->setCaption({{},
                      tr("Solid: only in %1. Dashed: only in %2. Grey: in both.").arg(from, to),
                      tr("Ringed stops change vehicle.")});
    map_->setScene(std::make_unique<DifferenceScene>(
        document_->project().instance, document_->layout(),
        std::array{sideOf(first), sideOf(second)}, std::move(difference)));
}

} // namespace paretour::ui
