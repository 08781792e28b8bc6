#pragma once

#include "solver/model/errors.h"
#include "solver/project/project.h"

/// What must hold of anything that a parser accepts, and of the way in which it refuses.
namespace paretour::fuzz {

/// Throws an exception that is no refusal, unless the property holds.
void require(bool holds, std::string_view property, std::string_view evidence = {});

void checkText(std::string_view text);
void checkRefusal(const std::exception& error);

/// What `read` returns, or nothing where it refuses in one of the two proper ways.
template <typename Read>
auto accepted(const Read& read) -> std::optional<decltype(read())> {
    try {
        return read();
    } catch (const FileError& error) {
        checkRefusal(error);
    } catch (const UsageError& error) {
        checkRefusal(error);
    }
    return std::nullopt;
}

/// It has no fault, saves and opens the same, and its plans export.
void checkProject(const Project& project);

/// It evaluates, exports, and reads back from the exports.
void checkPlan(const Instance& instance, const Plan& plan);

} // namespace paretour::fuzz
