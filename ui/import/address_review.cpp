#include "ui/import/address_review.h"

#include "solver/text/lists.h"
#include "ui/style/colours.h"
#include "ui/style/text.h"
#include "ui/widgets/sections.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QTreeWidget>

#include <algorithm>

namespace paretour::ui {
namespace {

bool isDoubtfulAddress(const LocatedAddress& located) {
    return !located.picked && located.result.match != AddressMatch::Exact;
}

QString stateOfAddress(const LocatedAddress& located) {
    if (located.picked) {
        return AddressReview::tr("Placed by you");
    }
    switch (located.result.match) {
    case AddressMatch::Exact: return AddressReview::tr("Found");
    case AddressMatch::Street: return AddressReview::tr("Street only");
    case AddressMatch::Ambiguous: return AddressReview::tr("Choose one");
    default: return AddressReview::tr("Not found");
    }
}

QString rowsOfAddress(const LocatedAddress& located) {
    std::vector<std::string> numbers;
    std::ranges::transform(located.rows, std::back_inserter(numbers),
                           [](int number) { return std::to_string(number); });
    return numbers.empty() ? AddressReview::tr("Depot") : qt(someOf(numbers, 2));
}

} // namespace

AddressReview::AddressReview()
    : list_(new QTreeWidget),
      showAll_(new QCheckBox(tr("Also list those that were found e&xactly"))),
      text_(new QLineEdit),
      reason_(plainLabel()),
      choices_(new QListWidget) {
    list_->setObjectName("doubtfulAddresses");
    list_->setAccessibleName(tr("Addresses to check"));
    list_->setHeaderLabels({tr("Row"), tr("Address"), tr("Position")});
    list_->setRootIsDecorated(false);
    list_->setUniformRowHeights(true);
    list_->setAllColumnsShowFocus(true);
    list_->header()->setStretchLastSection(false);
    list_->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    list_->header()->setSectionResizeMode(1, QHeaderView::Stretch);
    showAll_->setObjectName("allAddresses");
    auto* left = new QVBoxLayout;
    left->addWidget(list_, 1);
    left->addWidget(showAll_);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(6, 6, 6, 4);
    layout->addLayout(left, 1);
    layout->addLayout(createDetails(), 1);
    setTabOrder(list_, showAll_);

    connect(list_, &QTreeWidget::currentItemChanged, this, &AddressReview::showSelected);
    connect(showAll_, &QCheckBox::toggled, this,
            [this] { fillList(selected() != nullptr ? selected()->address : ""); });
    connect(text_, &QLineEdit::returnPressed, this, &AddressReview::findCorrected);
    connect(choices_, &QListWidget::currentRowChanged, this, [this](int row) {
        use_->setEnabled(row >= 0);
        emit selectionChanged();
    });
    connect(choices_, &QListWidget::itemDoubleClicked, this, &AddressReview::pickCurrentCandidate);
}

QLayout* AddressReview::createDetails() {
    const auto button = [&](const QString& text, const char* name, const auto& act) {
        auto* made = new QPushButton(text);
        made->setObjectName(name);
        made->setAutoDefault(false);
        connect(made, &QPushButton::clicked, this, act);
        return made;
    };
    find_ = button(tr("Fi&nd"), "findAddress", [this] { findCorrected(); });
    use_ = button(tr("Use this one"), "useCandidate", [this] { pickCurrentCandidate(); });
    forget_ = button(tr("Undo my pick"), "forgetPick", [this] { pick(std::nullopt); });
    text_->setObjectName("correctedAddress");
    text_->setAccessibleName(tr("The address, to correct and find again"));
    text_->setToolTip(tr("Correct the address here, and press Enter. Your file does not change."));
    reason_->setObjectName("addressReason");
    choices_->setObjectName("addressCandidates");
    choices_->setAccessibleName(tr("Candidates"));
    for (QWidget* list : std::initializer_list<QWidget*>{list_, choices_}) {
        list->setMinimumHeight(4 * fontMetrics().height());
        list->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    }
    auto* grid = new QGridLayout;
    grid->addWidget(text_, 0, 0);
    grid->addWidget(find_, 0, 1);
    grid->addWidget(reason_, 1, 0, 1, 2);
    grid->addWidget(choices_, 2, 0, 3, 1);
    grid->addWidget(use_, 2, 1);
    grid->addWidget(forget_, 3, 1);
    grid->setRowStretch(4, 1);
    grid->setColumnStretch(0, 1);
    return grid;
}

void AddressReview::setAddresses(std::vector<LocatedAddress> addresses, AddressLookup lookup) {
    std::string wanted = selected() != nullptr ? selected()->address : "";
    {
        const QSignalBlocker quiet(list_);
        list_->clear();
    }
    addresses_ = std::move(addresses);
    lookup_ = std::move(lookup);
    // Those that keep the table from opening come first.
    std::ranges::stable_sort(addresses_, {}, [](const LocatedAddress& located) {
        return located.result.isFound() ? located.result.match == AddressMatch::Street ? 1 : 2 : 0;
    });
    const auto next = std::ranges::find_if(
        addresses_, [](const LocatedAddress& located) { return !located.position(); });
    const bool isGone = std::ranges::count(addresses_, wanted, &LocatedAddress::address) == 0;
    if ((std::exchange(movesOn_, false) || isGone) && next != addresses_.end()) {
        wanted = next->address;
    }
    fillList(wanted);
}

void AddressReview::fillList(const std::string& wanted) {
    QSignalBlocker quiet(list_);
    list_->clear();
    QList<QTreeWidgetItem*> items;
    qsizetype current = 0;
    for (int index = 0; index < std::ssize(addresses_); ++index) {
        const LocatedAddress& located = addresses_[index];
        if (!isDoubtfulAddress(located) && !located.picked && !showAll_->isChecked()) {
            continue;
        }
        auto* item = new QTreeWidgetItem(
            QStringList{rowsOfAddress(located), qt(located.address), stateOfAddress(located)});
        item->setData(0, Qt::UserRole, index);
        item->setForeground(2, !located.position()          ? faultColour(palette())
                               : isDoubtfulAddress(located) ? warningColour(palette())
                                                            : goodColour(palette()));
        current = located.address == wanted ? items.size() : current;
        items << item;
    }
    list_->addTopLevelItems(items);
    list_->setCurrentItem(items.value(current));
    quiet.unblock();
    showSelected();
}

int AddressReview::doubtCount() const {
    return static_cast<int>(std::ranges::count_if(addresses_, isDoubtfulAddress));
}

const LocatedAddress* AddressReview::selected() const {
    const QTreeWidgetItem* item = list_->currentItem();
    return item == nullptr ? nullptr : &addresses_[item->data(0, Qt::UserRole).toInt()];
}

int AddressReview::currentCandidate() const {
    return choices_->currentRow();
}

void AddressReview::showSelected() {
    const LocatedAddress* located = selected();
    text_->setText(located != nullptr ? qt(located->address) : QString());
    text_->setEnabled(located != nullptr);
    find_->setEnabled(located != nullptr);
    forget_->setEnabled(located != nullptr && located->picked);
    showResult(located != nullptr ? located->result : AddressResult());
    if (located == nullptr) {
        reason_->setText(tr("Every address was found exactly."));
    } else if (located->picked) {
        reason_->setText(tr("You placed it, which is remembered for the next table."));
    }
}

void AddressReview::showResult(const AddressResult& result) {
    QSignalBlocker quiet(choices_);
    candidates_ = result.candidates;
    choices_->clear();
    for (const AddressCandidate& candidate : candidates_) {
        choices_->addItem(QString("%1   %2").arg(choices_->count() + 1).arg(qt(candidate.label)));
    }
    choices_->setCurrentRow(candidates_.empty() ? -1 : 0);
    quiet.unblock();
    use_->setEnabled(!candidates_.empty());
    const QString advice = candidates_.empty()
                               ? tr("Correct the text, or click on the map.")
                               : tr("Pick one, correct the text, or click on the map.");
    reason_->setText(result.reason.empty() ? advice : asSentence(result.reason) + ' ' + advice);
    emit selectionChanged();
}

void AddressReview::findCorrected() {
    if (!lookup_ || selected() == nullptr) {
        return;
    }
    const AddressResult result = lookup_(text_->text().toStdString());
    showResult(result);
    if (result.match == AddressMatch::Exact) {
        pickCurrentCandidate();
    }
}

void AddressReview::pickCurrentCandidate() {
    if (const int row = currentCandidate(); row >= 0) {
        movesOn_ = true;
        pick(candidates_[row].position);
    }
}

void AddressReview::pick(const std::optional<Point>& position) {
    if (const LocatedAddress* located = selected()) {
        emit picked(located->address, position);
    }
}

void AddressReview::keyPressEvent(QKeyEvent* event) {
    if (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter) {
        QWidget::keyPressEvent(event);
    } else if (choices_->hasFocus()) {
        pickCurrentCandidate();
    } else if (list_->hasFocus()) {
        (candidates_.empty() ? static_cast<QWidget*>(text_) : choices_)->setFocus();
    }
}

} // namespace paretour::ui
