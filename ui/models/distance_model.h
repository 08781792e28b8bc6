#pragma once

#include "solver/distance/plan_distance.h"
#include "ui/document/document.h"
#include "ui/document/worker.h"

#include <QAbstractTableModel>

namespace paretour::ui {

/// The distances between the selected plans, measured off the window's thread.
class DistanceModel : public QAbstractTableModel {
    Q_OBJECT

public:
    /// Of a larger selection, only the first are compared.
    static constexpr int mostPlans = 100;

    explicit DistanceModel(const Document& document, QObject* parent = nullptr);

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation,
                                      int role) const override;

private:
    /// Preparing a PlanDistance is slow for a large instance, so jobs hand it on. Only they use it.
    struct Measure {
        std::shared_ptr<const Instance> instance;
        std::optional<PlanDistance> distance;
    };

    void follow();

    const Document* document_;
    std::vector<Selected> plans_;
    TermsMatrix terms_; ///< Empty until they are measured.
    std::shared_ptr<Measure> measure_;
    Worker worker_;
};

} // namespace paretour::ui
