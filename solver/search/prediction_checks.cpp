#include "solver/search/prediction_checks.h"

namespace paretour {

bool termsAgree(const CostTerms& predicted, const CostTerms& actual, const CostTerms& before) {
    const double times = before.duration + actual.duration;
    bool agree = sumsAgree(predicted.cost, actual.cost, before.cost + actual.cost) &&
                 sumsAgree(predicted.waiting, actual.waiting, times) &&
                 sumsAgree(predicted.duration, actual.duration, times);
    for (int limit = 0; limit < LimitCount; ++limit) {
        agree = agree && sumsAgree(predicted.excess[limit], actual.excess[limit],
                                   times + before.excess[limit] + actual.excess[limit]);
    }
    return agree;
}

bool InsertionCheck::agreesWith(double price) const {
    const CostWeights& weights = *weights_;
    const Travel& travel = data_->instance().travel;
    const double actual =
        weights.change(before_, tour_->terms()) +
        weights.band.charge(workload_, tour_->workload(data_->instance().workload));
    // The scan works in floats. In a plane it may also round each of its two legs the other way.
    constexpr double precision = 1e-5;
    const double extent = std::abs(tour_->column(Tour::X)[0]) + std::abs(tour_->column(Tour::Y)[0]);
    const double length = precision * (extent + tour_->totals().length) +
                          (data_->legs().planar() && travel.rounding != Rounding::Exact ? 2 : 0);
    const double time = length * travel.timePerDistance + feasibilityTolerance +
                        precision * (tour_->terms().duration +
                                     (data_->timed() ? tour_->head(tour_->size()).earliestEnd : 0));
    const double tolerance =
        length * tour_->vehicle().costPerDistance +
        time * (2 * weights.penalties[TimeLimit] + weights.waiting + weights.duration) +
        (length + time) * (weights.band.surcharge + weights.band.rebate) +
        feasibilityTolerance * weights.penalties[LoadLimit] +
        precision * (tour_->size() * std::abs(price) + weights.penalisedCost(tour_->terms()));
    // A price is meaningless if every position was skipped, or if it is beyond a float's range.
    return !(std::abs(price) < 1e20) || std::abs(price - actual) <= tolerance;
}

} // namespace paretour
