#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace paretour {

inline constexpr std::size_t maxLines = 20'000'000;

/// What a reader assumed or left aside, for the planner to know.
using Notices = std::vector<std::string>;

[[nodiscard]] std::string_view trimmed(std::string_view text);
[[nodiscard]] std::string upperCase(std::string_view text);
[[nodiscard]] std::vector<std::string_view> wordsOf(std::string_view text);
/// Returns the text in quotes, shortened if it is long, for use in a message.
[[nodiscard]] std::string excerpt(std::string_view text);
/// Returns 3 for "Van 3" or "B3", and 0 if the text does not end in a number.
[[nodiscard]] int numberAtEnd(std::string_view text);
/// Returns the file's name without its folder and extension, in UTF-8.
[[nodiscard]] std::string fileStem(const std::string& file);

/// A line that is not blank. Its functions throw FileError with the file's name and the line's
/// number. Their parameter `what` names the value for that message, as in "the demand".
struct Line {
    const std::string* file = nullptr;
    int number = 0;
    std::string_view text;

    [[noreturn]] void fail(const std::string& cause) const;
    [[nodiscard]] double real(std::string_view word, std::string_view what) const;
    [[nodiscard]] int integer(std::string_view word, std::string_view what, int least,
                              int most) const;
    /// Returns the line's words. Throws FileError unless there are as many as in `layout`, such as
    /// "id x y".
    [[nodiscard]] std::vector<std::string_view> wordsAs(std::string_view layout) const;
    [[nodiscard]] bool startsWithNumber() const;
};

/// A file's text, split at any kind of line end. Blank lines are left out of lines().
class Text {
public:
    Text(std::string file, std::string content);
    Text(const Text&) = delete;
    Text& operator=(const Text&) = delete;
    ~Text() = default;

    [[nodiscard]] const std::string& file() const { return file_; }
    [[nodiscard]] const std::string& content() const { return content_; }
    [[nodiscard]] std::span<const Line> lines() const { return lines_; }
    [[nodiscard]] std::string stem() const { return fileStem(file_); }

    [[noreturn]] void fail(const std::string& cause) const;

private:
    std::string file_;
    std::string content_;
    std::vector<Line> lines_;
};

} // namespace paretour
