#include "solver/io/findings.h"

#include <fmt/format.h>

namespace paretour {

void Findings::addFault(const FileError& error) {
    if (++count_ <= mostListed) {
        faults_.emplace_back(error.what());
    }
}

std::vector<std::string> Findings::faults() const {
    std::vector<std::string> lines = faults_;
    if (count_ > mostListed) {
        lines.push_back(fmt::format("and {} more", count_ - mostListed));
    }
    return lines;
}

void Findings::throwFaults() const {
    if (count_ > 0) {
        const std::string heading = count_ > 1 ? fmt::format("{} errors:\n", count_) : "";
        throw FileError(fmt::format("{}{}", heading, fmt::join(faults(), "\n")));
    }
}

} // namespace paretour
