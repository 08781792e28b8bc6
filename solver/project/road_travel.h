#pragma once

#include "solver/io/text.h"
#include "solver/model/errors.h"
#include "solver/model/roads.h"
#include "solver/project/project.h"
#include "solver/roads/progress.h"

namespace paretour {

/// Thrown if some depots or stops cannot be reached on the roads. The message names them.
class OffRoadError : public FileError {
public:
    using FileError::FileError;
};

/// An instance with road legs, and a warning for each of its places that is far from a road.
struct RoadInstance {
    Instance instance;
    std::vector<std::string> warnings;
};

/// Replaces the instance's distances and times by road legs, for each profile that its fleet uses.
/// Throws OffRoadError, or FileError if the extract or the server fails. Throws UsageError if the
/// instance has no latitudes and longitudes, and Cancelled on request.
[[nodiscard]] RoadInstance withRoadLegs(Instance instance, RoadSource source,
                                        const Progress& progress = {});

/// Returns the project with withRoadLegs() applied to its instance. It has no runs or plans, since
/// those were made for other legs. The warnings join the project's import report, and what was
/// assumed is added to `notices`. Matrices from the planner's own files win over the roads.
[[nodiscard]] Project onRoads(const Project& project, const RoadSource& source, Notices& notices,
                              const Progress& progress = {});

/// Whether the legs are estimated from straight lines between real places, so that roads would
/// help.
[[nodiscard]] bool couldUseRoads(const Instance& instance);

/// Whether `edited` has a place that `before`, an instance with road legs, has no legs for.
[[nodiscard]] bool needsNewRoadLegs(const Instance& before, const Instance& edited);

} // namespace paretour
