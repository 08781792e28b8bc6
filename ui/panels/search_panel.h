#pragma once

#include "solver/methods/method.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QSpinBox;

namespace paretour::ui {

class ParameterForm;

/// The algorithm and its time, with the rarer settings folded away.
class SearchPanel : public QWidget {
    Q_OBJECT

public:
    /// Takes `remark` over, and shows it under the algorithm.
    explicit SearchPanel(QWidget* remark);

    void load(const SearchSettings& settings);
    void store(SearchSettings& settings) const;
    /// Greys out the methods that do not take the instance.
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
