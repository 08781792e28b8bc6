#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace paretour::cli {

/// Prints a line of results on standard output.
void print(std::string_view line);
/// Prints a line on standard error, after the program's name.
void warn(std::string_view message);

using TableRow = std::vector<std::string>;

/// Prints the rows with the first `textColumns` columns aligned left, and the others aligned right.
void printTable(const std::vector<TableRow>& rows, std::size_t textColumns = 1);

/// A line on the terminal that each show() overwrites and the destructor erases. It prints nothing
/// if standard error goes to a file or a pipe.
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
