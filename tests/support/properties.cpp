#include "tests/support/properties.h"

#include <fmt/format.h>
#include <rapidcheck.h>

namespace paretour::test {
namespace {

// A case takes ten times as long under a sanitizer, and the plain build checks them all.
#ifdef PARETOUR_SANITIZED
constexpr int thinning = 5;
#else
constexpr int thinning = 1;
#endif

} // namespace

bool holdsForAllVariants(int cases, int mostStops, const Property& property) {
    const auto check = [&] {
        const int stops =
            *rc::gen::resize(rc::kNominalSize, rc::gen::inRange(1, mostStops + 1)).as("stops");
        const auto features =
            *rc::gen::resize(rc::kNominalSize, rc::gen::inRange<unsigned>(0, AllFeatures + 1))
                 .as("features");
        Random random(*rc::gen::noShrink(
                           rc::gen::resize(rc::kNominalSize, rc::gen::arbitrary<std::uint64_t>()))
                           .as("seed"));
        property(randomInstance(stops, features, random), random);
    };
    rc::detail::TestParams settings;
    settings.seed = 1;
    settings.maxSuccess = (cases + thinning - 1) / thinning;
    const auto result = rc::detail::checkTestable(check, rc::detail::TestMetadata(), settings);
    const bool passed = result.is<rc::detail::SuccessResult>();
    if (!passed) {
        rc::detail::printResultMessage(result, std::cerr);
        std::cerr << '\n';
    }
    return passed;
}

void require(bool holds, std::source_location place) {
    if (!holds) {
        throw std::logic_error(
            fmt::format("{}:{}: does not hold", place.file_name(), place.line()));
    }
}

void requireNear(double actual, double expected, double tolerance, std::source_location place) {
    if (!(std::abs(actual - expected) <= tolerance)) {
        throw std::logic_error(
            fmt::format("{}:{}: {} is not {}", place.file_name(), place.line(), actual, expected));
    }
}

} // namespace paretour::test
