#pragma once

#include "solver/model/objective.h"
#include "ui/style/text.h"

#include <QAbstractItemView>
#include <QComboBox>

namespace paretour::ui {

/// A combo box that lists the objectives by their labels.
class ObjectiveCombo : public QComboBox {
    Q_OBJECT

public:
    explicit ObjectiveCombo(const QString& objectName) {
        setObjectName(objectName);
        setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        setMinimumContentsLength(6);
        setMaxVisibleItems(objectiveTable.size());
        for (const ObjectiveInfo& info : plainObjectives) {
            addItem(qt(info.label));
            setItemData(count() - 1, qt(info.help), Qt::ToolTipRole);
        }
        view()->setMinimumWidth(view()->sizeHintForColumn(0));
    }

    /// Adds or removes the entry for Objective::Change, which only a project with a baseline has.
    void offerChange(bool offered) {
        const int last = static_cast<int>(Objective::Change);
        if (offered && count() == last) {
            addItem(qt(infoOf(Objective::Change).label));
        } else if (!offered) {
            removeItem(last);
        }
    }

    [[nodiscard]] Objective objective() const { return objectiveTable[currentIndex()].value; }
    void setObjective(Objective objective) { setCurrentIndex(static_cast<int>(objective)); }
};

} // namespace paretour::ui
