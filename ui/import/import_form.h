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

/// What a table of stops may not say: the depot, the vehicles, and how far apart things are.
class ImportForm : public QWidget {
    Q_OBJECT

public:
    /// The files beside the one with the stops.
    enum Companion : std::uint8_t { Fleet, Distances, Times, Depots, Places };
    static constexpr std::size_t companionCount = 5;

    [[nodiscard]] static SharedTableFile TableFiles::* fileOf(Companion companion);

    ImportForm();

    /// Shows only the questions that the tables leave open.
    void follow(const TableImport& import, const Instance& instance);
    /// Takes answers that were given before.
    void load(const TableOptions& options, const Overrides& overrides);
    void store(TableOptions& options) const;
    [[nodiscard]] Overrides overrides() const;
    [[nodiscard]] bool awaitsCapacity() const;

signals:
    /// The tables must be read again.
    void optionsChanged();
    void overridesChanged();
    void fileWanted(paretour::ui::ImportForm::Companion companion);
    void fileRemoved(paretour::ui::ImportForm::Companion companion);

private:
    void followDays(const std::vector<std::string>& days);
    void followFiles(const TableImport& import);
    void addFileRow(Companion companion, const QString& label, const QString& objectName);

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
    /// A set-up may name several depots, which stay until the planner types another.
    std::optional<TableOptions> loadedDepots_;
    std::array<QPushButton*, companionCount> fileButtons_{};
    std::array<QWidget*, companionCount> removeButtons_{};
    std::array<double, 2> suggested_{}; ///< The detour factor and the speed.
    Overrides loaded_;
};

} // namespace paretour::ui
