#pragma once

#include "solver/io/tables/table_set.h"
#include "solver/model/roads.h"

#include <array>
#include <filesystem>

namespace paretour {

/// The further files and the options with which a table of stops is read.
struct TableRequest {
    std::filesystem::path fleet;
    std::filesystem::path distances;
    std::filesystem::path times;
    TableOptions options;
    std::string encoding; ///< The encoding of text files that are not UTF-8.
    std::filesystem::path depots = {};
    std::filesystem::path places = {};
    /// Where the road legs are to come from. Reading uses only its map, to locate addresses.
    RoadSource roads = {};

    /// Returns the five paths. One that was not given is empty.
    [[nodiscard]] std::array<std::filesystem::path, 5> files() const {
        return {fleet, distances, times, depots, places};
    }
};

/// Converts the bytes from `encoding` to UTF-8. Returns them unchanged if no encoding is named, or
/// if they are a workbook or UTF-8 already. Throws FileError if they do not fit the encoding.
[[nodiscard]] std::string decodedAs(const std::string& encoding, const std::string& file,
                                    std::string raw);

/// Reads the further files that the request names, and returns them together with `stops`. Throws
/// FileError if one of them cannot be read.
[[nodiscard]] TableFiles readCompanionFiles(SharedTableFile stops, const TableRequest& request);

} // namespace paretour
