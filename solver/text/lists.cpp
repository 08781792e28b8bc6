#include "solver/text/lists.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

namespace paretour {

std::string counted(std::int64_t count, std::string_view noun) {
    return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

std::string someOf(std::span<const std::string> items, std::size_t most) {
    const std::size_t shown = std::min(items.size(), most);
    return fmt::format("{}{}", fmt::join(items.first(shown), ", "),
                       shown < items.size() ? fmt::format(" and {} more", items.size() - shown)
                                            : "");
}

} // namespace paretour
