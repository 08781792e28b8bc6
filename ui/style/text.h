#pragma once

#include "solver/io/project.h"
#include "solver/rules/unserved.h"

#include <QString>
#include <QStringList>

#include <filesystem>

class QLabel;

namespace paretour::ui {

[[nodiscard]] inline QString qt(std::string_view text) {
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

[[nodiscard]] std::filesystem::path nativePath(const QString& path);

/// "1 plan", "2 plans".
[[nodiscard]] QString countOf(std::size_t count, std::string_view noun);

[[nodiscard]] QString capitalised(QString text);
/// With a capital and a full stop.
[[nodiscard]] QString asSentence(std::string_view words);

/// A to Z, then AA and on.
[[nodiscard]] QString letterOf(int letterIndex);

/// A tooltip that shows the lines as they are, the first in bold. Qt would read names as HTML.
[[nodiscard]] QString plainTooltip(const QStringList& lines);

/// For menus and buttons, where "&" marks a shortcut.
[[nodiscard]] QString withoutMnemonic(QString text);

/// A wrapping label that never reads its text as HTML.
[[nodiscard]] QLabel* plainLabel(const QString& text = {});

/// Its name, or else its id.
[[nodiscard]] QString shortNameOf(const Node& node);

/// "address: Mill Lane" for each of the planner's own columns that is filled.
[[nodiscard]] QStringList describeExtras(const std::vector<std::string>& titles,
                                         const std::vector<std::string>& extras);

/// "12 stops, 1 depot".
[[nodiscard]] QString describeSize(const Instance& instance);

/// "3 stops change vehicle".
[[nodiscard]] QString describeTransfers(std::size_t count);

/// "cost, longest route".
[[nodiscard]] QString listOf(std::span<const Objective> objectives);

/// For the banner, with a line for each.
[[nodiscard]] QString describeImpossible(const Instance& instance, std::span<const Unserved> stops);

/// "R2 Tabu search".
[[nodiscard]] QString runTitle(const Run& run);

/// "+2.1 % cost, -18.0 % longest route".
[[nodiscard]] QString describeChanges(std::span<const Objective> objectives, const Evaluation& plan,
                                      const Evaluation& reference);

} // namespace paretour::ui
