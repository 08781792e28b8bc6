#include "tests/support/instances.h"

#include "solver/model/angles.h"
#include "solver/model/errors.h"
#include "solver/project/input.h"

namespace paretour::test {
namespace {

std::shared_ptr<const Matrix> distortedDistances(const Instance& instance, Random& random) {
    Matrix matrix(instance.nodeCount());
    for (int from = 0; from < instance.nodeCount(); ++from) {
        for (int to = 0; to < instance.nodeCount(); ++to) {
            matrix(from, to) = std::round(instance.distance(from, to) * random.uniform(0.6, 1.6));
        }
    }
    return std::make_shared<const Matrix>(std::move(matrix));
}

void addNodes(Instance& instance, int stops, bool windows, Random& random) {
    for (int index = 0; index < instance.depotCount + stops; ++index) {
        Node node;
        node.id = std::to_string(index);
        node.position = {1.0 * random.below(100), 1.0 * random.below(100), 0};
        if (!instance.isDepot(index)) {
            node.demand = random.below(10);
            node.service = random.below(8);
        }
        if (windows) {
            const double opens = random.between(150, 400);
            node.window = instance.isDepot(index)
                              ? TimeWindow{5, 1000}
                              : TimeWindow{opens, opens + random.between(30, 250)};
        }
        instance.nodes.push_back(node);
    }
}

/// Moves the square of 100 by 100 onto the earth, where it is about as many kilometres wide. It may
/// lie far north or south, and across the 180th meridian.
void moveOntoTheEarth(Instance& instance, Random& random) {
    constexpr double degreesPerKilometre = 0.009;
    const double south = random.uniform(-75, 75);
    const double west = random.chance(0.2) ? 179.7 : random.uniform(-180, 180);
    instance.travel.metric = Metric::GreatCircle;
    for (Node& node : instance.nodes) {
        const double east =
            node.position.x * degreesPerKilometre / std::cos(south * radiansPerDegree);
        node.position = {std::remainder(west + east, 360),
                         south + node.position.y * degreesPerKilometre, 0};
    }
}

} // namespace

Instance onALine(std::initializer_list<double> places) {
    Instance instance;
    instance.nodes.push_back({"0", "", {}, 0, 0, {}});
    for (const double x : places) {
        instance.nodes.push_back({std::to_string(instance.nodeCount()), "", {x, 0, 0}, 1, 0, {}});
    }
    instance.fleet.emplace_back().name = "van";
    return instance;
}

Plan planOf(std::initializer_list<std::vector<int>> routes) {
    Plan plan;
    for (const std::vector<int>& stops : routes) {
        plan.routes.push_back({0, stops});
    }
    return plan;
}

Instance instanceFrom(const std::string& text) {
    return *readInput("test.txt", text, {}).project.instance;
}

std::string refusalOf(const std::string& text) {
    try {
        std::ignore = instanceFrom(text);
    } catch (const FileError& error) {
        return error.what();
    }
    return {};
}

Instance randomInstance(int stops, unsigned features, Random& random) {
    const auto has = [&](Feature feature) { return (features & feature) != 0; };
    Instance instance;
    instance.name = "random";
    instance.depotCount = has(SeveralDepots) ? 2 : 1;
    instance.travel.rounding = random.pick(roundingNames).value;
    instance.workload = random.chance(0.5) ? Workload::Length : random.pick(workloadNames).value;
    addNodes(instance, stops, has(Windows), random);
    if (has(Geographic)) {
        moveOntoTheEarth(instance, random);
    }
    if (has(TimeMatrix)) {
        instance.travel.times = distortedDistances(instance, random);
    }
    if (has(AsymmetricMatrix)) {
        instance.travel.distances = distortedDistances(instance, random);
    }
    for (int index = 0; index < std::max(instance.depotCount, has(MixedFleet) ? 2 : 1); ++index) {
        VehicleType type;
        type.name = std::to_string(index);
        type.depot = index % instance.depotCount;
        type.endDepot = has(OtherEndDepot) ? instance.depotCount - 1 : type.depot;
        type.open = has(OpenRoutes) && (index == 0 || !has(MixedFleet));
        type.capacity = has(MixedFleet) ? random.between(15, 40) : 25;
        type.count = has(LimitedFleet) ? 2 + stops / 4 : unlimitedCount;
        type.maxDuration = has(DurationLimit) ? 450 : unlimited;
        type.maxStops =
            has(MaxStops) ? random.between(has(LimitedFleet) ? 4 : 2, 7) : unlimitedCount;
        type.shift = has(Shifts) ? TimeWindow{20, 800} : TimeWindow{};
        type.fixedCost = has(MixedFleet) ? random.below(50) : 0;
        type.costPerDistance = has(MixedFleet) ? random.between(2, 6) / 4.0 : 1;
        instance.fleet.push_back(type);
    }
    return instance;
}

Instance withOwnProfile(Instance instance, Random& random) {
    const ProfileLegs common{distortedDistances(instance, random),
                             distortedDistances(instance, random)};
    instance.travel.profiles["bicycle"] = {distortedDistances(instance, random),
                                           distortedDistances(instance, random)};
    instance.travel.distances = common.distances;
    instance.travel.times = common.times;
    instance.fleet.back().profile = "bicycle";
    return instance;
}

Plan randomPlan(const Instance& instance, Random& random) {
    std::vector<int> stops(instance.stops().begin(), instance.stops().end());
    random.shuffle(stops);
    Plan plan;
    for (const int stop : stops) {
        if (plan.routes.empty() || random.chance(0.25)) {
            plan.routes.push_back({random.below(instance.typeCount()), {}});
        }
        plan.routes.back().stops.push_back(stop);
    }
    return plan;
}

std::vector<Objective> randomObjectives(Random& random) {
    std::vector<Objective> objectives;
    objectives.reserve(plainObjectives.size());
    for (const ObjectiveInfo& info : plainObjectives) {
        objectives.push_back(info.value);
    }
    random.shuffle(objectives);
    objectives.resize(random.between(1, maxObjectives));
    return objectives;
}

} // namespace paretour::test
