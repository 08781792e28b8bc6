#pragma once

#include "ui/document/document.h"

#include <QAbstractTableModel>

namespace paretour::ui {

/// A row for each of the document's plans.
class PlanTableModel : public QAbstractTableModel {
    Q_OBJECT

public:
    static constexpr int sortRole = Qt::UserRole;

    explicit PlanTableModel(const Document& document, QObject* parent = nullptr);

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation,
                                      int role) const override;

    [[nodiscard]] const SharedPlan& planAt(int row) const { return project_.plans[row].shared; }

private:
    /// An objective's values, or their change against the reference.
    struct Column {
        Objective objective = Objective::Cost;
        bool change = false;
        int decimals = 0;
    };

    void follow();
    [[nodiscard]] QVariant planCell(int row, int role) const;

    const Document* document_;
    Project project_; ///< A copy, so that rows change only between the signals that announce it.
    std::vector<Column> columns_; ///< After the one with the plans' ids.
    int rows_ = 0;
    int reference_ = 0; ///< The row that changes are measured against.
};

} // namespace paretour::ui
