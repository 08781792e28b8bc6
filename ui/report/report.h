#pragma once

#include "solver/io/project.h"
#include "solver/layout/layout.h"

namespace paretour::ui {

/// All that a printed report shows.
struct Report {
    struct Entry {
        ProjectPlan plan;
        int letterIndex = 0;     ///< Its letter and colour.
        std::vector<int> labels; ///< Its routes' colours.
        bool isPrinted = false;  ///< With its route sheets, and not just compared.
    };

    static constexpr std::size_t mostCompared = 16;

    Project project;
    Layout layout;
    std::vector<Entry> entries; ///< The printed ones first.
    Matrix distances = {};      ///< Between the first mostCompared.
};

/// A PDF with the front, the comparison and its matrix; then for each printed plan an overview, and
/// a sheet for each driver. For any thread.
[[nodiscard]] std::string reportPdf(const Report& report);

} // namespace paretour::ui
