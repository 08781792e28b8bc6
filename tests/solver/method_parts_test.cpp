#include "solver/methods/blsa/blsa_start.h"
#include "solver/methods/blsa/descriptors.h"
#include "solver/methods/gvns/descent.h"
#include "solver/methods/gvns/sweep.h"
#include "solver/methods/moead/giant_tour.h"
#include "solver/methods/moead/injection.h"
#include "solver/methods/moead/learning_group.h"
#include "solver/methods/moead/local_search.h"
#include "solver/methods/nsga2/chromosome.h"
#include "solver/methods/tabu/tabu_scales.h"
#include "solver/methods/tabu/tabu_start.h"
#include "solver/search/local/moves.h"
#include "solver/search/local/repair.h"
#include "tests/support/predictions.h"

#include <QTest>

using namespace paretour;
using namespace paretour::test;

namespace {

using Groups = std::vector<std::vector<int>>;

std::vector<blsa::Descriptor> allOf(const blsa::Descriptors& descriptors, int maxBone) {
    std::vector<blsa::Descriptor> all;
    for (int pair = 0; pair < descriptors.pairCount(); ++pair) {
        all.push_back({pair, true});
        for (int bones = 0; bones < (maxBone + 1) * (maxBone + 1); ++bones) {
            all.push_back({pair, false, bones / (maxBone + 1), bones % (maxBone + 1)});
        }
    }
    return all;
}

double valueOf(const moead::WeightedSum& weightedSum, const LocalSearchPlan& plan) {
    const Evaluation truth = evaluate(plan.data().instance(), plan.plan());
    require(truth.feasible());
    return weightedSum.cost * truth[Objective::Cost] +
           weightedSum.waiting * truth[Objective::Waiting];
}

} // namespace

class MethodPartsTest : public QObject {
    Q_OBJECT

private slots:
    void blsasStoredCostsEqualFreshOnesAfterEveryMove() {
        QVERIFY(holdsForAllVariants(40, 16, [](const Instance& instance, Random& random) {
            const ProblemData data(instance);
            LocalSearchPlan plan = randomLocalSearchPlan(data, random);
            const blsa::DescriptorRules rules{random.between(1, 3), 45, 1000.0 * random.below(2)};
            const auto value = [&] {
                const Evaluation truth = evaluate(instance, plan.plan());
                return truth[Objective::Cost] + rules.extraFixedCost * truth[Objective::Vehicles];
            };
            blsa::Descriptors descriptors(plan, rules);
            const auto ignore = [](int, bool) {};
            while (descriptors.grow(ignore)) {
            }
            for (int step = 0; step < 25; ++step) {
                std::vector<blsa::Descriptor> possible;
                for (const blsa::Descriptor& one : allOf(descriptors, rules.maxBone)) {
                    const double stored = descriptors.cost(one);
                    const double fresh = descriptors.freshCost(one);
                    require(stored == fresh || std::abs(stored - fresh) < 1e-6);
                    require(one.isTwoOpt || descriptors.cheapestExchange(one.pair) <= stored);
                    const auto isUsable = [&](int anchor) {
                        return plan.isUsable(descriptors.anchor(anchor).spot.route);
                    };
                    if (stored < unlimited &&
                        std::ranges::all_of(descriptors.anchorsOf(one.pair), isUsable)) {
                        possible.insert(possible.end(), one.isTwoOpt ? 3 : 1, one);
                    }
                }
                if (!possible.empty()) {
                    const blsa::Descriptor chosen = random.pick(possible);
                    const double predicted = value() + descriptors.cost(chosen);
                    descriptors.apply(chosen, ignore);
                    requireNear(value(), predicted);
                }
            }
        }));
    }

    void blsaUpdatesOnlyAFewDescriptors() {
        Random random(1);
        const Instance instance = randomInstance(150, 0, random);
        const ProblemData data(instance);
        LocalSearchPlan plan(data);
        blsa::insertByAngle(plan, 0);
        for (const bool updateAll : {false, true}) {
            blsa::Descriptors descriptors(plan, {3, 15, 0, updateAll});
            while (descriptors.grow([](int, bool) {})) {
            }
            int updated = 0;
            blsa::Descriptor exchange{0, false, 1, 1};
            while (descriptors.cost(exchange) == unlimited) {
                ++exchange.pair;
            }
            descriptors.apply(exchange, [&](int, bool isTwoOpt) { updated += isTwoOpt ? 0 : 1; });
            QVERIFY(updateAll ? updated >= descriptors.pairCount()
                              : updated > 0 && updated < descriptors.pairCount() / 5);
        }
    }

