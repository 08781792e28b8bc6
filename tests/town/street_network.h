#pragma once

#include "solver/search/random.h"
#include "tests/town/town_plan.h"

#include <optional>
#include <set>

namespace paretour::town {

struct Street {
    std::string name;
    test::Tags tags;
    Line line; ///< Streets meet where they have the very same point.
    bool isPlanned = false;
};

/// The plan's roads, and the residential streets that grow from them.
class StreetNetwork {
public:
    /// The plan must outlive the network.
    StreetNetwork(const TownPlan& plan, Random& random);

    [[nodiscard]] const std::vector<Street>& streets() const { return streets_; }

private:
    /// A point that a growing street must keep away from, or join.
    struct Mark {
        Spot spot;
        bool canBeJoined = false;
    };
    struct Bud {
        Spot spot;
        Spot heading;
    };

    void mark(const Line& line, bool canBeJoined);
    [[nodiscard]] std::optional<Mark> nearestMark(Spot spot, double within) const;
    void fill(const Blob& area, Random& random);
    /// Returns the street that grows from the bud, or nothing if there is no room for one.
    [[nodiscard]] std::optional<Street> grow(Bud bud, const Blob& area, Random& random);
    [[nodiscard]] std::string newName(bool isClose, Random& random);

    const TownPlan* plan_;
    std::vector<Street> streets_;
    std::map<std::pair<int, int>, std::vector<Mark>> marksByCell_;
    std::set<std::string> names_;
};

} // namespace paretour::town
