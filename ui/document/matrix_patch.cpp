#include "ui/document/matrix_patch.h"

#include <bit>
#include <cstdint>

namespace paretour::ui {

MatrixPatch::MatrixPatch(const Matrix& target, const Matrix& base, std::vector<int> indexInBase)
    : indexInBase_(std::move(indexInBase)) {
    for (int row = 0; row < target.size(); ++row) {
        for (int column = 0; column < target.size(); ++column) {
            const double value = target(row, column);
            const double inBase = base(indexInBase_[row], indexInBase_[column]);
            if (std::bit_cast<std::uint64_t>(value) == std::bit_cast<std::uint64_t>(inBase)) {
                continue;
            }
            if (ranges_.empty() || ranges_.back().row != row ||
                ranges_.back().endColumn != column) {
                ranges_.push_back({row, column, column});
            }
            ++ranges_.back().endColumn;
            values_.push_back(value);
        }
    }
    ranges_.shrink_to_fit();
    values_.shrink_to_fit();
}

Matrix MatrixPatch::appliedTo(const Matrix& base) const {
    Matrix target = base.among(indexInBase_);
    auto value = values_.begin();
    for (const CellRange& range : ranges_) {
        for (int column = range.firstColumn; column < range.endColumn; ++column) {
            target(range.row, column) = *value++;
        }
    }
    return target;
}

} // namespace paretour::ui
