#pragma once

#include "ui/document/document.h"
#include "ui/document/worker.h"
#include "ui/models/table_model.h"

namespace paretour::ui {

/// A row for each run, with its quality indicators against the merged front of all runs. The
/// indicators are computed off the window's thread, and the model resets when they arrive.
class RunTableModel : public TableModel {
    Q_OBJECT

public:
    explicit RunTableModel(const Document& document, QObject* parent = nullptr);

    [[nodiscard]] const Run& runAt(int row) const { return runs_[row]; }
    [[nodiscard]] const RunIndicators& indicatorsAt(int row) const {
        return comparison_.indicators[row];
    }
    [[nodiscard]] int mergedPoints() const { return comparison_.mergedPoints; }

    /// The indicators are computed only while the view is visible.
    void setViewVisible(bool visible);

protected:
    [[nodiscard]] std::size_t height() const override { return runs_.size(); }
    [[nodiscard]] std::size_t width() const override;
    [[nodiscard]] QVariant cellAt(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant columnTitle(int column, int role) const override;

private:
    void recomputeIfStale();
    [[nodiscard]] QString figureAt(int row, int column) const;

    const Document* document_;
    std::vector<Run> runs_;
    Comparison comparison_;
    bool isViewVisible_ = false;
    bool busy_ = false;
    bool stale_ = false;
    Worker worker_;
};

} // namespace paretour::ui
