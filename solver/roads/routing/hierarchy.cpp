#include "solver/roads/routing/hierarchy.h"

namespace paretour::routing {
namespace {

/// Returns the vertices at which an arc of this rank starts and ends.
std::pair<int, int> endsOf(const Hierarchy::Arc& arc, int rank, Sense sense) {
    return sense == Sense::Forward ? std::pair(rank, arc.higher) : std::pair(arc.higher, rank);
}

void readArcs(ByteReader& reader, int rank, Sense sense, Hierarchy& hierarchy) {
    Hierarchy::Arc arc{.cost = {}, .higher = rank};
    for (std::size_t left = reader.count(); left > 0; --left) {
        arc.higher += static_cast<int>(reader.number(1, hierarchy.size() - 1 - arc.higher));
        arc.middle = static_cast<int>(reader.number(Hierarchy::noMiddle, rank - 1));
        if (arc.middle == Hierarchy::noMiddle) {
            arc.cost = TravelCost::read(reader);
        } else {
            const auto [from, to] = endsOf(arc, rank, sense);
            const Hierarchy::Arc* const first = hierarchy.arcBetween(from, arc.middle);
            const Hierarchy::Arc* const second = hierarchy.arcBetween(arc.middle, to);
            if (first == nullptr || second == nullptr) {
                throw DamagedData();
            }
            arc.cost = first->cost + second->cost;
        }
        hierarchy.arcs.add(arc);
    }
    hierarchy.arcs.endRow();
}

} // namespace

const Hierarchy::Arc* Hierarchy::arcBetween(int from, int to) const {
    const std::span<const Arc> row =
        from < to ? arcsAt(from, Sense::Forward) : arcsAt(to, Sense::Backward);
    const auto found = std::ranges::lower_bound(row, std::max(from, to), {}, &Arc::higher);
    return found != row.end() && found->higher == std::max(from, to) ? &*found : nullptr;
}

std::vector<int> Hierarchy::unpacked(std::span<const int> path) const {
    std::vector<int> done{path.front()};
    std::vector<int> ahead(path.rbegin(), path.rend() - 1);
    while (!ahead.empty()) {
        if (const int middle = arcBetween(done.back(), ahead.back())->middle; middle != noMiddle) {
            ahead.push_back(middle);
        } else if (std::ssize(done) == size()) {
            return {};
        } else {
            done.push_back(ahead.back());
            ahead.pop_back();
        }
    }
    return done;
}

void Hierarchy::markSkippedArcs(std::vector<bool>& marks) const {
    for (int rank = size() - 1; rank >= 0; --rank) {
        for (const Sense sense : {Sense::Forward, Sense::Backward}) {
            for (const Arc& arc : arcsAt(rank, sense)) {
                if (marks[arcs.indexOf(arc)] && arc.middle != noMiddle) {
                    const auto [from, to] = endsOf(arc, rank, sense);
                    marks[arcs.indexOf(*arcBetween(from, arc.middle))] = true;
                    marks[arcs.indexOf(*arcBetween(arc.middle, to))] = true;
                }
            }
        }
    }
}

void Hierarchy::write(ByteWriter& writer) const {
    for (const int rank : ranks) {
        writer.number(rank);
    }
    for (int row = 0; row < arcs.size(); ++row) {
        writer.number(std::ssize(arcs[row]));
        int last = row / 2;
        for (const Arc& arc : arcs[row]) {
            writer.number(arc.higher - last);
            last = arc.higher;
            writer.number(arc.middle);
            if (arc.middle == noMiddle) {
                arc.cost.write(writer);
            }
        }
    }
}

Hierarchy Hierarchy::read(ByteReader& reader, int vertexCount) {
    Hierarchy hierarchy;
    hierarchy.ranks.resize(vertexCount);
    std::vector<bool> isTaken(vertexCount);
    for (int& rank : hierarchy.ranks) {
        rank = reader.index(vertexCount);
        if (isTaken[rank]) {
            throw DamagedData();
        }
        isTaken[rank] = true;
    }
    for (int rank = 0; rank < vertexCount; ++rank) {
        readArcs(reader, rank, Sense::Forward, hierarchy);
        readArcs(reader, rank, Sense::Backward, hierarchy);
    }
    return hierarchy;
}

} // namespace paretour::routing
