#pragma once

#include "solver/search/problem_data.h"

#include <bit>

namespace paretour {

/// A route as the default engine holds it: columns of floats for vector instructions, indexed by
/// position. Position 0 is the depot, 1 to size() are the stops, and size() + 1 is the end.
///
/// insert() and erase() update the totals and terms in floats, and recompute() makes them exact.
class Tour {
public:
    /// A head is the timing from the depot through a position, and a tail the timing from a
    /// position to the end. The columns from LegTime on exist only if RouteRules::timed().
    enum Column : std::uint8_t {
        Nodes,
        X,
        Y,
        Leg, ///< The distance to the next position.
        LegTime,
        TailBusy,
        TailEarliestEnd,
        TailLatestStart,
        TailTimeWarp,
        HeadBusy,
        HeadEarliestEnd,
        HeadLatestStart,
        HeadTimeWarp,
        ColumnCount
    };

    /// This many floats can safely be read beyond a column's last position.
    static constexpr int padding = 16;

    Tour() = default;
    Tour(const ProblemData& data, int type, std::span<const int> stops = {}) {
        assign(data, type, stops);
    }

    void assign(const ProblemData& data, int type, std::span<const int> stops);
    /// Inserts `stop` after `position`.
    void insert(const ProblemData& data, int position, int stop);
    void erase(const ProblemData& data, int position, int count);
    void recompute(const ProblemData& data);
    /// Becomes `saved`, which keeps only a buffer for its next assignment. This is quicker than a
    /// swap.
    void restore(Tour& saved) {
        std::vector<float> buffer = std::move(cells_);
        *this = std::move(saved);
        saved.cells_ = std::move(buffer); // NOLINT(bugprone-use-after-move)
    }

    [[nodiscard]] int type() const { return type_; }
    [[nodiscard]] const VehicleType& vehicle() const { return *vehicle_; }
    [[nodiscard]] const Legs& legs() const { return *legs_; }
    [[nodiscard]] int size() const { return totals_.stops; }
    [[nodiscard]] bool empty() const { return size() == 0; }
    /// Returns the number of stops in the locked beginning, among which nothing may be inserted.
    [[nodiscard]] int fixedCount() const { return fixedCount_; }
    [[nodiscard]] int node(int position) const {
        return std::bit_cast<int>(column(Nodes)[position]);
    }
    /// Returns a function from k to the node at `position` + k.
    [[nodiscard]] auto nodesFrom(int position) const {
        return [nodes = column(Nodes) + position](int k) { return std::bit_cast<int>(nodes[k]); };
    }
    /// The caller must ensure that the stop is on this tour.
    [[nodiscard]] int positionOf(int stop) const {
        int position = 1;
        while (node(position) != stop) {
            ++position;
        }
        return position;
    }
    /// Appends the stops at positions `first` to `last`, in reverse order if `backwards` is set.
    void appendStops(std::vector<int>& stops, int first, int last, bool backwards = false) const;
    void copyTo(Route& route) const;
    [[nodiscard]] bool sameRouteAs(const Tour& other) const;

    [[nodiscard]] const RouteTotals& totals() const { return totals_; }
    /// Returns the load that still fits, or -unlimited if the whole route is locked.
    [[nodiscard]] double room() const { return room_; }
    [[nodiscard]] const CostTerms& terms() const { return terms_; }
    [[nodiscard]] double workload(Workload kind) const {
        return workloadOf(kind, totals_.length, terms_.duration, totals_.load, size());
    }

    [[nodiscard]] const float* column(Column which) const {
        return cells_.data() + static_cast<std::ptrdiff_t>(which) * stride_;
    }
    [[nodiscard]] DurationSegment<float> head(int position) const {
        return segmentAt(HeadBusy, position);
    }
    [[nodiscard]] DurationSegment<float> tail(int position) const {
        return segmentAt(TailBusy, position);
    }

private:
    [[nodiscard]] float& cell(int which, int position) {
        return cells_[static_cast<std::size_t>(which) * stride_ + position];
    }
    [[nodiscard]] DurationSegment<float> segmentAt(Column first, int position) const {
        const float* cells = column(first) + position;
        const std::ptrdiff_t stride = stride_;
        return {cells[0], cells[stride], cells[2 * stride], cells[3 * stride]};
    }
    void storeSegment(Column first, int position, const DurationSegment<float>& segment);
    void reserve(const ProblemData& data, int stops);
    void place(const ProblemData& data, int position, int node);
    inline double link(const ProblemData& data, int position);
    void retime(const ProblemData& data, int firstHead, int lastTail);
    inline void updateTerms(const ProblemData& data, const DurationSegment<double>& timing);
    inline void estimate(const ProblemData& data, int firstHead, int lastTail);

    std::vector<float> cells_;
    const VehicleType* vehicle_ = nullptr;
    const Legs* legs_ = nullptr;
    int stride_ = 0;
    int type_ = 0;
    int fixedCount_ = 0;
    bool isLockedWhole_ = false;
    double room_ = 0;
    RouteTotals totals_;
    CostTerms terms_;
};

} // namespace paretour
