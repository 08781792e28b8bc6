#include "solver/io/benchmarks/res.h"

#include "solver/io/instance_index.h"
#include "solver/io/stated_cost.h"
#include "solver/text/numbers.h"

#include <fmt/format.h>

namespace paretour {
namespace {

/// Drops the start times, which stand in brackets after the stops.
std::string withoutBrackets(std::string_view text) {
    std::string kept;
    bool inside = false;
    for (const char letter : text) {
        inside = inside || letter == '(';
        kept += inside ? ' ' : letter;
        inside = inside && letter != ')';
    }
    return kept;
}

Route readRoute(const Line& line, const Instance& instance, const InstanceIndex& index) {
    const std::string text = withoutBrackets(line.text);
    const std::vector<std::string_view> words = wordsOf(text);
    if (words.size() < 4) {
        line.fail("expected a depot, a vehicle, a duration, a load and then the stops");
    }
    const int depot = line.integer(words[0], "the depot's number", 1, instance.depotCount) - 1;
    std::ignore = line.integer(words[1], "the vehicle's number", 1, unlimitedCount);
    std::ignore = line.real(words[2], "the duration");
    std::ignore = line.real(words[3], "the load");

    std::span<const std::string_view> stops = std::span(words).subspan(4);
    const auto isDepot = [&](std::string_view id) {
        return id == "0" || id == instance.nodes[depot].id;
    };
    if (!stops.empty() && isDepot(stops.front())) {
        stops = stops.subspan(1);
    }
    if (!stops.empty() && isDepot(stops.back())) {
        stops = stops.first(stops.size() - 1);
    }
    Route route{index.type(depot, {}, line), {}};
    for (const std::string_view id : stops) {
        route.stops.push_back(index.stop(id, line));
    }
    return route;
}

} // namespace

bool looksLikeRes(const Text& text) {
    return text.lines().size() > 1 && parseNumber(text.lines().front().text).has_value();
}

std::vector<ImportedPlan> readRes(const Text& text, const Instance& instance,
                                  Notices& /*notices*/) {
    const Line& first = text.lines().front();
    ImportedPlan result{text.stem(), {}, readStatedCost(first, first.text)};
    const InstanceIndex index(instance);
    for (const Line& line : text.lines().subspan(1)) {
        result.plan.routes.push_back(readRoute(line, instance, index));
    }
    return {result};
}

} // namespace paretour
