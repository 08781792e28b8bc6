#pragma once

#include "solver/project/input.h"

#include <QString>

namespace paretour::ui {

/// A problem that is built into the program.
struct Sample {
    QString path;
    QString name;
    QString description;
};

[[nodiscard]] const std::vector<Sample>& samples();
[[nodiscard]] bool isSample(const QString& path);
[[nodiscard]] Input readSample(const QString& path);

/// Returns the content of a Qt resource, or an empty string if there is no such resource.
[[nodiscard]] std::string resourceBytes(const QString& path);

} // namespace paretour::ui
