#pragma once

#include <cstddef>
#include <span>
#include <vector>

namespace paretour::routing {

/// Lists of different lengths, kept one after another in one array.
template <typename Item>
class Rows {
public:
    /// Adds an item to the row that the next endRow() ends.
    void add(const Item& item) { items_.push_back(item); }
    void endRow() { starts_.push_back(static_cast<int>(items_.size())); }
    void addRow(std::span<const Item> row) {
        items_.insert(items_.end(), row.begin(), row.end());
        endRow();
    }

    [[nodiscard]] int size() const { return static_cast<int>(starts_.size()) - 1; }
    [[nodiscard]] std::span<const Item> operator[](int row) const {
        return {items_.data() + starts_[row], items_.data() + starts_[row + 1]};
    }
    [[nodiscard]] std::span<const Item> items() const { return items_; }
    /// Returns the position in items() of an item that one of the rows holds.
    [[nodiscard]] int indexOf(const Item& item) const {
        return static_cast<int>(&item - items_.data());
    }

    /// Sorts items into rows. `forEach` is called twice, with a function to which it must pass the
    /// same rows and items each time.
    template <typename ForEach>
    [[nodiscard]] static Rows grouped(int rowCount, const ForEach& forEach) {
        Rows rows;
        rows.starts_.assign(rowCount + 1, 0);
        forEach([&](int row, const Item&) { ++rows.starts_[row + 1]; });
        for (int row = 0; row < rowCount; ++row) {
            rows.starts_[row + 1] += rows.starts_[row];
        }
        rows.items_.resize(rows.starts_.back());
        std::vector<int> next = rows.starts_;
        forEach([&](int row, const Item& item) { rows.items_[next[row]++] = item; });
        return rows;
    }

private:
    std::vector<int> starts_{0};
    std::vector<Item> items_;
};

} // namespace paretour::routing
