#pragma once

#include "solver/model/plan_edits.h"
#include "ui/document/document.h"
#include "ui/models/table_model.h"

namespace paretour::ui {

/// A table of one plan, with a row for each used route and a cell for each stop. Below those come a
/// row for each type with a spare vehicle, and a row for the unserved stops.
class RouteListModel : public TableModel {
    Q_OBJECT

public:
    explicit RouteListModel(const Document& document) : document_(&document) {}

    /// A null plan empties the table.
    void setPlan(const SharedPlan& plan);
    [[nodiscard]] const SharedPlan& plan() const { return plan_; }

    [[nodiscard]] std::optional<int> stopAt(const QModelIndex& index) const;
    /// Returns the row's route, or nothing for the rows of spare vehicles and unserved stops.
    [[nodiscard]] std::optional<int> routeAt(int row) const;
    [[nodiscard]] QModelIndex indexOf(int stop) const;
    /// Returns the place before the stop in this cell, or the end of the row's route if the cell is
    /// empty.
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
