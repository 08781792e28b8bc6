#pragma once

#include "solver/model/plan_edits.h"
#include "ui/document/document.h"
#include "ui/models/table_model.h"

namespace paretour::ui {

/// One plan with a row for each route and a cell for each stop; then a row for each spare vehicle,
/// and one for the stops that are left out.
class RouteListModel : public TableModel {
    Q_OBJECT

public:
    explicit RouteListModel(const Document& document) : document_(&document) {}

    /// Null for none.
    void setPlan(const SharedPlan& plan);
    [[nodiscard]] const SharedPlan& plan() const { return plan_; }

    [[nodiscard]] std::optional<int> stopAt(const QModelIndex& index) const;
    /// Only of a row that has stops.
    [[nodiscard]] std::optional<int> routeAt(int row) const;
    [[nodiscard]] QModelIndex indexOf(int stop) const;
    /// Before the stop in this column, or at the end.
    [[nodiscard]] Destination destinationAt(int row, int column) const;
    [[nodiscard]] int stopsIn(int row) const { return static_cast<int>(rows_[row].stops.size()); }

protected:
    [[nodiscard]] std::size_t height() const override { return rows_.size(); }
    [[nodiscard]] std::size_t width() const override { return columns_; }
    [[nodiscard]] QVariant cellAt(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant rowTitle(int row, int role) const override;

private:
    struct RouteRow {
        Destination end;
        std::vector<int> stops;
        int label = 0;
    };

    [[nodiscard]] QString titleOf(int row) const;

    const Document* document_;
    std::shared_ptr<const Instance> instance_;
    SharedPlan plan_;
    std::vector<RouteRow> rows_;
    int columns_ = 0;
};

} // namespace paretour::ui
