#pragma once

#include "solver/model/errors.h"
#include "solver/model/geometry.h"
#include "solver/roads/osrm/http_client.h"

#include <optional>
#include <vector>

namespace paretour {

/// OSRM's answer to a table request.
struct OsrmTable {
    struct Leg {
        double kilometres = 0;
        double minutes = 0;
    };

    /// The points on the roads to which OSRM moved the places.
    std::vector<Point> sources;
    std::vector<Point> destinations;
    /// A row for each source. A leg is absent where OSRM found no way, or only guessed one.
    std::vector<std::optional<Leg>> legs;
};

/// Thrown for an answer by which the server declines a request.
class OsrmRefusal : public FileError {
public:
    enum class Cause : std::uint8_t {
        PerhapsSize, ///< A smaller request may succeed.
        NoRoad,      ///< One of the places has no road within the server's radius.
        Other
    };

    OsrmRefusal(const std::string& server, const std::string& words, Cause cause)
        : FileError(server, words), cause_(cause) {}

    [[nodiscard]] Cause cause() const { return cause_; }

private:
    Cause cause_;
};

/// Reads the answer to a request with so many sources and destinations. Throws OsrmRefusal, or
/// FileError if the answer is not such a table. Their messages begin with `server`.
[[nodiscard]] OsrmTable readTableAnswer(const HttpAnswer& answer, std::size_t sources,
                                        std::size_t destinations, const std::string& server);

} // namespace paretour
