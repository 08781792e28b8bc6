// The part of ImportDialog that deals with the extract and the addresses.
#include "ui/import/import_dialog.h"
#include "ui/import/roads_dialog.h"

#include "solver/roads/osm_file.h"
#include "ui/document/extracts.h"
#include "ui/import/address_reader.h"
#include "ui/import/address_review.h"
#include "ui/import/roads_rows.h"
#include "ui/import/stops_preview.h"
#include "ui/style/text.h"
#include "ui/widgets/sections.h"

#include <QFileDialog>
#include <QFileInfo>
#include <QFrame>
#include <QLabel>
#include <QPushButton>
#include <QTabWidget>
#include <QVBoxLayout>

namespace paretour::ui {

QWidget* ImportDialog::createMapRequest() {
    auto* frame = new QFrame;
    frame->setObjectName("mapRequest");
    frame->setFrameShape(QFrame::StyledPanel);
    QLabel* steps = plainLabel(stepsToGetExtract().replace('\n', "\n\n"));
    steps->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* choose = new QPushButton(tr("Choose the map…"));
    choose->setAutoDefault(false);
    connect(choose, &QPushButton::clicked, this, &ImportDialog::chooseMap);
    auto* layout = new QVBoxLayout(frame);
    layout->setContentsMargins(24, 12, 24, 12);
    layout->setSpacing(12);
    layout->addStretch();
    layout->addWidget(headingLabel(tr("To locate the addresses, Paretour needs a map")));
    layout->addWidget(steps);
    layout->addWidget(choose, 0, Qt::AlignLeft);
    layout->addStretch();
    frame->hide();
    mapRequest_ = frame;
    return frame;
}

void ImportDialog::connectRoads() {
    connect(&form_->roads(), &RoadsRows::mapWanted, this, &ImportDialog::chooseMap);
    connect(&form_->roads(), &RoadsRows::mapChanged, this, [this] {
        mayTakeLastMap_ = false;
        readAgain();
    });
    connect(addressReader_, &AddressReader::ready, this, &ImportDialog::startImport);
    connect(addressReader_, &AddressReader::cancelled, this, [this] { dropMap({}); });
    connect(addressReader_, &AddressReader::failed, this, &ImportDialog::dropMap);
    connect(review_, &AddressReview::picked, this,
            [this](const std::string& address, const std::optional<Point>& position) {
                if (position) {
                    options_.pickedPositions[addressKeyOf(address)] = *position;
                } else {
                    options_.pickedPositions.erase(addressKeyOf(address));
                }
                readAgain();
            });
    connect(review_, &AddressReview::selectionChanged, this, &ImportDialog::showSelectedAddress);
    connect(tabs_, &QTabWidget::currentChanged, this, &ImportDialog::showSelectedAddress);
    connect(preview_, &StopsPreview::placeClicked, review_, &AddressReview::pick);
}

void ImportDialog::chooseMap() {
    const QString path = askForExtract(this, qt(files_.main->file));
    if (!path.isEmpty()) {
        fileReader_.start([this, path](const std::stop_token&, const Worker::Deliver& deliver) {
            // Reading the header refuses a file of another kind at once.
            std::ignore = statedBoundsOf(nativePath(path));
            deliver([this, path] { form_->roads().setMap(path); });
        });
    }
}

void ImportDialog::dropMap(const QString& fault) {
    form_->roads().setMap({});
    fileFault_ = fault;
}

bool ImportDialog::takeLastMap() {
    const bool isTaken = mayTakeLastMap_ && !import_->addresses.empty() &&
                         form_->roads().source().empty() && !lastUsedExtract().isEmpty();
    if (isTaken) {
        form_->roads().setMap(lastUsedExtract());
    }
    return isTaken;
}

void ImportDialog::showAddresses() {
    const std::vector<LocatedAddress>& addresses = import_->addresses;
    if (!addresses.empty()) {
        addressReader_->start();
    }
    const bool lacksMap = !addresses.empty() && form_->roads().source().map.empty();
    mapRequest_->setVisible(lacksMap);
    preview_->setVisible(!lacksMap);

    const int tab = tabs_->indexOf(review_);
    const bool isShown = !addresses.empty() && addressReader_->isReady();
    const bool isNew = isShown && !tabs_->isTabVisible(tab);
    review_->setAddresses(isShown ? addresses : std::vector<LocatedAddress>(),
                          addressReader_->lookup());
    const int doubts = review_->doubtCount();
    tabs_->setTabText(tab,
                      doubts > 0 ? tr("Addresses (%1 to check)").arg(doubts) : tr("Addresses"));
    if (!isShown && tabs_->currentIndex() == tab) {
        tabs_->setCurrentIndex(0);
    }
    tabs_->setTabVisible(tab, isShown);
    // The planner may have to click on the map, so it gets the larger share of the height.
    auto* rows = static_cast<QVBoxLayout*>(layout());
    rows->setStretch(rows->indexOf(tabs_) + 1, isShown ? 2 : 1);
    if (isNew && doubts > 0) {
        tabs_->setCurrentIndex(tab);
    }
}

void ImportDialog::showSelectedAddress() {
    const LocatedAddress* located =
        tabs_->currentWidget() == review_ ? review_->selected() : nullptr;
    if (located == nullptr) {
        preview_->setPlacing(std::nullopt);
        return;
    }
    Placing placing{qt(located->address), located->picked, {}, review_->currentCandidate()};
    std::ranges::transform(review_->candidates(), std::back_inserter(placing.candidates),
                           &AddressCandidate::position);
    preview_->setPlacing(std::move(placing));
}

} // namespace paretour::ui
