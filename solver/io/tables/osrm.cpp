#include "solver/io/tables/osrm.h"

#include "solver/io/encoding.h"
#include "solver/io/json/json_field.h"
#include "solver/text/lists.h"

#include <fmt/format.h>

namespace paretour {
namespace {

std::vector<JsonField> oneForEachNode(const JsonField& list, std::size_t nodes) {
    std::vector<JsonField> items = list.items();
    if (items.size() != nodes) {
        list.fail(fmt::format("there are {} entries, for {} stops and depots; ask for all of them, "
                              "in the order of their rows",
                              items.size(), nodes));
    }
    return items;
}

std::optional<Matrix> matrixOf(const std::optional<JsonField>& lines, double perUnit,
                               std::span<const NodeRow> rows, Findings& findings) {
    if (!lines) {
        return std::nullopt;
    }
    // Between two points on one stretch of road, OSRM's sums can end a little below 0.
    constexpr double leastValue = -100;
    std::vector<double> values;
    for (const JsonField& line : oneForEachNode(*lines, rows.size())) {
        for (const JsonField& cell : oneForEachNode(line, rows.size())) {
            if (cell.isNull() || cell.as<double>() < leastValue) {
                findings.addFault(cell.place(),
                                  fmt::format("{} from {} to {}",
                                              cell.isNull()
                                                  ? "OSRM found no way"
                                                  : "the value is far below 0, on the way",
                                              rows[values.size() / rows.size()].node.label(),
                                              rows[values.size() % rows.size()].node.label()));
            }
            values.push_back(cell.isNull() ? 0 : std::max(0.0, cell.as<double>()) / perUnit);
        }
    }
    return Matrix(static_cast<int>(rows.size()), std::move(values));
}

/// Checks the waypoints against the rows, since a request in another order would give wrong
/// distances unnoticed. If OSRM moved a row's point far to reach a road, `moved` gets the
/// kilometres.
void checkPlaces(const JsonField& waypoints, std::span<const NodeRow> rows, bool isGeographic,
                 std::map<std::size_t, double>& moved, Findings& findings) {
    constexpr double slack = 0.2;
    constexpr double usualSnap = 2;
    constexpr double farSnap = 0.5;
    const std::vector<JsonField> items = oneForEachNode(waypoints, rows.size());
    for (std::size_t row = 0; row < rows.size(); ++row) {
        const std::optional<JsonField> location = items[row].find("location");
        const std::vector<JsonField> at =
            location && isGeographic ? location->items() : std::vector<JsonField>();
        const std::optional<JsonField> snap = items[row].find("distance");
        const double gap = at.size() != 2 ? 0
                                          : measure(Metric::GreatCircle, rows[row].node.position,
                                                    {at[0].as<double>(), at[1].as<double>(), 0});
        if (gap > slack + (snap ? snap->as<double>() / 1000 : usualSnap)) {
            findings.addFault(items[row].place(),
                              fmt::format("this lies {:.1f} km from {}; ask for the places in the "
                                          "order of their rows, each as longitude,latitude",
                                          gap, rows[row].node.label()));
        } else if (const double way = snap ? snap->as<double>() / 1000 : gap; way > farSnap) {
            moved[row] = way;
        }
    }
}

void warnOfGuessedCells(const JsonField& root, std::span<const NodeRow> rows, Findings& findings) {
    const std::optional<JsonField> cells = root.find("fallback_speed_cells");
    std::vector<std::string> legs;
    for (const JsonField& cell : cells ? cells->items() : std::vector<JsonField>()) {
        const std::vector<JsonField> ends = cell.items();
        const auto isRow = [&](const JsonField& end) {
            return end.as<double>() >= 0 && end.as<double>() < static_cast<double>(rows.size());
        };
        if (ends.size() != 2 || !std::ranges::all_of(ends, isRow)) {
            cell.fail("expected the numbers of a source and a destination");
        }
        const auto labelOf = [&](const JsonField& end) {
            return rows[static_cast<std::size_t>(end.as<double>())].node.label();
        };
        legs.push_back(fmt::format("from {} to {}", labelOf(ends[0]), labelOf(ends[1])));
    }
    if (!legs.empty()) {
        findings.warnings.push_back(
            fmt::format("{}: OSRM found no road, and guessed a straight line, {}", cells->place(),
                        someOf(legs)));
    }
}

} // namespace

TravelMatrices readOsrmTable(const Text& text, std::span<const NodeRow> rows, bool isGeographic,
                             Findings& findings) {
    const Json json = parseJson(text);
    const JsonField root(json, text.file());
    if (const std::optional<JsonField> code = root.find("code"); code && code->text() != "Ok") {
        std::string message;
        root.read("message", message);
        root.fail(fmt::format("OSRM answered with the error {} {}", excerpt(code->text()),
                              withoutBrokenLetters(message.substr(0, 200))));
    }
    if (!root.find("durations") && !root.find("distances")) {
        root.fail(
            R"(this is no reply to an OSRM table request: it has neither "durations" nor "distances")");
    }
    const std::size_t before = findings.faultCount();
    std::map<std::size_t, double> moved;
    for (const char* key : {"sources", "destinations"}) {
        if (const std::optional<JsonField> waypoints = root.find(key);
            waypoints && findings.faultCount() == before) {
            checkPlaces(*waypoints, rows, isGeographic, moved, findings);
        }
    }
    std::vector<std::string> far;
    far.reserve(moved.size());
    for (const auto& [row, way] : moved) {
        far.push_back(fmt::format("{} by {:.1f} km", rows[row].node.label(), way));
    }
    if (!far.empty()) {
        findings.warnings.push_back(fmt::format(
            "{}: to reach a road, OSRM moved {}; check the position, and that the map covers it",
            text.file(), someOf(far, 20)));
    }
    warnOfGuessedCells(root, rows, findings);
    return {matrixOf(root.find("distances"), 1000, rows, findings),
            matrixOf(findings.faultCount() == before ? root.find("durations") : std::nullopt, 60,
                     rows, findings),
            root.find("distances").has_value(), true};
}

} // namespace paretour
