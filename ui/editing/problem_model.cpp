#include "ui/editing/problem_model.h"

#include "solver/io/tables/cell_editing.h"
#include "solver/io/tables/cell_parsing.h"
#include "solver/model/errors.h"
#include "solver/model/problem_edits.h"
#include "ui/style/text.h"

#include <QFont>
#include <QLocale>

namespace paretour::ui {
namespace {

/// Converts a typed decimal comma to the point that cells use. In a locale with decimal commas,
/// 1,500 means one and a half. There, 1.500 could mean that or fifteen hundred, so it throws
/// UsageError, except in a latitude or a longitude.
std::string withDecimalPoint(const std::string& text, Field field) {
    if (field == Field::Id || field == Field::Name || field == Field::Depot ||
        field == Field::EndDepot || QLocale().decimalPoint() != "," ||
        !parseCell({text}).isAmbiguous()) {
        return text;
    }
    if (text.find('.') != std::string::npos && field != Field::Lat && field != Field::Lon) {
        throw UsageError(ProblemModel::tr("%1 could be either %2 or %3; type one of these")
                             .arg(qt(text), qt(text).remove('.'), qt(text).replace('.', ','))
                             .toStdString());
    }
    return qt(text).replace(',', '.').toStdString();
}

} // namespace

void ProblemModel::reload() {
    const std::shared_ptr<const Instance>& next = editor_->document().project().instance;
    if (next == instance_) {
        return;
    }
    const std::vector<Field> fields = hasStops() ? stopColumnsOf(*next) : vehicleColumnsOf(*next);
    // A reset is avoided where possible, because it would lose the cell that the planner is typing
    // in.
    if (instance_ && fields == fields_ && next->nodeCount() == instance_->nodeCount() &&
        next->typeCount() == instance_->typeCount() &&
        next->stopColumns == instance_->stopColumns &&
        next->vehicleColumns == instance_->vehicleColumns) {
        instance_ = next;
        emitDataChanged();
        return;
    }
    beginResetModel();
    instance_ = next;
    fields_ = fields;
    endResetModel();
}

int ProblemModel::columnOf(Field field) const {
    return static_cast<int>(std::ranges::find(fields_, field) - fields_.begin());
}

const std::vector<std::string>& ProblemModel::extraTitles() const {
    return hasStops() ? instance_->stopColumns : instance_->vehicleColumns;
}

std::size_t ProblemModel::height() const {
    return !instance_ ? 0 : hasStops() ? instance_->nodes.size() : instance_->fleet.size();
}

template <typename Item>
std::string ProblemModel::textOf(const Item& item, int column) const {
    if (column < std::ssize(fields_)) {
        return cellOf(*instance_, item, fields_[column]);
    }
    return item.extras.empty() ? "" : item.extras[column - fields_.size()];
}

template <typename Item>
Item ProblemModel::withText(Item item, int column, const std::string& text) const {
    if (column < std::ssize(fields_)) {
        return withCell(*instance_, std::move(item), fields_[column],
                        withDecimalPoint(text, fields_[column]));
    }
    item.extras.resize(extraTitles().size());
    item.extras[column - fields_.size()] = text;
    return item;
}

QVariant ProblemModel::cellAt(const QModelIndex& index, int role) const {
    const int row = index.row();
    if (role == Qt::DisplayRole || role == Qt::EditRole) {
        return qt(hasStops() ? textOf(instance_->nodes[row], index.column())
                             : textOf(instance_->fleet[row], index.column()));
    }
    if (role == Qt::TextAlignmentRole) {
        return alignment(index.column() >= std::ssize(fields_) ||
                         fields_[index.column()] == Field::Id ||
                         fields_[index.column()] == Field::Name);
    }
    if (hasStops() && instance_->isDepot(row)) {
        QFont bold;
        bold.setBold(true);
        return role == Qt::FontRole ? bold : role == Qt::ToolTipRole ? tr("A depot") : QVariant();
    }
    return {};
}

QVariant ProblemModel::columnTitle(int column, int role) const {
    if (role != Qt::DisplayRole) {
        return {};
    }
    return qt(column < std::ssize(fields_) ? columnTitleOf(*instance_, fields_[column])
                                           : extraTitles()[column - fields_.size()]);
}

Qt::ItemFlags ProblemModel::flags(const QModelIndex& index) const {
    return TableModel::flags(index) |
           (index.isValid() && editor_->isReady() ? Qt::ItemIsEditable : Qt::NoItemFlags);
}

bool ProblemModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    // An unchanged text is ignored, or opening and closing an editor would round the value to what
    // the cell shows.
    if (role != Qt::EditRole || value == data(index, role) ||
        instance_ != editor_->document().project().instance) {
        return false;
    }
    const int row = index.row();
    const std::string text = value.toString().toStdString();
    const QString title = columnTitle(index.column(), Qt::DisplayRole).toString();
    const QString subject = tr("%1 of %2 is not changed")
                                .arg(title, qt(hasStops() ? instance_->nodes[row].label()
                                                          : instance_->fleet[row].name));
    return editor_->changeProblem(
        hasStops() ? tr("editing a stop") : tr("editing a vehicle"), subject, [&] {
            return hasStops()
                       ? withNode(*instance_, row,
                                  withText(instance_->nodes[row], index.column(), text))
                       : withVehicleType(*instance_, row,
                                         withText(instance_->fleet[row], index.column(), text));
        });
}

} // namespace paretour::ui
