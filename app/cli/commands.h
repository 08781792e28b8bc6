#pragma once

#include "app/cli/arguments.h"

namespace paretour::cli {

Exit runSolve(const Arguments& arguments);
Exit runReplan(const Arguments& arguments);
Exit runMatrix(const Arguments& arguments);
Exit runInfo(const Arguments& arguments);
Exit runEvaluate(const Arguments& arguments);
Exit runDistance(const Arguments& arguments);
Exit runAlternatives(const Arguments& arguments);
Exit runCompare(const Arguments& arguments);
Exit runMerge(const Arguments& arguments);
Exit runExport(const Arguments& arguments);
Exit runLocate(const Arguments& arguments);
Exit runTemplate(const Arguments& arguments);

} // namespace paretour::cli
