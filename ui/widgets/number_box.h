#pragma once

#include <QDoubleSpinBox>

namespace paretour::ui {

/// Takes a point or a comma as the decimal mark, and asks the locale only about the likes of 1,500.
/// Qt's own box drops the mark that the locale does not use, and so makes 15 of one and a half.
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
