#pragma once

#include "solver/io/tables/table_options.h"

#include <QPushButton>

namespace paretour::ui {

/// A button whose menu settles what cells may leave ambiguous: their units, and the order of day
/// and month.
class FormatMenu : public QPushButton {
    Q_OBJECT

public:
    FormatMenu();

    void load(const TableOptions& options);
    void store(TableOptions& options) const;

signals:
    void changed();

private:
    struct Answer {
        QString label;
        std::string_view value;
    };

    /// Adds a submenu for the unit of `field`, or for the order of dates if no field is given.
    void addQuestion(const QString& title, std::optional<Field> field,
                     std::initializer_list<Answer> answers);
    [[nodiscard]] std::string answerTo(std::optional<Field> field) const;
    void describe();

    std::map<Field, std::string> units_;
    std::optional<DateOrder> dateOrder_;
};

} // namespace paretour::ui
