#pragma once

#include "solver/model/geometry.h"
#include "solver/roads/progress.h"

#include <filesystem>
#include <memory>
#include <string>

namespace paretour {

enum class AddressMatch : std::uint8_t {
    Exact,     ///< The house.
    Street,    ///< The street, or a point between its known numbers.
    Ambiguous, ///< Several places fit, or one fits only doubtfully. The planner must choose.
    None
};

inline constexpr auto addressMatchNames = std::to_array<Named<AddressMatch>>({
    {AddressMatch::Exact, "exact"},
    {AddressMatch::Street, "street"},
    {AddressMatch::Ambiguous, "ambiguous"},
    {AddressMatch::None, "none"},
});

struct AddressCandidate {
    std::string label; ///< As the map has it: "Mill Lane 12, 52062 Averley".
    Point position;
};

struct AddressResult {
    AddressMatch match = AddressMatch::None;
    /// The likeliest first. For Exact and Street, the first is the place that was found. For None,
    /// they are only suggestions, such as streets with similar names.
    std::vector<AddressCandidate> candidates;
    /// For any match but Exact, why: "the map has Mill Lane, but not number 12".
    std::string reason;

    [[nodiscard]] bool isFound() const { return match <= AddressMatch::Street; }
};

/// The addresses and streets of an extract. Threads may share it.
class AddressIndex {
public:
    struct Data;

    /// An extract with more addresses and points on streets is refused, to bound the memory.
    static constexpr std::size_t mostSites = 8'000'000;

    explicit AddressIndex(std::shared_ptr<const Data> data) : data_(std::move(data)) {}

    /// Reads the extract once, and afterwards its entry in the cache. Throws FileError and
    /// Cancelled.
    [[nodiscard]] static AddressIndex open(const std::filesystem::path& map,
                                           const Progress& progress = {});
    /// Reads the extract without the cache. Throws like open().
    [[nodiscard]] static AddressIndex read(const std::filesystem::path& map,
                                           const Progress& progress = {},
                                           std::size_t limit = mostSites);

    /// The parts of the address may come in any usual order, with or without commas between them.
    [[nodiscard]] AddressResult locate(std::string_view address) const;

    [[nodiscard]] std::string serialised() const;
    /// Throws DamagedData.
    [[nodiscard]] static AddressIndex parse(std::string_view bytes);

private:
    std::shared_ptr<const Data> data_;
};

} // namespace paretour