    void blsaPacksTheLargestStopThatFits() {
        Instance instance = onALine({1, 2, 3, 4, 5});
        for (const int stop : instance.stops()) {
            instance.nodes[stop].demand = std::array{0, 7, 5, 5, 2, 1}[stop];
        }
        instance.fleet[0].capacity = 10;
        const ProblemData data(instance);
        LocalSearchPlan plan(data);
        blsa::packTightly(plan);
        QCOMPARE(plan.tracker().vehicles(), 2);
        QCOMPARE(plan.positionOf(1).route, plan.positionOf(5).route);
    }

    void tabuScalesAndStartsAsTheThesisDoes() {
        Instance instance = onALine({10, 40, 20});
        instance.fleet[0].capacity = 2;
        const ProblemData data(instance);
        const double mean = (10 + 40 + 20 + 30 + 10 + 20) / 6.0;
        const TabuScales basic(data, std::array{Objective::Cost, Objective::Range});
        QCOMPARE(basic.objectives[0], 40 - 10);
        QCOMPARE(basic.objectives[1], mean / 2);
        QCOMPARE(basic.excess[LoadLimit], 2);
        const TabuScales square(data, std::array{Objective::Cost, Objective::Squares});
        QCOMPARE(square.objectives[0], mean);
        QCOMPARE(square.objectives[1], 2 * mean * mean);

        LocalSearchPlan plan(data);
        TabuFleet(data, 0).fillGreedily(plan);
        QCOMPARE(plan.plan(), planOf({{2, 3}, {1}}));
    }

    void gvnsHasThePapersSixOrders() {
        const auto spelt = [](int index) {
            std::string text;
            for (const auto [kind, starred] : gvns::neighbourhoodOrder(index)) {
                text += std::to_string(static_cast<int>(kind) + 1) + (starred ? "*" : "");
            }
            return text;
        };
        QCOMPARE(spelt(0), "123451*2*3*4*5*");
        QCOMPARE(spelt(1), "1*2*3*4*5*12345");
        QCOMPARE(spelt(2), "11*22*33*44*55*");
        QCOMPARE(spelt(3), "1*12*23*34*45*5");
        QCOMPARE(spelt(4), "1231*2*3*454*5*");
        QCOMPARE(spelt(5), "1*2*3*1234*5*45");
    }

    void theSweepGoesRoundFromItsSeed() {
        Instance instance = onALine({10, 0, -11, 0});
        instance.nodes[2].position.y = 12;
        instance.nodes[4].position.y = -13;
        instance.fleet[0].capacity = 4;
        const ProblemData data(instance);
        const gvns::Sweep sweep(data);
        QCOMPARE(sweep.leastShare(), 0.25);
        QCOMPARE(sweep.routes(1, 0.5), (Groups{{1, 2}, {3, 4}}));
        QCOMPARE(sweep.routes(2, 0.5), (Groups{{3, 2}, {1, 4}}));
    }

    void nsgasRepairHandsStopsOn() {
        Instance instance = onALine({1, 2, 3, 4, 5, 6, 7});
        instance.fleet[0].capacity = 2;
        nsga2::Chromosome first{{7, 6, 5, 4, 3, 2, 1}, {7}};
        nsga2::Chromosome second{{1, 2, 3, 4, 5, 6, 7}, {1, 3, 3}};
        crossOver(first, second);
        nsga2::Phenotype phenotype;
        repair(first, ProblemData(instance), std::array{Objective::Cost}, phenotype);
        QCOMPARE(planOf(first, phenotype), planOf({{7}, {6, 5}, {4, 3}, {2, 1}}));
        QCOMPARE(phenotype.scores[0], 14 + 12 + 8 + 4);
        instance.fleet[0].count = 2;
        repair(second, ProblemData(instance), std::array{Objective::Cost}, phenotype);
        QCOMPARE(phenotype.unserved, 3);
    }

    void nsgasChildrenAreScoredAsTheEvaluatorDoes() {
        QVERIFY(holdsForAllVariants(100, 20, [](const Instance& instance, Random& random) {
            const ProblemData data(instance);
            const std::vector<Objective> objectives = randomObjectives(random);
            nsga2::Chromosome child = nsga2::Chromosome::atRandom(instance, random);
            for (int step = 0; step < 20; ++step) {
                step % 2 == 0 ? child.mutateStops(random) : child.mutateCounts(random);
                nsga2::Phenotype phenotype;
                repair(child, data, objectives, phenotype);
                const Evaluation truth = evaluate(instance, planOf(child, phenotype));
                require(truth.feasible() == (phenotype.unserved == 0));
                for (std::size_t k = 0; k < objectives.size() && truth.feasible(); ++k) {
                    requireNear(phenotype.scores[k], truth[objectives[k]]);
                }
            }
        }));
    }

