#include "solver/io/tables/travel_tables.h"

#include "solver/io/tables/osrm.h"
#include "solver/model/errors.h"

#include <fmt/format.h>

namespace paretour {
namespace {

Matrices matricesOf(const TravelSource& source, Measure measure, const TravelSources& sources,
                    const TableOptions& options, const Instance& instance, Findings& findings) {
    if (source.sheet != nullptr) {
        return readMatrixTable(*source.sheet, measure, instance, options, findings);
    }
    try {
        return source.reply != nullptr
                   ? readOsrmTable(*source.reply, instance, sources.nodeAt, findings)
                   : Matrices();
    } catch (const FileError& error) {
        findings.addFault(error);
        return {};
    }
}

/// Metres taken for kilometres, or seconds for minutes, show against the straight lines.
void noteOddUnits(const TravelSources& sources, const Instance& instance, Findings& findings) {
    double straight = 0;
    double length = 0;
    double minutes = 0;
    for (const int stop : instance.stops()) {
        straight +=
            measure(Metric::GreatCircle, instance.nodes[0].position, instance.nodes[stop].position);
        length += instance.distance(0, stop);
        minutes += instance.travelTime(0, stop);
    }
    const std::string_view fix =
        "check the unit, which goes in the corner cell or the title, as in";
    if (straight == 0) {
        return;
    }
    if (sources.distances.exists() && (length > 20 * straight || length < 0.9 * straight)) {
        findings.notices.push_back(fmt::format("{}: the distances are {:.3g} times the straight "
                                               "lines; {} (m) or (miles), or else km is assumed",
                                               sources.distances.place(), length / straight, fix));
    }
    if (const double speed = 60 * straight / minutes;
        sources.times.exists() && (speed < 2.5 || speed > 200)) {
        findings.notices.push_back(fmt::format("{}: the times mean {:.3g} km/h in a straight line; "
                                               "{} (s) or (h), or else minutes are assumed",
                                               sources.times.place(), speed, fix));
    }
}

} // namespace

void readTravel(const TravelSources& sources, const TableOptions& options, Instance& instance,
                Findings& findings) {
    const Matrices first =
        matricesOf(sources.distances, Measure::Distance, sources, options, instance, findings);
    const Matrices second =
        matricesOf(sources.times, Measure::Time, sources, options, instance, findings);
    Travel& travel = instance.travel;
    travel.distances = first.distances ? first.distances : second.distances;
    travel.times = second.times ? second.times : first.times;
    if ((first.distances ? first : second).inKilometres) {
        instance.units.distance = "km";
    }
    if (instance.units.distance == "km") {
        instance.units.clockTimes = true;
        travel.timePerDistance = 60 / defaultSpeed;
    }
    travel.detourFactor = instance.isGeographic() ? defaultDetourFactor : 1;
    if (findings.faultCount() > 0) {
        return;
    }
    if (!travel.distances && !instance.hasCoordinates) {
        travel.distances = travel.times;
        instance.units.distance = "min";
        findings.notices.push_back(
            (sources.times.exists() ? sources.times : sources.distances).place() +
            ": there are no distances, so the times stand for them");
    } else if (sources.distances.exists() && !travel.distances) {
        findings.notices.push_back(sources.distances.place() +
                                   ": the reply has only times, so distances are estimated; ask "
                                   "with annotations=duration,distance");
    } else if (instance.isGeographic() && sources.any()) {
        noteOddUnits(sources, instance, findings);
    }
}

} // namespace paretour
