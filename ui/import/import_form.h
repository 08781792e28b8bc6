#pragma once

#include "solver/io/tables/import.h"
#include "solver/model/overrides.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QFormLayout;
class QLineEdit;
class QPushButton;
class QSpinBox;

namespace paretour::ui {

class FormatMenu;
class RoadsRows;

/// Asks for what a table of stops may leave out: the depot, the vehicles, and the roads or
/// the distances and travel times.
class ImportForm : public QWidget {
    Q_OBJECT

public:
    /// The files that can be given in addition to the one with the stops.
    enum AuxiliaryFile : std::uint8_t { Fleet, Distances, Times, Depots, Places };
    static constexpr std::size_t auxiliaryFileCount = 5;

    [[nodiscard]] static SharedTableFile TableFiles::* fileOf(AuxiliaryFile file);

    ImportForm();

    /// Shows only the questions that the tables leave open.
    void showQuestionsFor(const TableImport& import, const Instance& instance);
    /// Fills the form with answers that were given before.
    void load(const TableOptions& options, const Overrides& overrides);
    void store(TableOptions& options) const;
    [[nodiscard]] Overrides overrides() const;
    [[nodiscard]] bool awaitsCapacity() const;
    [[nodiscard]] RoadsRows& roads() const { return *roads_; }

signals:
    /// The tables must be read again.
    void optionsChanged();
    void overridesChanged();
    void fileWanted(paretour::ui::ImportForm::AuxiliaryFile file);
    void fileRemoved(paretour::ui::ImportForm::AuxiliaryFile file);

private:
    void showDays(const std::vector<std::string>& days);
    void showFiles(const TableImport& import);
    void addFileRow(AuxiliaryFile file, const QString& label, const QString& objectName);

    QFormLayout* form_;
    QLineEdit* depot_;
    QWidget* capacityRow_;
    QDoubleSpinBox* capacity_;
    QCheckBox* anyLoad_;
    QSpinBox* count_;
    QDoubleSpinBox* detourFactor_;
    QDoubleSpinBox* speed_;
    QComboBox* decimalMark_;
    QComboBox* day_;
    FormatMenu* formats_;
    RoadsRows* roads_ = nullptr;
    /// The depots from load(). A set-up may name several, and they stay until the planner types
    /// another.
    std::optional<TableOptions> loadedDepots_;
    std::array<QPushButton*, auxiliaryFileCount> fileButtons_{};
    std::array<QWidget*, auxiliaryFileCount> removeButtons_{};
    /// The detour factor and the speed that the last import suggested.
    std::array<double, 2> suggested_{};
    Overrides loaded_;
};

} // namespace paretour::ui
