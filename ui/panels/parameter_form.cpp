#include "ui/panels/parameter_form.h"

#include "solver/model/errors.h"
#include "ui/style/text.h"
#include "ui/widgets/number_box.h"
#include "ui/widgets/sections.h"

#include <QComboBox>
#include <QFormLayout>

namespace paretour::ui {
namespace {

double valueFor(const Parameter& parameter, const std::map<std::string, std::string>& values) {
    const auto given = values.find(std::string(parameter.name));
    try {
        return given == values.end() ? parameter.defaultValue : parameter.parse(given->second);
    } catch (const UsageError&) {
        return parameter.defaultValue;
    }
}

/// Shows 0.5 in place of 0.5000.
class BriefNumberBox : public NumberBox {
public:
    using NumberBox::NumberBox;

protected:
    [[nodiscard]] QString textFromValue(double value) const override {
        return locale()
            .toString(value, 'f', QLocale::FloatingPointShortest)
            .remove(locale().groupSeparator());
    }
};

} // namespace

ParameterForm::ParameterForm() : form_(formIn(*this)) {}

void ParameterForm::load(const Method& method, const std::map<std::string, std::string>& values) {
    fields_.clear();
    while (form_->rowCount() > 0) {
        form_->removeRow(0);
    }
    for (const Parameter& parameter : method.parameters) {
        const double value = valueFor(parameter, values);
        QWidget* field = nullptr;
        if (parameter.kind == Parameter::Kind::Choice) {
            QComboBox* combo = narrowCombo({});
            for (const std::string_view choice : parameter.choices) {
                combo->addItem(qt(choice));
            }
            combo->setCurrentIndex(static_cast<int>(value));
            fields_.push_back({&parameter, [combo] { return combo->currentIndex(); }});
            field = combo;
        } else {
            const bool whole = parameter.kind == Parameter::Kind::Integer;
            auto* box = new BriefNumberBox({}, parameter.least, parameter.most, whole ? 0 : 4);
            box->setStepType(whole ? QAbstractSpinBox::DefaultStepType
                                   : QAbstractSpinBox::AdaptiveDecimalStepType);
            box->setValue(value);
            box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
            fields_.push_back({&parameter, [box] { return box->value(); }});
            field = box;
        }
        field->setObjectName("parameter-" + qt(parameter.name));
        field->setToolTip(qt(parameter.help));
        form_->addRow(qt(parameter.label), field);
    }
}

std::map<std::string, std::string> ParameterForm::values() const {
    std::map<std::string, std::string> changed;
    for (const auto& [parameter, value] : fields_) {
        if (value() != parameter->defaultValue) {
            changed[std::string(parameter->name)] = parameter->textOf(value());
        }
    }
    return changed;
}

} // namespace paretour::ui
