#pragma once

#include "solver/io/text.h"
#include "solver/model/instance.h"

namespace paretour {

/// Turns windows and shifts from VROOM's seconds, which may count from 1970, into minutes after a
/// midnight. The instance's service and travel times must be in minutes already.
void convertToClockMinutes(Instance& instance, Notices& notices);

} // namespace paretour
