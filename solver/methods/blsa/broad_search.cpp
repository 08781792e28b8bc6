#include "solver/methods/blsa/broad_search.h"

#include <boost/heap/d_ary_heap.hpp>

namespace paretour::blsa {
namespace {

/// A heap of the pairs of anchors, ordered by the cost of each pair's cheapest move.
class PairHeap {
public:
    void set(int pair, double key) {
        if (pair == std::ssize(handles_)) {
            handles_.push_back(heap_.push({key, pair}));
        } else if ((*handles_[pair]).first != key) {
            heap_.update(handles_[pair], {key, pair});
        }
    }

    /// Visits the pairs in order while their keys are below `bound`, which `visit` may lower.
    template <typename Visit>
    void whileBelow(const double& bound, Visit visit) const {
        const auto end = heap_.ordered_end();
        for (auto next = heap_.ordered_begin(); next != end && next->first < bound; ++next) {
            visit(next->second);
        }
    }

private:
    using Heap =
        boost::heap::d_ary_heap<std::pair<double, int>, boost::heap::arity<4>,
                                boost::heap::mutable_<true>, boost::heap::compare<std::greater<>>>;

    Heap heap_;
    std::vector<Heap::handle_type> handles_;
};

class BroadSearch {
public:
    BroadSearch(Searcher& searcher, LocalSearchPlan& plan, const DescriptorRules& rules)
        : searcher_(&searcher),
          plan_(&plan),
          rules_(rules),
          descriptors_(plan, rules),
          penalty_(searcher.parameters().number("penalty") * rules.threshold *
                   plan.data().typicalCost() / plan.data().typicalDistance()),
          leastTenure_(searcher.parameters().integer("min-tenure")),
          mostTenure_(searcher.parameters().integer("max-tenure")),
          leastGain_(1e-9 * plan.data().typicalCost() + 1e-13 * value()),
          listener_([this](int pair, bool isTwoOpt) { updateHeaps(pair, isTwoOpt); }) {}

    void run(double until) {
        while (searcher_->active() && descriptors_.grow(listener_)) {
        }
        // A best plan is offered only once the descent that leads to it has ended.
        bool isUnoffered = false;
        while (searcher_->active(until)) {
            std::optional<Descriptor> chosen = bestImproving();
            if (isUnoffered && (!chosen || steps_ % 100 == 0)) {
                searcher_->offer(plan_->plan());
                isUnoffered = false;
            }
            chosen = chosen ? chosen : diversifying();
            ++steps_;
            searcher_->countIteration();
            if (chosen) {
                memoryOf(searcher_->random.pick(descriptors_.anchorsOf(chosen->pair))).tabuUntil =
                    steps_ + searcher_->random.between(leastTenure_, mostTenure_);
                descriptors_.apply(*chosen, listener_);
            }
            isUnoffered = isUnoffered || value() < best_ - leastGain_;
            best_ = std::min(best_, value());
        }
        searcher_->offer(plan_->plan());
    }

private:
    struct Memory {
        std::int64_t tabuUntil = 0;
        int worsenings = 0;
    };

    [[nodiscard]] double value() const {
        return plan_->tracker().terms().cost + rules_.extraFixedCost * plan_->tracker().vehicles();
    }

    Memory& memoryOf(int anchor) {
        memories_.resize(std::max<std::size_t>(memories_.size(), anchor + 1));
        return memories_[anchor];
    }

    double penaltyOf(int pair) {
        const auto [first, second] = descriptors_.anchorsOf(pair);
        const int ofFirst = memoryOf(first).worsenings;
        return penalty_ * (ofFirst + memoryOf(second).worsenings);
    }

    void updateHeaps(int pair, bool isTwoOpt) {
        if (isTwoOpt) {
            twoOpts_.set(pair, descriptors_.cost({pair, true}));
        } else {
            exchanges_.set(pair, descriptors_.cheapestExchange(pair));
            penalised_.set(pair, descriptors_.cheapestExchange(pair) + penaltyOf(pair));
        }
    }

