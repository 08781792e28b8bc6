#pragma once

#include "tests/support/instances.h"

#include <functional>
#include <source_location>

namespace paretour::test {

using Property = std::function<void(const Instance&, Random&)>;

/// Checks the property on seeded random instances with every mix of features. A failure is shrunk
/// to the fewest stops and features that still show it, and printed.
[[nodiscard]] bool holdsForAllVariants(int cases, int mostStops, const Property& property);

/// For properties, in place of QVERIFY and QCOMPARE: these throw.
void require(bool holds, std::source_location place = std::source_location::current());
void requireNear(double actual, double expected, double tolerance = 1e-6,
                 std::source_location place = std::source_location::current());

} // namespace paretour::test
