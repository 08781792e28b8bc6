#pragma once

#include <algorithm>
#include <cmath>

namespace paretour {

struct PenaltyUpdate {
    double feasibleShare = 0; ///< In what share of the iterations the limit should be kept.
    double gain = 0;
};

/// The price of breaking a limit. It rises while the limit is kept too seldom and falls while it is
/// kept too often, so that a search works along the limit's edge.
class AdaptivePenalty {
public:
    AdaptivePenalty() = default;
    AdaptivePenalty(double start, double least, double most)
        : value_(start), least_(least), most_(most) {}

    [[nodiscard]] double value() const { return value_; }

    /// Once for each iteration. The price moves after every batch of them.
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
