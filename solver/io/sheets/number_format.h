#pragma once

#include "solver/io/sheets/sheet.h"

namespace paretour {

/// A workbook's number format, as far as it gives a number its meaning: a time, a date, a
/// percentage, an amount with a unit, or a code with leading zeros.
class NumberFormat {
public:
    NumberFormat() = default;
    explicit NumberFormat(std::string_view code);
    [[nodiscard]] static NumberFormat builtIn(int id);

    [[nodiscard]] bool showsDateOrTime() const { return hasDate_ || hasTime_; }
    [[nodiscard]] Cell cellOf(double value, bool daysFrom1904) const;

private:
    bool hasDate_ = false;
    bool hasTime_ = false;
    bool isPercent_ = false;
    int digits_ = 0;
    std::string unit_; ///< The unit with a space before it, or empty.
};

} // namespace paretour
