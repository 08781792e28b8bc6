#pragma once

#include "solver/methods/method.h"

#include <QWidget>

class QCheckBox;
class QLabel;
class QSlider;
class QToolButton;

namespace paretour::ui {

class ObjectiveCombo;

/// Lets the planner choose one to four objectives, and optionally a weight for each.
class ObjectivesPanel : public QWidget {
    Q_OBJECT

public:
    ObjectivesPanel();

    void load(const SearchSettings& settings);
    void store(SearchSettings& settings) const;
    /// Disables the objectives that the method cannot minimise, and offers those of the method's
    /// paper. If the method refuses a chosen objective, the paper's objectives replace the choice,
    /// and the panel says so. The choice comes back with a method that accepts it.
    void restrictTo(const Method& method);
    /// Returns the label with the messages of restrictTo(). The caller places it where the method
    /// is chosen.
    [[nodiscard]] QLabel* paperNote() const { return paperNote_; }

signals:
    /// The objectives or their weights may have changed.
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
    /// Returns the first objective that is neither chosen nor refused by the method.
    [[nodiscard]] std::optional<Objective> nextFree() const;
    void usePaperObjectives();
    void add();
    void remove(int index);
    void choose(int index);
    void refresh();

    std::array<Row, maxObjectives> rows_;
    int count_ = 1;
    /// It holds the planner's choice while the paper's objectives replace it.
    std::optional<SearchSettings> displacedChoice_;
    const Method* method_ = &methods().front();
    QLabel* paperNote_;
    QToolButton* add_;
    QCheckBox* weighted_;
};

} // namespace paretour::ui
