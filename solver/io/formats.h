#pragma once

#include "solver/io/imported_plan.h"
#include "solver/io/project.h"
#include "solver/io/text.h"

#include <filesystem>

/// The way in and out for every format. Input is recognised by its content, output by its
/// extension. A file that cannot be read or written gives a FileError.
namespace paretour {

struct Input {
    Project project; ///< Without runs or plans, unless the file is a project.
    std::string_view format;
    Notices notices;

    [[nodiscard]] bool isProject() const { return format == projectFormat; }
};

[[nodiscard]] Input readInput(const Text& text);
[[nodiscard]] Input readInput(const std::filesystem::path& path);

[[nodiscard]] std::vector<ImportedPlan> readPlans(const Text& text, const Instance& instance,
                                                  Notices& notices);
[[nodiscard]] std::vector<ImportedPlan> readPlans(const std::filesystem::path& path,
                                                  const Instance& instance, Notices& notices);

void saveProject(const Project& project, const std::filesystem::path& path);

struct ExportFormat {
    std::string_view name; ///< The extension, with its dot.
    std::string_view label;
    bool onePlanPerFile = false;
    std::string (*write)(const Instance&, std::span<const ProjectPlan>) = nullptr;
};

[[nodiscard]] std::span<const ExportFormat> exportFormats();

/// Throws UsageError for an extension that no format has.
[[nodiscard]] const ExportFormat& exportFormatOf(const std::filesystem::path& path);

/// The files that exportPlans() would write: `path`, or where several plans need one each,
/// NAME-ID.EXTENSION beside it.
[[nodiscard]] std::vector<std::filesystem::path> exportPaths(std::span<const ProjectPlan> plans,
                                                             const std::filesystem::path& path);

/// Returns the files written.
std::vector<std::filesystem::path> exportPlans(const Instance& instance,
                                               std::span<const ProjectPlan> plans,
                                               const std::filesystem::path& path);

} // namespace paretour
