#include "solver/search/tour.h"

#include <cstring>

namespace paretour {
namespace {

/// Returns how many columns shift on an insertion or removal. The heads are recomputed instead.
int movingColumns(const ProblemData& data) {
    return data.timed() ? Tour::HeadBusy : Tour::LegTime;
}

/// Copies a block of fixed size, which may be more than needed, to avoid a memmove's branches.
void moveBlock(float* to, const float* from) {
    std::array<float, Tour::padding> block; // NOLINT(cppcoreguidelines-pro-type-member-init)
    std::memcpy(block.data(), from, sizeof block);
    std::memcpy(to, block.data(), sizeof block);
}

} // namespace

void Tour::assign(const ProblemData& data, int type, std::span<const int> stops) {
    type_ = type;
    vehicle_ = &data.instance().fleet[type];
    legs_ = &data.legs(type);
    reserve(data, static_cast<int>(stops.size()));
    totals_.stops = static_cast<int>(stops.size());
    const Lock* const lock = stops.empty() ? nullptr : data.lockOf(stops.front());
    fixedCount_ = lock != nullptr ? std::min(size(), static_cast<int>(lock->first.size())) : 0;
    isLockedWhole_ = lock != nullptr && lock->whole;
    place(data, 0, vehicle_->depot);
    for (int position = 1; position <= size(); ++position) {
        place(data, position, stops[position - 1]);
    }
    place(data, size() + 1, endOf(*vehicle_));
    for (int position = 0; position <= size(); ++position) {
        link(data, position);
    }
    if (data.timed()) {
        storeSegment(HeadBusy, 0, data.departure(type).as<float>());
        storeSegment(TailBusy, size() + 1, data.finish(type).as<float>());
        retime(data, 1, size());
    }
    recompute(data);
}

void Tour::insert(const ProblemData& data, int position, int stop) {
    reserve(data, size() + 1);
    const int columns = movingColumns(data);
    const int first = position + 1;
    for (int from = first + (size() - position) / padding * padding; from >= first;
         from -= padding) {
        for (int which = 0; which < columns; ++which) {
            moveBlock(&cell(which, from + 1), &cell(which, from));
        }
    }
    totals_ = totals_ + data.totals(stop);
    place(data, first, stop);
    totals_.length -= cell(Leg, position);
    totals_.length += link(data, position) + link(data, first);
    estimate(data, first, first);
}

void Tour::erase(const ProblemData& data, int position, int count) {
    double length = cell(Leg, position - 1);
    RouteTotals removed;
    for (int gone = position; gone < position + count; ++gone) {
        length += cell(Leg, gone);
        removed = removed + data.totals(node(gone));
    }
    totals_ = totals_ - removed;
    fixedCount_ = std::min(fixedCount_, size());
    const int columns = movingColumns(data);
    for (int to = position; to <= size() + 1; to += padding) {
        for (int which = 0; which < columns; ++which) {
            moveBlock(&cell(which, to), &cell(which, to + count));
        }
    }
    totals_.length += link(data, position - 1) - length;
    estimate(data, position, position - 1);
}

void Tour::recompute(const ProblemData& data) {
    const RouteSummary exact = data.summaryOf(type_, std::views::iota(1, size() + 1) |
                                                         std::views::transform(nodesFrom(0)));
    totals_ = exact.totals;
    updateTerms(data, exact.timing);
}

void Tour::appendStops(std::vector<int>& stops, int first, int last, bool backwards) const {
    for (int position = first; position <= last; ++position) {
        stops.push_back(node(backwards ? first + last - position : position));
    }
}

void Tour::copyTo(Route& route) const {
    route.type = type_;
    route.stops.resize(size());
    for (int position = 1; position <= size(); ++position) {
        route.stops[position - 1] = node(position);
    }
}

bool Tour::sameRouteAs(const Tour& other) const {
    const auto bytes = [](const Tour& tour) {
        return std::as_bytes(std::span(tour.column(Nodes) + 1, tour.size()));
    };
    return size() == other.size() &&
           (empty() ||
            (type_ == other.type_ &&
             std::memcmp(bytes(*this).data(), bytes(other).data(), bytes(other).size()) == 0));
}

void Tour::storeSegment(Column first, int position, const DurationSegment<float>& segment) {
    cell(first, position) = segment.busy;
    cell(first + 1, position) = segment.earliestEnd;
    cell(first + 2, position) = segment.latestStart;
    cell(first + 3, position) = segment.timeWarp;
}

void Tour::reserve(const ProblemData& data, int stops) {
    const int needed = stops + 2 + padding;
    if (needed <= stride_) {
        return;
    }
    const int stride = (needed + needed / 8 + padding - 1) / padding * padding;
    const int columns = data.timed() ? ColumnCount : LegTime;
    std::vector<float> cells(static_cast<std::size_t>(columns) * stride);
    for (int which = 0; which < columns && stride_ > 0; ++which) {
        std::copy_n(&cell(which, 0), stride_, &cells[static_cast<std::size_t>(which) * stride]);
    }
    cells_ = std::move(cells);
    stride_ = stride;
}

void Tour::place(const ProblemData& data, int position, int node) {
    const NodeData& nodeData = data.nodeData(std::max(node, 0));
    cell(Nodes, position) = std::bit_cast<float>(node);
    cell(X, position) = nodeData.x;
    cell(Y, position) = nodeData.y;
}

[[gnu::always_inline]] inline double Tour::link(const ProblemData& data, int position) {
    // An unused vehicle does not drive, even where it would end at another depot.
    const int from = node(position);
    const int to = empty() ? nowhere : node(position + 1);
    const double distance = legs_->distance(from, to);
    cell(Leg, position) = static_cast<float>(distance);
    if (data.timed()) {
        cell(LegTime, position) = static_cast<float>(legs_->travelTime(from, to, distance));
    }
    return distance;
}

void Tour::retime(const ProblemData& data, int firstHead, int lastTail) {
    DurationSegment<float> timing = head(firstHead - 1);
    for (int position = firstHead; position <= size(); ++position) {
        timing = timing.join(cell(LegTime, position - 1), data.nodeData(node(position)).timing);
        storeSegment(HeadBusy, position, timing);
    }
    timing = tail(lastTail + 1);
    for (int position = lastTail; position >= 1; --position) {
        timing = data.nodeData(node(position)).timing.join(cell(LegTime, position), timing);
        storeSegment(TailBusy, position, timing);
    }
}

inline void Tour::updateTerms(const ProblemData& data, const DurationSegment<double>& timing) {
    room_ = isLockedWhole_ ? -unlimited : spareLoad(*vehicle_, totals_.load);
    data.computeTerms(*vehicle_, {totals_, timing}, terms_);
}

[[gnu::always_inline]] inline void Tour::estimate(const ProblemData& data, int firstHead,
                                                  int lastTail) {
    DurationSegment<double> timing;
    if (data.timed()) {
        retime(data, firstHead, lastTail);
        timing = head(size()).join(cell(LegTime, size()), tail(size() + 1)).as<double>();
    }
    updateTerms(data, timing);
}

} // namespace paretour
