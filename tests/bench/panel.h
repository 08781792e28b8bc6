#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace paretour::bench {

struct PanelSettings {
    std::filesystem::path data;
    std::filesystem::path panel;
    std::filesystem::path peer; ///< A program with HGS-CVRP's command line, or empty.
    std::filesystem::path plot; ///< An SVG file to write, or empty.
    std::string options;        ///< Of `solve`, for every run.
    std::vector<double> times{10};
    std::vector<int> seeds{1};
    int threads = 1;
};

/// Solves each instance of the panel, one run at a time, rechecks every plan with the plain
/// evaluator, and prints each run's figure and the panel's.
void runPanel(const PanelSettings& settings);

} // namespace paretour::bench
