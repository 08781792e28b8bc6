#pragma once

#include "solver/methods/blsa/anchor.h"

#include <functional>

namespace paretour::blsa {

/// A move, described without regard to any plan: two anchors exchange the bones after them, or with
/// `isTwoOpt` they are the ends of the two legs that a 2-opt cuts. An anchor is a stop's index, or
/// for a depot the number of nodes plus its route's.
struct Descriptor {
    int pair = 0;
    bool isTwoOpt = false;
    int firstBone = 0;
    int secondBone = 0;
};

struct DescriptorRules {
    int maxBone = 6;
    double threshold = unlimited; ///< Two stops are a pair if they are nearer than this.
    double opening = 0;           ///< Added to every vehicle's fixed cost.
    bool updateAll = false;       ///< After each move, to measure what the update rules save.
};

/// The cost of every move between two near stops, or a depot and any other anchor. After a move,
/// only those that it affects are priced again.
class Descriptors {
public:
    /// Called for each pair whose costs are new, with whether they are those of its 2-opt.
    using Listener = std::function<void(int pair, bool isTwoOpt)>;

    /// The plan must outlive this, and change only through apply().
    Descriptors(LocalSearchPlan& plan, const DescriptorRules& rules);

    /// Prices the pairs of the next anchor that has none yet, and returns false once there
    /// are no more. A new empty route brings a new anchor.
    bool grow(const Listener& listener);
    void apply(const Descriptor& descriptor, const Listener& listener);

    [[nodiscard]] int pairCount() const { return static_cast<int>(pairs_.size()); }
    [[nodiscard]] std::array<int, 2> anchorsOf(int pair) const { return pairs_[pair].anchors; }
    [[nodiscard]] const Anchor& anchor(int index) const { return anchors_[index]; }

    /// Unlimited for a move that does not exist in the present plan.
    [[nodiscard]] double cost(const Descriptor& descriptor) const {
        return descriptor.isTwoOpt
                   ? pairs_[descriptor.pair].twoOpt
                   : row(descriptor.pair, descriptor.firstBone)[descriptor.secondBone];
    }
    /// The exchanges' costs for one size of the first bone, by the size of the second.
    [[nodiscard]] const double* row(int pair, int firstBone) const {
        return &exchanges_[(static_cast<std::size_t>(pair) * side_ + firstBone) * side_];
    }
    [[nodiscard]] double cheapestExchange(int pair) const { return pairs_[pair].cheapest; }

    [[nodiscard]] std::optional<Move> moveOf(const Descriptor& descriptor) const;
    /// From the plan, whatever is stored.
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
    void priceExchanges(int pair, int firstFrom, int secondFrom);

    LocalSearchPlan* plan_;
    DescriptorRules rules_;
    int side_;
    /// Whether a 2-opt's cost depends only on the two legs that it cuts.
    bool twoOptIsLocal_;
    std::vector<Anchor> anchors_;
    std::vector<int> firstChange_; ///< By anchor, for the move under way.
    std::vector<std::vector<int>> pairsOf_;
    std::vector<Pair> pairs_;
    std::vector<double> exchanges_;
    std::vector<int> touched_;
};

} // namespace paretour::blsa
