#include "solver/io/vroom/vroom_loads.h"

#include "solver/model/instance.h"

#include <algorithm>

namespace paretour {
namespace {

/// A load or a capacity, with a figure for each dimension.
using Amounts = std::vector<double>;

Amounts amountsAt(const JsonField& holder, const std::string& key) {
    Amounts amounts;
    for (const JsonField& item : holder.itemsOf(key)) {
        if (amounts.emplace_back(item.as<double>()) < 0) {
            item.fail("the value is negative");
        }
    }
    return amounts;
}

double amountIn(const Amounts& amounts, std::size_t dimension) {
    return dimension < amounts.size() ? amounts[dimension] : 0;
}

/// Returns the load without trailing zeros, so that its size is the number of dimensions that it
/// needs.
Amounts loadAt(const JsonField& job, const std::string& key) {
    Amounts load = amountsAt(job, key);
    while (!load.empty() && load.back() == 0) {
        load.pop_back();
    }
    return load;
}

/// VROOM reads the older key `amount` only where a job has neither of the newer ones.
std::string deliveryKeyOf(const JsonField& job) {
    return job.find("delivery") || job.find("pickup") ? "delivery" : "amount";
}

void addAmounts(Amounts& sum, const Amounts& amounts) {
    sum.resize(std::max(sum.size(), amounts.size()));
    std::ranges::transform(amounts, sum, sum.begin(), std::plus());
}

class VroomLoadReader {
public:
    VroomLoadReader(std::span<const JsonField> vehicles, std::span<const JsonField> jobs)
        : jobs_(jobs) {
        for (const JsonField& vehicle : vehicles) {
            const Amounts& capacity = capacities_.emplace_back(amountsAt(vehicle, "capacity"));
            addAmounts(fleetCapacity_, capacity);
            dimensions_ = capacity.empty() ? dimensions_ : std::min(dimensions_, capacity.size());
        }
        for (const JsonField& job : jobs) {
            addAmounts(delivered_, deliveries_.emplace_back(loadAt(job, deliveryKeyOf(job))));
            pickups_.push_back(loadAt(job, "pickup"));
        }
    }

    VroomLoads read(VroomRefusals& refusals, Notices& notices) const {
        const std::optional<std::size_t> kept = decidingDimension();
        const bool pickupsFit = pickupsAlwaysFit();
        for (std::size_t job = 0; job < jobs_.size(); ++job) {
            refusals.addIf(!kept && deliveries_[job].size() > 1, jobs_[job],
                           deliveryKeyOf(jobs_[job]), "loads in several dimensions");
            refusals.addIf(!pickupsFit && !pickups_[job].empty(), jobs_[job], "pickup",
                           "loads that are collected");
        }
        const std::size_t dimension = kept.value_or(0);
        VroomLoads loads;
        for (const Amounts& capacity : capacities_) {
            loads.capacities.push_back(hasCapacities() ? amountIn(capacity, dimension) : unlimited);
        }
        for (const Amounts& delivery : deliveries_) {
            loads.demands.push_back(amountIn(delivery, dimension));
        }
        addNotices(dimension, notices);
        return loads;
    }

private:
    [[nodiscard]] bool hasCapacities() const { return !fleetCapacity_.empty(); }

    /// Whether deliveries that fit a vehicle in this dimension fit it in all the others.
    [[nodiscard]] bool decides(std::size_t kept) const {
        // For each dimension, the most that any job has of it per unit of the kept dimension.
        Amounts perUnit(delivered_.size());
        for (const Amounts& delivery : deliveries_) {
            const double units = amountIn(delivery, kept);
            for (std::size_t other = 0; other < delivery.size(); ++other) {
                if (delivery[other] > 0) {
                    perUnit[other] =
                        units > 0 ? std::max(perUnit[other], delivery[other] / units) : unlimited;
                }
            }
        }
        const auto isNeverExceeded = [&](const Amounts& capacity) {
            for (std::size_t other = 0; other < delivered_.size(); ++other) {
                const double room = amountIn(capacity, other) + feasibilityTolerance;
                if (delivered_[other] > room &&
                    (perUnit[other] == unlimited ||
                     perUnit[other] * amountIn(capacity, kept) > room)) {
                    return false;
                }
            }
            return true;
        };
        return std::ranges::all_of(std::set(capacities_.begin(), capacities_.end()),
                                   isNeverExceeded);
    }

