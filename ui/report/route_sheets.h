#pragma once

#include "ui/report/page_writer.h"
#include "ui/report/report.h"

namespace paretour::ui {

/// Writes an overview of the whole plan, and then a sheet for each route with its map and its
/// stops.
void drawRouteSheets(PageWriter& pages, const Report& report, const Report::Entry& entry);

} // namespace paretour::ui
