#pragma once

#include "solver/io/sheets/sheet.h"
#include "solver/io/text.h"

#include <filesystem>
#include <memory>

namespace paretour {

/// A file with a planner's tables: a workbook, a CSV file as one sheet, or an OSRM reply.
struct TableFile {
    std::string file;
    std::vector<Sheet> sheets;
    std::shared_ptr<const Text> json = {};
    Notices notices = {};
};

using SharedTableFile = std::shared_ptr<const TableFile>;

/// tableFileOf() and readTableFile() throw FileError if the file is empty or cannot be read.
[[nodiscard]] SharedTableFile tableFileOf(const std::string& file, std::string bytes);
[[nodiscard]] SharedTableFile readTableFile(const std::filesystem::path& path);

} // namespace paretour
