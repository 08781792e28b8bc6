#pragma once

#include "ui/document/viewpoint.h"

#include <QWidget>

namespace paretour::ui {

/// What counts as a difference: the weights of the three terms, and the matching.
class DistanceForm : public QWidget {
    Q_OBJECT

public:
    explicit DistanceForm(Viewpoint& viewpoint);
};

} // namespace paretour::ui
