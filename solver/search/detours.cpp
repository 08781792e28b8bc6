#include "solver/search/detours.h"

#include "solver/search/tour.h"
#include "solver/similarity/baseline.h"

namespace paretour {
namespace {

/// On routes with this many stops or more, only pairs of legs that are near each other are tried.
constexpr int longRoute = 24;

} // namespace

DetourRemover::DetourRemover(const ProblemData& data)
    : data_(&data), positionOf_(data.instance().nodes.size()) {}

void DetourRemover::removeDetours(Plan& plan) {
    for (Route& route : plan.routes) {
        removeDetours(route);
    }
}

bool DetourRemover::removeDetours(Solution& solution, std::span<const int> slots) {
    bool changed = false;
    for (const int slot : slots) {
        solution.tour(slot).copyTo(scratch_);
        if (removeDetours(scratch_)) {
            solution.rewrite(slot, scratch_.type, scratch_.stops);
            changed = true;
        }
    }
    return changed;
}

bool DetourRemover::removeDetours(Route& route) {
    if (route.stops.size() < 2 || (data_->baseline() != nullptr && data_->baseline()->has(route))) {
        return false;
    }
    const Lock* const lock = data_->lockOf(route.stops.front());
    fixedCount_ = lock != nullptr ? static_cast<int>(lock->first.size()) : 0;
    const VehicleType& vehicle = data_->instance().fleet[route.type];
    type_ = route.type;
    legs_ = &data_->legs(type_);
    path_.assign(1, vehicle.depot);
    path_.insert(path_.end(), route.stops.begin(), route.stops.end());
    path_.push_back(endOf(vehicle));
    if (data_->timed()) {
        const std::optional<double> waiting = waitingIfOnTime();
        if (!waiting) {
            return false;
        }
        waiting_ = *waiting;
    }
    lengths_.resize(path_.size());
    reversalDelta_.assign(path_.size(), 0);
    measure(0, stopCount());

    const bool nearOnly = data_->symmetric() && legs_ == &data_->legs() && stopCount() >= longRoute;
    bool changed = false;
    for (bool again = true; again;) {
        again = false;
        for (int leg = 0; leg <= stopCount(); ++leg) {
            while (nearOnly ? tryNearPartnersOf(leg) : tryPartnersOf(leg, leg + 2)) {
                again = changed = true;
            }
        }
    }
    std::copy_n(path_.begin() + 1, stopCount(), route.stops.begin());
    return changed;
}

void DetourRemover::measure(int from, int to) {
    for (int position = from; position <= to; ++position) {
        lengths_[position] = legs_->distance(path_[position], path_[position + 1]);
        positionOf_[path_[position]] = position;
    }
    for (int position = 1; position < stopCount() && !data_->symmetric(); ++position) {
        reversalDelta_[position + 1] = reversalDelta_[position] - lengths_[position] +
                                       legs_->distance(path_[position + 1], path_[position]);
    }
}

bool DetourRemover::reverseIfBetter(int before, int last) {
    const int first = before + 1;
    const double removed = lengths_[before] + lengths_[last];
    const double added = legs_->distance(path_[before], path_[last]) +
                         legs_->distance(path_[first], path_[last + 1]) +
                         (reversalDelta_[last] - reversalDelta_[first]);
    if (before < fixedCount_ ||
        added >= removed - 1e-9 - 1e-12 * (removed + std::abs(reversalDelta_[last]))) {
        return false;
    }
    const auto turn = [&] { std::reverse(path_.begin() + first, path_.begin() + last + 1); };
    if (data_->timed() && data_->timing(path_[last]).earliestEnd >
                              data_->timing(path_[first]).latestStart + feasibilityTolerance) {
        return false;
    }
    turn();
    if (data_->timed()) {
        const std::optional<double> waiting = waitingIfOnTime();
        if (!waiting || *waiting > waiting_ + feasibilityTolerance) {
            turn();
            return false;
        }
        waiting_ = *waiting;
    }
    measure(before, last);
    return true;
}

bool DetourRemover::tryPartnersOf(int leg, int firstPartner) {
    for (int partner = firstPartner; partner <= stopCount(); ++partner) {
        if (std::abs(partner - leg) > 1 &&
            reverseIfBetter(std::min(leg, partner), std::max(leg, partner))) {
            return true;
        }
    }
    return false;
}

// An improving 2-opt replaces one of its legs by a shorter one from the same stop. So only the
// neighbours that are nearer to a leg's end than the leg is long have to be tried.
bool DetourRemover::tryNearPartnersOf(int leg) {
    if (leg == 0 || leg == stopCount()) {
        return tryPartnersOf(leg, 0);
    }
    for (const int end : {0, 1}) {
        const int stop = path_[leg + end];
        const auto near = data_->neighbours(stop);
        if (legs_->distance(stop, near.back()) < lengths_[leg]) {
            return tryPartnersOf(leg, 0);
        }
        for (const int other : near) {
            if (legs_->distance(stop, other) >= lengths_[leg]) {
                break;
            }
            const int position = positionOf_[other];
            const int partner = position - end;
            if (position <= stopCount() && path_[position] == other &&
                std::abs(partner - leg) > 1 &&
                reverseIfBetter(std::min(leg, partner), std::max(leg, partner))) {
                return true;
            }
        }
    }
    return false;
}

std::optional<double> DetourRemover::waitingIfOnTime() const {
    const CostTerms terms =
        data_->termsOf(data_->instance().fleet[type_],
                       data_->summaryOf(type_, std::span(path_).subspan(1, stopCount())));
    return terms.breaches[TimeLimit] == 0 ? std::optional(terms.waiting) : std::nullopt;
}

} // namespace paretour
