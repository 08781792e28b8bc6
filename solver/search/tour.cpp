#include "solver/search/tour.h"

#include <cstring>

namespace paretour {
namespace {

/// The columns whose cells move along when stops come or go. Heads are recomputed instead.
int movingColumns(const SearchSpace& space) {
    return space.timed() ? Tour::HeadBusy : Tour::LegTime;
}

/// Moving whole blocks, too much rather than just enough, spares the branches of a memmove.
void moveBlock(float* to, const float* from) {
    std::array<float, Tour::padding> block; // NOLINT(cppcoreguidelines-pro-type-member-init)
    std::memcpy(block.data(), from, sizeof block);
    std::memcpy(to, block.data(), sizeof block);
}

template <typename NodeAt>
TimeSegment<double> timingAlong(const SearchSpace& space, int type, int size, NodeAt stopAt) {
    const VehicleType& vehicle = space.instance().fleet[type];
    TimeSegment<double> timing = space.departure(type);
    int from = vehicle.depot;
    const auto driveTo = [&](int to, const TimeSegment<double>& there) {
        timing = timing.then(space.travelTime(from, to, space.distance(from, to)), there);
        from = to;
    };
    for (int index = 0; index < size; ++index) {
        driveTo(stopAt(index), space.timing(stopAt(index)));
    }
    driveTo(endOf(vehicle), space.finish(type));
    return timing;
}

} // namespace

TimeSegment<double> timingOf(const SearchSpace& space, int type, std::span<const int> stops) {
    return timingAlong(space, type, static_cast<int>(stops.size()),
                       [&](int index) { return stops[index]; });
}

void Tour::assign(const SearchSpace& space, int type, std::span<const int> stops) {
    type_ = type;
    vehicle_ = &space.instance().fleet[type];
    reserve(space, static_cast<int>(stops.size()));
    size_ = static_cast<int>(stops.size());
    const Lock* const lock = stops.empty() ? nullptr : space.lockOf(stops.front());
    fixedCount_ = lock != nullptr ? std::min(size_, static_cast<int>(lock->first.size())) : 0;
    capacity_ = lock != nullptr && lock->whole ? -unlimited : vehicle_->capacity;
    place(space, 0, vehicle_->depot);
    for (int position = 1; position <= size_; ++position) {
        place(space, position, stops[position - 1]);
    }
    place(space, size_ + 1, endOf(*vehicle_));
    for (int position = 0; position <= size_; ++position) {
        link(space, position);
    }
    if (space.timed()) {
        storeSegment(HeadBusy, 0, space.departure(type).as<float>());
        storeSegment(TailBusy, size_ + 1, space.finish(type).as<float>());
        retime(space, 1, size_);
    }
    settle(space);
}

void Tour::insert(const SearchSpace& space, int position, int stop) {
    reserve(space, size_ + 1);
    const int columns = movingColumns(space);
    const int first = position + 1;
    for (int from = first + (size_ - position) / padding * padding; from >= first;
         from -= padding) {
        for (int which = 0; which < columns; ++which) {
            moveBlock(&cell(which, from + 1), &cell(which, from));
        }
    }
    ++size_;
    place(space, first, stop);
    length_ -= cell(Leg, position);
    length_ += link(space, position) + link(space, first);
    load_ += space.site(stop).demand;
    service_ += space.site(stop).service;
    estimate(space, first, first);
}

void Tour::erase(const SearchSpace& space, int position, int count) {
    double length = cell(Leg, position - 1);
    double load = 0;
    double service = 0;
    for (int gone = position; gone < position + count; ++gone) {
        const Site& site = space.site(node(gone));
        length += cell(Leg, gone);
        load += site.demand;
        service += site.service;
    }
    size_ -= count;
    fixedCount_ = std::min(fixedCount_, size_);
    const int columns = movingColumns(space);
    for (int to = position; to <= size_ + 1; to += padding) {
        for (int which = 0; which < columns; ++which) {
            moveBlock(&cell(which, to), &cell(which, to + count));
        }
    }
    length_ += link(space, position - 1) - length;
    load_ -= load;
    service_ -= service;
    estimate(space, position, position - 1);
}

void Tour::settle(const SearchSpace& space) {
    double length = space.distance(node(size_), node(size_ + 1));
    double load = 0;
    double service = 0;
    for (int position = 1; position <= size_; ++position) {
        const int stop = node(position);
        length += space.distance(node(position - 1), stop);
        load += space.site(stop).demand;
        service += space.site(stop).service;
    }
    length_ = empty() ? 0 : length;
    load_ = load;
    service_ = service;
    const auto stopAt = [this](int index) { return node(index + 1); };
    price(space, space.timed() ? timingAlong(space, type_, size_, stopAt) : TimeSegment<double>{});
}

void Tour::appendStops(std::vector<int>& stops, int first, int last, bool backwards) const {
    for (int position = first; position <= last; ++position) {
        stops.push_back(node(backwards ? first + last - position : position));
    }
}

void Tour::copyTo(Route& route) const {
    route.type = type_;
    route.stops.resize(size_);
    for (int position = 1; position <= size_; ++position) {
        route.stops[position - 1] = node(position);
    }
}

bool Tour::sameRouteAs(const Tour& other) const {
    const auto bytes = [](const Tour& tour) {
        return std::as_bytes(std::span(tour.column(Nodes) + 1, tour.size_));
    };
    return size_ == other.size_ &&
           (empty() ||
            (type_ == other.type_ &&
             std::memcmp(bytes(*this).data(), bytes(other).data(), bytes(other).size()) == 0));
}

void Tour::storeSegment(Column first, int position, const TimeSegment<float>& segment) {
    cell(first, position) = segment.busy;
    cell(first + 1, position) = segment.earliestEnd;
    cell(first + 2, position) = segment.latestStart;
    cell(first + 3, position) = segment.warp;
}

void Tour::reserve(const SearchSpace& space, int stops) {
    const int needed = stops + 2 + padding;
    if (needed <= stride_) {
        return;
    }
    const int stride = (needed + needed / 8 + padding - 1) / padding * padding;
    const int columns = space.timed() ? ColumnCount : LegTime;
    std::vector<float> cells(static_cast<std::size_t>(columns) * stride);
    for (int which = 0; which < columns && stride_ > 0; ++which) {
        std::copy_n(&cell(which, 0), stride_, &cells[static_cast<std::size_t>(which) * stride]);
    }
    cells_ = std::move(cells);
    stride_ = stride;
}

void Tour::place(const SearchSpace& space, int position, int node) {
    const Site& site = space.site(std::max(node, 0));
    cell(Nodes, position) = std::bit_cast<float>(node);
    cell(X, position) = site.x;
    cell(Y, position) = site.y;
}

double Tour::link(const SearchSpace& space, int position) {
    // An unused vehicle does not drive, even where it would end at another depot.
    const int from = node(position);
    const int to = empty() ? nowhere : node(position + 1);
    const double distance = space.distance(from, to);
    cell(Leg, position) = static_cast<float>(distance);
    if (space.timed()) {
        cell(LegTime, position) = static_cast<float>(space.travelTime(from, to, distance));
    }
    return distance;
}

void Tour::retime(const SearchSpace& space, int firstHead, int lastTail) {
    TimeSegment<float> timing = head(firstHead - 1);
    for (int position = firstHead; position <= size_; ++position) {
        timing = timing.then(cell(LegTime, position - 1), space.site(node(position)).timing);
        storeSegment(HeadBusy, position, timing);
    }
    timing = tail(lastTail + 1);
    for (int position = lastTail; position >= 1; --position) {
        timing = space.site(node(position)).timing.then(cell(LegTime, position), timing);
        storeSegment(TailBusy, position, timing);
    }
}

void Tour::price(const SearchSpace& space, const TimeSegment<double>& timing) {
    room_ = capacity_ - load_;
    figures_ = empty() ? Figures() : figuresOf(space, *vehicle_, length_, load_, service_, timing);
}

void Tour::estimate(const SearchSpace& space, int firstHead, int lastTail) {
    TimeSegment<double> timing;
    if (space.timed()) {
        retime(space, firstHead, lastTail);
        timing = head(size_).then(cell(LegTime, size_), tail(size_ + 1)).as<double>();
    }
    price(space, timing);
}

} // namespace paretour
