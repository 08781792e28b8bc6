#pragma once

#include <cstddef>
#include <vector>

namespace paretour {

/// A square table of numbers, zero at first.
class Matrix {
public:
    Matrix() = default;
    explicit Matrix(int size) : size_(size), cells_(static_cast<std::size_t>(size) * size) {}
    /// From size * size cells, row by row.
    Matrix(int size, std::vector<double> cells) : size_(size), cells_(std::move(cells)) {}

    [[nodiscard]] int size() const { return size_; }
    [[nodiscard]] double operator()(int row, int column) const { return cells_[at(row, column)]; }
    [[nodiscard]] double& operator()(int row, int column) { return cells_[at(row, column)]; }

    /// With these rows and columns, which may repeat.
    [[nodiscard]] Matrix among(const std::vector<int>& indices) const {
        std::vector<double> cells;
        cells.reserve(indices.size() * indices.size());
        for (const int row : indices) {
            for (const int column : indices) {
                cells.push_back((*this)(row, column));
            }
        }
        return {static_cast<int>(indices.size()), std::move(cells)};
    }

    [[nodiscard]] bool isSymmetric() const {
        for (int i = 0; i < size_; ++i) {
            for (int j = 0; j < i; ++j) {
                if ((*this)(i, j) != (*this)(j, i)) {
                    return false;
                }
            }
        }
        return true;
    }

    bool operator==(const Matrix&) const = default;

private:
    [[nodiscard]] std::size_t at(int row, int column) const {
        return static_cast<std::size_t>(row) * size_ + column;
    }

    int size_ = 0;
    std::vector<double> cells_;
};

} // namespace paretour
