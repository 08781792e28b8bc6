#pragma once

#include <span>

namespace paretour::ui {

/// An axis that holds all values with a margin, and has its ticks at round numbers.
struct AxisScale {
    double least = 0;
    double most = 1;
    double step = 1;
    int decimals = 0;
};

/// About `ticks` of them. Whole values get whole ticks.
[[nodiscard]] AxisScale scaleFor(std::span<const double> values, int ticks);
/// Without a margin.
[[nodiscard]] AxisScale scaleBetween(double least, double most, int ticks);

} // namespace paretour::ui
