#pragma once

#include "ui/models/distance_model.h"

#include <QWidget>

namespace paretour::ui {

/// A heat map, with its numbers, of how different the selected plans are.
class DistanceMatrix : public QWidget {
    Q_OBJECT

public:
    explicit DistanceMatrix(Document& document);

private:
    DistanceModel model_;
};

} // namespace paretour::ui
