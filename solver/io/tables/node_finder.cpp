#include "solver/io/tables/node_finder.h"

#include "solver/io/tables/cell_parsing.h"
#include "solver/io/words/tokens.h"

#include <algorithm>
#include <set>

namespace paretour {

std::string normalisedId(std::string_view id) {
    const bool isAscii = std::ranges::all_of(id, [](unsigned char byte) { return byte < 0x80; });
    std::string key = isAscii ? folded(id) : caseFolded(folded(id));
    if (key.ends_with(".0")) {
        key.resize(key.size() - 2);
    }
    const bool isNumber = key.find_first_not_of("0123456789") == std::string::npos;
    return isNumber && !key.empty()
               ? key.substr(std::min(key.find_first_not_of('0'), key.size() - 1))
               : key;
}

NodeFinder::NodeFinder(const std::vector<Node>& nodes) {
    for (int index = 0; index < std::ssize(nodes); ++index) {
        const std::array keys{nodes[index].id, normalisedId(nodes[index].id),
                              normalisedId(nodes[index].name)};
        for (std::size_t kind = 0; kind < keys.size(); ++kind) {
            if (const auto [entry, isNew] = nodes_[kind].emplace(keys[kind], index); !isNew) {
                entry->second = -1;
            }
        }
    }
}

std::optional<int> NodeFinder::operator()(std::string_view text) const {
    for (std::size_t kind = 0; kind < nodes_.size() && !text.empty(); ++kind) {
        const auto found = nodes_[kind].find(kind == 0 ? std::string(text) : normalisedId(text));
        if (found != nodes_[kind].end()) {
            return found->second < 0 ? std::nullopt : std::optional(found->second);
        }
    }
    return std::nullopt;
}

std::ptrdiff_t NodeFinder::countIn(const std::vector<const Row*>& rows, int column) const {
    std::set<int> named;
    for (const Row* row : rows) {
        if (const std::optional<int> node = (*this)((*row)[column].content())) {
            named.insert(*node);
        }
    }
    return std::ssize(named);
}

} // namespace paretour
