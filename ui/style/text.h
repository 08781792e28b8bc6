#pragma once

#include "solver/project/project.h"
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

/// Returns the count with its noun: "1 plan", "2 plans".
[[nodiscard]] QString countOf(std::size_t count, std::string_view noun);

[[nodiscard]] QString capitalised(QString text);
/// Capitalises the words and adds a full stop.
[[nodiscard]] QString asSentence(std::string_view words);

/// Returns the letter of a selected plan: A for 0, Z for 25, then AA and so on.
[[nodiscard]] QString letterOf(int letterIndex);

/// Builds a tooltip with the first line in bold. The lines are escaped, because Qt would read a
/// name in them as HTML.
[[nodiscard]] QString plainTooltip(const QStringList& lines);

/// Escapes "&", which a menu or a button would take as the mark of a shortcut.
[[nodiscard]] QString withoutMnemonic(QString text);

/// Creates a label that wraps, and never reads its text as HTML.
[[nodiscard]] QLabel* plainLabel(const QString& text = {});

/// Returns the node's name, or its id if it has no name.
[[nodiscard]] QString shortNameOf(const Node& node);

/// Returns a line such as "address: Mill Lane" for each extra column that is not empty.
[[nodiscard]] QStringList describeExtras(const std::vector<std::string>& titles,
                                         const std::vector<std::string>& extras);

/// For example, "12 stops, 1 depot".
[[nodiscard]] QString describeSize(const Instance& instance);

/// For example, "3 stops change vehicle".
[[nodiscard]] QString describeTransfers(std::size_t count);

/// For example, "cost, longest route".
[[nodiscard]] QString listOf(std::span<const Objective> objectives);

/// Returns the banner's message about stops that no vehicle can serve, with a line for each stop.
[[nodiscard]] QString describeImpossible(const Instance& instance, std::span<const Unserved> stops);

/// For example, "R2 Tabu search".
[[nodiscard]] QString runTitle(const Run& run);

/// Compares `plan` with `reference`: "+2.1 % cost, -18.0 % longest route".
[[nodiscard]] QString describeChanges(std::span<const Objective> objectives, const Evaluation& plan,
                                      const Evaluation& reference);

} // namespace paretour::ui
