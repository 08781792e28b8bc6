#pragma once

#include "ui/charts/plain_chart.h"
#include "ui/models/run_table_model.h"

namespace paretour::ui {

/// A chart of each run's hypervolume over its running time.
class ProgressChart : public PlainChart {
    Q_OBJECT

public:
    explicit ProgressChart(const RunTableModel& runs);

protected:
    void drawForeground(QPainter* painter, const QRectF& area) override;
    void restyle() override;

private:
    const RunTableModel* runs_;
};

} // namespace paretour::ui