    void moeadsWeightsAndCrossoverMatchWorkedExamples() {
        const std::vector<Scores> weights = moead::weightVectors(2, 5);
        QCOMPARE(weights.size(), 5U);
        QCOMPARE(weights[1], (Scores{0.75, 0.25}));
        QCOMPARE(moead::nearestVectors(weights, 4, 3), (std::vector{4, 3, 2}));
        QCOMPARE(moead::weightVectors(3, 14).size(), 14U);
        QCOMPARE(moead::partiallyMapped(std::vector{1, 2, 3, 4, 5, 6, 7, 8, 9},
                                        std::vector{9, 3, 7, 8, 2, 6, 5, 1, 4}, 3, 6),
                 (std::vector{9, 3, 2, 4, 5, 6, 7, 1, 8}));
    }

    void theSplitAndTheNearStopsFollowTheWeights() {
        Instance instance = onALine({10, 11, 30});
        instance.nodes[1].window = {0, 10};
        instance.nodes[2].window = {100, 200};
        const ProblemData data(instance);
        QCOMPARE(moead::split(data, {1}, std::vector{1, 2, 3}), (Groups{{1, 2, 3}}));
        QCOMPARE(moead::split(data, {0.5, 0.5}, std::vector{1, 2, 3}), (Groups{{1}, {2, 3}}));
        QCOMPARE(moead::NearStops(data, {1}, 1).of(1)[0], 2);
        QCOMPARE(moead::NearStops(data, {0.5, 0.5}, 1).of(1)[0], 3);
    }

    void moeadsSearchAndInjectionOnlyImprove() {
        int injected = 0;
        QVERIFY(holdsForAllVariants(100, 20, [&](const Instance& instance, Random& random) {
            const ProblemData data(instance);
            const moead::WeightedSum weightedSum{0.7, 0.3};
            LocalSearchPlan plan = randomLocalSearchPlan(data, random);
            if (!restoreFeasibility(plan, random, [] { return true; }) ||
                instance.stopCount() < 5) {
                return;
            }
            std::vector<int> stops(instance.stops().begin(), instance.stops().end());
            for (int step = 0; step < 20; ++step) {
                random.shuffle(stops);
                const std::span<const int> pattern(stops.data(), random.between(2, 5));
                const double before = valueOf(weightedSum, plan);
                const bool kept = moead::inject(plan, weightedSum, pattern);
                require(kept ? valueOf(weightedSum, plan) < before
                             : valueOf(weightedSum, plan) == before);
                const std::vector<int> tour = moead::giantTourOf(plan.plan());
                require(!kept || !std::ranges::search(tour, pattern).empty());
                injected += kept ? 1 : 0;
            }
            moead::NearStops near(data, weightedSum, 30);
            moead::LocalSearch(plan, weightedSum, near, [] { return true; })
                .descend(moead::Operator::Relocate, static_cast<moead::Strategy>(random.below(2)),
                         random);
            const double optimum = valueOf(weightedSum, plan);
            for (std::size_t index = 1; index < stops.size(); ++index) {
                const auto move = exchangeAfter(plan, positionBefore(plan, stops[0]), 1,
                                                positionBefore(plan, stops[index]), 0);
                if (move && plan.feasibleEffect(*move)) {
                    LocalSearchPlan other = plan;
                    other.apply(*move);
                    require(valueOf(weightedSum, other) > optimum - 1e-5);
                }
            }
        }));
        QVERIFY(injected > 50);
    }

    void aLearningGroupDrawsItsMostFrequentPatterns() {
        moead::LearningGroup group;
        Random random(1);
        QVERIFY(group.draw(2, 1, random).empty());
        group.extract(planOf({{1, 2, 3}, {4, 5, 3000}}), 3);
        group.extract(planOf({{2, 1, 3}, {4, 5, 3000}}), 3);
        group.extract(planOf({{4}, {5, 3000}}), 3);
        QCOMPARE(group.draw(2, 1, random), (std::vector{5, 3000}));
        QCOMPARE(group.draw(3, 1, random), (std::vector{4, 5, 3000}));
        QVERIFY(group.draw(4, 9, random).empty());
    }
};

QTEST_APPLESS_MAIN(MethodPartsTest)
#include "method_parts_test.moc"
