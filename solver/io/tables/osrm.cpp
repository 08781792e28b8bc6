#include "solver/io/tables/osrm.h"

#include "solver/io/encoding.h"
#include "solver/io/json_field.h"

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

std::shared_ptr<const Matrix> matrixOf(const std::optional<JsonField>& rows, double perUnit,
                                       const Instance& instance, std::span<const int> nodeAt,
                                       Findings& findings) {
    if (!rows) {
        return nullptr;
    }
    std::vector<double> values;
    for (const JsonField& row : oneForEachNode(*rows, nodeAt.size())) {
        for (const JsonField& cell : oneForEachNode(row, nodeAt.size())) {
            if (cell.isNull() || cell.as<double>() < -1) {
                findings.addFault(
                    cell.place(),
                    fmt::format("OSRM found no way from {} to {}",
                                instance.nodes[nodeAt[values.size() / nodeAt.size()]].label(),
                                instance.nodes[nodeAt[values.size() % nodeAt.size()]].label()));
            }
            // Its rounding can give a tenth below 0 between two points at one place.
            values.push_back(cell.isNull() ? 0 : std::max(0.0, cell.as<double>()) / perUnit);
        }
    }
    std::vector<int> rowOf(nodeAt.size());
    for (int row = 0; row < std::ssize(nodeAt); ++row) {
        rowOf[nodeAt[row]] = row;
    }
    return std::make_shared<const Matrix>(
        Matrix(instance.nodeCount(), std::move(values)).among(rowOf));
}

/// A request in another order would otherwise give wrong distances in silence.
void checkPlaces(const JsonField& waypoints, const Instance& instance, std::span<const int> nodeAt,
                 Findings& findings) {
    constexpr double slack = 0.2;
    constexpr double usualSnap = 2;
    auto node = nodeAt.begin();
    for (const JsonField& waypoint : oneForEachNode(waypoints, nodeAt.size())) {
        const Node& expected = instance.nodes[*node++];
        const std::optional<JsonField> location = waypoint.find("location");
        const std::vector<JsonField> at = location ? location->items() : std::vector<JsonField>();
        if (at.size() != 2) {
            continue;
        }
        const std::optional<JsonField> snap = waypoint.find("distance");
        const double gap = measure(Metric::GreatCircle, expected.position,
                                   {at[0].as<double>(), at[1].as<double>(), 0});
        if (gap > slack + (snap ? snap->as<double>() / 1000 : usualSnap)) {
            findings.addFault(waypoint.place(),
                              fmt::format("this lies {:.1f} km from {}; ask for the places in the "
                                          "order of their rows, each as longitude,latitude",
                                          gap, expected.label()));
        }
    }
}

} // namespace

Matrices readOsrmTable(const Text& text, const Instance& instance, std::span<const int> nodeAt,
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
    for (const char* key : {"sources", "destinations"}) {
        if (const std::optional<JsonField> waypoints = root.find(key);
            waypoints && instance.isGeographic() && findings.faultCount() == before) {
            checkPlaces(*waypoints, instance, nodeAt, findings);
        }
    }
    return {matrixOf(root.find("distances"), 1000, instance, nodeAt, findings),
            matrixOf(findings.faultCount() == before ? root.find("durations") : std::nullopt, 60,
                     instance, nodeAt, findings),
            root.find("distances").has_value()};
}

} // namespace paretour
