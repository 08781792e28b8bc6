#include "solver/io/exports/leg_table.h"

#include "solver/io/sheets/csv.h"
#include "solver/model/errors.h"

#include <cmath>
#include <fmt/format.h>

namespace paretour {

std::string writeLegTable(const Instance& instance) {
    constexpr int mostNodes = 7000;
    if (instance.nodeCount() > mostNodes) {
        throw UsageError(fmt::format("a table of legs takes up to {} places, not {}", mostNodes,
                                     instance.nodeCount()));
    }
    const Units& units = instance.units;
    const std::vector<OutputCell> header{
        "from", "to",
        units.distance.empty() ? "distance" : fmt::format("distance ({})", units.distance),
        units.clockTimes ? "time (min)" : "time"};
    const auto inSixDecimals = [](double value) { return std::round(value * 1e6) / 1e6; };
    std::string text = writeCsv({"Legs", {header}});
    const std::size_t headerSize = text.size();
    // One node's legs at a time, since cells take far more memory than their text.
    for (int from = 0; from < instance.nodeCount(); ++from) {
        OutputSheet sheet{"Legs", {header}};
        for (int to = 0; to < instance.nodeCount(); ++to) {
            sheet.rows.push_back({instance.nodes[from].id, instance.nodes[to].id,
                                  inSixDecimals(instance.distance(from, to)),
                                  inSixDecimals(instance.travelTime(from, to))});
        }
        text.append(writeCsv(sheet), headerSize);
    }
    return text;
}

} // namespace paretour
