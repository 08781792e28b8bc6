#pragma once

#include "solver/io/exports/export.h"
#include "solver/io/imported_plan.h"
#include "solver/io/tables/import.h"

#include <variant>

/// The way in for every format, which is recognised by its content. A file that cannot be read or
/// written gives a FileError.
namespace paretour {

inline constexpr std::string_view tableFormat = "table";

struct Input {
    Project project; ///< Without runs or plans, unless the file is a project.
    std::string_view format;
    Notices notices; ///< Each with its file.

    [[nodiscard]] bool isProject() const { return format == projectFormat; }
};

/// What goes with a table of stops.
struct TableRequest {
    std::filesystem::path fleet;
    std::filesystem::path distances;
    std::filesystem::path times;
    TableOptions options;
    std::string encoding; ///< Of those text files that are not UTF-8.
    std::filesystem::path depots = {};
    std::filesystem::path places = {};

    /// The files above, of which those that are not given are empty.
    [[nodiscard]] std::array<std::filesystem::path, 5> files() const {
        return {fleet, distances, times, depots, places};
    }
};

/// A planner's tables are only opened, since there may be more to say before they are read.
[[nodiscard]] std::variant<Input, SharedBook> openInput(const std::string& file, std::string bytes);

/// Reads the files that the request names beside the one with the stops.
[[nodiscard]] TableFiles filesBeside(SharedBook stops, const TableRequest& request);

/// Throws the import's faults, if it has any.
[[nodiscard]] Input inputOf(const Import& import, const Overrides& changes = {},
                            const TableOptions& options = {});

/// Throws UsageError for a request that asks something of a file that is no table. A project's
/// plans were evaluated without the changes, so with `changes` they do not come along.
[[nodiscard]] Input readInput(const std::filesystem::path& path, const TableRequest& request = {},
                              const std::optional<Overrides>& changes = {});
[[nodiscard]] Input readInput(const std::string& file, std::string bytes,
                              const TableRequest& request,
                              const std::optional<Overrides>& changes = {});

/// Whether the file is a problem, a project, or a table of stops or vehicles.
[[nodiscard]] bool holdsInput(const std::filesystem::path& path);

[[nodiscard]] std::vector<ImportedPlan> readPlans(const std::string& file, std::string bytes,
                                                  const Instance& instance, Notices& notices,
                                                  UnknownStops unknownStops = UnknownStops::Refuse);
[[nodiscard]] std::vector<ImportedPlan> readPlans(const std::filesystem::path& path,
                                                  const Instance& instance, Notices& notices);

void saveProject(const Project& project, const std::filesystem::path& path);

} // namespace paretour
