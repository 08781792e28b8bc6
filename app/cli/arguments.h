#pragma once

#include "solver/decision/alternatives.h"
#include "solver/decision/good_enough.h"
#include "solver/io/tables/table_request.h"
#include "solver/methods/settings.h"
#include "solver/model/overrides.h"
#include "solver/similarity/plan_distance.h"

#include <filesystem>

namespace paretour::cli {

enum class Exit : std::uint8_t { Done = 0, FileOrSystemError = 1, WrongCall = 2, Infeasible = 3 };

/// The command line, checked and typed. Each command reads the fields it has options for.
struct Arguments {
    /// The command to run, or null if the help or the version has been printed.
    Exit (*command)(const Arguments&) = nullptr;
    std::filesystem::path input;
    std::filesystem::path output;
    std::vector<std::filesystem::path> planFiles;
    std::vector<std::string> planIds;
    std::filesystem::path baseline;
    std::filesystem::path start;
    std::string sourcePlanId;    ///< The id of the plan to take from `baseline` or `start`.
    std::vector<int> lostRoutes; ///< The routes' numbers, which count from 1.
    TableRequest tables;
    Overrides overrides;
    /// A set-up file, which supplies what `tables` and `overrides` leave unset.
    std::filesystem::path setup;
    std::filesystem::path setupOutput;
    SearchSettings settings;
    Matching matching = Matching::Best;
    AttributeWeights attributeWeights;
    GoodEnough goodEnough;
    int count = 5;
    std::vector<Objective> objectives; ///< The objectives in which to compare or merge.
    bool strict = false;
    bool append = false;
    bool skipDone = false;
    bool summary = false;
    bool csv = false;
    bool json = false;
};

/// Throws UsageError for a wrong call.
[[nodiscard]] Arguments parseArguments(int argc, const char* const* argv);

} // namespace paretour::cli
