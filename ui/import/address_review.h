#pragma once

#include "solver/io/tables/address_lookup.h"

#include <QWidget>

class QCheckBox;
class QLabel;
class QLineEdit;
class QListWidget;
class QPushButton;
class QTreeWidget;

namespace paretour::ui {

/// Lists the addresses that were not found exactly. For the selected one, the planner picks a
/// candidate or looks up a corrected text.
class AddressReview : public QWidget {
    Q_OBJECT

public:
    AddressReview();

    /// The selected address stays selected, unless it has just got its position and another has
    /// none. `lookup` serves for corrected texts.
    void setAddresses(std::vector<LocatedAddress> addresses, AddressLookup lookup);
    /// Returns how many addresses have no position, or only that of their street.
    [[nodiscard]] int doubtCount() const;
    /// Returns null if no address is selected.
    [[nodiscard]] const LocatedAddress* selected() const;
    [[nodiscard]] const std::vector<AddressCandidate>& candidates() const { return candidates_; }
    /// Returns the index of the highlighted candidate, or -1.
    [[nodiscard]] int currentCandidate() const;
    /// Emits picked() for the selected address, if there is one.
    void pick(const std::optional<Point>& position);

signals:
    /// Without a position, the planner has taken an earlier pick back.
    void picked(const std::string& address, const std::optional<paretour::Point>& position);
    /// Another address or candidate is selected, or there are other candidates.
    void selectionChanged();

protected:
    /// Keeps the Enter key from accepting the dialog.
    void keyPressEvent(QKeyEvent* event) override;

private:
    [[nodiscard]] QLayout* createDetails();
    void fillList(const std::string& wanted);
    void showSelected();
    void showResult(const AddressResult& result);
    void findCorrected();
    void pickCurrentCandidate();

    std::vector<LocatedAddress> addresses_;
    std::vector<AddressCandidate> candidates_;
    AddressLookup lookup_;
    bool movesOn_ = false; ///< The next addresses come after a pick of a candidate.

    QTreeWidget* list_;
    QCheckBox* showAll_;
    QLineEdit* text_;
    QLabel* reason_;
    QListWidget* choices_;
    QPushButton* find_ = nullptr;
    QPushButton* use_ = nullptr;
    QPushButton* forget_ = nullptr;
};

} // namespace paretour::ui
