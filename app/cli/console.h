#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace paretour::cli {

/// A line of results, on standard output.
void print(std::string_view line);
/// A line on standard error, after the program's name.
void warn(std::string_view message);

using TableRow = std::vector<std::string>;

/// Aligned columns: those of text to the left, and the others to the right.
void printTable(const std::vector<TableRow>& rows, std::size_t textColumns = 1);

/// One line on a terminal that is written over and over, and wiped in the end. Silent where
/// standard error goes to a file or a pipe.
class ProgressLine {
public:
    ProgressLine();
    ProgressLine(const ProgressLine&) = delete;
    ProgressLine& operator=(const ProgressLine&) = delete;
    ~ProgressLine();

    [[nodiscard]] bool visible() const { return visible_; }
    void show(double progress, std::string_view text) const;

private:
    bool visible_;
};

} // namespace paretour::cli
