#pragma once

#include "solver/io/sheets/sheet.h"
#include "solver/model/instance.h"

#include <array>
#include <unordered_map>

namespace paretour {

/// Returns a key that ignores letter case, and is equal for "007", "7" and "7.0".
[[nodiscard]] std::string normalisedId(std::string_view id);

/// Finds a node by its id, also after a spreadsheet has turned "007" into 7, or else by its name.
class NodeFinder {
public:
    explicit NodeFinder(const std::vector<Node>& nodes);

    /// Returns the node's index, or nothing if no node or several nodes match.
    [[nodiscard]] std::optional<int> operator()(std::string_view text) const;
    /// Returns how many different nodes the column names.
    [[nodiscard]] std::ptrdiff_t countIn(const std::vector<const Row*>& rows, int column) const;

private:
    /// The nodes by exact id, by normalised id and by name. A key that several nodes share maps to
    /// -1.
    std::array<std::unordered_map<std::string, int>, 3> nodes_;
};

} // namespace paretour
