#include "ui/import/column_grid.h"

#include "solver/io/tables/address_columns.h"
#include "ui/style/text.h"
#include "ui/widgets/wheel_guard.h"

#include <QAbstractItemView>
#include <QComboBox>
#include <QHeaderView>

namespace paretour::ui {
namespace {

constexpr int shownRows = 30;
constexpr int widest = 200;

QComboBox* choiceAt(const QTableWidget& grid, int column) {
    return qobject_cast<QComboBox*>(grid.cellWidget(0, column));
}

} // namespace

ColumnGrid::ColumnGrid(const QString& objectName, Fields fields) : fields_(fields) {
    setObjectName(objectName);
    setEditTriggers(NoEditTriggers);
    setSelectionMode(NoSelection);
    setTabKeyNavigation(false);
    setWordWrap(false);
    new WheelGuard(this);
    setHorizontalScrollMode(ScrollPerPixel);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
}

void ColumnGrid::setTable(const Table* table) {
    if (table == nullptr) {
        texts_.clear();
        setColumnCount(0);
        setRowCount(0);
        return;
    }
    fill(*table);
    hadAddress_ = hadAddress_ || table->has(Field::Address);
    for (int column = 0; column < columnCount(); ++column) {
        const auto field =
            std::ranges::find(fields_, table->columns[column].field, &FieldInfo::value);
        QComboBox* choice = choiceAt(*this, column);
        choice->setCurrentIndex(
            field == fields_.end() ? 0 : 1 + static_cast<int>(field - fields_.begin()));
        QFont font = choice->font();
        font.setBold(field != fields_.end());
        choice->setFont(font);
        setColumnWidth(
            column,
            std::min(
                widest,
                std::max({sizeHintForColumn(column), horizontalHeader()->sectionSizeHint(column),
                          QFontMetrics(font).horizontalAdvance(choice->currentText()) + 34})));
    }
}

void ColumnGrid::fill(const Table& table) {
    QList<QStringList> texts{{}};
    QStringList rowTitles{tr("Read as")};
    for (const Column& column : table.columns) {
        texts[0] << qt(column.name);
    }
    for (const Row* row : table.rows | std::views::take(shownRows)) {
        rowTitles << QString::number(row->number);
        texts.emplace_back();
        for (int column = 0; column < texts[0].size(); ++column) {
            texts.back() << qt((*row)[column].content()).simplified();
        }
    }
    // The grid is not rebuilt for the same texts, because that would lose the keyboard focus.
    if (std::exchange(texts_, texts) == texts) {
        return;
    }
    lastReassignment_.reset();
    setColumnCount(0);
    setRowCount(static_cast<int>(texts.size()));
    setColumnCount(static_cast<int>(texts[0].size()));
    setHorizontalHeaderLabels(texts[0]);
    setVerticalHeaderLabels(rowTitles);
    for (int column = 0; column < columnCount(); ++column) {
        setCellWidget(0, column, createChoice(column));
        setColumnHidden(column, table.columns[column].isBlank && !table.columns[column].field);
        for (int row = 1; row < rowCount(); ++row) {
            setItem(row, column, new QTableWidgetItem(texts[row][column]));
        }
    }
    setRowHeight(0, fontMetrics().height() + 12);
}

QWidget* ColumnGrid::createChoice(int column) {
    auto* choice = new QComboBox;
    choice->setAccessibleName(tr("Read the column %1 as").arg(texts_[0][column]));
    choice->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    choice->setMaxVisibleItems(25);
    choice->addItem(tr("Only export"));
    for (const FieldInfo& field : fields_) {
        choice->addItem(qt(field.label));
    }
    choice->view()->setMinimumWidth(choice->view()->sizeHintForColumn(0) + 30);
    connect(choice, &QComboBox::activated, this,
            [this, column](int index) { choose(column, index); });
    return choice;
}

void ColumnGrid::choose(int column, int index) {
    // Stepping through a combo box with the arrow keys takes fields from other columns on the way.
    // Each one goes back to its column at the next step.
    if (const std::optional<Reassignment> last = std::exchange(lastReassignment_, std::nullopt);
        last && last->toColumn == column && last->index != index) {
        choiceAt(*this, last->fromColumn)->setCurrentIndex(last->index);
    }
    for (int other = 0; other < columnCount() && index > 0; ++other) {
        if (other != column && choiceAt(*this, other)->currentIndex() == index) {
            choiceAt(*this, other)->setCurrentIndex(0);
            lastReassignment_ = {other, column, index};
        }
    }
    emit chosen();
}

ColumnChoices ColumnGrid::choices() const {
    ColumnChoices all;
    for (const FieldInfo& field : fields_) {
        if (hadAddress_ || !isAddressField(field.value)) {
            all[field.value] = "";
        }
    }
    for (int column = 0; column < columnCount(); ++column) {
        if (const int index = choiceAt(*this, column)->currentIndex(); index > 0) {
            // A title such as "B" could also be taken for the letter of a column.
            const QString& title = texts_[0][column];
            all[fields_[index - 1].value] =
                std::string(title.size() <= 2 ? byTitle : "") + title.toStdString();
        }
    }
    return all;
}

} // namespace paretour::ui
