#include "ui/style/text.h"

#include "solver/model/wording.h"

#include <QFile>
#include <QLabel>

namespace paretour::ui {

std::filesystem::path nativePath(const QString& path) {
    return QFile::encodeName(path).toStdString();
}

QString countOf(std::size_t count, std::string_view noun) {
    return qt(counted(static_cast<std::int64_t>(count), noun));
}

QString letterOf(int slot) {
    constexpr int letters = 26;
    QString text;
    for (int rest = slot; rest >= 0; rest = rest / letters - 1) {
        text.prepend(QChar('A' + rest % letters));
    }
    return text;
}

QString plainTooltip(const QStringList& lines) {
    QStringList escaped;
    for (const QString& line : lines) {
        escaped << (escaped.isEmpty() ? "<b>" + line.toHtmlEscaped() + "</b>"
                                      : line.toHtmlEscaped());
    }
    return "<p style='white-space:pre'>" + escaped.join("<br>") + "</p>";
}

QString withoutMnemonic(QString text) {
    return text.replace('&', "&&");
}

QLabel* plainLabel(const QString& text) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setText(text);
    return label;
}

QString describeChanges(std::span<const Objective> objectives, const Evaluation& plan,
                        const Evaluation& reference) {
    QStringList parts;
    for (const Objective objective : objectives) {
        parts << qt(formatChange(objective, plan[objective], reference[objective])) + ' ' +
                     qt(infoOf(objective).label).toLower();
    }
    return parts.join(", ");
}

QString planTooltip(const Project& project, const ProjectPlan& plan) {
    QStringList lines{QObject::tr("Plan %1").arg(qt(plan.id))};
    const ProjectPlan& first = project.plans.front();
    for (const Objective objective : project.shownObjectives()) {
        const double value = plan.evaluation()[objective];
        lines << qt(titleOf(*project.instance, objective)) + ": " +
                     qt(formatNumber(value, decimalsFor(objective, {&value, 1})));
    }
    if (plan.shared != first.shared) {
        lines << QObject::tr("Against %1: %2")
                     .arg(qt(first.id), describeChanges(project.objectives(), plan.evaluation(),
                                                        first.evaluation()));
    }
    if (const QString remark = remarkOn(project, plan); !remark.isEmpty()) {
        lines << remark;
    }
    for (const Violation& violation : plan.evaluation().violations | std::views::take(5)) {
        lines << qt(describe(*project.instance, violation));
    }
    return plainTooltip(lines);
}

QString remarkOn(const Project& project, const ProjectPlan& plan) {
    if (!plan.evaluation().feasible()) {
        return QObject::tr("not feasible");
    }
    if (project.isBestForWeights(plan)) {
        return QObject::tr("best for your weights");
    }
    return plan.onFront ? QString() : QObject::tr("not on the front");
}

} // namespace paretour::ui
