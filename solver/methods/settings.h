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
    /// A weight for each objective, to concentrate on that trade-off, or empty for the whole front.
    std::vector<double> weights;
    std::string algorithm = "auto";
    /// The method's parameters as text, by name. A parameter that is left out has its default.
    std::map<std::string, std::string> parameters;
    double seconds = 10;
    /// Limits the iterations of all threads together. It replaces `seconds`, for a repeatable run.
    std::optional<std::int64_t> iterations;
    int threads = 0; ///< 0 means one thread for each core.
    std::uint64_t seed = 1;
    bool allowDetours = false;
    /// Ranges of some objectives, within which the default engine concentrates its search.
    std::vector<Span> region = {};

    auto operator<=>(const SearchSettings&) const = default;
};

} // namespace paretour
