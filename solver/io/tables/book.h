#pragma once

#include "solver/io/sheets/sheet.h"
#include "solver/io/text.h"

#include <filesystem>
#include <memory>

namespace paretour {

/// A file with a planner's tables: a workbook, a CSV file as one sheet, or an OSRM reply.
struct Book {
    std::string file;
    std::vector<Sheet> sheets;
    std::shared_ptr<const Text> json = {};
    Notices notices = {};
};

using SharedBook = std::shared_ptr<const Book>;

/// Both throw FileError.
[[nodiscard]] SharedBook bookOf(const std::string& file, std::string bytes);
[[nodiscard]] SharedBook readBook(const std::filesystem::path& path);

enum class Role : std::uint8_t { Stops, Depots, Vehicles, Distances, Times };

/// The book's sheets with this role by their names, and then by their headers.
[[nodiscard]] std::vector<const Sheet*> sheetsFor(const Book& book, Role role);

/// Whether it has a header with positions, or with several other titles of stops.
[[nodiscard]] bool looksLikeStops(const Sheet& sheet);

} // namespace paretour
