#pragma once

#include "solver/pareto/milestone.h"

namespace paretour {

/// What one run found, in the objectives that are compared. Dominated points do no harm.
struct ComparedRun {
    double seconds = 0;
    std::vector<Scores> points;
    std::vector<Milestone> history;
};

/// One run against the merged front of all. docs/comparing.md defines the figures.
struct RunIndicators {
    int points = 0;
    double coverage = 0;
    double dominated = 0;
    double hypervolume = 0;
    double multiplicativeEpsilon = unlimited;
    double additiveEpsilon = unlimited;
    std::vector<std::array<double, 2>> progress; ///< Seconds, and the hypervolume then.
};

struct Comparison {
    int mergedPoints = 0;
    Scores corner{};
    std::vector<RunIndicators> indicators; ///< In the contenders' order.
};

/// The points that no other dominates, each once, best in the first objective first.
[[nodiscard]] std::vector<Scores> frontOf(std::span<const Scores> points);

[[nodiscard]] Comparison compare(std::span<const ComparedRun> runs, int objectives);

/// For each contender, the share of each one's front that it matches or beats.
[[nodiscard]] std::vector<std::vector<double>> mutualCoverage(std::span<const ComparedRun> runs);

} // namespace paretour
