#include "solver/io/tables/travel_tables.h"

#include "solver/io/tables/osrm.h"
#include "solver/io/words/units.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace paretour {
namespace {

TravelMatrices matricesOf(const TravelSource& source, TravelMeasure measure,
                          std::span<const NodeRow> rows, bool isGeographic,
                          const TableOptions& options, Findings& findings) {
    if (source.sheet != nullptr) {
        return readMatrixTable(source, measure, rows, options, findings);
    }
    try {
        return source.reply != nullptr ? readOsrmTable(*source.reply, rows, isGeographic, findings)
                                       : TravelMatrices();
    } catch (const FileError& error) {
        findings.addFault(error);
        return {};
    }
}

/// Compares a matrix with the straight-line distances, on a sample of pairs.
struct StraightLineComparison {
    StraightLineComparison(const Matrix& matrix, std::span<const NodeRow> rows, Metric metric) {
        constexpr int mostRows = 60;
        const int step = matrix.size() / mostRows + 1;
        double pairs = 0;
        double lines = 0;
        double values = 0;
        double lineSquares = 0;
        double valueSquares = 0;
        double products = 0;
        for (int from = 0; from < matrix.size(); from += step) {
            for (int to = 0; to < from; to += step) {
                const double line =
                    measure(metric, rows[from].node.position, rows[to].node.position);
                const double value = matrix(to, from);
                pairs += 1;
                lines += line;
                values += value;
                lineSquares += line * line;
                valueSquares += value * value;
                products += line * value;
            }
        }
        ratio = lines > 0 && values > 0 ? std::optional(values / lines) : std::nullopt;
        const double spread =
            (pairs * lineSquares - lines * lines) * (pairs * valueSquares - values * values);
        // With a few places, roads and straight lines may disagree by chance.
        isUnrelated = matrix.size() >= 8 && spread > 0 &&
                      (pairs * products - lines * values) / std::sqrt(spread) < 0.4;
    }

    std::optional<double> ratio;
    bool isUnrelated = false;
};

void scale(Matrix& matrix, double factor) {
    for (int from = 0; from < matrix.size(); ++from) {
        for (int to = 0; to < matrix.size(); ++to) {
            matrix(from, to) *= factor;
        }
    }
}

/// Detects distances in metres or miles by their ratio to the straight lines, and converts them or
/// warns.
void checkDistanceUnit(TravelMatrices& source, double ratio, const std::string& place,
                       const TableOptions& options, Findings& findings) {
    const std::string finding =
        fmt::format("{}: the distances are {:.4g} times the straight lines", place, ratio);
    if (!source.inKilometres && ratio > 900 && ratio < 5000) {
        scale(*source.distances, 0.001);
        findings.notices.push_back(finding + ", so they count as metres");
    } else if (!source.inKilometres && ratio > 0.62 && ratio < 0.9) {
        scale(*source.distances, *kilometresPer("mi"));
        findings.warnings.push_back(
            finding + " if they are km, so they count as miles; choose the unit if that is wrong" +
            options.hint("--unit distance=UNIT"));
    } else if (ratio > 20 || ratio < 0.9) {
        findings.warnings.push_back(finding +
                                    "; check the unit, which goes in the corner cell or the title, "
                                    "as in (m) or (miles), or else km is assumed" +
                                    options.hint("--unit distance=UNIT"));
    }
}

/// Detects times in seconds or hours by the speed that they imply, and converts them or warns.
void checkTimeUnit(TravelMatrices& source, double ratio, const std::string& place,
                   const TableOptions& options, Findings& findings) {
    const double speed = 60 / ratio;
    const std::string finding =
        fmt::format("{}: the times mean {:.3g} km/h in a straight line", place, speed);
    if (!source.inMinutes && speed > 0.05 && speed < 1.7) {
        scale(*source.times, 1.0 / 60);
        findings.notices.push_back(finding + " if they are minutes, so they count as seconds");
    } else if (!source.inMinutes && speed > 600 && speed < 7000) {
        scale(*source.times, 60);
        findings.warnings.push_back(
            finding +
            " if they are minutes, so they count as hours; choose the unit if that is wrong" +
            options.hint("--unit time=UNIT"));
    } else if (speed < 2.5 || speed > 200) {
        findings.warnings.push_back(finding +
                                    "; check the unit, which goes in the corner cell or the title, "
                                    "as in (s) or (h), or else minutes are assumed" +
                                    options.hint("--unit time=UNIT"));
    }
}

void checkAgainstPositions(TravelMatrices& source, const std::string& place,
                           std::span<const NodeRow> rows, Metric metric,
                           const TableOptions& options, Findings& findings) {
    bool isUnrelated = false;
    for (const auto& [matrix, check] :
         {std::pair(&source.distances, &checkDistanceUnit), {&source.times, &checkTimeUnit}}) {
        if (*matrix) {
            const StraightLineComparison comparison(**matrix, rows, metric);
            isUnrelated = isUnrelated || comparison.isUnrelated;
            if (comparison.ratio && metric == Metric::GreatCircle) {
                check(source, *comparison.ratio, place, options, findings);
            }
        }
    }
    if (isUnrelated) {
        findings.warnings.push_back(place +
                                    ": the values have little to do with the positions of the "
                                    "stops; are its labels and their order right?");
    }
}

/// Without latitudes, only the distances can show that the times are not minutes. The times then
/// count as hours if the stops' own times are in hours, and otherwise get only a warning.
void checkAgainstDistances(TravelMatrices& source, const Matrix& distances, const TableSet& tables,
                           const TableOptions& options, Findings& findings) {
    double length = 0;
    double time = 0;
    for (int to = 1; to < distances.size(); ++to) {
        length += distances(0, to);
        time += (*source.times)(0, to);
    }
    const auto isInHours = [&](Field field) {
        const Table* const table = tables.stopsTableWith(field);
        return table != nullptr && minutesPer(table->column(field).title.unit) == 60;
    };
    const bool timeMatters =
        std::ranges::any_of(std::array{Field::Service, Field::Closes, Field::Window},
                            [&](Field field) { return tables.stopsTableWith(field) != nullptr; });
    // As km and minutes, this would be more than 240 km/h; as metres and minutes, less than 9.
    if (!timeMatters || length < 4 * time || length > 150 * time) {
        return;
    }
    const bool areHours = isInHours(Field::Service) || isInHours(Field::Closes);
    if (areHours) {
        scale(*source.times, 60);
    }
    findings.warnings.push_back(fmt::format(
        "{}: the times have no unit, and count as {}; choose the unit if that is wrong{}",
        tables.times.place(),
        areHours ? "hours, like those of the stops"
                 : "minutes, though beside the distances they look like hours or seconds",
        options.hint("--unit time=UNIT")));
}

} // namespace

