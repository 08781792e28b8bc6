#pragma once

#include "solver/methods/method.h"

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
    /// Greys out what the method cannot minimise, and offers its paper's objectives. Those take the
    /// place of a choice that it refuses. The panel says so, and restores that choice for another
    /// method.
    void restrictTo(const Method& method);
    /// That offer, for the caller to place where the method is chosen.
    [[nodiscard]] QLabel* paperNote() const { return paperNote_; }

signals:
    /// The objectives or their weights.
    void changed();

protected:
    void changeEvent(QEvent* event) override;

private:
    struct Row {
        ObjectiveCombo* combo = nullptr;
        QToolButton* remove = nullptr;
        QSlider* weight = nullptr;
        QLabel* share = nullptr;
        Objective chosen = Objective::Cost;
    };

    [[nodiscard]] std::vector<Objective> chosen() const;
    /// The first that is neither chosen nor refused.
    [[nodiscard]] std::optional<Objective> nextFree() const;
    void usePaperObjectives();
    void add();
    void remove(int index);
    void choose(int index);
    void refresh();

    std::array<Row, maxObjectives> rows_;
    int count_ = 1;
    /// The planner's choice, while the method refuses a part of it.
    std::optional<SearchSettings> displacedChoice_;
    const Method* method_ = &methods().front();
    QLabel* paperNote_;
    QToolButton* add_;
    QCheckBox* weighted_;
};

} // namespace paretour::ui
