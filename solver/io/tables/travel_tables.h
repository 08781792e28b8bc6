#pragma once

#include "solver/io/tables/matrix_table.h"

namespace paretour {

/// A sheet, an OSRM reply, or neither.
struct TravelSource {
    const Sheet* sheet = nullptr;
    const Text* reply = nullptr;

    [[nodiscard]] bool exists() const { return sheet != nullptr || reply != nullptr; }
    [[nodiscard]] std::string place() const {
        return sheet != nullptr ? sheet->place() : reply->file();
    }
};

struct TravelSources {
    TravelSource distances;
    TravelSource times;
    std::vector<int> nodeAt = {}; ///< By the rows of the tables, which is a reply's order.

    [[nodiscard]] bool any() const { return distances.exists() || times.exists(); }
};

/// Sets the travel of an instance that has its nodes, with estimates for what no matrix gives.
void readTravel(const TravelSources& sources, const TableOptions& options, Instance& instance,
                Findings& findings);

} // namespace paretour
