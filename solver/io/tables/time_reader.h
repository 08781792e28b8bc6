#pragma once

#include "solver/io/tables/cell_reader.h"
#include "solver/model/instance.h"

namespace paretour {

/// Reads times of day. The meaning of "8", "830" or "0.25", and which date is the first day, depend
/// on all the other times. So the constructor surveys every table before any time is read.
class TimeReader {
public:
    /// `isRealWorld` says that the stops have latitudes; otherwise plain numbers may be abstract
    /// units of time. Assumptions are added to the findings, under the first table's name.
    TimeReader(std::span<const Table* const> tables, bool isRealWorld, const TableOptions& options,
               Findings& findings);

    [[nodiscard]] bool sawClockTimes() const {
        return sawClock_ || bareUnit_ != BareTimeUnit::Minutes;
    }
    /// If the column of service times has no unit, gives it the one that its values and the windows
    /// suggest.
    void inferServiceUnit(Table& table, Findings& findings) const;

    /// Returns a stop's window, or a vehicle's shift.
    [[nodiscard]] TimeWindow window(CellReader& cells, const Row& row) const;
    /// Returns a limit on a route's duration in minutes, or nothing if there is none. A bare number
    /// that could as well be hours or seconds is a fault.
    [[nodiscard]] std::optional<double> shiftLength(CellReader& cells,
                                                    const CellReader::CellRef& ref) const;

private:
    /// The meaning of times that have neither a colon nor a unit.
    enum class BareTimeUnit : std::uint8_t {
        Minutes,
        Hours,
        Hhmm,
        Seconds,
        DayParts,
        Serial,
        Epoch
    };

    void survey(const Table& table, const Row& row);
    void inferBareTimeUnit(const std::string& place, Findings& findings);
    void resolveDates(const std::string& place, Findings& findings);
    /// "2-4" beside "10-12" is likely the afternoon.
    void warnOfNightHours(std::span<const Table* const> tables, Findings& findings) const;
    [[nodiscard]] std::optional<double> time(CellReader& cells,
                                             const CellReader::CellRef& ref) const;
    [[nodiscard]] std::optional<double> bareTime(CellReader& cells, const CellReader::CellRef& ref,
                                                 double value) const;

    const TableOptions* options_;
    bool isRealWorld_;
    bool sawClock_ = false;
    bool sawLeadingZero_ = false; ///< As in "0830".
    std::set<double> bareValues_; ///< The times that are bare numbers, except 0.
    std::set<double> valuesInHours_;
    BareTimeUnit bareUnit_ = BareTimeUnit::Minutes;
    bool hoursAreDayParts_ = false;
    std::vector<Date> dates_;
    DateOrder order_ = DateOrder::DayFirst;
    int firstDay_ = 0;
    std::vector<int> zones_; ///< In the order in which they turn up.
};

/// Whether the row has a time in some column of a window or a shift.
[[nodiscard]] bool hasWindow(const Table& table, const Row& row);

/// Corrects the guesses for a window's columns. Columns titled only "Start" and "End" lose their
/// fields if most rows hold plain numbers that do not rise from one to the other. If a window has
/// both one column and columns for its ends, the ends win unless the planner chose the one column.
/// With `mayGuess`, one title over two columns of times is read as the window's two ends.
void resolveWindowColumns(Table& table, bool mayGuess);

} // namespace paretour
