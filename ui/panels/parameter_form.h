#pragma once

#include "solver/methods/method.h"

#include <QWidget>

class QFormLayout;

namespace paretour::ui {

/// A field for each parameter that a method describes.
class ParameterForm : public QWidget {
    Q_OBJECT

public:
    ParameterForm();

    /// Builds the fields for the method. A parameter whose value is missing or invalid shows its
    /// default.
    void load(const Method& method, const std::map<std::string, std::string>& values);
    /// Returns only the values that differ from their defaults.
    [[nodiscard]] std::map<std::string, std::string> values() const;

private:
    struct Field {
        const Parameter* parameter;
        std::function<double()> value;
    };

    QFormLayout* form_;
    std::vector<Field> fields_;
};

} // namespace paretour::ui
