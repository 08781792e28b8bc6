#include "solver/search/random.h"
#include "tests/town/town.h"

#include <array>
#include <fmt/format.h>

namespace paretour::town {
namespace {

struct Trade {
    const char* name;
    int usualKilograms;
    int serviceMinutes;
    const char* hours; ///< The cells "opens" and "closes".
};

constexpr auto trades = std::to_array<Trade>({
    {"Bakery", 240, 12, "6:30,9:00"},
    {"Tea Rooms", 35, 5, "9:00,12:00"},
    {"Stores", 130, 10, "7:00,14:00"},
    {"Bistro", 100, 8, "9:30,12:00"},
    {"Primary School", 130, 10, "7:30,10:30"},
    {"Inn", 200, 15, "10:00,12:30"},
    {"Café", 35, 5, "7:00,9:30"},
    {"Farm Shop", 140, 10, ","},
    {"Care Home", 100, 10, "8:00,11:30"},
    {"Fish Bar", 60, 8, "10:30,13:30"},
    {"Hotel", 290, 20, "8:00,13:00"},
    {"Nursery", 25, 5, "8:00,10:30"},
    {"Deli", 55, 5, "8:30,12:00"},
});

constexpr std::array remarks{"No parking at the front", "Side door",
                             "Sign at reception",       "Ring the bell",
                             "Leave in the cold room",  "Reverse into the yard"};

/// British numbers that begin with 01632 960 are set aside for fiction.
std::string addressAndPhone(const House& house, std::size_t row) {
    return fmt::format(R"("{}",01632 960{})", house.address(), 100 + 7 * row);
}

} // namespace

std::string stopsTable(const std::vector<House>& customers) {
    Random random(1);
    const House& depot = customers.front();
    std::string table = "id,name,type,address,phone,demand (kg),service (min),opens,closes,notes\n";
    table += fmt::format("D1,Averley Foods,depot,{},,,6:00,16:00,\n", addressAndPhone(depot, 0));
    for (std::size_t row = 1; row < customers.size(); ++row) {
        const House& house = customers[row];
        const Trade& trade = trades[row % trades.size()];
        const std::string namesake = house.settlement == depot.settlement
                                         ? house.street.substr(0, house.street.find(' '))
                                         : house.settlement;
        const int kilograms = trade.usualKilograms * random.between(75, 125) / 500 * 5;
        const char* remark = random.chance(0.2) ? random.pick(remarks) : "";
        table += fmt::format("{:03},{} {},stop,{},{},{},{},{}\n", row, namesake, trade.name,
                             addressAndPhone(house, row), kilograms, trade.serviceMinutes,
                             trade.hours, remark);
    }
    return table;
}

} // namespace paretour::town
