#pragma once

#include "solver/roads/progress.h"
#include "ui/document/worker.h"

#include <QString>

/// What the parts of the window that work with OpenStreetMap extracts have in common.
namespace paretour::ui {

/// Returns the path of the extract that was used last, or an empty string if that file is gone.
[[nodiscard]] QString lastUsedExtract();
void setLastUsedExtract(const QString& path);

/// Returns two numbered steps that tell the planner how to get an extract and use it.
[[nodiscard]] QString stepsToGetExtract();

/// Returns the progress for a Worker's job, which must not keep it beyond its own end. `show` is
/// called on the window's thread whenever the stage or the whole percentage changes.
[[nodiscard]] Progress
progressInWindow(const std::stop_token& stop, const Worker::Deliver& deliver,
                 std::function<void(const QString& stage, int percent)> show);

} // namespace paretour::ui
