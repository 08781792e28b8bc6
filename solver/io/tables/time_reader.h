#pragma once

#include "solver/io/tables/cell_reader.h"
#include "solver/model/instance.h"

namespace paretour {

/// Reads times of day. Whether "8" or "830" is in doubt, and which day is the first, depends on all
/// the others, so it must have surveyed every table before it reads one.
class TimeReader {
public:
    /// Without real places, bare numbers may well be abstract units of time.
    explicit TimeReader(bool isRealWorld) : isRealWorld_(isRealWorld) {}

    void survey(const Table& table);
    [[nodiscard]] bool sawClockTimes() const { return sawClock_; }
    /// What was assumed about bare numbers or dates, if anything.
    [[nodiscard]] std::optional<std::string> assumption() const;

    /// A stop's window, or a vehicle's shift.
    [[nodiscard]] TimeWindow window(CellReader& cells, const Row& row) const;
    /// For a duration of the size of a shift.
    [[nodiscard]] std::optional<double> shiftLength(CellReader& cells,
                                                    const CellReader::Spot& spot) const;

private:
    [[nodiscard]] std::optional<double> time(CellReader& cells, const CellReader::Spot& spot) const;

    bool isRealWorld_;
    bool sawClock_ = false;
    bool sawLeadingZero_ = false; ///< As in "0830".
    bool allCouldBeHhmm_ = true;
    double largestBare_ = 0;
    std::optional<int> firstDay_;
    std::optional<int> lastDay_;
};

} // namespace paretour
