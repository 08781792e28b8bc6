#pragma once

#include "solver/project/project.h"

/// Many runs, of any instances, as one row for each instance and method.
namespace paretour {

/// Of the runs that have the figure. Without any, all of it is unlimited.
struct SampleStatistics {
    double mean = unlimited;
    double deviation = unlimited; ///< Of a sample, so it takes two runs.
    double least = unlimited;
    double most = unlimited;
};

/// Leaves out what is unlimited.
[[nodiscard]] SampleStatistics statisticsOf(std::vector<double> values);

/// The runs on one problem that differ only in their seeds.
struct SweepRow {
    std::string instance; ///< With a number after it, where different problems share a name.
    SearchSettings settings;
    std::vector<std::uint64_t> seeds;
    int interrupted = 0;
    SampleStatistics seconds;
    // Against the merged front of all runs on the problem.
    SampleStatistics points;
    SampleStatistics hypervolume;
    SampleStatistics multiplicativeEpsilon;
    SampleStatistics additiveEpsilon;
    std::vector<SampleStatistics> best; ///< The least value of each objective.
};

/// By instance, then algorithm. A run that is in several projects counts once.
[[nodiscard]] std::vector<SweepRow> summariseSweep(std::span<const Project> projects,
                                                   std::span<const Objective> objectives);

} // namespace paretour
