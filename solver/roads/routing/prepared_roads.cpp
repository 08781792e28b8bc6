#include "solver/roads/routing/prepared_roads.h"

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/strong_components.hpp>
#include <numeric>

namespace paretour::routing {
namespace {

/// A component is a small island if its edges are shorter than this in all. A two-way street
/// counts twice.
constexpr double smallIslandMetres = 5000;

/// Returns the strongly connected component of each vertex, as a number below the vertex count.
std::vector<int> strongComponentsOf(const TurnGraph& graph) {
    std::vector<std::pair<std::size_t, std::size_t>> arcs;
    arcs.reserve(graph.turns.items().size());
    for (int vertex = 0; vertex < graph.vertexCount(); ++vertex) {
        for (const Turn& turn : graph.turns[vertex]) {
            arcs.emplace_back(vertex, turn.to);
        }
    }
    const boost::compressed_sparse_row_graph<> plain(boost::edges_are_sorted, arcs.begin(),
                                                     arcs.end(), graph.vertexCount());
    std::vector<int> components(graph.vertexCount());
    boost::strong_components(plain, boost::make_iterator_property_map(
                                        components.begin(), get(boost::vertex_index, plain)));
    return components;
}

void findComponents(PreparedRoads& roads) {
    const TurnGraph& graph = roads.graph;
    const std::vector<int> components = strongComponentsOf(graph);
    std::vector<bool> hasCycle(components.size());
    std::vector<double> metres(components.size());
    for (int vertex = 0; vertex < graph.vertexCount(); ++vertex) {
        for (const Turn& turn : graph.turns[vertex]) {
            if (components[turn.to] == components[vertex]) {
                hasCycle[components[vertex]] = true;
            }
        }
        metres[components[vertex]] += graph.edgeCosts[graph.edgeOf(vertex)].metres();
    }
    std::vector<int> longestFirst(components.size());
    std::iota(longestFirst.begin(), longestFirst.end(), 0);
    std::erase_if(longestFirst, [&](int component) { return !hasCycle[component]; });
    std::ranges::stable_sort(longestFirst, std::greater{},
                             [&](int component) { return metres[component]; });
    std::vector<int> numbers(components.size(), PreparedRoads::noComponent);
    for (int number = 0; number < std::ssize(longestFirst); ++number) {
        numbers[longestFirst[number]] = number;
        if (number == 0 || metres[longestFirst[number]] >= smallIslandMetres) {
            roads.firstSmallComponent = number + 1;
        }
    }
    for (int vertex = 0; vertex < graph.vertexCount(); ++vertex) {
        const int number = numbers[components[vertex]];
        int& own = roads.segments[segmentOf(graph.edgeOf(vertex))].component;
        if (number != PreparedRoads::noComponent) {
            own = own == PreparedRoads::noComponent ? number : std::min(own, number);
        }
    }
}

void writeGraph(const TurnGraph& graph, ByteWriter& writer) {
    for (const TravelCost& cost : graph.edgeCosts) {
        cost.write(writer);
    }
    writer.number(std::ssize(graph.copiedEdges));
    for (const int edge : graph.copiedEdges) {
        writer.number(edge);
    }
    for (int vertex = 0; vertex < graph.vertexCount(); ++vertex) {
        writer.number(std::ssize(graph.turns[vertex]));
        for (const Turn& turn : graph.turns[vertex]) {
            writer.number(turn.to - vertex);
            turn.cost.write(writer);
        }
    }
}

TurnGraph readGraph(ByteReader& reader, std::size_t segmentCount) {
    TurnGraph graph;
    graph.edgeCosts.resize(2 * segmentCount);
    for (TravelCost& cost : graph.edgeCosts) {
        cost = TravelCost::read(reader);
    }
    graph.copiedEdges.resize(reader.count());
    int last = 0;
    for (int& edge : graph.copiedEdges) {
        edge = last = static_cast<int>(reader.number(last, graph.edgeCount() - 1));
    }
    const int vertexCount = graph.edgeCount() + static_cast<int>(graph.copiedEdges.size());
    for (int vertex = 0; vertex < vertexCount; ++vertex) {
        for (std::size_t left = reader.count(); left > 0; --left) {
            const int to =
                vertex + static_cast<int>(reader.number(-vertex, vertexCount - 1 - vertex));
            graph.turns.add({to, TravelCost::read(reader)});
        }
        graph.turns.endRow();
    }
    return graph;
}

} // namespace

PreparedRoads PreparedRoads::from(RoadNetwork network, int threads, const Progress& progress) {
    PreparedRoads roads;
    roads.bounds = network.bounds;
    roads.graph = turnGraphOf(network);
    roads.segments.reserve(network.segments.size());
    for (const NetworkSegment& segment : network.segments) {
        const auto isBarrier = [&](int end) {
            return network.junctions[segment.junctions[end]].access != Access::Public;
        };
        roads.segments.push_back(
            {noComponent, segment.rules.stopping, {isBarrier(0), isBarrier(1)}});
    }
    roads.shapes = std::move(network.shapes);
    network = {};
    findComponents(roads);
    roads.hierarchy = contract(roads.graph, threads, progress);
    return roads;
}

void PreparedRoads::write(ByteWriter& writer) const {
    writer.position({bounds.west, bounds.south, 0});
    writer.position({bounds.east, bounds.north, 0});
    writer.number(firstSmallComponent);
    writer.number(std::ssize(segments));
    for (int index = 0; index < shapes.size(); ++index) {
        const Segment& segment = segments[index];
        writer.number(segment.component);
        writer.number(4 * static_cast<int>(segment.stopping) + (segment.endsAtBarrier[0] ? 2 : 0) +
                      (segment.endsAtBarrier[1] ? 1 : 0));
        writer.number(std::ssize(shapes[index]));
        for (const Point& point : shapes[index]) {
            writer.position(point);
        }
    }
    writeGraph(graph, writer);
    hierarchy.write(writer);
}

PreparedRoads PreparedRoads::read(ByteReader& reader) {
    PreparedRoads roads;
    const Point southWest = reader.position();
    const Point northEast = reader.position();
    roads.bounds = {southWest.x, southWest.y, northEast.x, northEast.y};
    roads.firstSmallComponent = static_cast<int>(reader.number(0, INT32_MAX));
    roads.segments.resize(reader.count());
    for (Segment& segment : roads.segments) {
        segment.component = static_cast<int>(reader.number(noComponent, INT32_MAX));
        const std::int64_t flags = reader.number(0, 4 * static_cast<int>(Stopping::Never) + 3);
        segment.stopping = static_cast<Stopping>(flags / 4);
        segment.endsAtBarrier = {(flags & 2) != 0, (flags & 1) != 0};
        for (std::int64_t left = reader.number(2, INT32_MAX); left > 0; --left) {
            roads.shapes.add(reader.position());
        }
        roads.shapes.endRow();
    }
    roads.graph = readGraph(reader, roads.segments.size());
    roads.hierarchy = Hierarchy::read(reader, roads.graph.vertexCount());
    return roads;
}

std::string PreparedRoads::serialised() const {
    ByteWriter writer;
    write(writer);
    return writer.bytes();
}

PreparedRoads PreparedRoads::parse(std::string_view bytes) {
    ByteReader reader(bytes);
    PreparedRoads roads = read(reader);
    if (!reader.atEnd()) {
        throw DamagedData();
    }
    return roads;
}

} // namespace paretour::routing
