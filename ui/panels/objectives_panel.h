#pragma once

#include "solver/methods/settings.h"

#include <QWidget>

class QCheckBox;
class QLabel;
class QSlider;
class QToolButton;

namespace paretour::ui {

class ObjectiveCombo;

/// One to four objectives, with a weight each where the planner favours one trade-off.
class ObjectivesPanel : public QWidget {
    Q_OBJECT

public:
    ObjectivesPanel();

    void load(const SearchSettings& settings);
    void store(SearchSettings& settings) const;

private:
    struct Row {
        ObjectiveCombo* combo = nullptr;
        QToolButton* remove = nullptr;
        QSlider* weight = nullptr;
        QLabel* share = nullptr;
        Objective chosen = Objective::Cost;
    };

    void add();
    void remove(int index);
    void choose(int index);
    void refresh();

    std::array<Row, maxObjectives> rows_;
    int count_ = 1;
    QToolButton* add_;
    QCheckBox* weighted_;
};

} // namespace paretour::ui
