#pragma once

#include "solver/io/text.h"

#include <map>
#include <optional>

namespace paretour {

/// A VRPLIB file cut into its keywords and sections. A reader takes those it understands, and
/// whatever is left is refused, so that no constraint can be dropped in silence.
class VrplibOutline {
public:
    struct Entry {
        Line line;
        std::string name; ///< In upper case.
        std::string_view value;
        std::span<const Line> rows;
    };

    explicit VrplibOutline(const Text& text);

    /// Removes the entry with this name and returns it, if there is one.
    [[nodiscard]] std::optional<Entry> take(const std::string& name);
    /// Like take(), but throws FileError if the entry is missing. `reason` ends the message "the
    /// file ends without NAME, which ...".
    [[nodiscard]] Entry require(const std::string& name, std::string_view reason);
    [[nodiscard]] bool has(const std::string& name) const { return entries_.contains(name); }
    [[nodiscard]] const std::string& comment() const { return comment_; }
    [[nodiscard]] bool endsWithEof() const { return endsWithEof_; }

    /// Throws FileError if an entry stands for a known feature that the model lacks.
    void refuseUnsupported() const;
    /// Throws FileError if an entry has not been taken.
    void refuseRest() const;

private:
    const Text* text_;
    std::map<std::string, Entry> entries_;
    std::string comment_;
    bool endsWithEof_ = false;
};

/// If the TYPE or keyword stands for a feature that the model lacks, returns that feature in plain
/// words.
[[nodiscard]] std::optional<std::string_view> unsupportedFeature(std::string_view name);

} // namespace paretour
