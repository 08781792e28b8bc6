#pragma once

#include "solver/io/text.h"
#include "solver/model/roads.h"
#include "solver/project/project.h"
#include "solver/roads/progress.h"

namespace paretour {

/// Returns the project with road legs in place of its instance's distances and times. It has no
/// runs or plans, since those were made for other legs. A stop that is far from a road adds a
/// warning to the project's import report, and what was assumed is added to `notices`.
///
/// Throws FileError, naming the stops, if some cannot be reached on the roads. Throws UsageError if
/// the instance has no latitudes and longitudes, and Cancelled on request.
[[nodiscard]] Project onRoads(const Project& project, const RoadSource& source, Notices& notices,
                              const Progress& progress = {});

} // namespace paretour
