#include "solver/roads/osrm/server_legs.h"

#include "solver/roads/osrm/table_answer.h"

#include <algorithm>
#include <fmt/format.h>
#include <fmt/ranges.h>
#include <numeric>

namespace paretour {
namespace {

/// osrm-routed allows 100 by 100 legs unless it was started with another --max-table-size.
constexpr int usualTableSide = 100;
constexpr double noLeg = -1;
constexpr std::string_view askingStage = "Asking the OSRM server";

struct PlaceRange {
    int first = 0;
    int count = 0;

    bool operator==(const PlaceRange&) const = default;
};

/// The part of the matrix that one request asks for.
struct TableBlock {
    PlaceRange from;
    PlaceRange to;

    [[nodiscard]] int side() const { return std::max(from.count, to.count); }
};

/// osrm-routed ignores the profile's name, but a proxy before several servers may choose by it.
std::string_view osrmNameOf(Profile profile) {
    switch (profile) {
    case Profile::Car: return "driving";
    case Profile::Truck: return "truck";
    case Profile::Bicycle: return "bike";
    case Profile::Foot: return "foot";
    }
    return {};
}

std::string indexList(int first, int count) {
    std::vector<int> indices(count);
    std::iota(indices.begin(), indices.end(), first);
    return fmt::format("{}", fmt::join(indices, ";"));
}

/// Adds the block's parts, so that the first of them comes last.
void splitInto(std::vector<TableBlock>& blocks, const TableBlock& whole, int side) {
    const auto partOf = [&](const PlaceRange& range, int part) {
        return PlaceRange{range.first + part * side, std::min(side, range.count - part * side)};
    };
    for (int row = (whole.from.count - 1) / side; row >= 0; --row) {
        for (int column = (whole.to.count - 1) / side; column >= 0; --column) {
            blocks.push_back({partOf(whole.from, row), partOf(whole.to, column)});
        }
    }
}

class TableRequests {
public:
    TableRequests(const RoadSource& source, std::span<const Point> places, const Progress& progress,
                  const HttpLimits& limits)
        : url_(source.server, osrmNameOf(source.profile)),
          client_(url_, limits),
          places_(places),
          progress_(&progress),
          count_(static_cast<int>(places.size())),
          legs_{std::vector<RoadAccess>(places.size()), Matrix(count_), Matrix(count_), nullptr} {}

    RoadLegs run() && {
        try {
            askForAllBlocks();
        } catch (const OsrmRefusal& refusal) {
            if (refusal.cause() != OsrmRefusal::Cause::NoRoad || !markPlacesWithoutRoad()) {
                throw;
            }
        }
        markUnreachable();
        return std::move(legs_);
    }

private:
    void askForAllBlocks() {
        int side = usualTableSide;
        double legsDone = 0;
        std::vector<TableBlock> waiting(count_ > 0 ? 1 : 0, {{0, count_}, {0, count_}});
        while (!waiting.empty()) {
            const TableBlock block = waiting.back();
            waiting.pop_back();
            if (block.side() > side) {
                splitInto(waiting, block, side);
                continue;
            }
            progress_->report(askingStage, legsDone / count_ / count_);
            try {
                askFor(block);
                legsDone += block.from.count * block.to.count;
            } catch (const OsrmRefusal& refusal) {
                if (refusal.cause() != OsrmRefusal::Cause::PerhapsSize || block.side() == 1) {
                    throw;
                }
                side = (block.side() + 1) / 2;
                waiting.push_back(block);
            }
        }
    }

    [[nodiscard]] std::string coordinatesOf(const PlaceRange& range) const {
        std::string text;
        for (const Point& place : places_.subspan(range.first, range.count)) {
            text += fmt::format("{}{:.6f},{:.6f}", text.empty() ? "" : ";", place.x, place.y);
        }
        return text;
    }

    [[nodiscard]] std::string urlOf(const TableBlock& block) const {
        constexpr std::string_view options = "annotations=duration,distance&generate_hints=false";
        // OSRM wants two coordinates at least, so a single place is given twice.
        if (block.from == block.to && block.side() > 1) {
            return url_.table(coordinatesOf(block.from), options);
        }
        return url_.table(coordinatesOf(block.from) + ';' + coordinatesOf(block.to),
                          fmt::format("sources={}&destinations={}&{}",
                                      indexList(0, block.from.count),
                                      indexList(block.from.count, block.to.count), options));
    }

    void askFor(const TableBlock& block) {
        const OsrmTable table = readTableAnswer(client_.get(urlOf(block), progress_->stop),
                                                block.from.count, block.to.count, url_.name());
        noteSnaps(block.from.first, table.sources);
        noteSnaps(block.to.first, table.destinations);
        auto leg = table.legs.begin();
        for (int from = block.from.first; from < block.from.first + block.from.count; ++from) {
            for (int to = block.to.first; to < block.to.first + block.to.count; ++to, ++leg) {
                if (from != to) {
                    legs_.distances(from, to) = *leg ? (*leg)->kilometres : noLeg;
                    legs_.times(from, to) = *leg ? (*leg)->minutes : noLeg;
                }
            }
        }
    }

    /// Where OSRM moves a place can depend on the others in the request, so the farthest counts.
    void noteSnaps(int place, const std::vector<Point>& snapped) {
        for (const Point& road : snapped) {
            RoadAccess& access = legs_.access[place];
            access.metres = std::max(access.metres,
                                     1000 * measure(Metric::GreatCircle, places_[place++], road));
            // OSRM takes the nearest road of its map, even if that is in another country.
            if (access.metres > farthestRoadMetres) {
                access.kind = RoadAccess::Kind::NoRoadNear;
            }
        }
    }

    /// The refusal names one place at most, so this asks for each alone. Returns whether any fails.
    bool markPlacesWithoutRoad() {
        bool isAnyMarked = false;
        for (int place = 0; place < count_; ++place) {
            progress_->report("Looking for the places without a road", 1.0 * place / count_);
            try {
                askFor({{place, 1}, {place, 1}});
            } catch (const OsrmRefusal& refusal) {
                if (refusal.cause() != OsrmRefusal::Cause::NoRoad) {
                    throw;
                }
                legs_.access[place].kind = RoadAccess::Kind::NoRoadNear;
                isAnyMarked = true;
            }
        }
        return isAnyMarked;
    }

    /// Blames a missing leg on the later of its places, unless one of them is at fault already.
    /// The first place's legs come first, so that whatever is cut off from it gets the blame.
    void markUnreachable() {
        const auto isOnRoads = [&](int place) {
            return legs_.access[place].kind == RoadAccess::Kind::OnRoads;
        };
        for (int one = 0; one < count_; ++one) {
            for (int other = one + 1; other < count_ && isOnRoads(one); ++other) {
                if (isOnRoads(other) &&
                    (legs_.times(one, other) == noLeg || legs_.times(other, one) == noLeg)) {
                    legs_.access[other].kind = RoadAccess::Kind::Unreachable;
                }
            }
        }
    }

    ServerUrl url_;
    HttpClient client_;
    std::span<const Point> places_;
    const Progress* progress_;
    int count_;
    RoadLegs legs_;
};

} // namespace

RoadLegs legsFromServer(const RoadSource& source, std::span<const Point> places,
                        const Progress& progress, const HttpLimits& limits) {
    return TableRequests(source, places, progress, limits).run();
}

RoadLegs legsFromServer(const RoadSource& source, std::span<const Point> places,
                        const Progress& progress) {
    return legsFromServer(source, places, progress, {});
}

} // namespace paretour
