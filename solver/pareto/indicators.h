#pragma once

#include "solver/pareto/extent.h"

/// Quality indicators of a front. docs/comparing.md defines each of them.
namespace paretour {

/// Returns the volume that the points dominate in the first `objectives` objectives, bounded by the
/// reference point `corner`.
[[nodiscard]] double hypervolume(std::span<const Scores> points, const Scores& corner,
                                 int objectives);

/// Returns the share of `covered` that some point of `covering` matches or beats, or 1 if `covered`
/// is empty.
[[nodiscard]] double coverage(std::span<const Scores> covering, std::span<const Scores> covered);

/// A front against which other fronts are measured. It must have at least one point.
class ReferenceFront {
public:
    ReferenceFront(std::vector<Scores> reference, int objectives);

    [[nodiscard]] std::span<const Scores> points() const { return reference_; }
    /// Returns the hypervolume's reference point. It lies beyond each worst value by a tenth of the
    /// objective's range, and by at least 1 % of that value.
    [[nodiscard]] const Scores& corner() const { return corner_; }

    /// Returns the hypervolume of `front` divided by that of the reference front.
    [[nodiscard]] double hypervolumeShare(std::span<const Scores> front) const;
    /// Returns the least factor by which the reference points must be multiplied for `front` to
    /// cover them, or infinity for an empty front. An objective whose best reference value is 0 is
    /// first shifted up by one unit, as defined for additiveEpsilon().
    [[nodiscard]] double multiplicativeEpsilon(std::span<const Scores> front) const;
    /// Returns the least amount that must be added to the reference points for `front` to cover
    /// them. An objective's unit is its range over the reference front. If the range is 0, the unit
    /// is the objective's value, or 1 if that is 0 too.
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
