#pragma once

#include "solver/io/text.h"
#include "solver/model/names.h"

#include <nlohmann/json.hpp>

#include <optional>

namespace paretour {

using Json = nlohmann::ordered_json;

/// Whether the text begins as a JSON object does. It must have a line.
[[nodiscard]] bool looksLikeJson(const Text& text);
/// Throws FileError with the line for text that is not JSON, or is beyond the limits on its shape.
[[nodiscard]] Json parseJson(const Text& text);

/// Whole numbers without ".0"; null for infinity, which stands for no limit.
[[nodiscard]] Json jsonNumber(double value);

/// Indented, except that each element of an array stays on one line.
[[nodiscard]] std::string dumpJson(const Json& json);

/// A value in a JSON file. A wrong type is reported with the way to it: "plans[2].routes".
class JsonField {
public:
    JsonField(const Json& value, const std::string& file, std::string path = {})
        : value_(&value), file_(&file), path_(std::move(path)) {}

    [[nodiscard]] std::string place() const {
        return path_.empty() ? *file_ : *file_ + ", at " + path_;
    }
    [[noreturn]] void fail(const std::string& cause) const;
    [[nodiscard]] bool isNull() const { return value_->is_null(); }
    [[nodiscard]] bool isText() const { return value_->is_string(); }
    /// Null, or a list or an object with nothing in it.
    [[nodiscard]] bool isEmpty() const { return value_->empty(); }
    [[nodiscard]] bool hasSameValue(const JsonField& other) const {
        return *value_ == *other.value_;
    }

    [[nodiscard]] JsonField operator[](const std::string& key) const;
    /// Nothing where the key is absent or null.
    [[nodiscard]] std::optional<JsonField> find(const std::string& key) const;
    [[nodiscard]] std::vector<JsonField> items() const;
    /// The items of an array that may be absent.
    [[nodiscard]] std::vector<JsonField> itemsOf(const std::string& key) const;
    [[nodiscard]] std::vector<std::string> keys() const;
    /// Refuses any other key, since a misspelt limit would otherwise vanish.
    void allowOnly(std::initializer_list<std::string_view> known) const;

    /// For std::string, bool, double, and int and the 64-bit integers, which cannot be negative.
    template <typename Value>
    [[nodiscard]] Value as() const;

    /// An objective's value. Sums and squares can lie beyond the limit on a problem's numbers.
    [[nodiscard]] double objectiveValue() const;

    /// Leaves `target` as it is where the key is absent or null.
    template <typename Value>
    void read(const std::string& key, Value& target) const {
        if (const auto field = find(key)) {
            target = field->as<Value>();
        }
    }

    template <typename Table>
    [[nodiscard]] auto oneOf(const Table& table) const {
        const auto value = valueIn(table, text());
        if (!value) {
            fail("expected one of " + listNames(table) + ", not " + excerpt(text()));
        }
        return *value;
    }

    [[nodiscard]] const std::string& text() const;

private:
    [[nodiscard]] std::uint64_t wholeNumber(std::uint64_t most) const;
    void expect(bool holds, std::string_view wanted) const;

    const Json* value_;
    const std::string* file_;
    std::string path_;
};

} // namespace paretour
