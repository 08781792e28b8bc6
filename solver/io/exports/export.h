#pragma once

#include "solver/io/labelled_plan.h"

#include <filesystem>
#include <span>

/// Writes plans to files. A file's extension chooses its format.
namespace paretour {

struct ExportFormat {
    using Writer = std::string (*)(const Instance&, std::span<const LabelledPlan>);

    std::string_view name; ///< The extension, with its dot.
    std::string_view label;
    Writer write = nullptr;
    /// Writes the summary to a second file, if the format cannot hold it with the visits.
    Writer writeSummary = nullptr;
    bool onePlanPerFile = false;
    bool needsLatitudes = false;

    [[nodiscard]] bool takes(const Instance& instance) const {
        return !needsLatitudes || instance.isGeographic();
    }
};

[[nodiscard]] std::span<const ExportFormat> exportFormats();

/// Throws UsageError for an extension that no format has.
[[nodiscard]] const ExportFormat& exportFormatOf(const std::filesystem::path& path);

/// Returns the files that exportPlans() would write. That is `path`, with NAME-summary.EXTENSION
/// beside it if the format has a summary. If several plans need a file each, it is
/// NAME-ID.EXTENSION for each plan.
[[nodiscard]] std::vector<std::filesystem::path> exportPaths(std::span<const LabelledPlan> plans,
                                                             const std::filesystem::path& path);

/// Returns the files written. Throws FileError if one cannot be written, and UsageError if the
/// format is unknown or needs latitudes that the instance lacks.
std::vector<std::filesystem::path> exportPlans(const Instance& instance,
                                               std::span<const LabelledPlan> plans,
                                               const std::filesystem::path& path);

} // namespace paretour
