#include "solver/io/benchmarks/solomon.h"

#include <fmt/format.h>

#include <algorithm>
#include <unordered_set>
#include <utility>

namespace paretour {
namespace {

bool isHeading(const Line& line, std::string_view heading) {
    return line.text.size() == heading.size() && upperCase(line.text) == heading;
}

/// Checks that the columns are the usual ones in the usual order, since values are read by place.
void checkColumns(const Line& line, std::string_view expected) {
    const auto letters = [](std::string_view text) {
        std::string upper = upperCase(text);
        std::erase_if(upper, [](char letter) { return letter < 'A' || letter > 'Z'; });
        return upper;
    };
    if (letters(line.text) != letters(expected)) {
        line.fail(fmt::format("expected the heading '{}', found {}", expected, excerpt(line.text)));
    }
}

Node readNode(const Line& line, bool isDepot) {
    const auto words = line.wordsAs("number x y demand ready due service");
    Node node;
    std::ignore = line.integer(words[0], "the customer's number", 0, unlimitedCount);
    node.id = words[0];
    node.position = {line.real(words[1], "x"), line.real(words[2], "y"), 0};
    node.demand = line.real(words[3], "the demand");
    node.window = {line.real(words[4], "the ready time"), line.real(words[5], "the due date")};
    node.service = line.real(words[6], "the service time");
    if (const auto fault = faultOf(node, isDepot)) {
        line.fail(*fault);
    }
    return node;
}

} // namespace

bool looksLikeSolomon(const Text& text) {
    return std::ranges::any_of(text.lines() | std::views::take(8), [](const Line& line) {
        return isHeading(line, "VEHICLE") || isHeading(line, "CUSTOMER");
    });
}

Instance readSolomon(const Text& text, Notices& /*notices*/) {
    std::span<const Line> lines = text.lines();
    const auto next = [&]() -> const Line& {
        if (lines.empty()) {
            text.lines().back().fail("the file ends before its table of customers");
        }
        return std::exchange(lines, lines.subspan(1)).front();
    };
    Instance instance;
    instance.travel.rounding = Rounding::Truncate1;
    instance.name = isHeading(lines.front(), "VEHICLE") ? text.stem() : std::string(next().text);

    checkColumns(next(), "VEHICLE");
    checkColumns(next(), "NUMBER CAPACITY");
    const Line& fleet = next();
    const auto words = fleet.wordsAs("number capacity");
    VehicleType& type = instance.fleet.emplace_back();
    type.count = fleet.integer(words[0], "the number of vehicles", 1, unlimitedCount);
    type.capacity = fleet.real(words[1], "the capacity");
    if (const auto fault = faultOf(type)) {
        fleet.fail(*fault);
    }

    checkColumns(next(), "CUSTOMER");
    checkColumns(next(), "CUST NO. XCOORD. YCOORD. DEMAND READY TIME DUE DATE SERVICE TIME");
    std::unordered_set<std::string> ids;
    for (const Line& line : lines) {
        instance.nodes.push_back(readNode(line, instance.nodes.empty()));
        if (!ids.insert(instance.nodes.back().id).second) {
            line.fail(fmt::format("customer {} is listed twice", instance.nodes.back().id));
        }
    }
    return instance;
}

} // namespace paretour
