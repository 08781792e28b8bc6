#pragma once

#include <span>

namespace paretour::ui {

/// The range of an axis, the step between its ticks, and the decimals of their labels.
struct AxisScale {
    double least = 0;
    double most = 1;
    double step = 1;
    int decimals = 0;
};

/// Returns a scale that holds all values with a margin, and has about `ticks` ticks at round
/// numbers. If all values are whole numbers, so are the ticks.
[[nodiscard]] AxisScale scaleFor(std::span<const double> values, int ticks);
/// Returns a scale over exactly this range, with about `ticks` ticks at round numbers.
[[nodiscard]] AxisScale scaleBetween(double least, double most, int ticks);

} // namespace paretour::ui
