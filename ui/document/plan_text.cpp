#include "ui/document/plan_text.h"

#include "solver/model/objective_text.h"
#include "ui/style/text.h"

namespace paretour::ui {

QString nameOf(const ProjectPlan& plan) {
    return qt(plan.name.empty() ? plan.id : plan.id + ' ' + plan.name);
}

bool breaksALock(const Evaluation& evaluation) {
    return std::ranges::count(evaluation.violations, ViolationKind::BrokenLock, &Violation::kind) >
           0;
}

QString faultOf(const Evaluation& evaluation) {
    const auto locks =
        std::ranges::count(evaluation.violations, ViolationKind::BrokenLock, &Violation::kind);
    return evaluation.keepsLimits() ? QString()
           : std::ssize(evaluation.violations) == locks + evaluation.unserved
               ? QObject::tr("breaks a lock")
               : QObject::tr("not feasible");
}

QString originOf(const ProjectPlan& plan) {
    switch (plan.shared->origin) {
    case Origin::Edit: return QObject::tr("edited");
    case Origin::Import: return QObject::tr("brought in");
    case Origin::EarlierProblem: return QObject::tr("from an earlier problem");
    default: return {};
    }
}

QString describeAgainstFront(const Project& project, const ProjectPlan& plan) {
    const std::vector<Violation>& violations = plan.evaluation().violations;
    QString text;
    if (!violations.empty()) {
        text =
            QObject::tr("%1 cannot be driven as it is: %2%3. ")
                .arg(nameOf(plan), qt(describe(*project.instance, violations.back())),
                     violations.size() > 1 ? QObject::tr(", and %1 more").arg(violations.size() - 1)
                                           : "");
    }
    QStringList savings;
    std::ranges::transform(project.improvementsOver(plan), std::back_inserter(savings), asSentence);
    return text + (project.runs.empty()
                       ? QObject::tr("Solve to see what can be saved over %1.").arg(nameOf(plan))
                   : savings.isEmpty()
                       ? QObject::tr("No plan found beats %1 without a loss in something else.")
                             .arg(nameOf(plan))
                       : QObject::tr("Against %1: %2").arg(nameOf(plan), savings.join(' ')));
}

QStringList remarksOn(const Document& document, const ProjectPlan& plan) {
    const Project& project = document.project();
    QStringList remarks{originOf(plan)};
    remarks.removeAll(QString());
    if (project.baseline && project.baseline->source().id == plan.id) {
        remarks.prepend(QObject::tr("the baseline"));
    }
    if (!plan.evaluation().keepsLimits()) {
        return remarks << faultOf(plan.evaluation());
    }
    if (const int unserved = plan.evaluation().unserved; unserved > 0) {
        remarks << QObject::tr("%1 not served").arg(countOf(unserved, "stop"));
    }
    if (const ProjectPlan* lighter = project.lighterThan(plan)) {
        const bool isFairer = std::ranges::any_of(project.objectives(), [&](Objective objective) {
            return measuresBalance(objective) &&
                   withTolerance(plan.evaluation()[objective]) < lighter->evaluation()[objective];
        });
        remarks << (isFairer ? QObject::tr("fairer than %1 only by adding work")
                             : QObject::tr("no route is lighter than in %1"))
                       .arg(qt(lighter->id));
    }
    if (plan.shared == document.viewState().weightedBest()) {
        remarks << QObject::tr("best for your weights");
    }
    if (plan.isUnderThreshold) {
        remarks << QObject::tr("under the threshold");
    }
    if (const std::string weights = project.describeWeights(plan); !weights.empty()) {
        remarks << qt(weights);
    }
    if (!document.viewState().isGoodEnough(plan)) {
        remarks << QObject::tr("not good enough");
    }
    if (!plan.onFront) {
        remarks << QObject::tr("not on the front");
    }
    return remarks;
}

QString planTooltip(const Document& document, const ProjectPlan& plan) {
    const Project& project = document.project();
    QStringList lines{QObject::tr("Plan %1").arg(nameOf(plan))};
    if (const auto run = std::ranges::find(project.runs, plan.run, &Run::id);
        run != project.runs.end() && project.runs.size() > 1) {
        lines.front() += QObject::tr(", from %1").arg(runTitle(*run));
    }
    for (const Objective objective : project.shownObjectives()) {
        const double value = plan.evaluation()[objective];
        lines << qt(
            figureTitleOf(*project.instance, objective) + ": " +
            formatFigure(*project.instance, objective, value, decimalsFor(objective, {&value, 1})));
    }
    if (const ProjectPlan& first = project.reference(); plan.shared != first.shared) {
        lines << QObject::tr("Against %1: %2")
                     .arg(qt(first.id), describeChanges(project.objectives(), plan.evaluation(),
                                                        first.evaluation()));
    }
    for (const QString& remark : remarksOn(document, plan)) {
        lines << capitalised(remark);
    }
    if (plan.shared->origin != Origin::Search) {
        std::ranges::transform(project.improvementsOver(plan), std::back_inserter(lines), qt);
    }
    for (const Violation& violation : plan.evaluation().violations | std::views::take(5)) {
        lines << qt(describe(*project.instance, violation));
    }
    if (!plan.note.empty()) {
        lines << qt(plan.note);
    }
    return plainTooltip(lines);
}

} // namespace paretour::ui
