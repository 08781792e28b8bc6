#include "solver/similarity/assignment.h"

#include <algorithm>
#include <limits>
#include <queue>

namespace paretour {
namespace {

/// Solves the assignment problem by shortest augmenting paths, with a dual variable for each
/// column. Each row has an extra column of its own with gain 0, which stands for leaving it
/// unmatched.
class Assigner {
public:
    Assigner(int rows, int columns, std::span<const Pairing> pairings)
        : options_(rows),
          held_(rows),
          holder_(columns + rows, unmatched),
          price_(columns + rows),
          reach_(columns + rows, far),
          via_(columns + rows) {
        for (const Pairing& pairing : pairings) {
            options_[pairing.row].push_back(pairing);
        }
        for (int row = 0; row < rows; ++row) {
            options_[row].push_back({row, columns + row, 0});
        }
    }

    void add(int row) {
        const int free = nearestFreeColumn(row);
        const int length = reach_[free];
        for (const int column : reached_) {
            price_[column] += std::max(0, length - reach_[column]);
            reach_[column] = far;
        }
        for (int column = free, moved = unmatched; moved != row;) {
            const Pairing taken = via_[column];
            moved = taken.row;
            holder_[column] = moved;
            column = held_[moved].column;
            held_[moved] = taken;
        }
    }

    [[nodiscard]] int columnOf(int row) const {
        return held_[row].gain > 0 ? held_[row].column : unmatched;
    }

private:
    static constexpr int far = std::numeric_limits<int>::max();

    [[nodiscard]] int netCost(const Pairing& pairing) const {
        return price_[pairing.column] - pairing.gain;
    }

    int nearestFreeColumn(int row) {
        using Entry = std::pair<int, int>;
        std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
        const auto relax = [&](int from, int base) {
            for (const Pairing& option : options_[from]) {
                const int length = base + netCost(option);
                if (length < reach_[option.column]) {
                    if (reach_[option.column] == far) {
                        reached_.push_back(option.column);
                    }
                    reach_[option.column] = length;
                    via_[option.column] = option;
                    queue.emplace(length, option.column);
                }
            }
        };
        reached_.clear();
        relax(row, 0);
        while (true) {
            const auto [length, column] = queue.top();
            queue.pop();
            const int holder = holder_[column];
            if (holder == unmatched) {
                return column;
            }
            if (length == reach_[column]) {
                relax(holder, length - netCost(held_[holder]));
            }
        }
    }

    std::vector<std::vector<Pairing>> options_;
    std::vector<Pairing> held_;
    std::vector<int> holder_;
    std::vector<int> price_;
    std::vector<int> reach_;
    std::vector<Pairing> via_;
    std::vector<int> reached_;
};

} // namespace

std::vector<int> bestAssignment(int rows, int columns, std::span<const Pairing> pairings) {
    Assigner assigner(rows, columns, pairings);
    for (int row = 0; row < rows; ++row) {
        assigner.add(row);
    }
    std::vector<int> columnOf(rows);
    for (int row = 0; row < rows; ++row) {
        columnOf[row] = assigner.columnOf(row);
    }
    return columnOf;
}

} // namespace paretour
