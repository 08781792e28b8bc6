#pragma once

#include "solver/io/text.h"
#include "solver/model/names.h"

#include <nlohmann/json.hpp>

#include <optional>

namespace paretour {

using Json = nlohmann::ordered_json;

/// Whether the text begins as a JSON object does. It must have a line.
[[nodiscard]] bool looksLikeJson(const Text& text);
/// Throws FileError, with the line number, if the text is not JSON or exceeds the limits on nesting
/// and keys.
[[nodiscard]] Json parseJson(const Text& text);

/// Returns a whole number without ".0", and null for infinity, which stands for no limit.
[[nodiscard]] Json jsonNumber(double value);

/// Sets the key to the number, unless that is the usual one.
void setUnless(Json& json, const char* key, double value, double usual);

/// Returns indented JSON in which each element of an array stays on one line.
[[nodiscard]] std::string dumpJson(const Json& json);

/// A value in a JSON file. An accessor that finds a missing key or a wrong type throws FileError
/// with the path to the value, such as "plans[2].routes". The JSON and the file name must outlive
/// the field.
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
    /// Whether the value is null, an empty list or an empty object.
    [[nodiscard]] bool isEmpty() const { return value_->empty(); }
    [[nodiscard]] bool hasSameValue(const JsonField& other) const {
        return *value_ == *other.value_;
    }

    [[nodiscard]] JsonField operator[](const std::string& key) const;
    /// Returns nothing if the key is absent or null.
    [[nodiscard]] std::optional<JsonField> find(const std::string& key) const;
    [[nodiscard]] std::vector<JsonField> items() const;
    /// Returns the items of the array under `key`, or none if the key is absent.
    [[nodiscard]] std::vector<JsonField> itemsOf(const std::string& key) const;
    [[nodiscard]] std::vector<std::string> keys() const;
    /// Throws FileError for any other key, since a misspelt limit would otherwise be ignored.
    void allowOnly(std::initializer_list<std::string_view> known) const;

    /// `Value` is std::string, bool, double, int or a 64-bit integer. Integers must not be
    /// negative.
    template <typename Value>
    [[nodiscard]] Value as() const;

    /// Like as<double>(), but with a wider range, since sums and squares can exceed the limit on a
    /// problem's numbers.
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
