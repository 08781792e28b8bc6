#pragma once

#include "solver/pareto/extent.h"

/// How good a front is. docs/comparing.md defines each figure.
namespace paretour {

/// The volume, in the first `objectives` objectives, between the points and the corner.
[[nodiscard]] double hypervolume(std::span<const Scores> points, const Scores& corner,
                                 int objectives);

/// The share of `covered` that some point of `covering` matches or beats; 1 where there is nothing
/// to cover.
[[nodiscard]] double coverage(std::span<const Scores> covering, std::span<const Scores> covered);

/// A reference front, against which others are measured. It must have a point.
class ReferenceFront {
public:
    ReferenceFront(std::vector<Scores> reference, int objectives);

    [[nodiscard]] std::span<const Scores> points() const { return reference_; }
    /// A tenth of the reference's extent beyond its worst values, and at least 1 % of them.
    [[nodiscard]] const Scores& corner() const { return corner_; }

    /// Over the reference's own.
    [[nodiscard]] double hypervolumeShare(std::span<const Scores> front) const;
    /// The least factor on the reference's values with which `front` covers it. An objective that
    /// reaches 0 is first raised by its unit. Unlimited for an empty front.
    [[nodiscard]] double multiplicativeEpsilon(std::span<const Scores> front) const;
    /// The same with a sum, in each objective's unit: the reference's extent, or where that is 0
    /// its value, or 1.
    [[nodiscard]] double additiveEpsilon(std::span<const Scores> front) const;

private:
    template <typename Gap>
    [[nodiscard]] double epsilon(std::span<const Scores> front, Gap gap) const;

    std::vector<Scores> reference_;
    int objectives_;
    Extent extent_;
    Scores units_{};
    Scores corner_{};
    double volume_ = 0;
};

} // namespace paretour
