#pragma once

#include "solver/model/objective.h"

#include <map>

namespace paretour {

inline constexpr int maxThreads = 256;
inline constexpr int maxFrontSize = 500;

/// A range of one objective's values.
struct Span {
    Objective objective = Objective::Cost;
    double least = 0;
    double most = 0;

    auto operator<=>(const Span&) const = default;
};

/// What a run is asked to do. It is saved with the run's plans.
struct SearchSettings {
    std::vector<Objective> objectives{Objective::Cost, Objective::Longest};
    /// One for each objective, to concentrate on that trade-off; none for the whole front.
    std::vector<double> weights;
    std::string algorithm = "auto";
    /// As typed, by name. What is left out has its default.
    std::map<std::string, std::string> parameters;
    double seconds = 10;
    /// Summed over the threads. Replaces the time limit, and makes the run repeatable.
    std::optional<std::int64_t> iterations;
    int threads = 0; ///< 0 for one on each core.
    std::uint64_t seed = 1;
    bool allowDetours = false;
    /// A box on the front, in some of the objectives, on which the default engine concentrates.
    std::vector<Span> region = {};

    auto operator<=>(const SearchSettings&) const = default;
};

} // namespace paretour
