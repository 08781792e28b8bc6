#pragma once

#include "ui/document/document.h"
#include "ui/document/worker.h"
#include "ui/models/table_model.h"

namespace paretour::ui {

/// A table of the distances between the selected plans, ordered so that similar plans are adjacent.
/// The distances are computed off the window's thread.
class DistanceModel : public TableModel {
    Q_OBJECT

public:
    static constexpr int mostPlans = 100;
    /// The header role that gives a plan's letter index.
    static constexpr int letterIndexRole = Qt::UserRole;

    explicit DistanceModel(const Document& document, QObject* parent = nullptr);

    [[nodiscard]] const SharedPlan& planAt(int section) const {
        return plans_[order_[section]].plan;
    }

protected:
    [[nodiscard]] std::size_t height() const override { return plans_.size(); }
    [[nodiscard]] std::size_t width() const override { return plans_.size(); }
    [[nodiscard]] QVariant cellAt(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant columnTitle(int column, int role) const override {
        return rowTitle(column, role);
    }
    [[nodiscard]] QVariant rowTitle(int row, int role) const override;

private:
    void reload();
    void applyWeights();

    const Document* document_;
    std::vector<SelectedPlan> plans_;
    Matching matching_ = Matching::Best;
    TermsMatrix terms_;      ///< It is empty until the worker has delivered it.
    std::vector<int> order_; ///< The index into plans_ of each row.
    Worker worker_;
};

} // namespace paretour::ui
