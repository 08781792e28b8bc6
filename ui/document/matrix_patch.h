#pragma once

#include "solver/model/matrix.h"

namespace paretour::ui {

/// The cells in which a target matrix differs from a base matrix. With the base, they give the
/// target back bit for bit.
class MatrixPatch {
public:
    /// `indexInBase` names, for each row and column of `target`, the one of `base` to compare it
    /// with. Any valid indices give an exact patch, and well-matched ones give a small patch.
    MatrixPatch(const Matrix& target, const Matrix& base, std::vector<int> indexInBase);

    /// Returns the target. `base` must have the cells that it had when the patch was made.
    [[nodiscard]] Matrix appliedTo(const Matrix& base) const;
    [[nodiscard]] std::size_t storedCells() const { return values_.size(); }

private:
    /// Adjacent cells of one row that all differ from the base.
    struct CellRange {
        int row = 0;
        int firstColumn = 0;
        int endColumn = 0;
    };

    std::vector<int> indexInBase_;
    std::vector<CellRange> ranges_;
    std::vector<double> values_; ///< The target's cells in all ranges, in order.
};

} // namespace paretour::ui
