#pragma once

#include "ui/document/document.h"

#include <QStringList>

/// The texts with which the views describe a plan.
namespace paretour::ui {

/// Returns the plan's id, followed by its name if it has one: "P12 Northern split".
[[nodiscard]] QString nameOf(const ProjectPlan& plan);

[[nodiscard]] bool breaksALock(const Evaluation& evaluation);
/// Returns "breaks a lock" or "not feasible", or an empty string if the plan keeps every limit.
[[nodiscard]] QString faultOf(const Evaluation& evaluation);
/// Returns "edited", "brought in" or "from an earlier problem", or an empty string for a plan that
/// a search found.
[[nodiscard]] QString originOf(const ProjectPlan& plan);

/// Says why the plan is infeasible, if it is, and what the plans on the front save over it.
[[nodiscard]] QString describeAgainstFront(const Project& project, const ProjectPlan& plan);

/// Returns short remarks on the plan, such as "best for your weights", with the most important
/// first.
[[nodiscard]] QStringList remarksOn(const Document& document, const ProjectPlan& plan);

/// The tooltip has the plan's name, objective values, remarks, first violations and note.
[[nodiscard]] QString planTooltip(const Document& document, const ProjectPlan& plan);

} // namespace paretour::ui
