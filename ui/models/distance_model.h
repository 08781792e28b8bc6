#pragma once

#include "ui/document/document.h"
#include "ui/document/worker.h"

#include <QAbstractTableModel>

namespace paretour::ui {

/// The distance between each pair of selected plans, worked out off the window's thread, with
/// similar plans next to each other.
class DistanceModel : public QAbstractTableModel {
    Q_OBJECT

public:
    static constexpr int mostPlans = 100;
    /// Of a header.
    static constexpr int slotRole = Qt::UserRole;

    explicit DistanceModel(const Document& document, QObject* parent = nullptr);

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation,
                                      int role) const override;

    [[nodiscard]] const SharedPlan& planAt(int section) const {
        return plans_[order_[section]].plan;
    }

private:
    void follow();
    void reweigh();

    const Document* document_;
    std::vector<Selected> plans_;
    Matching matching_ = Matching::Best;
    TermsMatrix terms_;      ///< Empty until it is worked out.
    std::vector<int> order_; ///< The index into plans_ of each row.
    Worker worker_;
};

} // namespace paretour::ui
