#include "ui/style/text.h"

#include "solver/io/sheets/sheet.h"
#include "solver/model/objective_text.h"
#include "solver/text/lists.h"

#include <QFile>
#include <QLabel>

namespace paretour::ui {

std::filesystem::path nativePath(const QString& path) {
    return QFile::encodeName(path).toStdString();
}

QString countOf(std::size_t count, std::string_view noun) {
    return qt(counted(static_cast<std::int64_t>(count), noun));
}

QString capitalised(QString text) {
    return text.replace(0, 1, text.left(1).toUpper());
}

QString asSentence(std::string_view words) {
    return capitalised(qt(words)) + '.';
}

QString letterOf(int letterIndex) {
    return QString::fromStdString(columnLetters(letterIndex));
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

QString shortNameOf(const Node& node) {
    return qt(node.name.empty() ? node.id : node.name);
}

QStringList describeExtras(const std::vector<std::string>& titles,
                           const std::vector<std::string>& extras) {
    QStringList lines;
    for (std::size_t column = 0; column < extras.size(); ++column) {
        if (!extras[column].empty()) {
            lines << qt(titles[column] + ": " + extras[column]);
        }
    }
    return lines;
}

QString describeSize(const Instance& instance) {
    return countOf(instance.stopCount(), "stop") + ", " + countOf(instance.depotCount, "depot");
}

QString describeTransfers(std::size_t count) {
    return count == 1 ? QObject::tr("1 stop changes vehicle")
                      : QObject::tr("%1 stops change vehicle").arg(count);
}

QString listOf(std::span<const Objective> objectives) {
    QStringList labels;
    for (const Objective objective : objectives) {
        labels << qt(infoOf(objective).label).toLower();
    }
    return labels.join(", ");
}

QString describeImpossible(const Instance& instance, std::span<const Unserved> stops) {
    constexpr std::size_t mostListed = 1000;
    return qt(describe(instance, stops,
                       "cannot be served by any vehicle, and will be left out:", mostListed));
}

QString runTitle(const Run& run) {
    return qt(run.id + ' ') + (!run.settings.region.empty() ? QObject::tr("Search here")
                               : std::ranges::count(run.settings.objectives, Objective::Change) > 0
                                   ? QObject::tr("Re-plan")
                                   : qt(run.methodLabel()));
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

} // namespace paretour::ui
