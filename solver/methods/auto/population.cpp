#include "solver/methods/auto/population.h"

#include "solver/similarity/broken_pairs.h"

#include <numeric>

namespace paretour {

void Population::add(Plan plan, double cost, double spacing) {
    const auto place =
        std::ranges::upper_bound(members_, cost, {}, &Member::cost) - members_.begin();
    Member added{std::move(plan), cost, {}};
    for (Member& member : members_) {
        added.distances.push_back(brokenPairs(*instance_, added.plan, member.plan));
        member.distances.insert(member.distances.begin() + place, added.distances.back());
    }
    added.distances.insert(added.distances.begin() + place, 0);
    members_.insert(members_.begin() + place, std::move(added));
    if (size() <= capacity_) {
        return;
    }

    int leaving = size() - 1;
    double closest = spacing;
    for (int dearer = 1; dearer < size(); ++dearer) {
        for (int cheaper = 0; cheaper < dearer; ++cheaper) {
            if (members_[dearer].distances[cheaper] <= closest) {
                closest = members_[dearer].distances[cheaper];
                leaving = dearer;
            }
        }
    }
    members_.erase(members_.begin() + leaving);
    for (Member& member : members_) {
        member.distances.erase(member.distances.begin() + leaving);
    }
}

double Population::meanDistance() const {
    double sum = 0;
    for (const Member& member : members_) {
        sum += std::reduce(member.distances.begin(), member.distances.end());
    }
    return size() > 1 ? sum / (size() * (size() - 1)) : 0;
}

std::pair<const Plan*, const Plan*> Population::parents(Random& random) const {
    const int one = random.below(size());
    const int first = std::min(one, random.below(size()));
    const int second = (first + 1 + random.below(size() - 1)) % size();
    return {&members_[first].plan, &members_[second].plan};
}

} // namespace paretour
