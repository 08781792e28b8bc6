#include "solver/io/benchmarks/cordeau.h"

#include "solver/text/numbers.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>

namespace paretour {
namespace {

struct Header {
    bool windows = false;
    bool depotsLast = false;
    int vehicles = 0;
    int stops = 0;
    int depots = 0;
};

Header readHeader(const Line& line) {
    const auto words = line.wordsAs("type vehicles customers depots");
    const int type = line.integer(words[0], "the problem type", 0, 7);
    if (type % 2 == 1) {
        line.fail(fmt::format("{} are not supported (type {})",
                              type % 4 == 1 ? "visits over several days" : "stops tied to vehicles",
                              type));
    }
    if (line.real(words[2], "the number of customers") > maxStops) {
        line.fail(fmt::format("{} stops are more than the limit of {}", words[2], maxStops));
    }
    const bool depotsLast = type % 4 == 2;
    return {type >= 4, depotsLast,
            line.integer(words[1], "the number of vehicles", 1, unlimitedCount),
            line.integer(words[2], "the number of customers", 1, maxStops),
            line.integer(words[3], "the number of depots", 1, depotsLast ? maxDepots : 1)};
}

VehicleType readVehicles(const Line& line, const Header& header, int depot) {
    const auto words = line.wordsAs("duration capacity");
    VehicleType type;
    type.count = header.vehicles;
    type.depot = type.endDepot = depot;
    const double duration = line.real(words[0], "the longest duration");
    type.maxDuration = duration == 0 ? unlimited : duration;
    type.capacity = line.real(words[1], "the capacity");
    if (const auto fault = faultOf(type)) {
        line.fail(*fault);
    }
    return type;
}

/// A stop's visit combinations are the depots that may serve it, each as one bit.
void checkAnyDepotServes(const Line& line, std::span<const std::string_view> combinations,
                         int depots) {
    const std::set distinct(combinations.begin(), combinations.end());
    if (!distinct.empty() && std::ssize(distinct) < depots) {
        line.fail("stops tied to some of the depots are not supported");
    }
}

Node readNode(const Line& line, const Header& header, bool isDepot) {
    const auto words = wordsOf(line.text);
    const auto count = static_cast<int>(words.size());
    const int windowWords = header.windows ? 2 : 0;
    const bool hasPattern = count > 5 + windowWords;
    const int combinations =
        count > 6 && hasPattern
            ? line.integer(words[6], "the number of visit combinations", 0, maxDepots)
            : 0;
    if (const int wanted = (hasPattern ? 7 + combinations : 5) + windowWords; count != wanted) {
        line.fail(
            fmt::format("expected {} values, found {}: {}", wanted, count, excerpt(line.text)));
    }
    if (hasPattern && !isDepot) {
        if (line.real(words[5], "the frequency") != 1) {
            line.fail("a visit frequency other than 1 is not supported");
        }
        checkAnyDepotServes(line, std::span(words).subspan(7, combinations), header.depots);
    }
    Node node;
    std::ignore = line.integer(words[0], "the customer's number", 0, unlimitedCount);
    node.id = words[0];
    node.position = {line.real(words[1], "x"), line.real(words[2], "y"), 0};
    node.service = line.real(words[3], "the service time");
    node.demand = line.real(words[4], "the demand");
    if (header.windows) {
        node.window = {line.real(words[count - 2], "the opening time"),
                       line.real(words[count - 1], "the closing time")};
    }
    if (const auto fault = faultOf(node, isDepot)) {
        line.fail(*fault);
    }
    return node;
}

} // namespace

bool looksLikeCordeau(const Text& text) {
    const auto words = wordsOf(text.lines().front().text);
    return words.size() == 4 && std::ranges::all_of(words, [](std::string_view word) {
               return parseNumber(word).has_value();
           });
}

Instance readCordeau(const Text& text, Notices& /*notices*/) {
    const std::span<const Line> lines = text.lines();
    const Header header = readHeader(lines.front());
    if (const int wanted = 1 + 2 * header.depots + header.stops; std::ssize(lines) != wanted) {
        lines.back().fail(fmt::format("the file ends after {} lines of data, but {} customers and "
                                      "{} depots take {}",
                                      lines.size(), header.stops, header.depots, wanted));
    }
    Instance instance;
    instance.name = text.stem();
    instance.depotCount = header.depots;
    for (int depot = 0; depot < header.depots; ++depot) {
        instance.fleet.push_back(readVehicles(lines[1 + depot], header, depot));
    }
    const std::span<const Line> rows = lines.subspan(1 + header.depots);
    const int firstDepot = header.depotsLast ? header.stops : 0;
    std::set<std::string> ids;
    for (int row = 0; row < std::ssize(rows); ++row) {
        const bool isDepot = row >= firstDepot && row < firstDepot + header.depots;
        instance.nodes.push_back(readNode(rows[row], header, isDepot));
        if (!ids.insert(instance.nodes.back().id).second) {
            rows[row].fail(fmt::format("number {} is listed twice", instance.nodes.back().id));
        }
    }
    std::ranges::rotate(instance.nodes, instance.nodes.begin() + firstDepot);
    return instance;
}

} // namespace paretour
