#include "ui/views/shortlist_view.h"

#include "solver/decision/contrast.h"
#include "ui/document/plan_text.h"
#include "ui/style/drawing.h"
#include "ui/style/text.h"
#include "ui/widgets/sections.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QListWidget>
#include <QSplitter>
#include <QStackedWidget>
#include <QTableView>
#include <QToolButton>

namespace paretour::ui {
namespace {

QWidget* stacked(QWidget* upper, QWidget* lower) {
    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->addWidget(upper);
    splitter->addWidget(lower);
    splitter->setChildrenCollapsible(false);
    splitter->setSizes({1100, 900});
    return splitter;
}

} // namespace

ShortlistView::ShortlistView(Document& document)
    : document_(&document),
      model_(document),
      table_(new QTableView),
      contrasts_(new QListWidget),
      pages_(stackWithPlaceholder(
          stacked(table_, contrasts_),
          tr("Select plans and press “Add to shortlist”, or have alternatives suggested."))),
      reference_(narrowCombo("shortlistReference")),
      select_(toolButton("selectShortlist", tr("Select all"))),
      remove_(toolButton("removeShortlisted", tr("Remove"))) {
    table_->setObjectName("shortlistTable");
    table_->setAccessibleName(tr("Shortlist"));
    table_->setModel(&model_);
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    table_->setEditTriggers(QAbstractItemView::AllEditTriggers &
                            ~QAbstractItemView::EditTriggers(QAbstractItemView::CurrentChanged));
    table_->setTabKeyNavigation(false);
    table_->setCornerButtonEnabled(false);
    table_->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    table_->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    table_->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    table_->horizontalHeader()->setMinimumSectionSize(10 * fontMetrics().horizontalAdvance('0'));
    table_->verticalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    for (QHeaderView* header : {table_->horizontalHeader(), table_->verticalHeader()}) {
        header->setHighlightSections(false);
    }
    contrasts_->setObjectName("shortlistContrasts");
    contrasts_->setAccessibleName(tr("What each plan offers"));
    contrasts_->setWordWrap(true);
    contrasts_->setTextElideMode(Qt::ElideNone);
    // A scroll bar that came and went would change the width that the lines were wrapped for.
    contrasts_->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    contrasts_->setSpacing(2);
    contrasts_->setIconSize({16, 16});
    contrasts_->setResizeMode(QListView::Adjust);
    contrasts_->setSelectionMode(QAbstractItemView::NoSelection);
    contrasts_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    contrasts_->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    reference_->setMinimumContentsLength(12);
    auto* label = new QLabel(tr("Against"));
    label->setBuddy(reference_);
    QHBoxLayout* row =
        layOutPage(*this, pages_, hintLabel(tr("Double-click a name or a note to write it.")));
    row->addWidget(label);
    row->addWidget(reference_);
    row->addStretch();
    row->addWidget(select_);
    row->addWidget(remove_);

    for (const auto signal :
         {&Document::plansChanged, &Document::selectionChanged, &Document::runningChanged}) {
        connect(&document, signal, this, &LazyPage::invalidate);
    }
    connect(&document.viewState(), &ViewState::distanceRuleChanged, this, &LazyPage::invalidate);
    connect(reference_, &QComboBox::activated, &model_, &ShortlistModel::setReference);
    connect(reference_, &QComboBox::activated, this, &ShortlistView::showContrasts);
    connect(table_->selectionModel(), &QItemSelectionModel::currentChanged, this,
            &ShortlistView::enableRemoval);
    connect(remove_, &QToolButton::clicked, this, &ShortlistView::removeCurrent);
    connect(select_, &QToolButton::clicked, this,
            [this] { document_->selectAfresh(plansOf(model_.plans())); });
}

void ShortlistView::refresh() {
    if (!document_->isOpen()) {
        return;
    }
    model_.reload();
    reference_->clear();
    for (const ProjectPlan& plan : model_.plans()) {
        reference_->addItem(nameOf(plan));
    }
    reference_->setCurrentIndex(model_.reference());
    const bool any = !model_.plans().empty();
    pages_->setCurrentIndex(any ? 1 : 0);
    reference_->setEnabled(any);
    select_->setEnabled(any);
    enableRemoval();
    showContrasts();
}

void ShortlistView::showContrasts() {
    contrasts_->clear();
    const Project& project = document_->project();
    for (const ProjectPlan& plan : model_.plans()) {
        if (const ProjectPlan& reference = model_.plans()[model_.reference()];
            &plan != &reference) {
            const std::string contrast =
                contrastOf(*project.instance, *plan.shared, *reference.shared, project.objectives(),
                           document_->viewState().distanceRule().matching);
            contrasts_->addItem(
                new QListWidgetItem(badgeIcon(document_->letterIndexOf(plan.shared)),
                                    nameOf(plan) + ": " + qt(contrast)));
        }
    }
}

void ShortlistView::enableRemoval() {
    const QModelIndex current = table_->currentIndex();
    remove_->setEnabled(current.isValid() && !document_->isRunning());
    remove_->setText(
        current.isValid()
            ? withoutMnemonic(tr("Remove %1").arg(qt(model_.plans()[current.column()].id)))
            : tr("Remove"));
}

void ShortlistView::removeCurrent() {
    Project project = document_->project();
    const std::string id = model_.plans()[table_->currentIndex().column()].id;
    std::erase(project.shortlist, id);
    std::ranges::find(project.plans, id, &ProjectPlan::id)->pinned = false;
    document_->change(tr("editing the shortlist"), std::move(project));
}

} // namespace paretour::ui
