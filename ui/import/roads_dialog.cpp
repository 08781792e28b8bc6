#include "ui/import/roads_dialog.h"

#include "ui/document/extracts.h"
#include "ui/import/roads_rows.h"
#include "ui/style/text.h"

#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFileInfo>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>

namespace paretour::ui {

QString askForExtract(QWidget* parent, const QString& near) {
    const QString last = lastUsedExtract();
    return QFileDialog::getOpenFileName(
        parent,
        RoadsDialog::tr(
            "An OpenStreetMap extract, as from download.geofabrik.de or extract.bbbike.org"),
        QFileInfo(last.isEmpty() ? near : last).absolutePath(),
        RoadsDialog::tr("OpenStreetMap extracts (*.pbf);;All files (*)"));
}

RoadsDialog::RoadsDialog(const RoadSource& present, QWidget* parent) : QDialog(parent) {
    setWindowTitle(tr("Use real roads"));
    setMinimumWidth(62 * fontMetrics().horizontalAdvance('n'));
    auto* form = new QFormLayout(this);
    QLabel* steps = plainLabel(tr("With a map, distances and times follow the roads, and routes "
                                  "are drawn along streets. Nothing leaves this computer.") +
                               "\n\n" + stepsToGetExtract());
    steps->setWordWrap(true);
    steps->setTextInteractionFlags(Qt::TextSelectableByMouse);
    form->addRow(steps);
    rows_ = new RoadsRows(*form);
    rows_->load(present);
    rows_->showFor(true, true);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    form->addRow(buttons);

    const auto refresh = [this, buttons] {
        buttons->button(QDialogButtonBox::Ok)->setEnabled(!source().empty());
    };
    refresh();
    connect(rows_, &RoadsRows::mapChanged, this, refresh);
    connect(rows_, &RoadsRows::mapWanted, this, [this] {
        if (const QString path = askForExtract(this, {}); !path.isEmpty()) {
            rows_->setMap(path);
        }
    });
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

RoadSource RoadsDialog::source() const {
    return rows_->source();
}

} // namespace paretour::ui
