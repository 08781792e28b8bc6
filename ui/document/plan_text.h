#pragma once

#include "ui/document/document.h"

#include <QStringList>

/// What the views say about a plan.
namespace paretour::ui {

/// "P12", or with its name "P12 Northern split".
[[nodiscard]] QString nameOf(const ProjectPlan& plan);

/// What is special about the plan, if anything, the gravest first: "best for your weights".
[[nodiscard]] QStringList remarksOn(const Document& document, const ProjectPlan& plan);

/// Its name, its figures and its remarks.
[[nodiscard]] QString planTooltip(const Document& document, const ProjectPlan& plan);

} // namespace paretour::ui
