#pragma once

#include "ui/document/document.h"

#include <QWidget>

namespace paretour::ui {

/// The parallel axes, with what can be done with the brushed plans.
class ParallelView : public QWidget {
    Q_OBJECT

public:
    explicit ParallelView(Document& document);
};

} // namespace paretour::ui
