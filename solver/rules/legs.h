#pragma once

#include "solver/model/instance.h"

#include <cmath>

namespace paretour {

/// The last node of an open route. The leg to it has no length and takes no time.
inline constexpr int nowhere = -1;

[[nodiscard]] inline int endOf(const VehicleType& vehicle) {
    return vehicle.open ? nowhere : vehicle.endDepot;
}

/// The distances and travel times between nodes, as every search asks for them. They equal those of
/// the Instance, whether they come from a plane, a sphere or a matrix, but are quicker to get.
class Legs {
public:
    /// These are the legs of `profile`, or without one the common legs. Both must outlive this
    /// object.
    explicit Legs(const Instance& instance, const ProfileLegs* profile = nullptr);

    /// Stores all distances in a table if the instance is small enough for that to pay.
    void tabulate();

    /// `to` may be `nowhere`.
    [[nodiscard, gnu::always_inline]] double distance(int from, int to) const {
        if (to == nowhere) {
            return 0;
        }
        if (table_) {
            return (*table_)(from, to);
        }
        if (!planar_) {
            return instance_->distance(from, to);
        }
        const double dx = points_[from][0] - points_[to][0];
        const double dy = points_[from][1] - points_[to][1];
        const Travel& travel = instance_->travel;
        return rounded(travel.rounding, std::sqrt(dx * dx + dy * dy) * travel.detourFactor);
    }

    /// The first form takes the leg's distance from a caller that has it already.
    [[nodiscard]] double travelTime(int from, int to, double distance) const {
        if (!hasOwnTimes()) {
            return distance * timePerDistance();
        }
        return to == nowhere || to == from ? 0 : (*times_)(from, to);
    }
    [[nodiscard]] double travelTime(int from, int to) const {
        return travelTime(from, to, hasOwnTimes() ? 0 : distance(from, to));
    }

    /// The bulk form, for inserting `stop` into a route whose nodes are `nodeAt(0)`, `nodeAt(1)`
    /// and so on. Writes the leg from node k to the stop into `in[k]`, and the leg from the stop to
    /// node k + 1 into `out[k]`, for each k below `count`. They are times if `Times`, and else
    /// distances.
    template <bool Times, typename NodeAt>
    [[gnu::always_inline]] void around(int stop, int count, NodeAt nodeAt, float* in,
                                       float* out) const {
        const auto fill = [&](auto leg) {
            for (int k = 0; k < count; ++k) {
                const int next = nodeAt(k + 1);
                in[k] = static_cast<float>(leg(nodeAt(k), stop));
                out[k] = next == nowhere ? 0 : static_cast<float>(leg(stop, next));
            }
        };
        if (const Matrix* const matrix = Times ? times_ : table_.get()) {
            fill([matrix](int from, int to) { return (*matrix)(from, to); });
        } else {
            fill([this](int from, int to) {
                return Times ? travelTime(from, to) : distance(from, to);
            });
        }
    }

    /// Whether all legs follow from the nodes' x and y, so that vector instructions can compute
    /// them.
    [[nodiscard]] bool planar() const { return planar_; }
    /// Whether times come from a matrix. Otherwise a time is its distance times timePerDistance().
    [[nodiscard]] bool hasOwnTimes() const { return times_ != nullptr; }
    [[nodiscard]] double timePerDistance() const { return instance_->travel.timePerDistance; }

private:
    const Instance* instance_;
    std::shared_ptr<const Matrix> table_;
    const Matrix* times_;
    std::vector<std::array<double, 2>> points_;
    bool planar_ = false;
};

} // namespace paretour
