#include "tests/town/town_plan.h"

namespace paretour::town {
namespace {

constexpr Spot stokeAver(-3700, 1800);
constexpr Spot highmoor(200, 3200);
constexpr Spot thornbyEnd(3300, 2500);
constexpr Spot easterby(4300, -700);
constexpr Spot averbridge(2500, -2950);
constexpr Spot coldwell(-2400, -2800);
constexpr Spot westcote(-4400, -1000);

/// The junctions on the ring road.
constexpr Spot ringN(100, 1650);
constexpr Spot ringNE(1350, 1150);
constexpr Spot ringE(1750, 100);
constexpr Spot ringSE(1250, -1250);
constexpr Spot ringS(100, -1550);
constexpr Spot ringSW(-1200, -1200);
constexpr Spot ringW(-1700, 200);
constexpr Spot ringNW(-1200, 1200);

// clang-format off
std::vector<TownPlan::Road> plannedRoads() {
    const test::Tags oneWay{{"oneway", "yes"}, {"maxspeed", "20 mph"}};
    return {
        {"Ring Road", "primary", {ringN, ringNE, ringE, ringSE, ringS, ringSW, ringW, ringNW, ringN},
         {{"maxspeed", "50 mph"}}},
        {"Sheep Street", "tertiary", {{-260, -120}, {-285, 30}, {-220, 170}}, oneWay},
        {"High Street", "tertiary", {{-220, 170}, {0, 250}, {250, 190}}, oneWay},
        {"Church Street", "tertiary", {{250, 190}, {310, 20}, {230, -170}}, oneWay},
        {"Corn Street", "tertiary", {{230, -170}, {0, -210}, {-260, -120}}, oneWay},
        {"Market Place", "residential", {{0, 250}, {30, 20}, {0, -210}}, oneWay},
        {"Bridge Street", "secondary", {{0, -210}, {30, -560}, {-60, -900}, {60, -1250}, ringS}},
        {"Westgate", "secondary", {{-220, 170}, {-650, 230}, {-1150, 120}, ringW}},
        {"Northfield Road", "secondary", {{0, 250}, {-80, 600}, {60, 1100}, ringN}},
        {"Station Road", "tertiary", {{250, 190}, {560, 450}, {850, 850}, ringNE}},
        {"Eastgate", "secondary", {{310, 20}, {750, -40}, {1250, 130}, ringE}},
        {"Wharf Lane", "tertiary", {{-60, -900}, {-600, -830}, ringSW}},
        {"Brickfield Road", "tertiary", {{-60, -900}, {550, -930}, ringSE}},
        {"Castle Hill", "tertiary", {{-650, 230}, {-800, 750}, ringNW}},
        {"Stoke Road", "primary", {ringW, {-2500, 750}, {-3050, 1450}, stokeAver, {-4700, 2200}, {-5500, 2300}}},
        {"Easterby Road", "primary", {ringE, {2600, -150}, {3400, -250}, easterby, {5000, -1250}, {5500, -1400}}},
        {"Moor Road", "secondary", {ringN, {350, 2250}, {120, 2800}, highmoor, {500, 4100}}},
        {"Thornby Road", "secondary", {ringNE, {2000, 1700}, {2700, 1950}, thornbyEnd, {4100, 3200}, {4600, 4100}}},
        {"Ferry Road", "secondary", {ringS, {700, -2200}, {1700, -2550}, averbridge, {2900, -3600}, {2950, -4100}}},
        {"Coldwell Road", "secondary", {ringSW, {-1600, -1900}, {-1900, -2450}, coldwell, {-2900, -3500}, {-3050, -4100}}},
        {"Mill Lane", "tertiary", {averbridge, {3150, -2500}, {3550, -1800}, {4100, -1300}, easterby}},
        {"Hall Lane", "tertiary", {coldwell, {-3300, -2350}, {-4000, -1800}, westcote, {-5000, -650}, {-5500, -700}}},
        {"Mere Lane", "unclassified", {westcote, {-3700, -550}, {-2800, -500}, {-2000, -850}, ringSW}},
        {"Ridge Lane", "tertiary", {stokeAver, {-3000, 2550}, {-1700, 2800}, {-700, 3250}, highmoor}},
        {"Pond Lane", "tertiary", {highmoor, {1300, 3150}, {2300, 2750}, thornbyEnd}},
        {"Drove Lane", "unclassified", {thornbyEnd, {3850, 1700}, {3900, 900}, {4300, 0}, easterby}},
        {"Back Lane", "unclassified", {coldwell, {-1300, -3200}, {200, -3050}, {1500, -3300}, averbridge}},
    };
}
// clang-format on

} // namespace

TownPlan marketAverley() {
    // clang-format off
    return {
        .northEast = {5500, 4100},
        .river = curveThrough({{-5450, 1250}, {-4600, 1000}, {-4150, 350}, {-3400, 420}, {-2600, 50},
                               {-1650, -350}, {-800, -330}, {0, -520}, {700, -420}, {1400, -750},
                               {2250, -1300}, {2450, -2100}, {3000, -2750}, {3800, -2900},
                               {4300, -3700}, {4900, -4050}}, 50),
        .railway = curveThrough({{-2700, 4100}, {-1600, 2300}, {-700, 1250}, {-100, 830}, {800, 620},
                                 {2200, 600}, {4000, 250}, {5500, -250}}, 50),
        .settlements = {{"Market Averley", "town", {{0, 0}, 1400, 1300}, 26},
                        {"Stoke Aver", "village", {stokeAver, 520, 400}, 4},
                        {"Highmoor", "village", {highmoor, 420, 330}, 3},
                        {"Thornby End", "village", {thornbyEnd, 480, 420}, 4},
                        {"Easterby", "village", {easterby, 520, 430}, 4},
                        {"Averbridge", "village", {averbridge, 500, 380}, 4},
                        {"Coldwell", "village", {coldwell, 460, 380}, 4},
                        {"Westcote", "village", {westcote, 360, 320}, 3}},
        .roads = plannedRoads(),
        .areas = {{{{"natural", "water"}, {"water", "lake"}, {"name", "Aver Mere"}}, {{-2850, -1350}, 650, 400}},
                  {{{"leisure", "park"}, {"name", "Castle Park"}}, {{-430, 600}, 190, 170}}},
        .bypass = "Ring Road",
        .lowBridgeRoad = "Station Road",
        .depotRoad = "Brickfield Road",
    };
    // clang-format on
}

} // namespace paretour::town
