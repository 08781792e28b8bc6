#include "ui/widgets/number_box.h"

#include "solver/io/tables/cell_parsing.h"

namespace paretour::ui {

NumberBox::NumberBox(const QString& objectName, double least, double most, int decimals) {
    setObjectName(objectName);
    setDecimals(decimals);
    setRange(least, most);
}

QValidator::State NumberBox::validate(QString& text, int& /*cursor*/) const {
    if (std::ranges::any_of(withoutSuffix(text), [](QChar sign) { return sign.isLetter(); })) {
        return QValidator::Invalid;
    }
    const std::optional<double> number = numberIn(text);
    return number && *number >= minimum() && *number <= maximum() ? QValidator::Acceptable
                                                                  : QValidator::Intermediate;
}

/// Rounds to the box's decimals, so that the value used is the value shown.
double NumberBox::valueFromText(const QString& text) const {
    return QString::number(numberIn(text).value_or(value()), 'f', decimals()).toDouble();
}

QString NumberBox::withoutSuffix(const QString& text) const {
    return text.chopped(text.endsWith(suffix()) ? suffix().size() : 0).trimmed();
}

std::optional<double> NumberBox::numberIn(const QString& text) const {
    const ParsedNumber figure = parseCell({withoutSuffix(text).toStdString()});
    if (figure.exists() && figure.unit.empty()) {
        return figure.isAmbiguous() && locale().decimalPoint() == "," ? *figure.withComma
                                                                      : figure.likeliest();
    }
    // Some locales have digits and marks of their own.
    bool isNumber = false;
    const double number = locale().toDouble(withoutSuffix(text), &isNumber);
    return isNumber ? std::optional(number) : std::nullopt;
}

} // namespace paretour::ui
