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

    [[nodiscard]] std::optional<Entry> take(const std::string& name);
    /// Fails where there is none; `reason` completes "..., which ...".
    [[nodiscard]] Entry require(const std::string& name, std::string_view reason);
    [[nodiscard]] bool has(const std::string& name) const { return entries_.contains(name); }
    [[nodiscard]] const std::string& comment() const { return comment_; }
    [[nodiscard]] bool endsWithEof() const { return endsWithEof_; }

    /// Fails at the first entry that stands for a known feature which the model lacks.
    void refuseUnsupported() const;
    /// Fails at the first entry that nobody took.
    void refuseRest() const;

private:
    const Text* text_;
    std::map<std::string, Entry> entries_;
    std::string comment_;
    bool endsWithEof_ = false;
};

/// The feature in the planner's words, where the TYPE or keyword stands for one that the model
/// lacks.
[[nodiscard]] std::optional<std::string_view> unsupportedFeature(std::string_view name);

} // namespace paretour
