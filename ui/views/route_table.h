#pragma once

#include "ui/models/route_table_model.h"
#include "ui/widgets/lazy_page.h"

namespace paretour::ui {

class PlainTable;

/// The current plan's routes, with a bar for each one's workload.
class RouteTable : public LazyPage {
    Q_OBJECT

public:
    explicit RouteTable(Document& document);

protected:
    void refresh() override;

private:
    Document* document_;
    RouteTableModel model_;
    PlainTable* table_;
};

} // namespace paretour::ui
