#include "tests/bench/plot.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

namespace paretour::bench {
namespace {

constexpr double left = 70;
constexpr double right = 560;
constexpr double top = 30;
constexpr double bottom = 290;

std::string label(double x, double y, std::string text, std::string_view colour = "#333",
                  std::string_view anchor = "middle") {
    std::ranges::replace_if(text, [](char letter) { return letter == '<' || letter == '&'; }, ' ');
    return fmt::format("<text x='{:.1f}' y='{:.1f}' fill='{}' text-anchor='{}'>{}</text>\n", x, y,
                       colour, anchor, text);
}

} // namespace

std::string plotAgainstTime(const std::vector<Curve>& curves, const std::string& figure) {
    const auto [first, last] = std::ranges::minmax(curves.front().points);
    double highest = 1e-9;
    for (const Curve& curve : curves) {
        for (const auto& [time, value] : curve.points) {
            highest = std::max(highest, value);
        }
    }
    const double logSpan = std::max(1e-9, std::log(last.first / first.first));
    const auto xOf = [&, start = first.first](double time) {
        return left + (right - left) * std::log(time / start) / logSpan;
    };
    const auto yOf = [&](double value) { return bottom - (bottom - top) * value / highest; };

    std::string svg = "<svg xmlns='http://www.w3.org/2000/svg' width='660' height='340' "
                      "font-family='sans-serif' font-size='13'>\n"
                      "<rect width='660' height='340' fill='white'/>\n";
    svg += fmt::format("<path d='M{} {}V{}H{}' fill='none' stroke='#999'/>\n", left - 30, top - 10,
                       bottom, right + 10);
    svg += "<g transform='rotate(-90)'>" + label(-(top + bottom) / 2, left - 40, figure) + "</g>\n";
    svg += label(left - 34, bottom + 4, "0", "#333", "end");
    svg += label((left + right) / 2, bottom + 40, "seconds for each instance");
    for (const auto& [time, value] : curves.front().points) {
        svg += label(xOf(time), bottom + 18, fmt::to_string(time));
    }
    constexpr std::array colours{"#0072b2", "#d55e00"};
    for (std::size_t index = 0; index < curves.size(); ++index) {
        const std::string_view colour = colours[index % colours.size()];
        std::string line;
        for (const auto& [time, value] : curves[index].points) {
            line += fmt::format("{:.1f},{:.1f} ", xOf(time), yOf(value));
            svg += fmt::format("<circle cx='{:.1f}' cy='{:.1f}' r='4' fill='{}'/>\n", xOf(time),
                               yOf(value), colour);
            svg += label(xOf(time), yOf(value) - 10, fmt::format("{:.2f}", value), colour);
        }
        svg += fmt::format("<polyline points='{}' fill='none' stroke='{}' stroke-width='2'/>\n",
                           line, colour);
        svg += label(right + 14, yOf(curves[index].points.back().second) + 4, curves[index].name,
                     colour, "start");
    }
    return svg + "</svg>\n";
}

} // namespace paretour::bench
