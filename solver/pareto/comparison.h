#pragma once

#include "solver/pareto/dominance.h"

namespace paretour {

/// The front at some moment of a run, thinned to at most 100 points.
struct Milestone {
    double seconds = 0;
    std::vector<Scores> points;

    bool operator==(const Milestone&) const = default;
};

/// What one run found, in the objectives that are compared. Dominated points do no harm.
struct Contender {
    double seconds = 0;
    std::vector<Scores> points;
    std::vector<Milestone> history;
};

/// One run against the merged front of all. docs/comparing.md defines the figures.
struct Standing {
    int points = 0;
    double coverage = 0;
    double dominated = 0;
    double hypervolume = 0;
    double multiplicativeEpsilon = unlimited;
    double additiveEpsilon = unlimited;
    std::vector<double> covers; ///< The share of each run's front that this one matches or beats.
    std::vector<std::array<double, 2>> progress; ///< Seconds, and the hypervolume then.
};

struct Comparison {
    int mergedPoints = 0;
    Scores corner{};
    std::vector<Standing> standings; ///< In the contenders' order.
};

[[nodiscard]] Comparison compare(std::span<const Contender> contenders, int objectives);

} // namespace paretour
