#pragma once

#include "ui/document/document.h"

#include <QStringList>

/// What the views say about a plan.
namespace paretour::ui {

/// "P12", or with its name "P12 Northern split".
[[nodiscard]] QString nameOf(const ProjectPlan& plan);

[[nodiscard]] bool breaksALock(const Evaluation& evaluation);
/// "breaks a lock", "not feasible", or nothing.
[[nodiscard]] QString faultOf(const Evaluation& evaluation);
/// "edited", "brought in", "from an earlier problem", or nothing.
[[nodiscard]] QString originOf(const ProjectPlan& plan);

/// Where the plan lies against the front, in a sentence or two.
[[nodiscard]] QString describeAgainstFront(const Project& project, const ProjectPlan& plan);

/// What is special about the plan, if anything, the gravest first: "best for your weights".
[[nodiscard]] QStringList remarksOn(const Document& document, const ProjectPlan& plan);

/// Its name, its figures and its remarks.
[[nodiscard]] QString planTooltip(const Document& document, const ProjectPlan& plan);

} // namespace paretour::ui
