#pragma once

#include <algorithm>
#include <array>
#include <string>
#include <vector>

namespace paretour {

/// Which title of a planner's table was read as which field.
struct ColumnMapping {
    std::string table; ///< "stops", "places", "depots" or "vehicles".
    std::string title;
    std::string field;

    /// Whether the model keeps the cells' meaning as a figure or a name of its own. An address or a
    /// day is known only from the column, which a driver's sheet must therefore show.
    [[nodiscard]] bool isKeptByModel() const {
        constexpr std::array onlyInTheColumn{"place",    "day",  "address", "house_number",
                                             "postcode", "town", "country"};
        return std::ranges::count(onlyInTheColumn, field) == 0;
    }
    bool operator==(const ColumnMapping&) const = default;
};

/// How a problem was read from its files. It stays with the project, so that a rule which was not
/// applied is still known when the plans are printed.
struct ImportReport {
    std::vector<std::string> warnings; ///< The warnings that the planner has not dismissed.
    std::vector<ColumnMapping> columns;

    /// Adds the new warnings from another import of the same problem. Its columns are taken only if
    /// this report has none.
    void merge(const ImportReport& other) {
        for (const std::string& warning : other.warnings) {
            if (std::ranges::count(warnings, warning) == 0) {
                warnings.push_back(warning);
            }
        }
        columns = columns.empty() ? other.columns : columns;
    }
    bool operator==(const ImportReport&) const = default;
};

} // namespace paretour
