#pragma once

#include "solver/layout/layout.h"
#include "solver/project/project.h"

namespace paretour::ui {

/// All that a printed report shows.
struct Report {
    struct Entry {
        ProjectPlan plan;
        int letterIndex = 0;     ///< It decides the plan's letter and colour.
        std::vector<int> labels; ///< They decide the routes' colours.
        bool isPrinted = false;  ///< The plan gets route sheets, and is not only compared.
    };

    static constexpr std::size_t mostCompared = 16;

    Project project;
    Layout layout;
    std::vector<Entry> entries; ///< The printed plans come first.
    Matrix distances = {};      ///< The distances between the first `mostCompared` entries.
};

/// Returns a PDF with the front, a comparison of the plans and their distances. Each printed plan
/// then gets an overview, and a sheet for each driver. Any thread may call this.
[[nodiscard]] std::string reportPdf(const Report& report);

} // namespace paretour::ui
