#pragma once

#include "solver/roads/addresses/gazetteer.h"
#include "solver/roads/progress.h"

#include <filesystem>
#include <set>

namespace paretour::addresses {

/// A site with what its own tags say. Each int is an index into the survey's texts.
struct SurveyedSite {
    Site site;
    int street = 0; ///< The street's names, with semicolons between them.
    int town = 0;
    int suburb = 0;
    int postcode = 0;
    bool inPlace = false;     ///< `street` is from addr:place.
    bool followsLast = false; ///< It lies on the same way as the site before it.
};

/// A node that is tagged as a city, a village or the like.
struct SurveyedPlace {
    std::vector<std::string> names;
    Point position;
    double reach = 0; ///< The metres that such a place may extend from its centre.
    bool isPartOfTown = false;
};

struct SurveyedBoundary {
    std::vector<std::string> names;
    std::string postcode;
    int level = 0;   ///< Its admin_level, or 0 for the area of a postcode.
    Polylines lines; ///< Empty unless the extract has the whole boundary.
};

/// Boundaries above this admin_level are those of regions, not of towns.
inline constexpr int firstTownLevel = 7;

/// All in an extract that bears on addresses.
struct Survey {
    std::vector<std::string> texts; ///< The first is empty.
    std::vector<SurveyedSite> sites;
    std::vector<SurveyedPlace> places;
    std::vector<SurveyedBoundary> boundaries;
    std::set<std::string> regions; ///< The names of those that have a node.
    std::set<std::string> countries;
};

/// Reads the relations, then the ways, and then only the nodes that those need. Throws FileError,
/// also if the extract has more than `mostSites` addresses and street points, and Cancelled.
[[nodiscard]] Survey surveyOf(const std::filesystem::path& map, std::size_t mostSites,
                              const Progress& progress);

} // namespace paretour::addresses
