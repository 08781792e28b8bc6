#include "solver/io/benchmarks/vrplib_outline.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <functional>
#include <utility>

namespace paretour {

std::optional<std::string_view> unsupportedFeature(std::string_view name) {
    using Row = std::pair<std::string_view, std::string_view>;
    constexpr auto byPart = std::to_array<Row>({
        {"BACKHAUL", "backhauls"},
        {"VRPB", "backhauls"},
        {"PICKUP", "pick-ups and deliveries"},
        {"PD", "pick-ups and deliveries"},
        {"PRIZE", "optional stops with prizes"},
        {"PCVRP", "optional stops with prizes"},
        {"RELEASE_TIME", "release times"},
        {"RELOAD", "several trips for one vehicle"},
        {"MTVRP", "several trips for one vehicle"},
        {"ALLOWED_CLIENTS", "stops tied to vehicles"},
        {"SDVRP", "stops tied to vehicles"},
        {"MUTUALLY_EXCLUSIVE", "groups of alternative stops"},
        {"MAX_DISTANCE", "limits on distance alone"},
        {"FIXED_EDGES", "fixed edges"},
        {"EDGE_DATA", "incomplete graphs"},
        {"DEMAND_DIMENSION", "several kinds of load"},
        {"SOP", "precedence constraints"},
        {"STATION", "charging stations"},
        {"ENERGY", "charging stations"},
    });
    for (const auto& [part, feature] : byPart) {
        if (name.find(part) != std::string_view::npos) {
            return feature;
        }
    }
    return std::nullopt;
}

VrplibOutline::VrplibOutline(const Text& text) : text_(&text) {
    const std::span<const Line> lines = text.lines();
    for (auto line = lines.begin(); line != lines.end();) {
        const std::size_t nameEnd = std::min(line->text.find_first_of(": \t"), line->text.size());
        Entry entry{*line,
                    upperCase(line->text.substr(0, nameEnd)),
                    trimmed(line->text.substr(nameEnd)),
                    {}};
        if (entry.value.starts_with(':')) {
            entry.value = trimmed(entry.value.substr(1));
        }
        if (line->startsWithNumber()) {
            line->fail(fmt::format("{} stands outside any section", excerpt(line->text)));
        }
        if (endsWithEof_ && entry.name != "EOF") {
            line->fail("there is more after EOF");
        }
        ++line;
        if (entry.name.ends_with("_SECTION")) {
            if (!entry.value.empty()) {
                entry.line.fail("the values of a section start on the line after its name");
            }
            const auto end =
                std::find_if_not(line, lines.end(), std::mem_fn(&Line::startsWithNumber));
            entry.rows = {std::exchange(line, end), end};
        }
        if (entry.name == "EOF") {
            endsWithEof_ = true;
        } else if (entry.name == "COMMENT") {
            comment_.append(comment_.empty() ? "" : " ").append(entry.value);
        } else if (const auto [first, isNew] = entries_.emplace(entry.name, entry); !isNew) {
            entry.line.fail(fmt::format("{} is given again, after line {}", excerpt(entry.name),
                                        first->second.line.number));
        }
    }
}

std::optional<VrplibOutline::Entry> VrplibOutline::take(const std::string& name) {
    auto found = entries_.extract(name);
    return found ? std::optional(std::move(found.mapped())) : std::nullopt;
}

VrplibOutline::Entry VrplibOutline::require(const std::string& name, std::string_view reason) {
    std::optional<Entry> entry = take(name);
    if (!entry) {
        text_->lines().back().fail(fmt::format("the file ends without {}, which {}", name, reason));
    }
    return std::move(*entry);
}

void VrplibOutline::refuseUnsupported() const {
    for (const auto& [name, entry] : entries_) {
        if (const auto feature = unsupportedFeature(name)) {
            entry.line.fail(fmt::format("{} are not supported ({})", *feature, name));
        }
    }
}

void VrplibOutline::refuseRest() const {
    const auto lineOf = [](const auto& entry) { return entry.second.line.number; };
    if (const auto first = std::ranges::min_element(entries_, {}, lineOf);
        first != entries_.end()) {
        first->second.line.fail(fmt::format("{} is not supported", excerpt(first->first)));
    }
}

} // namespace paretour
