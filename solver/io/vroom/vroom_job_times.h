#pragma once

#include "solver/io/vroom/vroom_refusals.h"
#include "solver/model/instance.h"

/// The times in a VROOM problem, in seconds as the file has them.
namespace paretour {

struct VroomJobTimes {
    double service = 0;
    TimeWindow window;
};

[[nodiscard]] TimeWindow vroomWindowOf(const JsonField& window);
[[nodiscard]] TimeWindow vroomHoursOf(const JsonField& vehicle);

/// Returns one service time and one window for each job. Adds to `refusals` if a job has a set-up
/// time, or has several service times or windows that apply to these vehicles.
[[nodiscard]] std::vector<VroomJobTimes> readVroomJobTimes(std::span<const JsonField> vehicles,
                                                           std::span<const JsonField> jobs,
                                                           VroomRefusals& refusals);

} // namespace paretour
