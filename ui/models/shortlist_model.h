#pragma once

#include "ui/document/document.h"
#include "ui/models/table_model.h"

namespace paretour::ui {

/// A column for each shortlisted plan. The first rows hold its name, note and pin, which can be
/// edited. The others compare it with the reference, which is one of the shortlisted plans.
class ShortlistModel : public TableModel {
    Q_OBJECT

public:
    enum Row : std::uint8_t { Name, Note, Pinned, FirstFigure };

    explicit ShortlistModel(Document& document, QObject* parent = nullptr);

    /// Reads the shortlist from the document again.
    void reload();
    [[nodiscard]] const std::vector<ProjectPlan>& plans() const { return plans_; }
    /// Returns the column of the reference plan.
    [[nodiscard]] int reference() const;
    void setReference(int column);

    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

protected:
    [[nodiscard]] std::size_t height() const override {
        return plans_.empty() ? 0 : FirstFigure + objectives_.size() + 1;
    }
    [[nodiscard]] std::size_t width() const override { return plans_.size(); }
    [[nodiscard]] QVariant cellAt(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant columnTitle(int column, int role) const override;
    [[nodiscard]] QVariant rowTitle(int row, int role) const override;

private:
    [[nodiscard]] QString figureAt(int row, int column) const;

    Document* document_;
    std::shared_ptr<const Instance> instance_;
    std::vector<ProjectPlan> plans_;
    std::vector<Objective> objectives_;
    SharedPlan reference_;
    /// For each column, the number of stops that are on another vehicle than in the reference.
    std::vector<std::size_t> transfers_;
};

} // namespace paretour::ui
