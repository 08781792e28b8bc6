#pragma once

#include "ui/report/page_writer.h"
#include "ui/report/report.h"

namespace paretour::ui {

/// Draws the map of the whole plan, with each route's number on it.
void drawPlanMap(PageWriter& pages, const Report& report, const Report::Entry& entry);
/// Draws a map zoomed to one route, with the stops numbered as on its sheet.
void drawRouteMap(PageWriter& pages, const Report& report, const Report::Entry& entry, int route);
/// Draws up to six closer maps of consecutive stops. It draws none without streets, or if the
/// route's map is close enough to find the stops by.
void drawCloseUps(PageWriter& pages, const Report& report, const Report::Entry& entry, int route);

} // namespace paretour::ui
