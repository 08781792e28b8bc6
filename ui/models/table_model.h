#pragma once

#include <QAbstractTableModel>

namespace paretour::ui {

/// A base for flat table models. It checks indices, so a subclass is only asked for cells and
/// titles that exist.
class TableModel : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const final {
        return parent.isValid() ? 0 : static_cast<int>(height());
    }
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const final {
        return parent.isValid() ? 0 : static_cast<int>(width());
    }
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const final {
        return index.isValid() ? cellAt(index, role) : QVariant();
    }
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation,
                                      int role) const final {
        const bool isColumn = orientation == Qt::Horizontal;
        if (section < 0 || section >= (isColumn ? columnCount() : rowCount())) {
            return {};
        }
        return isColumn ? columnTitle(section, role) : rowTitle(section, role);
    }

protected:
    [[nodiscard]] virtual std::size_t height() const = 0;
    [[nodiscard]] virtual std::size_t width() const = 0;
    [[nodiscard]] virtual QVariant cellAt(const QModelIndex& index, int role) const = 0;
    [[nodiscard]] virtual QVariant columnTitle(int /*column*/, int /*role*/) const { return {}; }
    [[nodiscard]] virtual QVariant rowTitle(int /*row*/, int /*role*/) const { return {}; }

    /// Returns the alignment for a cell: left for words, and right for numbers.
    [[nodiscard]] static int alignment(bool isWords) {
        return static_cast<int>((isWords ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter);
    }

    /// Tells the views that these roles have changed in every cell. Without roles, all roles and
    /// the column titles have changed. Unlike a reset, this keeps the current cell and the scroll
    /// position.
    void emitDataChanged(const QList<int>& roles = {}) {
        if (roles.isEmpty() && width() > 0) {
            emit headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
        }
        if (height() > 0 && width() > 0) {
            emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1), roles);
        }
    }
};

} // namespace paretour::ui
