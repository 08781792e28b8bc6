#pragma once

#include <algorithm>
#include <cmath>

namespace paretour {

struct PenaltyUpdate {
    double feasibleShare = 0; ///< The target share of iterations in which the limit is kept.
    double gain = 0;
};

/// The penalty for each unit of excess over a limit. It rises while the limit is kept too seldom
/// and falls while it is kept too often, so that a search stays near the boundary of feasibility.
class AdaptivePenalty {
public:
    AdaptivePenalty() = default;
    AdaptivePenalty(double start, double least, double most)
        : value_(start), least_(least), most_(most) {}

    [[nodiscard]] double value() const { return value_; }

    /// Records whether one iteration kept the limit. The penalty is updated after each batch.
    void note(bool kept, const PenaltyUpdate& update) {
        kept_ += kept ? 1 : 0;
        if (++noted_ == batch) {
            const double shortage = update.feasibleShare - static_cast<double>(kept_) / batch;
            value_ = std::clamp(value_ * std::exp(update.gain * shortage), least_, most_);
            kept_ = noted_ = 0;
        }
    }

private:
    static constexpr int batch = 64;

    double value_ = 0;
    double least_ = 0;
    double most_ = 0;
    int kept_ = 0;
    int noted_ = 0;
};

} // namespace paretour
