#include "solver/methods/blsa/descriptors.h"

#include "solver/search/local/moves.h"
#include "solver/search/prediction_checks.h"

#include <numeric>

namespace paretour::blsa {

Descriptors::Descriptors(LocalSearchPlan& plan, const DescriptorRules& rules)
    : plan_(&plan), rules_(rules), side_(rules.maxBone + 1) {
    const Instance& instance = plan.data().instance();
    twoOptIsLocal_ = instance.typeCount() == 1 && plan.data().symmetric();
    anchors_.resize(instance.depotCount);
    pairsOf_.resize(anchors_.size());
    firstChange_.resize(anchors_.size(), side_);
}

bool Descriptors::grow(const Listener& listener) {
    const ProblemData& data = plan_->data();
    const int nodes = data.instance().nodeCount();
    const auto own = static_cast<int>(anchors_.size());
    if (own == nodes + plan_->routeCount()) {
        return false;
    }
    const RoutePosition spot = own < nodes ? plan_->positionOf(own) : RoutePosition{own - nodes, 0};
    anchors_.emplace_back(*plan_, spot, rules_.maxBone, rules_.extraFixedCost);
    pairsOf_.emplace_back();
    firstChange_.push_back(0);
    for (int other = data.instance().depotCount; other < own; ++other) {
        if (own >= nodes ||
            std::min(data.distance(own, other), data.distance(other, own)) < rules_.threshold) {
            pairsOf_[own].push_back(pairCount());
            pairsOf_[other].push_back(pairCount());
            pairs_.push_back({{own, other}});
            exchanges_.resize(pairs_.size() * side_ * side_);
            update(pairCount() - 1, listener);
        }
    }
    firstChange_.back() = side_;
    return true;
}

void Descriptors::apply(const Descriptor& descriptor, const Listener& listener) {
    assert(sumsAgree(cost(descriptor), freshCost(descriptor),
                     plan_->tracker().terms().cost + rules_.extraFixedCost));
    const Move move = *moveOf(descriptor);
    plan_->apply(move);
    touched_.clear();
    for (const RouteProposal& proposal : move.parts()) {
        for (int position = 0; position <= plan_->size(proposal.route); ++position) {
            const RoutePosition spot{proposal.route, position};
            const int index = anchorAt(spot);
            const Anchor now(*plan_, spot, rules_.maxBone, rules_.extraFixedCost);
            firstChange_[index] = now.firstChangeFrom(anchors_[index], rules_.maxBone);
            if (firstChange_[index] < side_ || !twoOptIsLocal_ ||
                spot.route != anchors_[index].spot.route) {
                touched_.push_back(index);
            }
            anchors_[index] = now;
        }
    }
    if (rules_.updateAll) {
        touched_.resize(anchors_.size());
        std::iota(touched_.begin(), touched_.end(), 0);
        std::ranges::fill(firstChange_, 0);
    }
    for (const int index : touched_) {
        for (const int pair : pairsOf_[index]) {
            if (pairs_[pair].updatedAt < plan_->clock()) {
                update(pair, listener);
            }
        }
    }
    for (const int index : touched_) {
        firstChange_[index] = side_;
    }
    while (grow(listener)) {
    }
}

std::optional<Move> Descriptors::moveOf(const Descriptor& descriptor) const {
    const auto [first, second] = anchorsOf(descriptor.pair);
    const RoutePosition a = anchors_[first].spot;
    const RoutePosition b = anchors_[second].spot;
    if (swapsWholeRoutes(descriptor)) {
        return std::nullopt;
    }
    if (!descriptor.isTwoOpt) {
        return exchangeAfter(*plan_, a, descriptor.firstBone, b, descriptor.secondBone);
    }
    return a.route == b.route ? reverseBetween(*plan_, a, b) : swapTails(*plan_, a, b);
}

double Descriptors::freshCost(const Descriptor& descriptor) const {
    const std::optional<Move> move = moveOf(descriptor);
    if (!move) {
        return unlimited;
    }
    int opened = 0;
    for (const RouteProposal& proposal : move->parts()) {
        opened += (std::ranges::all_of(proposal.ranges, &StopRange::empty) ? 0 : 1) -
                  (plan_->size(proposal.route) == 0 ? 0 : 1);
    }
    return plan_->costChange(*move) + opened * rules_.extraFixedCost;
}

int Descriptors::anchorAt(RoutePosition spot) const {
    return spot.position > 0 ? plan_->routeAt(spot.route).node(spot.position)
                             : plan_->data().instance().nodeCount() + spot.route;
}

/// Whether the move only swaps two whole routes of one vehicle type, which changes nothing.
bool Descriptors::swapsWholeRoutes(const Descriptor& descriptor) const {
    const auto [first, second] = anchorsOf(descriptor.pair);
    const RoutePosition a = anchors_[first].spot;
    const RoutePosition b = anchors_[second].spot;
    return a.position == 0 && b.position == 0 &&
           plan_->routeAt(a.route).type() == plan_->routeAt(b.route).type() &&
           (descriptor.isTwoOpt || (descriptor.firstBone == plan_->size(a.route) &&
                                    descriptor.secondBone == plan_->size(b.route)));
}

void Descriptors::update(int pair, const Listener& listener) {
    Pair& own = pairs_[pair];
    own.updatedAt = plan_->clock();
    const auto [first, second] = own.anchors;
    const int leastChange = std::min(firstChange_[first], firstChange_[second]);
    if (leastChange < side_) {
        evaluateExchanges(pair, firstChange_[first], firstChange_[second]);
        listener(pair, false);
    }
    const bool sharedRoute = anchors_[first].spot.route == anchors_[second].spot.route;
    if (leastChange == 0 || sharedRoute != own.sharedRoute || !twoOptIsLocal_) {
        own.sharedRoute = sharedRoute;
        own.twoOpt = freshCost({pair, true});
        listener(pair, true);
    }
}

/// Updates the exchanges with a first bone of at least `firstFrom` or a second of `secondFrom`.
void Descriptors::evaluateExchanges(int pair, int firstFrom, int secondFrom) {
    const ProblemData& data = plan_->data();
    const Anchor& a = anchors_[pairs_[pair].anchors[0]];
    const Anchor& b = anchors_[pairs_[pair].anchors[1]];
    // On one route, the earlier bone must end before the later anchor, or at it.
    const int gap = b.spot.position - a.spot.position;
    const bool shared = a.spot.route == b.spot.route;
    const int touchesB = shared && gap > 0 ? gap : side_;
    const int touchesA = shared && gap < 0 ? -gap : side_;
    const bool twoDepots = a.spot.position == 0 && b.spot.position == 0;
    double* const costs = &exchanges_[static_cast<std::size_t>(pair) * side_ * side_];
    for (int first = 0; first < side_; ++first) {
        for (int second = first >= firstFrom ? 0 : secondFrom; second < side_; ++second) {
            double& cost = costs[first * side_ + second];
            if (first > std::min(a.reach, touchesB) || second > std::min(b.reach, touchesA) ||
                first + second == 0) {
                cost = unlimited;
            } else if (first == touchesB || second == touchesA ||
                       (twoDepots && first == a.reach && second == b.reach)) {
                cost = freshCost({pair, false, first, second});
            } else {
                cost = a.changeBy(data, first, b, second) + b.changeBy(data, second, a, first);
            }
        }
    }
    pairs_[pair].cheapest =
        *std::min_element(costs, costs + static_cast<std::ptrdiff_t>(side_) * side_);
}

} // namespace paretour::blsa
