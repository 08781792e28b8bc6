#pragma once

#include "solver/io/words/vocabulary.h"

namespace paretour {

/// A column's or a sheet's title, taken apart: "Weight (kg)", "service_min", "KundenNr".
struct Title {
    explicit Title(std::string_view typed);

    std::string text; ///< As typed.
    std::string key;  ///< The title as keyOf() spells it, without the unit.
    /// Like `key`, but with a unit that is not in brackets, as in "costperkm".
    std::string wholeKey;
    /// The folded unit. Text in brackets counts as one even if it is not understood.
    std::string unit;
    std::string unitAsTyped;
    /// The words outside the brackets, and the known words inside them.
    Phrase phrase;

    void setUnit(std::string_view typed);
};

} // namespace paretour
