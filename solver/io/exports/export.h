#pragma once

#include "solver/io/labelled_plan.h"

#include <filesystem>
#include <span>

/// The way out for plans. A file's extension chooses its format.
namespace paretour {

struct ExportFormat {
    using Writer = std::string (*)(const Instance&, std::span<const LabelledPlan>);

    std::string_view name; ///< The extension, with its dot.
    std::string_view label;
    Writer write = nullptr;
    Writer writeSummary = nullptr; ///< For a second file, where one cannot hold both.
    bool onePlanPerFile = false;
    bool needsLatitudes = false;

    [[nodiscard]] bool takes(const Instance& instance) const {
        return !needsLatitudes || instance.isGeographic();
    }
};

[[nodiscard]] std::span<const ExportFormat> exportFormats();

/// Throws UsageError for an extension that no format has.
[[nodiscard]] const ExportFormat& exportFormatOf(const std::filesystem::path& path);

/// The files that exportPlans() would write: `path` and perhaps NAME-summary.EXTENSION beside it,
/// or where several plans need one each, NAME-ID.EXTENSION.
[[nodiscard]] std::vector<std::filesystem::path> exportPaths(std::span<const LabelledPlan> plans,
                                                             const std::filesystem::path& path);

/// Returns the files written. Throws FileError, or UsageError for a format that does not take the
/// instance.
std::vector<std::filesystem::path> exportPlans(const Instance& instance,
                                               std::span<const LabelledPlan> plans,
                                               const std::filesystem::path& path);

} // namespace paretour
