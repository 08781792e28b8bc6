#pragma once

#include <string>
#include <variant>
#include <vector>

namespace paretour {

/// A time or a duration, which is written as h:mm.
struct Minutes {
    double value = 0;
};

/// Text stays text in every format, whatever it looks like.
using OutputCell = std::variant<std::string, double, Minutes>;

/// A table to be written; the first row has the titles.
struct OutputSheet {
    std::string name;
    std::vector<std::vector<OutputCell>> rows;
};

} // namespace paretour
