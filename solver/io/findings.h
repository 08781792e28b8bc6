#pragma once

#include "solver/io/text.h"
#include "solver/model/errors.h"

namespace paretour {

/// Collects a reader's errors, warnings and notices, so that the planner gets them all at once.
class Findings {
public:
    static constexpr std::size_t mostListed = 1000;

    Notices notices; ///< What the reader assumed.
    /// Reasons why a plan may not be what the planner asked for, such as a rule that is not
    /// applied.
    std::vector<std::string> warnings;

    void addFault(const FileError& error);
    void addFault(const std::string& place, const std::string& cause) {
        addFault(FileError(place, cause));
    }
    [[nodiscard]] std::size_t faultCount() const { return count_; }
    /// Returns a line for each of the first `mostListed` faults, and one that counts the rest.
    [[nodiscard]] std::vector<std::string> faults() const;
    /// Throws one FileError with all the faults, if there are any.
    void throwFaults() const;

private:
    std::vector<std::string> faults_;
    std::size_t count_ = 0;
};

} // namespace paretour
