#pragma once

#include "solver/io/json/project_format.h"
#include "solver/io/tables/import.h"
#include "solver/io/tables/table_request.h"
#include "solver/project/project.h"

#include <variant>

/// Opens a file of any supported format as a Project. The format is recognised by the content, and
/// a file that cannot be read gives a FileError.
namespace paretour {

inline constexpr std::string_view tableFormat = "table";

/// The result of opening a file.
struct Input {
    Project project; ///< It has no runs or plans unless the file is a project.
    std::string_view format;
    Notices notices; ///< Each begins with the name of the file that it is about.

    [[nodiscard]] bool isProject() const { return format == projectFormat; }
};

/// Reads the file, with the further tables that `request` names, and applies `changes` to the
/// instance. If `changes` is set, a project comes without its runs and plans, which were made for
/// the unchanged instance. Throws UsageError if `request` has options for tables and the file is
/// not a table. `request.roads` serves only to locate the addresses of a table.
[[nodiscard]] Input readInput(const std::filesystem::path& path, const TableRequest& request = {},
                              const std::optional<Overrides>& changes = {});
[[nodiscard]] Input readInput(const std::string& file, std::string bytes,
                              const TableRequest& request,
                              const std::optional<Overrides>& changes = {});

/// Like readInput(), but returns a planner's tables as cells, so that the caller can ask for
/// options before it calls importTables().
[[nodiscard]] std::variant<Input, SharedTableFile> openInput(const std::string& file,
                                                             std::string bytes);

/// Returns the imported instance, with `changes` applied, as a project that records the import's
/// warnings and columns. The import must have no faults.
[[nodiscard]] Project projectOf(const TableImport& import, const Overrides& changes,
                                const TableOptions& options);
/// Returns that project with the import's notices. Throws FileError if the import has faults.
[[nodiscard]] Input inputOf(const TableImport& import, const Overrides& changes = {},
                            const TableOptions& options = {});
/// Returns the warnings from the project's import that still apply to its instance.
[[nodiscard]] std::vector<std::string> warningsOf(const Project& project);

/// Whether the file is a problem, a project, or a table of stops or vehicles.
[[nodiscard]] bool holdsInput(const std::filesystem::path& path);

} // namespace paretour
