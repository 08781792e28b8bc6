#pragma once

#include "solver/model/objective.h"

/// Functions that word objectives and their values for both programs. None depends on the locale.
namespace paretour {

/// Joins the objectives' names as the command line takes them: "cost,longest".
[[nodiscard]] std::string joinNames(std::span<const Objective> objectives);

/// Returns the objective's label for use within a sentence: "longest route".
[[nodiscard]] std::string wordsFor(Objective objective);

/// Returns the objective's label with its unit, if it has one: "Longest route (km)".
[[nodiscard]] std::string titleOf(const Instance& instance, Objective objective);

/// Whether the objective's values are minutes, which tables show as h:mm.
[[nodiscard]] bool isInMinutes(const Instance& instance, Objective objective);

/// Writes a value for a table's cell, without its unit. figureTitleOf() titles such a column.
[[nodiscard]] std::string formatFigure(const Instance& instance, Objective objective, double value,
                                       int decimals);
[[nodiscard]] std::string figureTitleOf(const Instance& instance, Objective objective);

/// Writes a value with its unit, for use within a sentence: "33.42 km", "1:05 h".
[[nodiscard]] std::string formatWithUnit(const Instance& instance, Objective objective,
                                         double value);

/// Returns the fewest decimals that show all these values exactly, up to a limit for the objective.
[[nodiscard]] int decimalsFor(Objective objective, std::span<const double> values);

/// Writes how a value differs from a reference: "+2.1 %". It gives the plain difference where a
/// percentage would say nothing, as for vehicles or a reference of 0.
[[nodiscard]] std::string formatChange(Objective objective, double value, double reference);

} // namespace paretour
