#pragma once

#include "solver/search/insertion_scan.h"

#include <cassert>

/// In a build with assertions, every move that a search makes must change the plan as predicted.
namespace paretour {

#ifdef NDEBUG
inline constexpr bool checksPredictions = false;
#else
inline constexpr bool checksPredictions = true;
#endif

/// Whether two sums of terms up to `magnitude` differ only by the rounding of doubles.
[[nodiscard]] inline bool sumsAgree(double predicted, double actual, double magnitude) {
    return std::abs(predicted - actual) <= 2 * feasibilityTolerance + 1e-9 * magnitude;
}

/// Whether all terms agree in that sense. `before` holds the plan's terms before the move.
[[nodiscard]] bool termsAgree(const CostTerms& predicted, const CostTerms& actual,
                              const CostTerms& before);

/// Asserts that an insertion changes the weighted cost by the price that the scan predicted.
class InsertionCheck {
public:
    /// Construct it before the stop is inserted into the tour, and call expect() afterwards.
    InsertionCheck(const ProblemData& data, const Tour& tour, const CostWeights& weights)
        : data_(&data),
          tour_(&tour),
          weights_(&weights),
          before_(checksPredictions ? tour.terms() : CostTerms()),
          workload_(checksPredictions ? tour.workload(data.instance().workload) : 0) {}

    void expect([[maybe_unused]] double price) const { assert(agreesWith(price)); }

private:
    [[nodiscard]] bool agreesWith(double price) const;

    const ProblemData* data_;
    const Tour* tour_;
    const CostWeights* weights_;
    CostTerms before_;
    double workload_;
};

} // namespace paretour
