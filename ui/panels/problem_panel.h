#pragma once

#include "solver/model/overrides.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QFormLayout;
class QLabel;
class QSpinBox;
class QToolButton;

namespace paretour::ui {

/// Summarises the problem, and holds the planner's overrides for the next search.
class ProblemPanel : public QWidget {
    Q_OBJECT

public:
    /// The panel offers `useRoads` wherever the legs between real places are estimates.
    explicit ProblemPanel(QAction* useRoads);

    /// Clears the overrides, so that every field agrees with the instance.
    void reset(const Instance& instance);
    /// Shows the summary of the problem that the current plans belong to.
    void summarise(const Instance& instance);
    [[nodiscard]] Overrides overrides() const;

private:
    enum FleetChoice : std::uint8_t { AsInFile, AtMost, Fewest, Unlimited };

    QFormLayout* form_;
    QLabel* name_;
    QLabel* summary_;
    QToolButton* useRoads_;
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
