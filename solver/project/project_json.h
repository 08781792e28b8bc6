#pragma once

#include "solver/io/json/json_field.h"
#include "solver/project/project.h"

#include <filesystem>

namespace paretour {

/// Evaluates every plan again, since the objectives in the file are only for other programs. Throws
/// FileError if the JSON is not a valid project.
[[nodiscard]] Project readProjectJson(const JsonField& root);
/// Reads only the backdrop of a project file. Returns null if the file has none or is no project.
/// Throws FileError if the backdrop is damaged.
[[nodiscard]] std::shared_ptr<const Polylines> readProjectBackdrop(const std::string& file,
                                                                   std::string bytes);
[[nodiscard]] std::string writeProjectJson(const Project& project);
/// Throws FileError if the file cannot be written, and then leaves an existing file as it was.
void saveProject(const Project& project, const std::filesystem::path& path);

/// Returns the list of which title was read as which field, as the project file and `info` show it.
[[nodiscard]] Json columnsToJson(const ImportReport& importReport);

} // namespace paretour
