#pragma once

#include "solver/io/tables/address_lookup.h"
#include "ui/document/worker.h"

#include <QWidget>

class QProgressBar;
class QLabel;

namespace paretour::ui {

/// Reads the addresses of an extract off the window's thread. While it does, it shows its progress
/// and a button to cancel, and otherwise it is hidden.
class AddressReader : public QWidget {
    Q_OBJECT

public:
    AddressReader();

    /// Forgets the addresses of another extract. It reads nothing yet. The path may be empty.
    void setMap(const std::string& map);
    /// Starts to read, unless that is done or under way, or there is no extract.
    void start();
    [[nodiscard]] bool isBusy() const { return isBusy_; }
    [[nodiscard]] bool isReady() const { return index_.has_value(); }

    /// Returns a lookup that any thread may use, and that keeps its results for the next one. It is
    /// empty without an extract, and finds nothing until the addresses have been read.
    [[nodiscard]] AddressLookup lookup() const;

signals:
    void ready();
    void cancelled();
    void failed(const QString& message);

private:
    struct Results;

    void setBusy(bool isBusy);

    std::string map_;
    std::optional<AddressIndex> index_;
    std::shared_ptr<Results> results_;
    bool isBusy_ = false;
    QLabel* stage_;
    QProgressBar* bar_;
    Worker worker_;
};

} // namespace paretour::ui
