#pragma once

#include "solver/methods/blsa/anchor.h"

#include <functional>

namespace paretour::blsa {

/// A static move descriptor, which names a move independently of the plan. A pair of anchors
/// exchange the bones after them, or with `isTwoOpt` the legs after them are cut by a 2-opt. An
/// anchor's index is its stop's, or for a depot the number of nodes plus the route's index.
struct Descriptor {
    int pair = 0;
    bool isTwoOpt = false;
    int firstBone = 0;
    int secondBone = 0;
};

struct DescriptorRules {
    int maxBone = 6;
    double threshold = unlimited; ///< Two stops are a pair if they are nearer than this.
    double extraFixedCost = 0;    ///< Added to every vehicle's fixed cost.
    bool updateAll = false;       ///< Re-evaluates all pairs after each move, for comparison.
};

/// Stores the cost of every move between two near stops, or between a depot and any other anchor.
/// After a move, only the descriptors that it affects are evaluated again.
class Descriptors {
public:
    /// Called for each pair whose exchange costs, or with `isTwoOpt` whose 2-opt cost, are new.
    using Listener = std::function<void(int pair, bool isTwoOpt)>;

    /// The plan must outlive this object, and must change only through apply().
    Descriptors(LocalSearchPlan& plan, const DescriptorRules& rules);

    /// Adds the next anchor and evaluates its pairs, or returns false if all anchors are present.
    /// Each new empty route of the plan brings a new anchor.
    bool grow(const Listener& listener);
    void apply(const Descriptor& descriptor, const Listener& listener);

    [[nodiscard]] int pairCount() const { return static_cast<int>(pairs_.size()); }
    [[nodiscard]] std::array<int, 2> anchorsOf(int pair) const { return pairs_[pair].anchors; }
    [[nodiscard]] const Anchor& anchor(int index) const { return anchors_[index]; }

    /// Returns the move's stored change in cost, or infinity if the move is now impossible.
    [[nodiscard]] double cost(const Descriptor& descriptor) const {
        return descriptor.isTwoOpt
                   ? pairs_[descriptor.pair].twoOpt
                   : row(descriptor.pair, descriptor.firstBone)[descriptor.secondBone];
    }
    /// Returns the exchange costs for one size of the first bone, indexed by the second's size.
    [[nodiscard]] const double* row(int pair, int firstBone) const {
        return &exchanges_[(static_cast<std::size_t>(pair) * side_ + firstBone) * side_];
    }
    [[nodiscard]] double cheapestExchange(int pair) const { return pairs_[pair].cheapest; }

    [[nodiscard]] std::optional<Move> moveOf(const Descriptor& descriptor) const;
    /// Computes the move's change in cost from the plan, ignoring the stored value.
    [[nodiscard]] double freshCost(const Descriptor& descriptor) const;

private:
    struct Pair {
        std::array<int, 2> anchors{};
        double cheapest = unlimited;
        double twoOpt = unlimited;
        bool sharedRoute = false;
        std::int64_t updatedAt = -1;
    };

    [[nodiscard]] int anchorAt(RoutePosition spot) const;
    [[nodiscard]] bool swapsWholeRoutes(const Descriptor& descriptor) const;
    void update(int pair, const Listener& listener);
    void evaluateExchanges(int pair, int firstFrom, int secondFrom);

    LocalSearchPlan* plan_;
    DescriptorRules rules_;
    int side_;
    /// Whether a 2-opt's cost depends only on the two legs that it cuts.
    bool twoOptIsLocal_;
    std::vector<Anchor> anchors_;
    std::vector<int> firstChange_; ///< Each anchor's firstChangeFrom() during apply().
    std::vector<std::vector<int>> pairsOf_;
    std::vector<Pair> pairs_;
    std::vector<double> exchanges_;
    std::vector<int> touched_;
};

} // namespace paretour::blsa
