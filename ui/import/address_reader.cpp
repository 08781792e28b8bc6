#include "ui/import/address_reader.h"

#include "ui/document/extracts.h"
#include "ui/style/text.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>

namespace paretour::ui {

/// The dialog imports the tables again after each change, mostly with the same addresses.
struct AddressReader::Results {
    std::mutex mutex;
    std::unordered_map<std::string, AddressResult> byAddress;
};

AddressReader::AddressReader() : stage_(plainLabel()), bar_(new QProgressBar) {
    auto* cancel = new QPushButton(tr("Stop reading"));
    cancel->setObjectName("cancelAddresses");
    cancel->setAutoDefault(false);
    stage_->setWordWrap(false);
    bar_->setAccessibleName(tr("Progress in reading the map"));
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(stage_);
    layout->addWidget(bar_, 1);
    layout->addWidget(cancel);
    hide();

    connect(cancel, &QPushButton::clicked, this, [this] {
        worker_.abandon();
        setBusy(false);
        emit cancelled();
    });
    connect(&worker_, &Worker::failed, this, [this](const QString& message) {
        setBusy(false);
        emit failed(message);
    });
}

void AddressReader::setMap(const std::string& map) {
    if (std::exchange(map_, map) != map) {
        worker_.abandon();
        index_.reset();
        setBusy(false);
    }
}

void AddressReader::start() {
    if (isBusy_ || index_ || map_.empty()) {
        return;
    }
    stage_->setText(tr("Reading the map"));
    bar_->setValue(0);
    setBusy(true);
    worker_.start([this, map = map_](const std::stop_token& stop, const Worker::Deliver& deliver) {
        const Progress progress =
            progressInWindow(stop, deliver, [this](const QString& stage, int percent) {
                stage_->setText(stage);
                bar_->setValue(percent);
            });
        deliver([this, index = AddressIndex::open(map, progress)] {
            index_ = index;
            results_ = std::make_shared<Results>();
            setBusy(false);
            emit ready();
        });
    });
}

AddressLookup AddressReader::lookup() const {
    if (map_.empty()) {
        return {};
    }
    if (!index_) {
        return [](const std::string&) {
            return AddressResult{AddressMatch::None, {}, "the map has not been read yet"};
        };
    }
    return [index = *index_, results = results_](const std::string& address) {
        const std::scoped_lock lock(results->mutex);
        const auto known = results->byAddress.find(address);
        return known != results->byAddress.end()
                   ? known->second
                   : results->byAddress.emplace(address, index.locate(address)).first->second;
    };
}

void AddressReader::setBusy(bool isBusy) {
    isBusy_ = isBusy;
    setVisible(isBusy);
}

} // namespace paretour::ui
