#pragma once

#include "solver/io/words/vocabulary.h"

/// Units as titles and cells give them, in any known language: "Sekunden", "in minutes", "kg/day".
namespace paretour {

inline constexpr Terms timeUnits = Term::Seconds | Term::Minutes | Term::Hours | Term::Days;
inline constexpr Terms lengthUnits = Term::Metres | Term::Kilometres | Term::Miles;
inline constexpr Terms weightUnits = Term::Grams | Term::Kilograms | Term::Tonnes | Term::Pounds;
inline constexpr Terms volumeUnits = Term::Litres | Term::CubicMetres;
inline constexpr Terms loadUnits = weightUnits | volumeUnits | Term::Pieces;
inline constexpr Terms allUnits =
    timeUnits | lengthUnits | loadUnits | Term::Degrees | Term::Currency;

/// These return the size of the unit, or nothing if the text is not a unit of that kind.
[[nodiscard]] std::optional<double> minutesPer(std::string_view unit);
[[nodiscard]] std::optional<double> kilometresPer(std::string_view unit);
[[nodiscard]] std::optional<double> kilogramsPer(std::string_view unit);
[[nodiscard]] std::optional<double> litresPer(std::string_view unit);

/// Returns the factor that converts a load in `from` to one in `to`, or nothing if the units
/// measure different things.
[[nodiscard]] std::optional<double> loadFactor(std::string_view from, std::string_view to);

/// Whether the text in a title's brackets consists of known words and is not a unit, as in
/// "(optional)".
[[nodiscard]] bool isRemarkInBrackets(std::string_view text);

} // namespace paretour
