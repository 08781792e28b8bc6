#include "solver/io/benchmarks/vrplib_travel.h"

#include <fmt/format.h>

#include <algorithm>

namespace paretour {
namespace {

struct WeightType {
    std::string_view name;
    Metric metric;
    Rounding rounding;
    bool threeDimensional = false;
};

constexpr auto weightTypes = std::to_array<WeightType>({
    {"EUC_2D", Metric::Euclidean, Rounding::Nearest},
    {"EUC_3D", Metric::Euclidean, Rounding::Nearest, true},
    {"EXACT_2D", Metric::Euclidean, Rounding::Exact},
    {"EXACT_3D", Metric::Euclidean, Rounding::Exact, true},
    {"CEIL_2D", Metric::Euclidean, Rounding::Up},
    {"CEIL_3D", Metric::Euclidean, Rounding::Up, true},
    {"FLOOR_2D", Metric::Euclidean, Rounding::Down},
    {"FLOOR_3D", Metric::Euclidean, Rounding::Down, true},
    {"MAN_2D", Metric::Manhattan, Rounding::Nearest},
    {"MAN_3D", Metric::Manhattan, Rounding::Nearest, true},
    {"MAX_2D", Metric::Maximum, Rounding::Nearest},
    {"MAX_3D", Metric::Maximum, Rounding::Nearest, true},
    {"ATT", Metric::TsplibAtt, Rounding::Up},
    {"GEO", Metric::TsplibGeo, Rounding::Down},
    {"XRAY1", Metric::TsplibXray1, Rounding::Nearest, true},
    {"XRAY2", Metric::TsplibXray2, Rounding::Nearest, true},
    {"EXPLICIT", Metric::Euclidean, Rounding::Exact},
});

/// Which cells of each row a layout lists. A triangle by columns is the other triangle by rows.
struct MatrixLayout {
    std::string_view name;
    bool below;
    bool diagonal;
    bool above;
};

constexpr auto matrixLayouts = std::to_array<MatrixLayout>({
    {"FULL_MATRIX", true, true, true},
    {"LOWER_ROW", true, false, false},
    {"LOWER_DIAG_ROW", true, true, false},
    {"UPPER_ROW", false, false, true},
    {"UPPER_DIAG_ROW", false, true, true},
    {"LOWER_COL", false, false, true},
    {"LOWER_DIAG_COL", false, true, true},
    {"UPPER_COL", true, false, false},
    {"UPPER_DIAG_COL", true, true, false},
});

template <typename Table>
auto chosenFrom(const Table& table, const VrplibOutline::Entry& entry) {
    const auto found = std::ranges::find(table, upperCase(entry.value), &Table::value_type::name);
    if (found == table.end()) {
        entry.line.fail(fmt::format("the {} {} is not supported; known are {}", entry.name,
                                    excerpt(entry.value), listNames(table)));
    }
    return *found;
}

Matrix readMatrix(const VrplibOutline::Entry& section, const MatrixLayout& layout,
                  std::span<const int> indexOf) {
    const auto size = static_cast<int>(indexOf.size());
    const std::size_t triangle = indexOf.size() * (indexOf.size() - 1) / 2;
    const std::size_t wanted = (layout.below ? triangle : 0) + (layout.above ? triangle : 0) +
                               (layout.diagonal ? indexOf.size() : 0);
    // The values are counted before the matrix is made, so that a wrong DIMENSION allocates
    // nothing.
    std::vector<double> values;
    for (const Line& line : section.rows) {
        for (const std::string_view word : wordsOf(line.text)) {
            values.push_back(line.real(word, "a distance"));
            if (values.back() < 0) {
                line.fail(fmt::format("the distance {} is negative", excerpt(word)));
            }
        }
    }
    if (values.size() != wanted) {
        section.line.fail(fmt::format("a {} of {} nodes has {} values, but the section holds {}",
                                      layout.name, size, wanted, values.size()));
    }
    Matrix matrix(size);
    auto value = values.begin();
    for (int row = 0; row < size; ++row) {
        const int first = layout.below ? 0 : row + (layout.diagonal ? 0 : 1);
        const int end = layout.above ? size : row + (layout.diagonal ? 1 : 0);
        for (int column = first; column < end; ++column, ++value) {
            const double distance = row == column ? 0 : *value;
            matrix(indexOf[row], indexOf[column]) = distance;
            if (layout.below != layout.above) {
                matrix(indexOf[column], indexOf[row]) = distance;
            }
        }
    }
    return matrix;
}

/// LKH multiplies distances by SCALE before it rounds them to whole numbers.
Rounding scaledRounding(Rounding rounding, const VrplibOutline::Entry& entry) {
    const double scale = entry.line.real(entry.value, "SCALE");
    if (scale == 1 || rounding == Rounding::Exact) {
        return rounding;
    }
    if (scale != 10 || rounding != Rounding::Down) {
        entry.line.fail("SCALE is supported only as 10 with FLOOR_2D, or with exact distances");
    }
    return Rounding::Truncate1;
}

} // namespace

VrplibTravel readVrplibTravel(VrplibOutline& outline, std::span<const int> indexOf) {
    const WeightType type = chosenFrom(
        weightTypes, outline.require("EDGE_WEIGHT_TYPE", "says how distances are measured"));
    VrplibTravel result;
    result.travel.metric = type.metric;
    result.travel.rounding = type.rounding;
    result.threeDimensional = type.threeDimensional;
    if (const auto scale = outline.take("SCALE")) {
        result.travel.rounding = scaledRounding(type.rounding, *scale);
    }
    if (type.name == "EXPLICIT" || outline.has("EDGE_WEIGHT_SECTION")) {
        const MatrixLayout layout = chosenFrom(
            matrixLayouts, outline.require("EDGE_WEIGHT_FORMAT", "gives the matrix's layout"));
        result.travel.distances = std::make_shared<const Matrix>(readMatrix(
            outline.require("EDGE_WEIGHT_SECTION", "holds the matrix"), layout, indexOf));
    } else if (const auto format = outline.take("EDGE_WEIGHT_FORMAT");
               format && upperCase(format->value) != "FUNCTION") {
        format->line.fail("a matrix layout is named, but there is no EDGE_WEIGHT_SECTION");
    }
    return result;
}

} // namespace paretour