    /// Returns the bound below which a move of the pair is allowed. No move is allowed on an
    /// unusable route, and at a tabu anchor only one that gives a new best plan (aspiration).
    [[nodiscard]] double ceilingFor(int pair) const {
        double ceiling = unlimited;
        for (const int anchor : descriptors_.anchorsOf(pair)) {
            if (!plan_->isUsable(descriptors_.anchor(anchor).spot.route)) {
                return -unlimited;
            }
            if (memories_[anchor].tabuUntil > steps_) {
                ceiling = best_ - value() - leastGain_;
            }
        }
        return ceiling;
    }

    [[nodiscard]] bool isFeasible(const Descriptor& descriptor) const {
        return plan_->feasibleEffect(*descriptors_.moveOf(descriptor)).has_value();
    }

    /// Returns the pair's cheapest feasible exchange of `leastStops` or more, if below `bound`.
    [[nodiscard]] std::optional<Descriptor> bestExchange(int pair, int leastStops,
                                                         double bound) const {
        const Anchor& a = descriptors_.anchor(descriptors_.anchorsOf(pair)[0]);
        const Anchor& b = descriptors_.anchor(descriptors_.anchorsOf(pair)[1]);
        const bool isOneRoute = a.spot.route == b.spot.route;
        const double roomA = isOneRoute ? unlimited : plan_->room(a.spot.route);
        const double roomB = isOneRoute ? unlimited : plan_->room(b.spot.route);
        bound = std::min(bound, ceilingFor(pair));
        std::optional<Descriptor> best;
        for (int first = 0; first <= a.reach && descriptors_.cheapestExchange(pair) < bound;
             ++first) {
            const double* costs = descriptors_.row(pair, first);
            for (int second = std::max(0, leastStops - first); second <= b.reach; ++second) {
                const double shifted = b.load[second] - a.load[first];
                if (costs[second] < bound && shifted <= roomA && -shifted <= roomB &&
                    isFeasible({pair, false, first, second})) {
                    bound = costs[second];
                    best = {pair, false, first, second};
                }
            }
        }
        return best;
    }

    [[nodiscard]] std::optional<Descriptor> bestImproving() const {
        std::optional<Descriptor> best;
        double bound = -leastGain_;
        twoOpts_.whileBelow(bound, [&](int pair) {
            const Descriptor move{pair, true};
            if (descriptors_.cost(move) < ceilingFor(pair) && isFeasible(move)) {
                best = move;
                bound = descriptors_.cost(move);
            }
        });
        exchanges_.whileBelow(bound, [&](int pair) {
            if (const std::optional<Descriptor> move = bestExchange(pair, 1, bound)) {
                best = move;
                bound = descriptors_.cost(*move);
            }
        });
        return best;
    }

    /// Returns the exchange between routes with the least penalised cost, among those of a random
    /// minimum size. If there is none, it considers exchanges within a route too.
    std::optional<Descriptor> diversifying() {
        const int leastStops = searcher_->random.between(1, rules_.maxBone);
        std::optional<Descriptor> best;
        for (const bool betweenRoutes : {plan_->tracker().vehicles() > 1, false}) {
            double bound = best ? -unlimited : unlimited;
            penalised_.whileBelow(bound, [&](int pair) {
                const auto [first, second] = descriptors_.anchorsOf(pair);
                if (betweenRoutes && descriptors_.anchor(first).spot.route ==
                                         descriptors_.anchor(second).spot.route) {
                    return;
                }
                if (const auto move = bestExchange(pair, leastStops, bound - penaltyOf(pair))) {
                    best = move;
                    bound = descriptors_.cost(*move) + penaltyOf(pair);
                }
            });
        }
        if (best) {
            for (const int anchor : descriptors_.anchorsOf(best->pair)) {
                ++memoryOf(anchor).worsenings;
            }
        }
        return best;
    }

    Searcher* searcher_;
    LocalSearchPlan* plan_;
    DescriptorRules rules_;
    Descriptors descriptors_;
    double penalty_;
    int leastTenure_;
    int mostTenure_;
    double leastGain_;
    double best_ = value();
    std::int64_t steps_ = 0;
    std::vector<Memory> memories_;
    PairHeap exchanges_;
    PairHeap penalised_;
    PairHeap twoOpts_;
    Descriptors::Listener listener_;
};

} // namespace

void broadSearch(Searcher& searcher, LocalSearchPlan& plan, const DescriptorRules& rules,
                 double until) {
    BroadSearch(searcher, plan, rules).run(until);
}

} // namespace paretour::blsa
