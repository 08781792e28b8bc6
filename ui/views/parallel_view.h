#pragma once

#include "ui/document/document.h"

#include <QWidget>

namespace paretour::ui {

/// The parallel-coordinates plot, with buttons that select the brushed plans or turn the ranges
/// into limits.
class ParallelView : public QWidget {
    Q_OBJECT

public:
    explicit ParallelView(Document& document);
};

} // namespace paretour::ui
