#pragma once

#include <QDoubleSpinBox>

namespace paretour::ui {

/// A spin box that accepts a point or a comma as the decimal mark. The locale decides only
/// ambiguous input such as 1,500. Qt's own box drops the mark that the locale does not use, and so
/// turns 1.5 into 15.
class NumberBox : public QDoubleSpinBox {
public:
    NumberBox(const QString& objectName, double least, double most, int decimals);

    [[nodiscard]] QValidator::State validate(QString& text, int& cursor) const override;
    [[nodiscard]] double valueFromText(const QString& text) const override;
    void fixup(QString& /*text*/) const override {}

private:
    [[nodiscard]] QString withoutSuffix(const QString& text) const;
    [[nodiscard]] std::optional<double> numberIn(const QString& text) const;
};

} // namespace paretour::ui
