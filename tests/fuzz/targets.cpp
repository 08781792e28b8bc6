#include "tests/fuzz/targets.h"

#include <algorithm>

namespace paretour::fuzz {

std::vector<Target> targets() {
    std::vector<Target> all(fileTargets().begin(), fileTargets().end());
    all.insert(all.end(), addressTargets().begin(), addressTargets().end());
    all.insert(all.end(), valueTargets().begin(), valueTargets().end());
    all.insert(all.end(), routingTargets().begin(), routingTargets().end());
    return all;
}

std::vector<std::string> partsOf(std::string_view bytes, std::size_t count) {
    constexpr std::string_view divider = "\n%%\n";
    std::vector<std::string> parts(count);
    for (std::string& part : parts) {
        part = bytes.substr(0, bytes.find(divider));
        bytes.remove_prefix(std::min(bytes.size(), part.size() + divider.size()));
    }
    return parts;
}

} // namespace paretour::fuzz
