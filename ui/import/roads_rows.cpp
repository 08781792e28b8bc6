#include "ui/import/roads_rows.h"

#include "ui/document/extracts.h"
#include "ui/style/text.h"
#include "ui/widgets/number_box.h"
#include "ui/widgets/sections.h"

#include <QComboBox>
#include <QFile>
#include <QFileInfo>
#include <QFormLayout>
#include <QHBoxLayout>
#include <QPushButton>
#include <QToolButton>

namespace paretour::ui {

RoadsRows::RoadsRows(QFormLayout& form)
    : QObject(&form),
      form_(&form),
      mapRow_(new QWidget),
      choose_(new QPushButton),
      remove_(toolButton("roadsFileRemove", tr("Remove"))),
      again_(new QPushButton),
      profile_(narrowCombo("importProfile")),
      truckRow_(new QWidget),
      height_(new NumberBox("importTruckHeight", 1, 6, 2)),
      weight_(new NumberBox("importTruckWeight", 1, 100, 1)) {
    choose_->setObjectName("roadsFile");
    choose_->setToolTip(tr("An OpenStreetMap extract (.osm.pbf) of your area, as "
                           "download.geofabrik.de and extract.bbbike.org offer them.\nIt gives "
                           "real distances and times, and locates addresses."));
    again_->setObjectName("roadsFileAgain");
    for (QPushButton* button : {choose_, again_}) {
        button->setAutoDefault(false);
        button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    }
    profile_->addItems({tr("Car or van"), tr("Truck"), tr("Bicycle"), tr("Foot")});
    height_->setSuffix(tr(" m high"));
    height_->setSingleStep(0.1);
    height_->setAccessibleName(tr("The truck's height"));
    weight_->setSuffix(tr(" t"));
    weight_->setAccessibleName(tr("The truck's weight when loaded"));
    const auto addPair = [&](const QString& label, QWidget* row, QWidget* first, QWidget* second) {
        auto* layout = new QHBoxLayout(row);
        layout->setContentsMargins(0, 0, 0, 0);
        layout->addWidget(first, 1);
        layout->addWidget(second);
        row->setFocusProxy(first);
        row->setFocusPolicy(Qt::ClickFocus);
        form.addRow(label, row);
    };
    addPair(tr("&Roads"), mapRow_, choose_, remove_);
    form.addRow(QString(" "), again_);
    form.addRow(tr("Travel &by"), profile_);
    addPair(tr("Tru&ck"), truckRow_, height_, weight_);
    load({});

    connect(choose_, &QPushButton::clicked, this, &RoadsRows::mapWanted);
    connect(remove_, &QAbstractButton::clicked, this, [this] { setMap({}); });
    connect(again_, &QPushButton::clicked, this, [this] { setMap(lastUsedExtract()); });
    connect(profile_, &QComboBox::currentIndexChanged, this, &RoadsRows::refresh);
}

RoadSource RoadsRows::source() const {
    return {source_.map, source_.server, profileNames[profile_->currentIndex()].value,
            height_->value(), weight_->value()};
}

void RoadsRows::load(const RoadSource& source) {
    source_ = source;
    profile_->setCurrentIndex(static_cast<int>(source.profile));
    height_->setValue(source.truckHeight);
    weight_->setValue(source.truckWeight);
    refresh();
}

void RoadsRows::setMap(const QString& path) {
    source_.map = nativePath(path).string();
    source_.server.clear();
    refresh();
    emit mapChanged();
}

void RoadsRows::showFor(bool isGeographic, bool needsMap) {
    isGeographic_ = isGeographic;
    needsMap_ = needsMap;
    refresh();
}

void RoadsRows::refresh() {
    const bool isChosen = !source_.empty();
    const QString last = QFileInfo(lastUsedExtract()).fileName();
    const QString name = source_.map.empty()
                             ? qt(source_.server)
                             : QFileInfo(QFile::decodeName(source_.map.c_str())).fileName();
    choose_->setText(isChosen    ? withoutMnemonic(name)
                     : needsMap_ ? tr("Needed: choose a map…")
                                 : tr("None; or choose a map…"));
    again_->setText(tr("Use %1 again").arg(withoutMnemonic(last)));
    form_->setRowVisible(mapRow_, isChosen || isGeographic_);
    remove_->setVisible(isChosen);
    form_->setRowVisible(again_, !isChosen && isGeographic_ && !last.isEmpty());
    form_->setRowVisible(profile_, !source_.map.empty());
    form_->setRowVisible(truckRow_, !source_.map.empty() && source().profile == Profile::Truck);
}

} // namespace paretour::ui
