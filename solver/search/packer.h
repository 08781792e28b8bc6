#pragma once

#include "solver/search/budget.h"
#include "solver/search/recreate.h"

namespace paretour {

/// Serves as many stops as it can within all limits, by ruin and recreate in which a stop that fits
/// nowhere stays out.
class Packer {
public:
    /// What decides between two plans that leave equally many out.
    enum class Taste : std::uint8_t {
        Thrift, ///< Less load and cost, which makes room for one more stop.
        Turns   ///< Stops that were seldom out, so that the hard ones get in first.
    };

    /// `start` keeps all limits and locks. Every other stop that fits joins it at once.
    Packer(const SearchSpace& space, const Plan& start, const Garage& garage, std::uint64_t seed);

    /// Ends early once all stops are served. Returns the iterations done.
    std::int64_t improve(Taste taste, const Stint& stint);

    /// No stop that it leaves out fits into it, but on a large instance not all are tried
    /// everywhere.
    [[nodiscard]] Plan best();
    [[nodiscard]] int fewestOut() const { return fewestOut_; }

private:
    void fill();
    void fillNearby();
    bool place(int stop, bool care);
    [[nodiscard]] bool hasSpareVehicle() const;
    void step(Taste taste);
    [[nodiscard]] double burdenOf(std::span<const int> out, Taste taste) const;
    void noteIfBest();

    Solution solution_;
    Garage garage_;
    Recreate recreate_;
    Random random_;
    double priceOfLoad_ = 0;
    std::vector<int> out_;
    std::vector<double> turnsOut_; ///< By node.
    std::vector<int> tried_;
    std::vector<int> draftOut_;
    Plan best_;
    bool bestIsFilled_ = false;
    int fewestOut_ = unlimitedCount;
    double bestCost_ = unlimited;
};

} // namespace paretour
