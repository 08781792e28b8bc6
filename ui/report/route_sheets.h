#pragma once

#include "ui/report/page_writer.h"
#include "ui/report/report.h"

namespace paretour::ui {

/// A page with the whole plan, and then for each route its map and its stops.
void drawRouteSheets(PageWriter& pages, const Report& report, const Report::Entry& entry);

} // namespace paretour::ui
