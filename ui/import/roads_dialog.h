#pragma once

#include "solver/model/roads.h"

#include <QDialog>

namespace paretour::ui {

class RoadsRows;

/// Asks for an extract, starting beside the last one, or else beside the file `near`. Returns an
/// empty path if the planner cancels.
[[nodiscard]] QString askForExtract(QWidget* parent, const QString& near);

/// Asks for the extract and the profile with which an open problem gets real roads.
class RoadsDialog : public QDialog {
    Q_OBJECT

public:
    RoadsDialog(const RoadSource& present, QWidget* parent);

    [[nodiscard]] RoadSource source() const;

private:
    RoadsRows* rows_;
};

} // namespace paretour::ui
