#include "ui/charts/axis_scale.h"

#include <algorithm>
#include <cmath>

namespace paretour::ui {

AxisScale scaleFor(std::span<const double> values, int ticks) {
    if (values.empty()) {
        return {};
    }
    const auto [least, most] = std::ranges::minmax(values);
    const bool whole =
        std::ranges::all_of(values, [](double value) { return value == std::floor(value); });
    const bool allAlike = most - least <= 1e-9 * std::max(1.0, most);
    const double margin =
        allAlike ? std::max(whole ? 1.5 : 0.01, 0.02 * most) : 0.08 * (most - least);

    AxisScale scale = scaleBetween(least - margin, most + margin, ticks);
    if (whole && scale.step < 1) {
        scale.step = 1;
        scale.decimals = 0;
    }
    // No objective is negative, so no tick should be.
    scale.least = std::max(scale.least, -0.9 * scale.step);
    return scale;
}

AxisScale scaleBetween(double least, double most, int ticks) {
    const double rough = (most - least) / ticks;
    const double magnitude = std::pow(10.0, std::floor(std::log10(rough)));
    double step = 10 * magnitude;
    for (const double factor : {5, 2, 1}) {
        step = rough <= factor * magnitude ? factor * magnitude : step;
    }
    return {least, most, step, std::max(0, -static_cast<int>(std::floor(std::log10(step) + 1e-9)))};
}

} // namespace paretour::ui
