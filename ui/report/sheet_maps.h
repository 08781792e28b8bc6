#pragma once

#include "ui/report/page_writer.h"
#include "ui/report/report.h"

namespace paretour::ui {

/// With each route's number.
void drawPlanMap(PageWriter& pages, const Report& report, const Report::Entry& entry);
/// One route from close up, with its stops numbered as on its sheet.
void drawRouteMap(PageWriter& pages, const Report& report, const Report::Entry& entry, int route);

} // namespace paretour::ui
