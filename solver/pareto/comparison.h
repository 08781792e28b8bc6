#pragma once

#include "solver/pareto/milestone.h"

namespace paretour {

/// The result of one run, in the objectives that are compared. It may include dominated points.
struct ComparedRun {
    double seconds = 0;
    std::vector<Scores> points;
    std::vector<Milestone> history;
};

/// The indicators of one run against the merged front of all runs, as defined in docs/comparing.md.
struct RunIndicators {
    int points = 0;
    double coverage = 0;
    double dominated = 0;
    double hypervolume = 0;
    double multiplicativeEpsilon = unlimited;
    double additiveEpsilon = unlimited;
    std::vector<std::array<double, 2>> progress; ///< Pairs of elapsed seconds and hypervolume.
};

struct Comparison {
    int mergedPoints = 0;
    Scores corner{};
    std::vector<RunIndicators> indicators; ///< One entry for each run, in the order given.
};

/// Returns the non-dominated points without duplicates, sorted by the first objective.
[[nodiscard]] std::vector<Scores> frontOf(std::span<const Scores> points);

[[nodiscard]] Comparison compare(std::span<const ComparedRun> runs, int objectives);

/// Returns a table whose entry [i][j] is the share of run j's front that run i matches or beats.
[[nodiscard]] std::vector<std::vector<double>> mutualCoverage(std::span<const ComparedRun> runs);

} // namespace paretour
