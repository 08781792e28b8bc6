#pragma once

#include "solver/model/instance.h"

/// Upper bounds on the routes of an instance, found without a search.
namespace paretour {

/// Gives the sum of the `count` greatest of some values.
class GreatestSums {
public:
    explicit GreatestSums(std::vector<double> values);
    [[nodiscard]] double of(int count) const;

private:
    std::vector<double> sums_;
};

/// An upper bound on the stops of a route, from the vehicle's capacity and the length of its shift.
class StopCountBound {
public:
    explicit StopCountBound(const Instance& instance);
    [[nodiscard]] int byCapacity(double capacity) const;
    [[nodiscard]] int of(const VehicleType& type) const;

private:
    /// Running sums, from the least value up.
    std::vector<double> demands_;
    std::vector<double> services_;
};

/// Returns for each node an upper bound on the legs that lead to it. Without a matrix, a leg is its
/// straight line times `perStraightUnit`. Legs of `noRoad` or more are ignored.
[[nodiscard]] std::vector<double> longestLegsInto(const Instance& instance, const Matrix* matrix,
                                                  double perStraightUnit,
                                                  double noRoad = unlimited);
/// Returns the same bounds for the instance's travel times.
[[nodiscard]] std::vector<double> longestDrivesInto(const Instance& instance,
                                                    double noRoad = unlimited);

} // namespace paretour