const Column* readTravel(const TableSet& tables, std::span<const NodeRow> rows,
                         const std::vector<int>& rowOf, const TableOptions& options,
                         Instance& instance, Findings& findings) {
    const auto read = [&](const TravelSource& source, TravelMeasure measure) {
        TravelMatrices matrices =
            matricesOf(source, measure, rows, instance.isGeographic(), options, findings);
        if (source.sheet != nullptr && instance.hasCoordinates && findings.faultCount() == 0) {
            checkAgainstPositions(matrices, source.place(), rows, instance.travel.metric, options,
                                  findings);
        }
        return matrices;
    };
    const TravelMatrices first = read(tables.distances, TravelMeasure::Distance);
    TravelMatrices second = read(tables.times, TravelMeasure::Time);
    if (first.distances && second.times && !second.inMinutes && tables.times.sheet != nullptr &&
        !instance.isGeographic() && findings.faultCount() == 0) {
        checkAgainstDistances(second, *first.distances, tables, options, findings);
    }
    const auto byNode = [&](const std::optional<Matrix>& matrix) {
        return matrix ? std::make_shared<const Matrix>(matrix->among(rowOf)) : nullptr;
    };
    Travel& travel = instance.travel;
    travel.distances = byNode(first.distances ? first.distances : second.distances);
    travel.times = byNode(second.times ? second.times : first.times);
    if ((first.distances ? first : second).inKilometres) {
        instance.units.distance = "km";
    }
    if (instance.units.distance == "km") {
        instance.units.clockTimes = true;
        travel.timePerDistance = 60 / defaultSpeed;
    }
    travel.detourFactor = instance.isGeographic() ? defaultDetourFactor : 1;
    if (findings.faultCount() > 0) {
        return nullptr;
    }
    if (!travel.distances && !instance.hasCoordinates) {
        travel.distances = travel.times;
        instance.units.distance = "min";
        findings.notices.push_back(
            (tables.times.exists() ? tables.times : tables.distances).place() +
            ": there are no distances, so the times stand for them");
    } else if (tables.distances.reply != nullptr && !travel.distances) {
        findings.notices.push_back(tables.distances.place() +
                                   ": the reply has only times, so distances are estimated; ask "
                                   "with annotations=duration,distance");
    }
    return first.labelColumn != nullptr ? first.labelColumn : second.labelColumn;
}

} // namespace paretour
