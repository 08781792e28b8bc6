#pragma once

#include <string>

namespace paretour {

/// The units in which a problem's figures are shown. They take no part in any calculation, and
/// benchmark files have none.
struct Units {
    std::string distance;
    std::string load;
    bool clockTimes = false; ///< Times are minutes after midnight.

    bool operator==(const Units&) const = default;
};

} // namespace paretour
