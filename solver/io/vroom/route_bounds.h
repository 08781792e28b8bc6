#pragma once

#include "solver/model/instance.h"

/// Figures that no route of an instance can exceed, found without a search.
namespace paretour {

/// The greatest sum that a number of these values can have.
class GreatestSums {
public:
    explicit GreatestSums(std::vector<double> values);
    [[nodiscard]] double of(int count) const;

private:
    std::vector<double> sums_;
};

/// How many stops a vehicle could serve, going by its capacity and by the length of its shift.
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

/// For each node, a value that no leg into it exceeds. Without a matrix, a leg is its straight line
/// times `perStraightUnit`. Legs from `noRoad` up do not count.
[[nodiscard]] std::vector<double> longestLegsInto(const Instance& instance, const Matrix* matrix,
                                                  double perStraightUnit,
                                                  double noRoad = unlimited);
/// The same for the instance's travel times.
[[nodiscard]] std::vector<double> longestDrivesInto(const Instance& instance,
                                                    double noRoad = unlimited);

} // namespace paretour
