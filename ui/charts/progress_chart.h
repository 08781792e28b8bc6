#pragma once

#include "ui/charts/plain_chart.h"
#include "ui/models/run_table_model.h"

namespace paretour::ui {

/// Each run's hypervolume against the time that it had taken.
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
