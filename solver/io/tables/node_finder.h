#pragma once

#include "solver/io/sheets/sheet.h"
#include "solver/model/instance.h"

#include <array>
#include <unordered_map>

namespace paretour {

/// The same for an id in any letter case, and for "007", "7" and "7.0".
[[nodiscard]] std::string normalisedId(std::string_view id);

/// Finds a node by its id, also after a spreadsheet has turned "007" into 7, or else by its name.
class NodeFinder {
public:
    explicit NodeFinder(const std::vector<Node>& nodes);

    /// Nothing where none fits, or several do.
    [[nodiscard]] std::optional<int> operator()(std::string_view text) const;
    /// How many different nodes the column names.
    [[nodiscard]] std::ptrdiff_t countIn(const std::vector<const Row*>& rows, int column) const;

private:
    /// By the exact id, the loose id and the name; -1 for a key that several have.
    std::array<std::unordered_map<std::string, int>, 3> nodes_;
};

} // namespace paretour