    [[nodiscard]] std::optional<std::size_t> decidingDimension() const {
        if (!hasCapacities() || delivered_.size() <= 1) {
            return 0;
        }
        if (delivered_.size() > dimensions_) {
            return std::nullopt;
        }
        const auto fillOf = [&](std::size_t dimension) {
            return delivered_[dimension] / std::max(fleetCapacity_[dimension], 1e-9);
        };
        std::size_t fullest = 0;
        for (std::size_t dimension = 1; dimension < delivered_.size(); ++dimension) {
            fullest = fillOf(dimension) > fillOf(fullest) ? dimension : fullest;
        }
        return decides(0) ? 0 : decides(fullest) ? std::optional(fullest) : std::nullopt;
    }

    /// Pickups always fit if no job hands over more than it receives, or if every vehicle holds all
    /// loads at once.
    [[nodiscard]] bool pickupsAlwaysFit() const {
        Amounts gained;
        for (std::size_t job = 0; job < jobs_.size(); ++job) {
            Amounts surplus = pickups_[job];
            for (std::size_t dimension = 0; dimension < surplus.size(); ++dimension) {
                surplus[dimension] =
                    std::max(0.0, surplus[dimension] - amountIn(deliveries_[job], dimension));
            }
            addAmounts(gained, surplus);
        }
        for (std::size_t dimension = 0; dimension < gained.size() && hasCapacities(); ++dimension) {
            const double peak = amountIn(delivered_, dimension) + gained[dimension];
            const auto isTooSmall = [&](const Amounts& capacity) {
                return amountIn(capacity, dimension) < peak;
            };
            if (gained[dimension] > 0 && std::ranges::any_of(capacities_, isTooSmall)) {
                return false;
            }
        }
        return true;
    }

    void addNotices(std::size_t kept, Notices& notices) const {
        if (!hasCapacities() && !delivered_.empty()) {
            notices.emplace_back(R"(no vehicle has a "capacity", so each holds any load)");
        }
        if (hasCapacities() && std::ranges::any_of(capacities_, &Amounts::empty)) {
            notices.emplace_back(
                R"(a vehicle without a "capacity" carries nothing, since others have one)");
        }
        if (delivered_.size() > 1) {
            notices.push_back(fmt::format("loads are those of dimension {}; the others are left "
                                          "out, since whatever fits in that one fits in them",
                                          kept + 1));
        }
        if (!std::ranges::all_of(pickups_, &Amounts::empty)) {
            notices.emplace_back(R"("pickup" is left out of the loads, since it always fits)");
        }
        if (std::ranges::any_of(jobs_, [](const JsonField& job) {
                return deliveryKeyOf(job) != "amount" && !loadAt(job, "amount").empty();
            })) {
            notices.emplace_back(
                R"(as in VROOM, "amount" does not count beside "delivery" or "pickup")");
        }
    }

    std::span<const JsonField> jobs_;
    std::vector<Amounts> capacities_;
    std::vector<Amounts> deliveries_;
    std::vector<Amounts> pickups_;
    Amounts fleetCapacity_;
    Amounts delivered_;
    /// How many dimensions every capacity has.
    std::size_t dimensions_ = std::numeric_limits<std::size_t>::max();
};

} // namespace

VroomLoads readVroomLoads(std::span<const JsonField> vehicles, std::span<const JsonField> jobs,
                          VroomRefusals& refusals, Notices& notices) {
    return VroomLoadReader(vehicles, jobs).read(refusals, notices);
}

} // namespace paretour
