#pragma once

#include "solver/model/evaluation.h"

#include <string>

namespace paretour {

/// An evaluated plan with the texts by which an export identifies it.
struct LabelledPlan {
    std::string id;
    SharedPlan shared;
    std::string name = {};
    std::string note = {};

    [[nodiscard]] const Plan& plan() const { return shared->plan; }
    [[nodiscard]] const Evaluation& evaluation() const { return shared->evaluation; }
};

} // namespace paretour
