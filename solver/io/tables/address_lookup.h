#pragma once

#include "solver/io/tables/table_options.h"
#include "solver/roads/addresses/address_index.h"

#include <unordered_map>

/// Gives positions to the addresses of a planner's tables.
namespace paretour {

/// Looks an address up in a map. The function is empty where there is no map.
using AddressLookup = std::function<AddressResult(const std::string& address)>;

/// Returns a lookup that reads the extract when it is first called, and then throws like
/// AddressIndex::open(). It is empty if `map` is. Only one thread may use it.
[[nodiscard]] AddressLookup lookupIn(const std::filesystem::path& map, Progress progress = {});

/// Returns the form under which TableOptions::pickedPositions has the address. Letter case, accents
/// and punctuation do not count.
[[nodiscard]] std::string addressKeyOf(std::string_view address);

/// An address that had to be located, and what came of it.
struct LocatedAddress {
    std::string address;
    AddressResult result = {};
    std::optional<Point> picked = {}; ///< The planner's own position, which overrules `result`.
    /// The numbers of the rows that have it. There are none for a depot that is no row.
    std::vector<int> rows = {};

    [[nodiscard]] std::optional<Point> position() const;
    /// Returns a sentence without a full stop on why the match is not exact, with the candidates.
    [[nodiscard]] std::string doubt() const;
};

/// Locates the addresses of one import, and each only once.
class AddressLocator {
public:
    AddressLocator(AddressLookup lookup, const TableOptions& options, Findings& findings)
        : lookup_(std::move(lookup)), options_(&options), findings_(&findings) {}

    [[nodiscard]] bool hasMap() const { return lookup_ != nullptr; }

    /// Returns the address's entry, which lasts until the next call. It adds no findings.
    LocatedAddress& find(const std::string& address);
    /// Returns the position of a row that has an address. It adds a warning if only the street was
    /// found, and a fault if there is no position. Without a map, one fault stands for all rows.
    std::optional<Point> locate(const Table& table, const Row& row);
    /// Does the same for the address that the planner gave as the depot.
    std::optional<Point> locateDepot(const std::string& address, const std::string& place);

    /// Adds a notice on the picked positions that were used, and returns all the addresses.
    [[nodiscard]] std::vector<LocatedAddress> finish(const std::string& place);

private:
    void report(const LocatedAddress& located, const std::string& place,
                const std::string& remedy) const;

    AddressLookup lookup_;
    const TableOptions* options_;
    Findings* findings_;
    std::vector<LocatedAddress> addresses_;
    std::unordered_map<std::string, std::size_t> indexByKey_;
    std::set<const Row*> reported_; ///< Several orders may share one customer's row.
    bool askedForMap_ = false;
};

} // namespace paretour
