#pragma once

#include "solver/io/tables/fields.h"
#include "ui/editing/editor.h"
#include "ui/models/table_model.h"

namespace paretour::ui {

/// The problem's places or its vehicle types, a row for each, to read and to type in.
class ProblemModel : public TableModel {
    Q_OBJECT

public:
    enum class Subject : std::uint8_t { Stops, Vehicles };

    ProblemModel(Editor& editor, Subject subject) : editor_(&editor), subject_(subject) {}

    /// Catches up with the document.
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
    /// The planner's own columns, which follow the fields.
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
