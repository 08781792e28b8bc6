#pragma once

#include "solver/io/json/json_field.h"
#include "solver/io/tables/table_file.h"
#include "solver/model/instance.h"

#include <variant>

/// Opens a file with a problem in any format, which is recognised by its content.
namespace paretour {

/// The problem of a VROOM or benchmark file.
struct ImportedInstance {
    Instance instance;
    std::string_view format;
    Notices notices; ///< Each begins with the file's name.
};

/// Parsed JSON that is not a problem for VROOM. The caller reads it as a project.
struct JsonFile {
    Json root;
    Notices notices;
};

/// A planner's tables come as cells only, since reading them takes options and further files.
using ProblemFile = std::variant<ImportedInstance, JsonFile, SharedTableFile>;

/// Throws FileError if the file is damaged, is in no known format, or holds a plan.
[[nodiscard]] ProblemFile openProblemFile(const std::string& file, std::string bytes);

} // namespace paretour
