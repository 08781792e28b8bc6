#pragma once

#include "solver/model/roads.h"

#include <QObject>

class QAbstractButton;
class QComboBox;
class QDoubleSpinBox;
class QFormLayout;
class QPushButton;
class QWidget;

namespace paretour::ui {

/// The rows of the import form in which the planner chooses an extract and who travels on it.
class RoadsRows : public QObject {
    Q_OBJECT

public:
    /// Appends the rows to the form, which becomes the parent.
    explicit RoadsRows(QFormLayout& form);

    [[nodiscard]] RoadSource source() const;
    /// It does not emit mapChanged().
    void load(const RoadSource& source);
    /// An empty path removes the extract, and also a server that a set-up named.
    void setMap(const QString& path);
    /// `needsMap` says that the stops have addresses to locate. Stops without latitudes or
    /// addresses cannot use roads, so then the rows are hidden unless roads are chosen.
    void showFor(bool isGeographic, bool needsMap);

signals:
    void mapWanted();
    void mapChanged();

private:
    void refresh();

    QFormLayout* form_;
    QWidget* mapRow_;
    QPushButton* choose_;
    QAbstractButton* remove_;
    QPushButton* again_;
    QComboBox* profile_;
    QWidget* truckRow_;
    QDoubleSpinBox* height_;
    QDoubleSpinBox* weight_;
    RoadSource source_; ///< Only its map and its server count.
    bool isGeographic_ = false;
    bool needsMap_ = false;
};

} // namespace paretour::ui
