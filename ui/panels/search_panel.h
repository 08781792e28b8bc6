#pragma once

#include "solver/methods/method.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QSpinBox;

namespace paretour::ui {

class ParameterForm;

/// Lets the planner choose the algorithm and its time. Rarely used settings are in a collapsed
/// section.
class SearchPanel : public QWidget {
    Q_OBJECT

public:
    /// Takes ownership of `remark`, and shows it under the algorithm and the time.
    explicit SearchPanel(QWidget* remark);

    void load(const SearchSettings& settings);
    void store(SearchSettings& settings) const;
    /// Disables the methods that refuse the instance. If the chosen one does, the default engine is
    /// chosen instead.
    void restrictTo(const Instance& instance);
    [[nodiscard]] const Method& method() const;

signals:
    void methodChanged();

private:
    QComboBox* algorithm_;
    QDoubleSpinBox* seconds_;
    QSpinBox* threads_;
    QSpinBox* seed_;
    QCheckBox* detours_;
    ParameterForm* parameters_;
};

} // namespace paretour::ui
