#pragma once

#include "solver/io/tables/fields.h"
#include "ui/editing/editor.h"
#include "ui/models/table_model.h"

namespace paretour::ui {

/// An editable table with a row for each node of the problem, or for each vehicle type.
class ProblemModel : public TableModel {
    Q_OBJECT

public:
    enum class Subject : std::uint8_t { Stops, Vehicles };

    ProblemModel(Editor& editor, Subject subject) : editor_(&editor), subject_(subject) {}

    /// Reads the problem from the document again.
    void reload();
    [[nodiscard]] int columnOf(Field field) const;

    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

protected:
    [[nodiscard]] std::size_t height() const override;
    [[nodiscard]] std::size_t width() const override {
        return instance_ ? fields_.size() + extraTitles().size() : 0;
    }
    [[nodiscard]] QVariant cellAt(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant columnTitle(int column, int role) const override;

private:
    [[nodiscard]] bool hasStops() const { return subject_ == Subject::Stops; }
    /// Returns the titles of the planner's extra columns, which follow those of the fields.
    [[nodiscard]] const std::vector<std::string>& extraTitles() const;
    template <typename Item>
    [[nodiscard]] std::string textOf(const Item& item, int column) const;
    template <typename Item>
    [[nodiscard]] Item withText(Item item, int column, const std::string& text) const;

    Editor* editor_;
    Subject subject_;
    std::shared_ptr<const Instance> instance_;
    std::vector<Field> fields_;
};

} // namespace paretour::ui
