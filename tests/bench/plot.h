#pragma once

#include <string>
#include <vector>

namespace paretour::bench {

struct Curve {
    std::string name;
    std::vector<std::pair<double, double>> points; ///< Seconds, and the figure then.
};

/// An SVG picture with time on a logarithmic axis. All curves have the same times.
[[nodiscard]] std::string plotAgainstTime(const std::vector<Curve>& curves,
                                          const std::string& figure);

} // namespace paretour::bench
