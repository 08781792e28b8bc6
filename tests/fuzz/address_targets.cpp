#include "solver/roads/addresses/address_index.h"
#include "solver/roads/addresses/gazetteer.h"
#include "solver/roads/bytes.h"
#include "solver/roads/geo_box.h"
#include "tests/fuzz/checks.h"
#include "tests/fuzz/targets.h"

namespace paretour::fuzz {
namespace {

AddressIndex inventedAddresses() {
    using namespace addresses;
    const auto street = [](std::vector<std::string> names, int locality, double east) {
        const auto at = [&](int step) { return Point{east, 50 + step * 0.0002, 0}; };
        return Street{std::move(names),
                      {{at(0), {}, locality, SiteKind::Road},
                       {at(1), {2, 2, ""}, locality, SiteKind::House},
                       {at(2), {2, 2, "a"}, locality, SiteKind::Tenant},
                       {at(3), {4, 4, ""}, locality, SiteKind::Interpolated},
                       {at(4), {8, 12, ""}, locality, SiteKind::House},
                       {at(5), {0, 0, "Rose Cottage"}, locality, SiteKind::NamedHouse}},
                      false};
    };
    const Gazetteer gazetteer{
        {{{"Averley"}}, {{"St Brice upon Aver"}}},
        {"Avershire"},
        {"GB"},
        {"52062", "AV1 2CD"},
        {{{0}, {0}, Evidence::Stated, Evidence::Stated},
         {{1}, {1}, Evidence::Neighbours, Evidence::Guessed}},
        {street({"Mill Lane", "Mühlenstraße"}, 0, 10), street({"Mill Lane"}, 1, 10.1),
         street({"Via Giuseppe Verdi"}, 0, 10.01), street({"Rua 25 de Abril"}, 1, 10.11)}};
    return AddressIndex::parse(gazetteer.serialised());
}

void checkAnswer(const AddressResult& result) {
    require(result.match == AddressMatch::None || !result.candidates.empty(),
            "a match has a candidate");
    require(result.reason.empty() == (result.match == AddressMatch::Exact),
            "all but an exact match have a reason");
    for (const AddressCandidate& candidate : result.candidates) {
        require(GeoBox{-180, -90, 180, 90}.contains(candidate.position), "a place is on earth");
    }
}

bool address(const std::string& bytes) {
    static const AddressIndex index = inventedAddresses();
    const AddressResult result = index.locate(bytes);
    checkAnswer(result);
    checkText(result.reason);
    if (result.match == AddressMatch::Exact) {
        const AddressResult again = index.locate(result.candidates[0].label);
        require(again.match == AddressMatch::Exact &&
                    again.candidates[0].position == result.candidates[0].position,
                "a house is found by its own label", result.candidates[0].label);
    }
    // Such bytes also come as the tags of a map.
    for (const addresses::HouseNumber& number : addresses::numbersInTag(bytes)) {
        require(number.first >= 0 && number.first <= number.last &&
                    number.last <= addresses::mostHouseNumber,
                "a number can be stored");
    }
    return result.isFound();
}

bool addressIndex(const std::string& bytes) {
    try {
        const AddressIndex index = AddressIndex::parse(bytes);
        const std::string stored = index.serialised();
        require(AddressIndex::parse(stored).serialised() == stored, "it is stored unchanged");
        for (const char* text : {"Mill Lane 2, 52062 Averley", "7 Mlil Lane", "Mill Lane, Brice"}) {
            checkAnswer(index.locate(text));
        }
        return true;
    } catch (const DamagedData&) {
        return false;
    }
}

} // namespace

std::span<const Target> addressTargets() {
    static constexpr auto all =
        std::to_array<Target>({{"address", address}, {"address_index", addressIndex}});
    return all;
}

} // namespace paretour::fuzz
