#pragma once

#include "ui/document/document.h"

#include <QAbstractTableModel>

namespace paretour::ui {

/// A row for each route of one plan.
class RouteTableModel : public QAbstractTableModel {
    Q_OBJECT

public:
    static constexpr int workloadColumn = 1;
    /// The route's workload as a share of the largest among the selected plans.
    static constexpr int shareRole = Qt::UserRole;

    explicit RouteTableModel(const Document& document, QObject* parent = nullptr);

    /// Null for none.
    void setPlan(const SharedPlan& plan);
    [[nodiscard]] int labelAt(int row) const { return labels_[row]; }

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation,
                                      int role) const override;

private:
    [[nodiscard]] QString textAt(int row, int column) const;

    const Document* document_;
    std::shared_ptr<const Instance> instance_;
    SharedPlan plan_;
    std::vector<Schedule> schedules_;
    std::vector<int> labels_;
    int lengthDecimals_ = 0;
    double largest_ = 0;
    int columns_ = 0;
};

} // namespace paretour::ui
