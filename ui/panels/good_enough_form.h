#pragma once

#include "ui/document/document.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QFormLayout;

namespace paretour::ui {

/// A form for the limits that a good-enough plan must keep. Each change goes to the document at
/// once.
class GoodEnoughForm : public QWidget {
    Q_OBJECT

public:
    explicit GoodEnoughForm(Document& document);

protected:
    void showEvent(QShowEvent* /*event*/) override { load(); }

private:
    struct Limit {
        QCheckBox* active = nullptr;
        QDoubleSpinBox* value = nullptr;

        [[nodiscard]] std::optional<double> read() const;
        void show(std::optional<double> limit, double suggestion) const;
    };

    Limit addLimit(const QString& name, const QString& label, const QString& suffix);
    void load();
    void store();

    Document* document_;
    QFormLayout* form_;
    Limit nearFront_;
    Limit within_;
    Limit imbalance_;
    std::array<Limit, objectiveTable.size()> bounds_;
    QComboBox* another_;
    QCheckBox* dominated_;
};

} // namespace paretour::ui
