#pragma once

#include "solver/project/project.h"

/// Summarises many runs, of any instances, in one row for each instance and method.
namespace paretour {

/// The statistics of one value over several runs. If no run has the value, every member is
/// `unlimited`.
struct SampleStatistics {
    double mean = unlimited;
    double deviation = unlimited; ///< The sample standard deviation, which needs two runs.
    double least = unlimited;
    double most = unlimited;
};

/// Ignores the values that are `unlimited`.
[[nodiscard]] SampleStatistics statisticsOf(std::vector<double> values);

/// The runs on one problem that differ only in their seeds.
struct SweepRow {
    /// The instance's name, followed by a number if different problems share it.
    std::string instance;
    SearchSettings settings;
    std::vector<std::uint64_t> seeds;
    int interrupted = 0;
    SampleStatistics seconds;
    // Each run is measured against the merged front of all runs on the problem.
    SampleStatistics points;
    SampleStatistics hypervolume;
    SampleStatistics multiplicativeEpsilon;
    SampleStatistics additiveEpsilon;
    std::vector<SampleStatistics> best; ///< The least value of each objective.
};

/// Returns the rows sorted by instance, then by algorithm. A run that is in several projects counts
/// once.
[[nodiscard]] std::vector<SweepRow> summariseSweep(std::span<const Project> projects,
                                                   std::span<const Objective> objectives);

} // namespace paretour
