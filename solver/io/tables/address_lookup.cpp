#include "solver/io/tables/address_lookup.h"

#include "solver/io/tables/address_columns.h"
#include "solver/io/tables/position_columns.h"
#include "solver/io/words/tokens.h"
#include "solver/text/lists.h"

#include <fmt/format.h>

#include <utility>

namespace paretour {

AddressLookup lookupIn(const std::filesystem::path& map, Progress progress) {
    if (map.empty()) {
        return {};
    }
    return [map, progress = std::move(progress),
            index = std::optional<AddressIndex>()](const std::string& address) mutable {
        if (!index) {
            index = AddressIndex::open(map, progress);
        }
        return index->locate(address);
    };
}

std::string addressKeyOf(std::string_view address) {
    const auto plain = [](std::string_view text) {
        return fmt::format("{}", fmt::join(tokensOf(caseFolded(text)), " "));
    };
    // Taking rare letters apart gives some that fold further, and a saved key must stay the same.
    return plain(plain(address));
}

std::optional<Point> LocatedAddress::position() const {
    return picked || !result.isFound() ? picked : result.candidates.front().position;
}

std::string LocatedAddress::doubt() const {
    constexpr std::size_t mostNamed = 4;
    const std::string text = fmt::format("'{}' {}: {}", address,
                                         result.isFound() ? "is placed only by its street"
                                         : result.match == AddressMatch::Ambiguous ? "is ambiguous"
                                                                                   : "is not found",
                                         result.reason);
    std::vector<std::string> labels;
    labels.reserve(result.candidates.size());
    for (const AddressCandidate& candidate : result.candidates) {
        labels.push_back(fmt::format("'{}'", candidate.label));
    }
    return text + (result.isFound() || labels.empty()
                       ? ""
                       : "; the candidates are " + someOf(labels, mostNamed));
}

LocatedAddress& AddressLocator::find(const std::string& address) {
    const std::string key = addressKeyOf(address);
    if (!indexByKey_.contains(key)) {
        LocatedAddress located{address, lookup_ ? lookup_(address) : AddressResult()};
        if (const auto pick = options_->pickedPositions.find(key);
            pick != options_->pickedPositions.end()) {
            located.picked = pick->second;
        }
        indexByKey_[key] = addresses_.size();
        addresses_.push_back(std::move(located));
    }
    return addresses_[indexByKey_[key]];
}

std::optional<Point> AddressLocator::locate(const Table& table, const Row& row) {
    LocatedAddress& located = find(addressIn(table, row));
    if (!reported_.insert(&row).second) {
        return located.position();
    }
    located.rows.push_back(row.number);
    if (hasMap()) {
        report(located, table.place(row, Field::Address),
               options_->onCommandLine ? "; correct it, or give the row a lat and a lon" : "");
    } else if (!located.picked && !std::exchange(askedForMap_, true)) {
        const std::string title = excerpt(table.column(Field::Address).name);
        const bool isGap = hasCoordinateColumns(table);
        findings_->addFault(
            table.sheet->place(isGap ? row : *table.header),
            fmt::format("{} have addresses ({}) but no positions; to locate them, {}",
                        isGap ? "this row and perhaps others" : "the stops", title,
                        options_->onCommandLine
                            ? "give an OpenStreetMap extract of the area (--roads MAP.osm.pbf)"
                            : "choose a map with the button beside 'Roads'"));
    }
    return located.position();
}

std::optional<Point> AddressLocator::locateDepot(const std::string& address,
                                                 const std::string& place) {
    const LocatedAddress& located = find(address);
    report(located, place + ", the depot", "; nor is it the id or the name of one row");
    return located.position();
}

void AddressLocator::report(const LocatedAddress& located, const std::string& place,
                            const std::string& remedy) const {
    if (!located.position()) {
        findings_->addFault(place, located.doubt() + remedy);
    } else if (!located.picked && located.result.match == AddressMatch::Street) {
        findings_->warnings.push_back(fmt::format("{}: {}", place, located.doubt()));
    }
}

std::vector<LocatedAddress> AddressLocator::finish(const std::string& place) {
    std::vector<std::string> picked;
    for (const LocatedAddress& located : addresses_) {
        if (located.picked) {
            picked.push_back(excerpt(located.address));
        }
    }
    if (!picked.empty()) {
        findings_->notices.push_back(
            fmt::format("{}: at the position that you picked: {}", place, someOf(picked)));
    }
    return std::move(addresses_);
}

} // namespace paretour
