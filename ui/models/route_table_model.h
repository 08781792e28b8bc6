#pragma once

#include "ui/document/document.h"
#include "ui/models/table_model.h"

namespace paretour::ui {

/// A row for each route of one plan.
class RouteTableModel : public TableModel {
    Q_OBJECT

public:
    static constexpr int workloadColumn = 1;
    /// The role that gives a route's workload as a share of the largest among the selected plans.
    static constexpr int shareRole = Qt::UserRole;

    explicit RouteTableModel(const Document& document, QObject* parent = nullptr);

    /// A null plan empties the table.
    void setPlan(const SharedPlan& plan);
    [[nodiscard]] int labelAt(int row) const { return labels_[row]; }

protected:
    [[nodiscard]] std::size_t height() const override { return schedules_.size(); }
    [[nodiscard]] std::size_t width() const override { return columns_; }
    [[nodiscard]] QVariant cellAt(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant columnTitle(int column, int role) const override;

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
