#pragma once

#include "solver/model/overrides.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QFormLayout;
class QLabel;
class QSpinBox;

namespace paretour::ui {

/// What the problem is, and the planner's changes to it for the next search.
class ProblemPanel : public QWidget {
    Q_OBJECT

public:
    ProblemPanel();

    /// Sets every field to what the file says.
    void reset(const Instance& instance);
    /// Shows the facts of the problem that the present plans belong to.
    void summarise(const Instance& instance);
    [[nodiscard]] Overrides overrides() const;

private:
    enum FleetChoice : std::uint8_t { AsInFile, AtMost, Fewest, Unlimited };

    QFormLayout* form_;
    QLabel* name_;
    QLabel* summary_;
    QComboBox* fleet_;
    QSpinBox* count_;
    QCheckBox* open_;
    QComboBox* workload_;
    QComboBox* rounding_;
    QDoubleSpinBox* capacity_;
    QDoubleSpinBox* maxDuration_;
    QDoubleSpinBox* detourFactor_;
    QDoubleSpinBox* speed_;
};

} // namespace paretour::ui
