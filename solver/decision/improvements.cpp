#include "solver/decision/improvements.h"

#include "solver/decision/quick_picks.h"
#include "solver/model/objective_text.h"

#include <fmt/format.h>

namespace paretour {

std::vector<Improvement> improvementsOver(const Evaluation& plan, std::span<const SharedPlan> front,
                                          std::span<const Objective> objectives) {
    std::vector<Objective> compared(objectives.begin(), objectives.end());
    std::erase(compared, Objective::Change);
    std::vector<SharedPlan> noWorse;
    std::ranges::copy_if(front, std::back_inserter(noWorse), [&](const SharedPlan& other) {
        return covers(scoresOf(other->evaluation, compared), scoresOf(plan, compared));
    });
    std::vector<Improvement> improvements;
    for (const Objective objective : compared) {
        const SharedPlan best = noWorse.empty() ? nullptr : bestIn(noWorse, compared, objective);
        if (best && withTolerance(best->evaluation[objective]) < plan[objective]) {
            improvements.push_back({objective, best});
        }
    }
    return improvements;
}

std::string describe(const Improvement& improvement, const Evaluation& plan,
                     std::span<const Objective> objectives) {
    std::vector<std::string> held;
    for (const Objective objective : objectives) {
        if (objective != improvement.objective && objective != Objective::Change) {
            held.push_back(wordsFor(objective));
        }
    }
    return fmt::format("{} {}{}{}",
                       formatChange(improvement.objective,
                                    improvement.by->evaluation[improvement.objective],
                                    plan[improvement.objective]),
                       wordsFor(improvement.objective), held.empty() ? "" : ", and no worse in ",
                       fmt::join(held, " or "));
}

} // namespace paretour
