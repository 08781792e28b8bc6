#pragma once

#include "solver/io/tables/cell_reader.h"
#include "solver/model/instance.h"

namespace paretour {

/// Reads times of day. What "8", "830" or "0.25" means, and which day is the first, depends on all
/// the others, so it surveys every table before it reads one.
class TimeReader {
public:
    /// Without real places, plain numbers may well be abstract units of time. What it assumes goes
    /// into the findings, under the first table's name.
    TimeReader(std::span<const Table* const> tables, bool isRealWorld, const TableOptions& options,
               Findings& findings);

    [[nodiscard]] bool sawClockTimes() const {
        return sawClock_ || bareUnit_ != BareTimeUnit::Minutes;
    }
    /// Gives a column of service times without a unit the one that the windows suggest.
    void inferServiceUnit(Table& table, Findings& findings) const;

    /// A stop's window, or a vehicle's shift.
    [[nodiscard]] TimeWindow window(CellReader& cells, const Row& row) const;
    /// For a duration of the size of a shift.
    [[nodiscard]] std::optional<double> shiftLength(CellReader& cells,
                                                    const CellReader::CellRef& ref) const;

private:
    /// What times without a colon and a unit are.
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
    std::set<double> bareValues_; ///< But for 0.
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

/// "Start" and "End" may be anything. Where most rows end before they start, and in plain numbers,
/// they are no times, and lose their fields. So does a window's column where its ends have their
/// own. With `mayGuess`, one title may give a stop's window two columns.
void resolveWindowColumns(Table& table, bool mayGuess);

} // namespace paretour
