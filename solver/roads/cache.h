#pragma once

#include "solver/roads/bytes.h"

#include <filesystem>
#include <optional>

namespace paretour {

/// Returns the folder "paretour" in $XDG_CACHE_HOME or ~/.cache, or an empty path if neither is
/// set.
[[nodiscard]] std::filesystem::path cacheFolder();

/// One result that was prepared from an extract, such as its addresses or its roads for a car.
class CacheEntry {
public:
    /// `variant` must name all that the result depends on beside the extract, including the version
    /// of the code that prepares it: "addresses 1". A changed extract has other entries.
    CacheEntry(const std::filesystem::path& map, std::string_view variant);

    /// Returns nothing if the entry is absent, stale, half written or damaged.
    [[nodiscard]] std::optional<std::string> load() const;
    /// Does nothing if the cache cannot be written, since it only saves time. The entries that were
    /// used longest ago are removed once the cache has outgrown its limit.
    void store(std::string_view bytes) const;

    /// Returns `Result::parse` of the entry, or else what `prepare` returns, which is then stored.
    template <typename Result, typename Prepare>
    [[nodiscard]] Result loadOr(Prepare prepare) const {
        if (const std::optional<std::string> bytes = load()) {
            try {
                return Result::parse(*bytes);
            } catch (const DamagedData&) { // NOLINT(bugprone-empty-catch): it is prepared again.
            }
        }
        Result result = prepare();
        store(result.serialised());
        return result;
    }

private:
    std::string key_;
    std::filesystem::path path_; ///< Empty if there is no cache folder, or no such extract.
};

} // namespace paretour
