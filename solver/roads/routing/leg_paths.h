#pragma once

#include "solver/model/geometry.h"

#include <memory>
#include <span>
#include <string>

namespace paretour {

/// The roads that the legs between some places use. It is small enough to keep in a project, and
/// draws any of those legs without the extract. Threads may share it.
class LegPaths {
public:
    struct Data;

    explicit LegPaths(std::shared_ptr<const Data> data) : data_(std::move(data)) {}

    /// Returns the leg as longitudes and latitudes, from the road nearest to `from` to the road
    /// nearest to `to`. It is empty unless both are among the places for which the legs were found.
    [[nodiscard]] std::vector<Point> between(const Point& from, const Point& to) const;

    [[nodiscard]] std::span<const Point> places() const;

    [[nodiscard]] std::string serialised() const;
    /// Throws DamagedData.
    [[nodiscard]] static LegPaths parse(std::string_view bytes);

private:
    std::shared_ptr<const Data> data_;
};

} // namespace paretour
